import { defineModel, formatQuantity, quantity } from '../../../model/index.ts';
import { MU_0 } from '../../../numerics/constants.ts';
import { conductivities, estimatedInductance, loopAt } from './cable.ts';
import { adiabaticTemperature, CORE, crestOf, RETURN, solvePulse, SPAN, XLPE_LIMITS } from './heating.ts';
import { heatingInputs, inductanceInputs } from './inputs.ts';

export const PER_METRE = { display: 'uH/m' };
const SMOOTH =
  'Each stranded conductor is taken as a solid one of the same size and resistance, non-magnetic, with no twist.';

export const inductance = defineModel({
  title: 'Inductance and resistance of a coaxial power cable',
  purpose: 'The loop inductance and resistance per metre, from direct current to a thin skin.',
  job: 'cables',
  validity: [
    SMOOTH,
    'All of the current returns in the outer conductor, and the metal is at 20 °C.',
    'Once the skin is thinner than a wire, above 10 kHz or so, the current follows the surfaces of the wires and the real resistance differs.',
    'The cable is short beside the wavelength, and losses in the insulation and its screens are left out.',
  ],
  inputs: inductanceInputs,
  outputs: {
    inductance: quantity('L', 'Inductance at this frequency', 'H/m', PER_METRE),
    resistance: quantity('R_\\text{loop}', 'Resistance of core and return at this frequency', 'ohm/m'),
    dcInductance: quantity('L_0', 'Inductance with direct current', 'H/m', PER_METRE),
    estimatedInductance: quantity('L_\\text{est}', 'Estimate with a thin return', 'H/m', PER_METRE),
  },
  compute({ frequency, ...cable }, { warn }) {
    const loop = loopAt(cable, frequency);
    if (frequency > 1e4 && (cable.returnFill < 1 || cable.coreArea < 0.99 * Math.PI * cable.coreRadius ** 2))
      warn(
        'Above about 10 kHz the skin is thinner than a wire, so for stranded conductors the resistance is only a guide.',
      );
    return {
      inductance: loop.inductance,
      resistance: loop.resistance,
      dcInductance: loopAt(cable, 0).inductance,
      estimatedInductance: estimatedInductance(cable),
    };
  },
});

/** Beyond this the adiabatic figure is only the size of an exponential. */
const MEANINGLESS = 1e6;

export const pulseHeating = defineModel({
  title: 'Heating of a coaxial cable by a decaying pulse',
  purpose: 'The highest temperatures of the core and the return under one exponential pulse of current.',
  job: 'cables',
  validity: [
    SMOOTH,
    'The current fills each conductor evenly, which needs a time constant well above a few milliseconds.',
    'There is one pulse, into a cable at the ambient temperature, and it is followed for eight time constants. Repeated pulses start warmer.',
    'The materials are those of the paper: copper, XLPE and 1.44 mm of screens, in perfect contact. Above 250 °C the XLPE is damaged and the model no longer describes it.',
  ],
  inputs: heatingInputs,
  outputs: {
    peakCoreTemperature: quantity('T_\\text{max}', 'Highest temperature of the core', 'degC'),
    peakTime: quantity('t_\\text{max}', 'Time of that peak', 's', { digits: 3 }),
    peakReturnTemperature: quantity('T_{R,\\max}', 'Highest temperature of the return', 'degC'),
    adiabaticTemperature: quantity('T_\\text{ad}', 'Final temperature of a core that loses no heat', 'degC'),
  },
  compute(pulse, { warn }) {
    const run = solvePulse(pulse);
    const [core, tube] = [crestOf(run, CORE), crestOf(run, RETURN)];
    const adiabatic = adiabaticTemperature(pulse);
    const hottest = Math.max(core.temperature, tube.temperature);
    const soakTime = (MU_0 * conductivities(pulse).core * pulse.coreRadius ** 2) / 4;
    if (hottest > XLPE_LIMITS.short)
      warn(
        `A conductor reaches ${formatQuantity(hottest, 'degC', { digits: 3 })}, above the ${XLPE_LIMITS.short} °C that XLPE can stand even briefly.`,
      );
    if (pulse.timeConstant < 10 * soakTime)
      warn('The pulse is so short that the skin effect adds heat, which the model leaves out.');
    if (pulse.peakCurrent > 0 && core.time > 0.999 * SPAN * pulse.timeConstant)
      warn('The core is still warming when the run ends.');
    if (adiabatic > MEANINGLESS) warn('Without cooling the core would run away, so no adiabatic temperature is given.');
    return {
      peakCoreTemperature: core.temperature,
      peakTime: pulse.peakCurrent > 0 ? core.time : 0,
      peakReturnTemperature: tube.temperature,
      adiabaticTemperature: adiabatic > MEANINGLESS ? undefined : adiabatic,
    };
  },
});
