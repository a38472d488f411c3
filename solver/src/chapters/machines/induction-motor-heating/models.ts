import { type Context, defineModel, formatQuantity, memoise, quantity } from '../../../model/index.ts';
import { maxOf } from '../../../numerics/arrays.ts';
import { abs } from '../../../numerics/complex.ts';
import { runUp } from './heating.ts';
import { heatingInputs, startInputs, steadyInputs } from './inputs.ts';
import { factorsAt, type Motor, operate, synchronousSpeed } from './motor.ts';
import { RUN_UP_SHARE, skinIn, SPEED, switchOn, torqueIn } from './start.ts';

export const solveStart = memoise(switchOn, 2);
export const solveHeating = memoise(runUp, 2);

const SMOOTH =
  'The rotor is a smooth cylinder, and the currents turn round at its ends at no cost. A real rotor has more resistance and gives less torque.';
const THIN =
  'The skin must be thin beside the rotor’s radius, and the steel below its Curie point. The ratio 0.6 of reactance to resistance is for saturated steel.';
const BALANCED =
  'The supply is balanced and sinusoidal. The stator does not saturate, and there are no slot harmonics or friction.';

function checkRotor({ rotorDiameter }: Motor, depth: number, temperature: number, warn: Context['warn']): void {
  if (depth > rotorDiameter / 4)
    warn('The skin is deeper than half the rotor’s radius, so the flat-surface formula (4) is only a rough guide.');
  if (temperature > 700)
    warn(
      'The rotor’s surface is near or past the Curie point of steel, where it stops being magnetic. The model ignores this.',
    );
}

export const steadyState = defineModel({
  title: 'Torque and losses of a solid-rotor motor',
  purpose:
    'The currents, torque, losses and skin depth of a solid-rotor induction motor at a given slip and temperature.',
  job: 'machines',
  validity: [SMOOTH, THIN, BALANCED],
  inputs: steadyInputs,
  outputs: {
    torque: quantity('M_e', 'Torque', 'N m'),
    statorCurrent: quantity('I_{s1}', 'Stator current, RMS', 'A'),
    rotorCurrent: quantity('I_r', 'Rotor current referred to the stator, RMS', 'A'),
    rotorResistance: quantity('R_r', 'Rotor resistance at slip frequency', 'ohm'),
    surfacePermeability: quantity('\\mu_r', 'Relative permeability at the rotor’s surface'),
    penetrationDepth: quantity('\\Delta', 'Skin depth', 'm'),
    copperLoss: quantity('P_w', 'Loss in the winding', 'W'),
    eddyLoss: quantity('P_s', 'Eddy loss in the core', 'W'),
    rotorLoss: quantity('P_r', 'Loss in the rotor', 'W'),
  },
  compute(motor, { warn }) {
    const { skin, stator, ...point } = operate(motor, motor.slip, factorsAt(motor, motor));
    checkRotor(motor, skin.depth, motor.rotorTemperature, warn);
    return {
      ...point,
      statorCurrent: abs(stator),
      rotorResistance: skin.resistance,
      surfacePermeability: skin.permeability,
      penetrationDepth: skin.depth,
    };
  },
});

export const start = defineModel({
  title: 'Direct start of a solid-rotor motor',
  purpose:
    'The torque and current surges, the run-up time and the rotor’s heat in a start too short to warm the motor.',
  job: 'machines',
  validity: [
    SMOOTH,
    THIN,
    BALANCED,
    'In the electrical transient the skin takes its steady-state impedance at every instant, so the first few cycles are an estimate.',
  ],
  inputs: startInputs,
  outputs: {
    peakTorque: quantity('M_\\text{max}', 'Peak torque', 'N m'),
    peakCurrent: quantity('i_\\text{max}', 'Peak of the stator current vector', 'A'),
    runUpTime: quantity('t_{80}', 'Time to 80 % of synchronous speed (−1 s if not reached)', 's'),
    finalSpeed: quantity('\\Omega', 'Speed at the end', 'rad/s'),
    rotorHeat: quantity('W_r', 'Heat made in the rotor', 'J'),
  },
  compute(motor, { warn }) {
    const run = solveStart(motor);
    const reached = run.events.at(0);
    if (!reached)
      warn(
        `The motor does not reach ${100 * RUN_UP_SHARE} % of synchronous speed within the light start, so its run-up time shows as −1 s.`,
      );
    checkRotor(motor, operate(motor, 1, factorsAt(motor, motor)).skin.depth, motor.rotorTemperature, warn);
    return {
      peakTorque: run.peak((state) => torqueIn(motor, state)).value,
      peakCurrent: run.peak((state) => Math.hypot(state[0], state[1])).value,
      runUpTime: reached?.time ?? -1,
      finalSpeed: run.final[SPEED],
      rotorHeat: run.integral((state) => 1.5 * skinIn(motor, state).resistance * (state[4] ** 2 + state[5] ** 2)),
    };
  },
});

export const heating = defineModel({
  title: 'Heating of a solid-rotor motor in a heavy start',
  purpose: 'The temperatures of rotor, winding and core during a long run-up, with their effect on the torque.',
  job: 'machines',
  validity: [
    SMOOTH,
    THIN,
    BALANCED,
    'The heavy start leaves out the electrical transient, so the run-up must last many supply cycles.',
    'Slots and teeth are one uniform cylinder, with fixed thermal properties. Cooling does not change with speed, and no heat leaves along the shaft.',
  ],
  inputs: heatingInputs,
  outputs: {
    peakRotorSurfaceRise: quantity('\\theta_\\text{max}', 'Highest mean rise of the rotor’s surface', 'K'),
    rotorSurfaceRise: quantity('\\theta_\\text{surf}', 'Mean rise of the rotor’s surface at the end', 'K'),
    rotorRise: quantity('\\theta_r', 'Mean rise of the rotor at the end', 'K'),
    windingRise: quantity('\\theta_w', 'Mean rise of the winding at the end', 'K'),
    coreRise: quantity('\\theta_s', 'Mean rise of the core at the end', 'K'),
    finalSpeed: quantity('\\Omega', 'Speed at the end', 'rad/s'),
  },
  compute(motor, { warn }) {
    const { history } = solveHeating(motor);
    const { rises, slip } = history[history.length - 1];
    const peak = maxOf(history.map((instant) => instant.rises.surface));
    const winding = motor.ambientTemperature + maxOf(history.map((instant) => instant.rises.winding));
    const { skin, torque } = history[0].operation;
    checkRotor(motor, skin.depth, motor.ambientTemperature + peak, warn);
    if (winding > 180)
      warn(
        `The winding reaches ${formatQuantity(winding, 'degC', { digits: 3 })}, beyond the 180 °C of class H insulation.`,
      );
    if ((motor.inertia * synchronousSpeed(motor) * motor.frequency) / torque < 10)
      warn(
        'The heavy start is over within about ten supply cycles, so the electrical transient that it leaves out matters.',
      );
    return {
      peakRotorSurfaceRise: peak,
      rotorSurfaceRise: rises.surface,
      rotorRise: rises.rotor,
      windingRise: rises.winding,
      coreRise: rises.core,
      finalSpeed: (1 - slip) * synchronousSpeed(motor),
    };
  },
});
