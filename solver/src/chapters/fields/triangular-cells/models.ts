import {
  defineModel,
  formatNumber,
  formatQuantity,
  memoise,
  only,
  quantity,
  type ValuesOf,
} from '../../../model/index.ts';
import { maxOf, total } from '../../../numerics/arrays.ts';
import { abs } from '../../../numerics/complex.ts';
import { InputError } from '../../../numerics/errors.ts';
import { armsOf, permeabilityOf, permeabilityRange, shuntImpedance, type Triangle, triangleOf } from './cell.ts';
import { currentDensityOf, exactLoss, potentialAtDepth, skinDepthOf, waveOf } from './exact.ts';
import { cellInputs, latticeInputs, type meshInputs, plateInputs, type sideInputs } from './inputs.ts';
import { type LatticeProblem, solveLattice, withinPorts } from './lattice.ts';
import { cellCount, stepsOf } from './mesh.ts';

const MOST_CELLS = 50_000;

export function checkedTriangle({ side1, side2, side3 }: ValuesOf<typeof sideInputs>): Triangle {
  const sides = [side1, side2, side3] as const;
  const longest = sides.indexOf(maxOf(sides));
  const others = total(sides.filter((_, index) => index !== longest));
  if (sides[longest] >= others * (1 - 1e-12))
    throw new InputError(
      `These sides make no triangle. Side ${longest + 1} must be shorter than the other two together, ${formatQuantity(others, 'm')}.`,
      `side${longest + 1}`,
    );
  return triangleOf(sides);
}

/** The same inputs, with the refinement multiplied into the rows and bases. */
export function refined<Values extends ValuesOf<typeof meshInputs>>(values: Values): Values {
  const { refinement, cellsPerSheet, rows } = values;
  const result = { ...values, refinement: 1, cellsPerSheet: refinement * cellsPerSheet, rows: refinement * rows };
  if (cellCount(result) > MOST_CELLS)
    throw new InputError(
      `That makes ${cellCount(result)} cells, and the lattice takes at most ${MOST_CELLS}.`,
      refinement > 1 ? 'refinement' : rows > 6 * cellsPerSheet ? 'rows' : 'cellsPerSheet',
    );
  return result;
}

export const problemOf = (values: ValuesOf<typeof latticeInputs>): LatticeProblem =>
  refined(only(latticeInputs, values));

export function probedProblem(values: ValuesOf<typeof plateInputs>): LatticeProblem {
  if (values.probeDepth > values.thickness)
    throw new InputError(
      `The probe must lie in the plate, which is ${formatQuantity(values.thickness, 'm')} thick.`,
      'probeDepth',
    );
  return problemOf(values);
}

export const latticeOf = memoise(solveLattice, 2);

const SMALL = 'A cell must be small beside the distance in which the field changes, whichever rule gives its arms.';
const LINEAR = 'The metal is linear, the field is sinusoidal, and nothing varies along the current.';

export const cell = defineModel({
  title: 'Equivalent circuit of a triangular cell',
  purpose: 'The four impedances that stand for one triangle of metal, by the printed rule and by the cotangent rule.',
  job: 'methods',
  validity: [
    LINEAR,
    SMALL,
    'An obtuse angle makes one cotangent arm negative. A computer does not mind, but no resistor can stand for it.',
  ],
  inputs: cellInputs,
  outputs: {
    printedZ1: quantity('Z_1', 'Arm to side 1, as printed', 'H'),
    printedZ2: quantity('Z_2', 'Arm to side 2, as printed', 'H'),
    printedZ3: quantity('Z_3', 'Arm to side 3, as printed', 'H'),
    cotangentZ1: quantity('Z_1^*', 'Arm to side 1, cotangent rule', 'H'),
    cotangentZ2: quantity('Z_2^*', 'Arm to side 2, cotangent rule', 'H'),
    cotangentZ3: quantity('Z_3^*', 'Arm to side 3, cotangent rule', 'H'),
    shuntReactance: quantity('\\operatorname{Im} Z_0', 'Eddy-current branch, imaginary part', 'H'),
    area: quantity('\\Delta S', 'Area of the cell', 'm^2'),
    permeabilityRatioMin: quantity('\\mu_\\text{min}/\\mu', 'Least apparent permeability, printed rule'),
    permeabilityRatioMax: quantity('\\mu_\\text{max}/\\mu', 'Greatest apparent permeability, printed rule'),
  },
  compute(inputs, { warn }) {
    const triangle = checkedTriangle(inputs);
    const [printed, cotangent] = (['printed', 'cotangent'] as const).map((rule) =>
      armsOf(triangle, rule).map((arm) => arm * permeabilityOf(inputs) * inputs.length),
    );
    const shuntReactance = shuntImpedance(triangle.area, inputs.length, inputs).im;
    if (triangle.cotangents.some((value) => value < -1e-9))
      warn('The cell is obtuse, so one cotangent arm is negative and cannot be built as a resistor.');
    if (maxOf(triangle.sides) > skinDepthOf(inputs))
      warn('The cell is longer than the skin depth, so no single star can stand for it.');
    const [permeabilityRatioMin, permeabilityRatioMax] = permeabilityRange(triangle);
    return {
      area: triangle.area,
      printedZ1: printed[0],
      printedZ2: printed[1],
      printedZ3: printed[2],
      cotangentZ1: cotangent[0],
      cotangentZ2: cotangent[1],
      cotangentZ3: cotangent[2],
      shuntReactance,
      permeabilityRatioMin,
      permeabilityRatioMax,
    };
  },
});

export const plate = defineModel({
  title: 'Eddy currents in a plate under three-phase sheets',
  purpose: 'The current density and the loss from a lattice of triangular cells, beside the exact solution.',
  job: 'methods',
  validity: [
    LINEAR,
    SMALL,
    'The printed rule does not converge to the true field. For a loss, use the cotangent rule or the exact value.',
    'The plate is endless, and no field passes above the sheets or below the plate, as if ideal iron lay on both sides.',
  ],
  inputs: plateInputs,
  outputs: {
    currentDensity: quantity('|\\dot\\delta|', 'Current density at the probe, lattice', 'A/m^2'),
    exactCurrentDensity: quantity('|\\dot\\delta|_\\text{exact}', 'Current density at the probe, exact', 'A/m^2'),
    loss: quantity('P', 'Loss in one period, lattice', 'W/m'),
    exactLoss: quantity('P_\\text{exact}', 'Loss in one period, exact', 'W/m'),
    cellCount: quantity('N', 'Cells', '1', { digits: 6 }),
  },
  compute(inputs, { warn }) {
    const problem = probedProblem(inputs);
    const { probeX, probeDepth } = inputs;
    const lattice = latticeOf(problem);
    const [x, depth] = withinPorts(problem, [probeX, probeDepth]);
    if (Math.hypot(x - probeX, depth - probeDepth) > 1e-9 * inputs.thickness)
      warn(
        `The probe lies beyond the outermost ports, so the lattice is read at x = ${formatQuantity(x, 'm')} and a depth of ${formatQuantity(depth, 'm')}.`,
      );
    const [half, height] = stepsOf(problem);
    if (problem.rule === 'cotangent' && height < half * (1 - 1e-9))
      warn(
        'The cells are obtuse, so their star points lie outside them and the loss is unreliable. Add bases per sheet.',
      );
    const lengths = height * waveOf(problem, 0).decay.re;
    if (lengths > 2)
      warn(`One row spans ${formatNumber(lengths, 2)} decay lengths of the field, too many for either rule. Add rows.`);
    return {
      cellCount: lattice.cells.length,
      currentDensity: abs(currentDensityOf(problem, lattice.at(probeX, probeDepth))),
      loss: lattice.loss,
      exactCurrentDensity: abs(currentDensityOf(problem, potentialAtDepth(problem, probeDepth)(probeX))),
      exactLoss: exactLoss(problem),
    };
  },
});
