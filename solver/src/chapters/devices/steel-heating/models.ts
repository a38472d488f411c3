import { defineModel, quantity } from '../../../model/index.ts';
import { abs, conj, mul, sub } from '../../../numerics/complex.ts';
import { MU_0 } from '../../../numerics/constants.ts';
import { cablePower, cableRadius, type Heater, ladderOf, solveLoop } from './heater.ts';
import { pipeInputs, tracingInputs } from './inputs.ts';
import { boreOf, drivenDiameter, shortestSkinDepth } from './wall.ts';

const VALIDITY = [
  'Field and flux density are taken as sinusoids, so the harmonics that saturation makes are left out.',
  'The default steel is fitted to one pipe at 50 Hz, and is meant for fields up to 4 kA/m. Fit your own steel before you design with it.',
  'The pipe is long and round, the cable is on its axis, and the properties do not follow the temperature.',
  'The cable has its direct-current resistance, so it must be thin beside its own skin depth.',
];

function checkRange(heater: Heater, field: number, cableUsed: boolean, warn: (message: string) => void): void {
  if (field > 4000) warn('The surface field is above 4 kA/m, beyond the range of the fitted steel.');
  if (heater.wallThickness / heater.layers > 0.3 * shortestSkinDepth(heater))
    warn('The layers are too thick to follow the field. Use more of them.');
  const cableDepth = Math.sqrt(heater.conductorResistivity / (Math.PI * heater.frequency * MU_0));
  if (cableUsed && cableRadius(heater) > cableDepth)
    warn('The cable’s radius exceeds its skin depth, so its loss is understated.');
}

export const pipe = defineModel({
  title: 'Heat in a steel pipe, with hysteresis',
  purpose:
    'The eddy-current and hysteresis heat per metre of a steel pipe under induction, resistive or combined heating.',
  job: 'heating',
  validity: VALIDITY,
  inputs: pipeInputs,
  outputs: {
    pipePower: quantity('P_2', 'Heat in the pipe', 'W/m'),
    conductorPower: quantity('P_1', 'Heat in the cable', 'W/m'),
    hysteresisShare: quantity('s_h', 'Share of hysteresis', '1', { display: '%', digits: 3 }),
    surfaceField: quantity('H_0', 'Field on the driven surface', 'A/m'),
    outerVoltage: quantity('E_n', 'Voltage along the outer surface', 'V/m'),
    eddyPower: quantity('P_e', 'Heat from currents in the wall', 'W/m'),
    hysteresisPower: quantity('P_h', 'Heat from hysteresis', 'W/m'),
    inflow: quantity('P_{\\text{in}}', 'Power entering through the two surfaces', 'W/m'),
  },
  compute(heater, { warn }) {
    const { mode, current, layers } = heater;
    const surfaceField = current / (Math.PI * drivenDiameter(heater));
    checkRange(heater, surfaceField, mode !== 'resistive', warn);
    const { power, eddyPower, hysteresisPower, enclosed, innerVoltage, outerVoltage } = ladderOf(heater, mode);
    return {
      pipePower: power,
      conductorPower: cablePower(heater, mode),
      hysteresisShare: power > 0 ? hysteresisPower / power : 0,
      surfaceField,
      outerVoltage: abs(outerVoltage),
      eddyPower,
      hysteresisPower,
      inflow: sub(mul(outerVoltage, conj(enclosed[layers])), mul(innerVoltage, conj(enclosed[0]))).re,
    };
  },
});

export const tracing = defineModel({
  title: 'Reach of a skin-effect tracing heater',
  purpose:
    'The heat, voltage drop and greatest length of a pipeline heater whose current returns through a steel tube, with or without a shunt.',
  job: 'heating',
  validity: [
    ...VALIDITY,
    'The shunt is a thin lining, and the cable’s capacitance is left out: the current is the same all along.',
  ],
  inputs: tracingInputs,
  outputs: {
    maxLength: quantity('l_\\text{max}', 'Greatest length', 'm'),
    totalPower: quantity('P', 'Total heat', 'W/m'),
    voltageDrop: quantity('u', 'Voltage drop', 'V/m'),
    powerFactor: quantity('\\cos\\varphi', 'Power factor'),
    pipeCurrent: quantity('I_p', 'Current in the steel', 'A'),
    pipePower: quantity('P_2', 'Heat in the pipe', 'W/m'),
    shuntPower: quantity('P_s', 'Heat in the shunt', 'W/m'),
    loopResistance: quantity('R', 'Resistance of the loop', 'ohm/m'),
    loopReactance: quantity('X', 'Reactance of the loop', 'ohm/m'),
    returnResistance: quantity('R_r', 'Resistance of the return path', 'ohm/m'),
    returnReactance: quantity('X_r', 'Reactance of the return path', 'ohm/m'),
    boreReactance: quantity('X_1', 'Reactance of the cable and the bore', 'ohm/m'),
  },
  compute(heater, { warn }) {
    const loop = solveLoop(heater);
    const bore = boreOf(heater);
    checkRange(heater, loop.pipeCurrent / (Math.PI * bore), true, warn);
    if (heater.shuntArea > 0.05 * Math.PI * bore ** 2) warn('The shunt is too thick to count as a thin lining.');
    return { ...loop, maxLength: heater.supplyVoltage / loop.voltageDrop };
  },
});
