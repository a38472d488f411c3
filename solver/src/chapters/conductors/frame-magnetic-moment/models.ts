import { skinDepth } from '../../../filaments/cells.ts';
import { parallelMutual } from '../../../filaments/segments.ts';
import type { Quantity } from '../../../model/inputs.ts';
import { type Context, defineModel, memoise, quantity, type ValuesOf } from '../../../model/index.ts';
import { maxOf, minOf } from '../../../numerics/arrays.ts';
import { abs } from '../../../numerics/complex.ts';
import { InputError } from '../../../numerics/errors.ts';
import { frameSolver, largestLength, type Metal, type SolvedFrame } from './frame.ts';
import { cabinetFrame, cubeFrame, lengthOf, powerCircuit, squareLoop } from './geometry.ts';
import { cabinetInputs, cubeInputs, pairInputs } from './inputs.ts';

type Cabinet = ValuesOf<typeof cabinetInputs>;

export const cabinetSolver = (inputs: Cabinet): ReturnType<typeof frameSolver> =>
  frameSolver(cabinetFrame(inputs), powerCircuit(inputs.busSegments, inputs.phaseOrder), inputs, 'busSegments');

export const solveCabinet = memoise((inputs: Cabinet): SolvedFrame => cabinetSolver(inputs)(inputs.conductivity));

export function solveCube(inputs: ValuesOf<typeof cubeInputs>): SolvedFrame {
  const loop = squareLoop(inputs.loopSide, inputs.loopOffsetX, inputs.loopOffsetY, inputs.current);
  return frameSolver(cubeFrame(inputs.side), loop, inputs, 'loopOffsetY')(inputs.conductivity);
}

export function pairMutual({ firstLength, secondLength, offset, spacing }: ValuesOf<typeof pairInputs>): number {
  if (spacing === 0 && Math.min(firstLength, offset + secondLength) - Math.max(0, offset) > 1e-9 * firstLength)
    throw new InputError('Segments that overlap need a spacing above zero.', 'spacing');
  return parallelMutual([0, firstLength], [offset, offset + secondLength], spacing);
}

function warnOf({ members }: SolvedFrame, metal: Metal, warn: Context['warn']): void {
  if (metal.memberGmd > 0.1 * minOf(members.map(lengthOf)))
    warn('Some members are under ten times as long as their section’s mean distance, and are poor filaments.');
  if (metal.frequency > 0 && Math.sqrt(metal.memberArea) / 2 > skinDepth(metal.frequency, metal.conductivity))
    warn('A solid member of this section would show skin effect, which the model leaves out.');
  if (metal.coupling === 'resistive')
    warn('Without the frame’s inductance its currents come out too large, badly so in a good conductor.');
}

const THIN = 'Every conductor is a thin filament, with no skin or proximity effect.';
const validity = [
  THIN,
  'The frame is non-magnetic. Real steel has a higher impedance, and its magnetisation adds a moment that is not counted here.',
  'Joints conduct perfectly, and there are no doors or panels. Painted or bolted joints can change the currents greatly.',
  'The power currents are steady sine waves that the frame does not disturb. All values are peak values.',
  'The moment describes the field only at several times the frame’s size.',
];
const moment = (symbol: string, label: string): Quantity => quantity(symbol, label, 'A m^2');
const maxBranchCurrent = quantity('I_\\text{max}', 'Largest peak current in a member', 'A');
const totalMoment = moment('M', 'Largest moment of power circuit and frame together');

export const parallelSegments = defineModel({
  title: 'Mutual inductance of two parallel segments',
  purpose: 'The partial mutual inductance of two straight parallel filaments of any lengths and offset.',
  job: 'busbars',
  validity: [THIN, 'A partial inductance has a physical meaning only when it is summed round closed circuits.'],
  inputs: pairInputs,
  outputs: { mutualInductance: quantity('L_{21}', 'Mutual inductance', 'H') },
  compute: (inputs) => ({ mutualInductance: pairMutual(inputs) }),
});

export const cube = defineModel({
  title: 'Currents in a wire cube round a current loop',
  purpose: 'The currents and magnetic moment that a square loop induces in the twelve edges of a cube.',
  job: 'exposure',
  validity,
  inputs: cubeInputs,
  outputs: {
    maxBranchEmf: quantity('E_\\text{max}', 'Largest peak EMF in an edge', 'V'),
    maxBranchCurrent,
    loopMoment: moment('M_m', 'Moment of the power loop'),
    frameMomentCos: moment('M_{yc}', 'Frame’s moment along y, cosine part'),
    frameMomentSin: moment('M_{ys}', 'Frame’s moment along y, sine part'),
    totalMoment,
  },
  compute(inputs, { warn }) {
    const solved = solveCube(inputs);
    warnOf(solved, inputs, warn);
    return {
      maxBranchEmf: maxOf(solved.members.map(({ emf }) => abs(emf))),
      maxBranchCurrent: maxOf(solved.members.map(({ current }) => abs(current))),
      loopMoment: largestLength(solved.powerMoment),
      frameMomentCos: solved.frameMoment[1].re,
      frameMomentSin: solved.frameMoment[1].im,
      totalMoment: largestLength(solved.totalMoment),
    };
  },
});

export const cabinet = defineModel({
  title: 'Magnetic moment of a switchgear cabinet',
  purpose: 'The currents, loss and magnetic moment that busbars induce in a cabinet’s frame, for either phase order.',
  job: 'exposure',
  validity,
  inputs: cabinetInputs,
  outputs: {
    totalMoment,
    busMoment: moment('M_\\text{bus}', 'Largest moment of the power circuit'),
    frameMoment: moment('M_\\text{frame}', 'Largest moment of the frame'),
    maxBranchCurrent,
    frameLoss: quantity('P', 'Loss in the frame', 'W'),
    independentLoops: quantity('N', 'Independent loops'),
    frameMomentXCos: moment('M_{xc}', 'Frame’s moment along x, cosine part'),
    frameMomentXSin: moment('M_{xs}', 'Frame’s moment along x, sine part'),
    frameMomentYCos: moment('M_{yc}', 'Frame’s moment along y, cosine part'),
    frameMomentYSin: moment('M_{ys}', 'Frame’s moment along y, sine part'),
    frameMomentZCos: moment('M_{zc}', 'Frame’s moment along z, cosine part'),
    frameMomentZSin: moment('M_{zs}', 'Frame’s moment along z, sine part'),
  },
  compute(inputs, { warn }) {
    const solved = solveCabinet(inputs);
    warnOf(solved, inputs, warn);
    const [x, y, z] = solved.frameMoment;
    return {
      totalMoment: largestLength(solved.totalMoment),
      busMoment: largestLength(solved.powerMoment),
      frameMoment: largestLength(solved.frameMoment),
      maxBranchCurrent: maxOf(solved.members.map(({ current }) => abs(current))),
      frameLoss: solved.loss,
      independentLoops: solved.loops.length,
      frameMomentXCos: x.re,
      frameMomentXSin: x.im,
      frameMomentYCos: y.re,
      frameMomentYSin: y.im,
      frameMomentZCos: z.re,
      frameMomentZSin: z.im,
    };
  },
});
