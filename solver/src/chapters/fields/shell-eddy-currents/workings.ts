import { stripMutual } from '../../../filaments/segments.ts';
import { defineWorking, quantity, type ValuesOf } from '../../../model/index.ts';
import { complex, div, mul, sum } from '../../../numerics/complex.ts';
import { matrixOf } from '../../../numerics/dense.ts';
import { cellInputs, driveInputs, sheetInputs, sideInputs } from './inputs.ts';
import { type Cell, cellArea, familiesOf, type LoopMatrix, loopResistances, stepsOf, stripWidth } from './lattice.ts';
import { layoutOf, skinDepthOf } from './models.ts';
import { loopInductances, mirrorGroups } from './modes.ts';
import { conductanceOf, currentsOf, lossFactor, resistiveLoss, respond, similarityOf } from './response.ts';

export const chosenCell = ({ column, row, cellsX, cellsY }: ValuesOf<typeof cellInputs>): Cell => [
  Math.min(column, cellsX) - 1,
  Math.min(row, cellsY) - 1,
];

/** Sides 1 to 4 of a cell, anticlockwise from the front, as the axis and place of each branch. */
export const sidesOf = ([column, row]: Cell): [axis: number, at: Cell][] => [
  [0, [column, row]],
  [1, [column + 1, row]],
  [0, [column, row + 1]],
  [1, [column, row]],
];

/** Eqs. (3) and (4) for one cell. Its own flux is summed afresh over the whole plate, and owes nothing to the modes. */
export const loop = defineWorking({
  inputs: cellInputs,
  outputs: {
    dx: quantity('\\Delta x', 'Side of a cell along x', 'm'),
    dy: quantity('\\Delta y', 'Side of a cell along y', 'm'),
    strip: quantity('w_2', 'Width of the strip along side 2', 'm'),
    density1: quantity('\\dot\\delta_1', 'Current density along side 1', 'A/m^2'),
    density2: quantity('\\dot\\delta_2', 'Current density along side 2', 'A/m^2'),
    density3: quantity('\\dot\\delta_3', 'Current density along side 3', 'A/m^2'),
    density4: quantity('\\dot\\delta_4', 'Current density along side 4', 'A/m^2'),
    i1: quantity('\\dot\\imath_1', 'Current in side 1', 'A'),
    i2: quantity('\\dot\\imath_2', 'Current in side 2', 'A'),
    i3: quantity('\\dot\\imath_3', 'Current in side 3', 'A'),
    i4: quantity('\\dot\\imath_4', 'Current in side 4', 'A'),
    R1: quantity('R_1', 'Resistance of side 1', 'ohm'),
    R2: quantity('R_2', 'Resistance of side 2', 'ohm'),
    R3: quantity('R_3', 'Resistance of side 3', 'ohm'),
    R4: quantity('R_4', 'Resistance of side 4', 'ohm'),
    applied: quantity('\\dot\\Phi^0_k', 'Applied flux through the cell', 'Wb'),
    own: quantity('\\dot\\Phi^B_k', 'Flux of all the eddy currents through the cell', 'Wb'),
    circulation: quantity('\\oint \\dot E\\,dl', 'Voltage drop round the cell', 'V'),
    emf: quantity('\\dot e_k', 'EMF of the applied field', 'V'),
    partial: quantity('L', 'Partial self-inductance of the strip along side 2', 'H'),
    resistances: quantity('R_{km}', 'Resistances between the cell’s loop and those around it', 'ohm', { digits: 3 }),
    inductances: quantity('L_{km}', 'Inductances between the cell’s loop and those around it', 'H', { digits: 3 }),
  },
  compute(inputs) {
    const layout = layoutOf(inputs);
    const cell = chosenCell(inputs);
    const currents = currentsOf(layout, respond(layout, inputs).currents());
    const [families, conductance, inductance] = [familiesOf(layout), conductanceOf(inputs), loopInductances(layout)];
    const sides = sidesOf(cell);
    const widths = sides.map(([axis, at]) => stripWidth(families[axis], at[1 - axis]));
    const [i1, i2, i3, i4] = sides.map((side) => currents.branch(...side));
    const [density1, density2, density3, density4] = sides.map((side) =>
      div(currents.sheet(...side), inputs.thickness),
    );
    const [R1, R2, R3, R4] = sides.map(([axis], k) => families[axis].length / (conductance * widths[k]));
    const applied = inputs.fluxDensity * cellArea(layout);
    const around = (entry: LoopMatrix, scale: number): number[][] =>
      matrixOf(3, 3, (down, across) => {
        const [column, row] = [cell[0] + across - 1, cell[1] + 1 - down];
        const inside = column >= 0 && row >= 0 && column < layout.cellsX && row < layout.cellsY;
        return inside ? scale * entry(cell, [column, row]) : 0;
      });
    const [dx, dy] = stepsOf(layout);
    const second = { along: [0, dy], across: [0, widths[1]] } as const;
    return {
      dx,
      dy,
      strip: widths[1],
      applied,
      i1,
      i2,
      i3,
      i4,
      R1,
      R2,
      R3,
      R4,
      density1,
      density2,
      density3,
      density4,
      own: sum(
        mirrorGroups(layout)
          .flat()
          .map((other) => mul(currents.loop(other), inductance(cell, other))),
      ),
      circulation: sum([mul(R1, i1), mul(R2, i2), mul(-R3, i3), mul(-R4, i4)]),
      emf: complex(0, -2 * Math.PI * inputs.frequency * applied),
      partial: stripMutual(second, second),
      resistances: around(loopResistances(layout), 1 / conductance),
      inductances: around(inductance, 1),
    };
  },
});

/** What can be said of the plate without a lattice. */
export const scales = defineWorking({
  inputs: { ...driveInputs, ...sideInputs },
  outputs: {
    omega: quantity('\\omega', 'Angular frequency', 'rad/s'),
    skinDepth: quantity('\\sqrt{2/(\\omega\\mu_0\\gamma)}', 'Skin depth', 'm'),
    shorter: quantity('a_\\text{min}', 'Shorter side', 'm'),
    longer: quantity('a_\\text{max}', 'Longer side', 'm'),
    similarity: quantity('ca', 'Strength of the plate’s reaction'),
    factor: quantity('\\beta', 'Shape factor of the loss at low frequency'),
    resistiveLoss: quantity('P_0', 'Loss if the plate’s own field is ignored', 'W'),
  },
  compute(inputs) {
    return {
      omega: 2 * Math.PI * inputs.frequency,
      skinDepth: inputs.frequency > 0 ? skinDepthOf(inputs) : undefined,
      shorter: Math.min(inputs.length, inputs.width),
      longer: Math.max(inputs.length, inputs.width),
      similarity: similarityOf(inputs),
      factor: lossFactor(inputs),
      resistiveLoss: resistiveLoss(inputs),
    };
  },
});

export const size = defineWorking({
  inputs: sheetInputs,
  outputs: {
    loops: quantity('K_0', 'Cells, and so independent loops'),
    nodes: quantity('n', 'Nodes'),
    branches: quantity('N_\\text{br}', 'Branches'),
  },
  compute(inputs) {
    const cells = mirrorGroups(layoutOf(inputs)).flat();
    const branches = new Set(cells.flatMap((cell) => sidesOf(cell).map(String))).size;
    return { loops: cells.length, nodes: (inputs.cellsX + 1) * (inputs.cellsY + 1), branches };
  },
});
