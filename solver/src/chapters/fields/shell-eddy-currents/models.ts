import {
  type Context,
  defineModel,
  formatNumber,
  formatQuantity,
  only,
  quantity,
  type ValuesOf,
} from '../../../model/index.ts';
import { abs } from '../../../numerics/complex.ts';
import { MU_0 } from '../../../numerics/constants.ts';
import { InputError } from '../../../numerics/errors.ts';
import { gridInputs, pairInputs, plateInputs } from './inputs.ts';
import { type Coupling, type Grid, stepsOf } from './lattice.ts';
import { type Layout, slowestInductance } from './modes.ts';
import {
  axialWeights,
  conductanceOf,
  currentsOf,
  type Drive,
  fieldRatio,
  largestSheetCurrent,
  respond,
  similarityOf,
} from './response.ts';

const MOST_CELLS = 1600;
const MOST_SLENDER = 5000;

const slendernessOf = (grid: Grid): number => Math.max(...stepsOf(grid)) / Math.min(...stepsOf(grid));

export function layoutOf(values: Grid & { coupling: Coupling }): Layout {
  const { cellsX, cellsY, length, width, coupling } = values;
  if (cellsX * cellsY > MOST_CELLS)
    throw new InputError(
      `That makes ${cellsX * cellsY} cells. Each is coupled to every other, so the lattice takes at most ${MOST_CELLS}.`,
      cellsX > cellsY ? 'cellsX' : 'cellsY',
    );
  if (slendernessOf(values) > MOST_SLENDER)
    throw new InputError(
      `A cell may be at most ${MOST_SLENDER} times as long as it is wide.`,
      length / cellsX > width / cellsY ? 'length' : 'width',
    );
  return { ...only(gridInputs, values), coupling };
}

export function pairOf(values: ValuesOf<typeof pairInputs>): Layout {
  if (values.spacing < values.thickness)
    throw new InputError(
      `The plates overlap. Their spacing must be at least their thickness, ${formatQuantity(values.thickness, 'm')}.`,
      'spacing',
    );
  return { ...layoutOf({ ...values, coupling: 'strips' }), spacing: values.spacing };
}

export const skinDepthOf = ({ frequency, conductivity }: Drive): number =>
  1 / Math.sqrt(Math.PI * frequency * MU_0 * conductivity);

function checkValidity(plate: Grid & Drive, height: number, warn: Context['warn']): void {
  const [shorter, step] = [Math.min(plate.length, plate.width), Math.max(...stepsOf(plate))];
  if (plate.thickness > skinDepthOf(plate))
    warn(
      `The plate is thicker than the skin depth, ${formatQuantity(skinDepthOf(plate), 'm', { digits: 2 })}, so its current is not uniform through it.`,
    );
  if (plate.thickness > shorter / 10) warn('The thickness is over a tenth of a side, so the plate is hardly a sheet.');
  if (Math.min(plate.cellsX, plate.cellsY) < 8)
    warn('With under 8 cells along a side, the loss may be out by 10 % or more.');
  else if (slendernessOf(plate) > 5)
    warn(
      `The cells are ${formatNumber(slendernessOf(plate), 2)} times as long as they are wide. Squarer cells are more accurate.`,
    );
  if ((similarityOf(plate) * step) / shorter > 8)
    warn('The current crowds into a band at the rim that is much narrower than a cell, so the loss is uncertain.');
  if (height < step) warn('The field is read within one cell of a plate, where the separate branches begin to show.');
}

const VALIDITY = [
  'Only flat rectangular plates without holes are computed: no curved shell, and no closed box.',
  'The plate is non-magnetic, thinner than the skin depth and far smaller than a wavelength. The applied field is uniform and at right angles to it.',
  'The results are those of the lattice that you set, not converged ones. Halve the cells to see how far they move.',
  'At high frequency the true current peaks sharply at the rim, so the largest sheet current keeps rising as the cells shrink.',
  'The field is found from filaments on the grid lines, and is unreliable within one cell of a plate.',
];

export const plate = defineModel({
  title: 'Eddy currents in a thin rectangular plate',
  purpose:
    'The loss, the magnetic moment and the screening of a non-magnetic plate across a uniform alternating field.',
  job: 'exposure',
  validity: VALIDITY,
  inputs: plateInputs,
  outputs: {
    loss: quantity('P', 'Loss', 'W'),
    fieldRatio: quantity('B/B_0', 'Field at the probe over the applied field'),
    magneticMoment: quantity('m', 'Magnetic moment', 'A m^2'),
    maxSheetCurrent: quantity('J_\\text{max}', 'Largest sheet current', 'A/m'),
    timeConstant: quantity('\\tau_1', 'Longest time constant', 's'),
  },
  compute(inputs, { warn }) {
    const layout = layoutOf(inputs);
    checkValidity(inputs, inputs.probeHeight, warn);
    const response = respond(layout, inputs);
    const currents = response.currents();
    return {
      loss: response.loss,
      magneticMoment: abs(response.moment),
      maxSheetCurrent: largestSheetCurrent(layout, currentsOf(layout, currents)),
      fieldRatio: fieldRatio(axialWeights(layout, inputs.probeHeight), currents, inputs.fluxDensity),
      timeConstant: conductanceOf(inputs) * slowestInductance(layout),
    };
  },
});

export const twoPlates = defineModel({
  title: 'Screening between two parallel plates',
  purpose: 'The field midway between two equal, unconnected plates across a uniform alternating field, and their loss.',
  job: 'exposure',
  validity: VALIDITY,
  inputs: pairInputs,
  outputs: {
    fieldRatio: quantity('B/B_0', 'Field midway over the applied field'),
    loss: quantity('P_2', 'Loss of both plates', 'W'),
    timeConstant: quantity('\\tau_1', 'Longest time constant of the pair', 's'),
  },
  compute(inputs, { warn }) {
    const layout = pairOf(inputs);
    checkValidity(inputs, inputs.spacing / 2, warn);
    const { loss, currents } = respond(layout, inputs);
    const timeConstant = conductanceOf(inputs) * slowestInductance(layout);
    const weights = axialWeights(layout, inputs.spacing / 2).map((weight) => 2 * weight);
    return { loss: 2 * loss, fieldRatio: fieldRatio(weights, currents(), inputs.fluxDensity), timeConstant };
  },
});
