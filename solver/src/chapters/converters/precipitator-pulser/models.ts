import { defineModel, memoise, quantity } from '../../../model/index.ts';
import { firePulse } from './ignitron.ts';
import { loopInputs, tubeInputs } from './inputs.ts';
import { resonantCharging } from './loop.ts';

export const solvePulse = memoise(firePulse, 2);

const CAPACITOR =
  'The precipitator is one lumped capacitor. Corona current and sparks are left out, and so is the time that a pulse takes to travel along the electrodes, which matters below about 1 µs.';
const FIRST_SWING =
  'The results stop at the first current zero, and the loop must be lightly enough damped to have one.';

const CHARGING = {
  peakLoadVoltage: quantity('U_\\text{max}', 'Peak load voltage', 'V'),
  voltageGain: quantity('G', 'Rise of the load voltage, over the driving voltage'),
  peakCurrent: quantity('I_\\text{max}', 'Peak current', 'A'),
  chargeTime: quantity('t_c', 'Charging time', 's'),
};

export const resonant = defineModel({
  title: 'Resonant charging of a capacitive load',
  purpose:
    'The peak voltage, peak current and charging time when one capacitor is switched onto another through an inductance.',
  job: 'pulses',
  validity: [
    CAPACITOR,
    FIRST_SWING,
    'A constant resistance suits only pulses that are much longer than the switch takes to turn on.',
  ],
  inputs: loopInputs,
  outputs: {
    ...CHARGING,
    impedance: quantity('\\rho', 'Surge impedance', 'ohm'),
    period: quantity('T', 'Undamped period', 's'),
  },
  compute(loop, { warn }) {
    const charging = resonantCharging(loop);
    if (charging.period < 0.9e-6)
      warn(
        'The period is shorter than any that the authors tested, and a real precipitator would no longer act as one capacitor.',
      );
    return charging;
  },
});

export const ignitron = defineModel({
  title: 'Resonant charging through a slow switch',
  purpose:
    'How much voltage and current a short pulse loses when the switch’s resistance takes time to fall. The law of that fall is illustrative.',
  job: 'pulses',
  validity: [
    CAPACITOR,
    FIRST_SWING,
    'The exponential fall of the resistance is our assumption, and its constants are not data for the IRT-4-1. A real arc also responds to the current through it. Fit the law to your own switch before you rely on it.',
  ],
  inputs: tubeInputs,
  outputs: {
    ...CHARGING,
    currentRatio: quantity('I_\\text{max}/I_R', 'Peak current over that with an instant switch'),
    lostEnergy: quantity('W', 'Energy lost in the resistance', 'J'),
  },
  compute(loop, { warn }) {
    const pulse = solvePulse(loop);
    if (loop.initialResistance < loop.resistance)
      warn('The resistance now rises after firing, which is not how a switch turns on.');
    if (pulse.currentRatio < 0.5)
      warn(
        'The switch now holds back over half of the current, so the result rests mostly on our assumed law for its resistance.',
      );
    return pulse;
  },
});
