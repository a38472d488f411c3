import { type Context, defineModel, memoise, only, quantity, type ValuesOf } from '../../../model/index.ts';
import { maxOf } from '../../../numerics/arrays.ts';
import { abs, type Complex, mul, sub } from '../../../numerics/complex.ts';
import { neutralFault } from './fault.ts';
import { faultInputs, ladderInputs, splitInputs } from './inputs.ts';
import { diagonalLeaks, earthCurrents, type Ladder, ladderOf, type Line, residualShares } from './ladder.ts';

const leaksOf = memoise((line: Line) => diagonalLeaks(ladderOf(line)));

/** Each section's currents, per ampere of residual current at the transformer. */
export interface Split {
  ladder: Ladder;
  residual: number[];
  earth: Complex[];
  neutral: Complex[];
  /** 1 − K_ii, and the earth current that (10) makes of it. */
  leaks: Complex[];
  earthByDiagonal: Complex[];
}

export function splitOf(line: ValuesOf<typeof splitInputs>): Split {
  const [ladder, residual, leaks] = [ladderOf(line), residualShares(line), leaksOf(only(ladderInputs, line))];
  const earth = earthCurrents(ladder, residual);
  return {
    ladder,
    residual,
    earth,
    neutral: earth.map((current, i) => sub(residual[i], current)),
    leaks,
    earthByDiagonal: leaks.map((leak, i) => mul(leak, residual[i])),
  };
}

const VALIDITY = [
  'Each electrode is a resistance to an ideal earth. The soil between them adds nothing, where at 50 Hz it really adds about 0.05 Ω/km.',
  'Electrodes do not disturb one another, which needs them to be well apart. A warning appears below 10 m.',
  'The line is one unbranched feeder with equal sections. Other feeders of the same transformer, and earths in buildings, are left out.',
];

function warnIfCrowded({ lineLength, sectionCount }: Line, { warn }: Context): void {
  if (lineLength / sectionCount < 10)
    warn('Electrodes under 10 m apart share the same soil, and carry less current than this model gives them.');
}

const SHARE = { display: '%', digits: 3 };

export const currentSplit = defineModel({
  title: 'Share of the neutral current that returns through the earth',
  purpose:
    'How the residual current of a low-voltage overhead line divides between its neutral and its repeated earths.',
  job: 'faults',
  validity: [
    ...VALIDITY,
    'Shares are of the residual current at the transformer, and all loads are in phase with one another.',
  ],
  inputs: splitInputs,
  outputs: {
    maxEarthShare: quantity('e_\\text{max}', 'Largest share in the earth', '1', SHARE),
    headEarthShare: quantity('e_1', 'Share in the earth at the transformer', '1', SHARE),
    headNeutralShare: quantity('k_1', 'Share in the neutral at the transformer', '1', SHARE),
    diagonalOnlyEarthShare: quantity('e_\\text{diag}', 'Largest share by the diagonal of K alone', '1', SHARE),
    headDiagonal: quantity('\\operatorname{Re} K_{11}', 'Diagonal of K at the transformer'),
    endDiagonal: quantity('\\operatorname{Re} K_{ll}', 'Diagonal of K at the far end'),
  },
  compute(line, context) {
    const { earth, neutral, leaks, earthByDiagonal } = splitOf(line);
    warnIfCrowded(line, context);
    return {
      maxEarthShare: maxOf(earth.map(abs)),
      headEarthShare: abs(earth[0]),
      headNeutralShare: abs(neutral[0]),
      diagonalOnlyEarthShare: maxOf(earthByDiagonal.map(abs)),
      headDiagonal: 1 - leaks[0].re,
      endDiagonal: 1 - leaks[leaks.length - 1].re,
    };
  },
});

export const phaseNeutralFault = defineModel({
  title: 'Phase-to-neutral fault on a line with repeated earths',
  purpose: 'The fault current of a low-voltage overhead line, and the voltage to which its neutral rises.',
  job: 'faults',
  validity: [
    ...VALIDITY,
    'The fault is bolted, the line is otherwise unloaded, and the wires do not heat up. Voltages are to remote earth; a person touches only a part of them.',
  ],
  inputs: faultInputs,
  outputs: {
    faultCurrent: quantity('|I|', 'Fault current', 'A'),
    faultCurrentNoElectrodes: quantity('|I_\\text{bare}|', 'The same without electrodes', 'A'),
    faultPoleVoltage: quantity('|V_\\text{pole}|', 'Neutral to earth at the faulted pole', 'V'),
    sourceNeutralVoltage: quantity('|V_1|', 'Neutral to earth at the transformer', 'V'),
    sourceElectrodeCurrent: quantity('|I_{R1}|', 'Current in the transformer’s electrode', 'A'),
  },
  compute(given, context) {
    const { current, currentWithoutElectrodes, voltages, intoSoil } = neutralFault(given);
    warnIfCrowded(given, context);
    return {
      faultCurrent: abs(current),
      faultCurrentNoElectrodes: abs(currentWithoutElectrodes),
      faultPoleVoltage: abs(voltages[given.faultPole]),
      sourceNeutralVoltage: abs(voltages[0]),
      sourceElectrodeCurrent: abs(intoSoil[0]),
    };
  },
});
