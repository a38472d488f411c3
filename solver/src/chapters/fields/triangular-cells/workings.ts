import { defineWorking, quantity } from '../../../model/index.ts';
import { maxOf, minOf } from '../../../numerics/arrays.ts';
import { abs, div, neg } from '../../../numerics/complex.ts';
import {
  armsOf,
  componentsOf,
  driveStar,
  omegaOf,
  permeabilityOf,
  permeabilityRatio,
  shuntImpedance,
  three,
} from './cell.ts';
import { currentDensityOf, exactLoss, skinDepthOf, waveOf } from './exact.ts';
import { cellInputs, fieldAngle, plateInputs } from './inputs.ts';
import { apparentMaterial } from './lattice.ts';
import { stepsOf } from './mesh.ts';
import { checkedTriangle, latticeOf, probedProblem } from './models.ts';
import { alongRow } from './profiles.ts';

/** The geometry and the constants of one cell. */
export const shape = defineWorking({
  inputs: cellInputs,
  outputs: {
    mu: quantity('\\mu', 'Permeability', 'H/m'),
    omega: quantity('\\omega', 'Angular frequency', 'rad/s'),
    alpha1: quantity('\\alpha_1', 'Angle opposite side 1', 'rad'),
    alpha2: quantity('\\alpha_2', 'Angle opposite side 2', 'rad'),
    alpha3: quantity('\\alpha_3', 'Angle opposite side 3', 'rad'),
    b1: quantity('b_1', 'Distance between ports 2 and 3', 'm'),
    b2: quantity('b_2', 'Distance between ports 3 and 1', 'm'),
    b3: quantity('b_3', 'Distance between ports 1 and 2', 'm'),
    shunt: quantity('Z_0', 'Eddy-current branch', 'H'),
  },
  compute(inputs) {
    const { angles, midpoints, area } = checkedTriangle(inputs);
    const [alpha1, alpha2, alpha3] = angles;
    const [b1, b2, b3] = three((_, next, last) =>
      Math.hypot(midpoints[next][0] - midpoints[last][0], midpoints[next][1] - midpoints[last][1]),
    );
    const shunt = shuntImpedance(area, inputs.length, inputs);
    return { mu: permeabilityOf(inputs), omega: omegaOf(inputs), alpha1, alpha2, alpha3, b1, b2, b3, shunt };
  },
});

const FLUX = { display: 'nWb' };

/** A uniform field of 1 A/m: its true values on the sides, and the printed star's answer to the same potentials. */
export const trial = defineWorking({
  inputs: { ...cellInputs, fieldAngle },
  outputs: {
    flux13: quantity('\\Phi_{13}', 'True flux between ports 1 and 3', 'Wb', FLUX),
    flux12: quantity('\\Phi_{12}', 'True flux between ports 1 and 2', 'Wb', FLUX),
    flux32: quantity('\\Phi_{32}', 'True flux between ports 3 and 2', 'Wb', FLUX),
    estimate13: quantity('\\tilde\\Phi_{13}', 'The paper’s estimate of the flux between ports 1 and 3', 'Wb', FLUX),
    estimate12: quantity('\\tilde\\Phi_{12}', 'The paper’s estimate of the flux between ports 1 and 2', 'Wb', FLUX),
    estimate32: quantity('\\tilde\\Phi_{32}', 'The paper’s estimate of the flux between ports 3 and 2', 'Wb', FLUX),
    H1: quantity('\\dot H_1', 'Field along side 1, by the printed star', 'A/m'),
    H2: quantity('\\dot H_2', 'Field along side 2, by the printed star', 'A/m'),
    H3: quantity('\\dot H_3', 'Field along side 3, by the printed star', 'A/m'),
    I0: quantity('\\Delta\\dot I_0', 'Eddy current through the cell', 'A'),
    I1: quantity('\\Delta\\dot I_1', 'Current into port 1', 'A'),
    I2: quantity('\\Delta\\dot I_2', 'Current out of port 2', 'A'),
    I3: quantity('\\Delta\\dot I_3', 'Current out of port 3', 'A'),
    true1: quantity('H_1', 'True component of the test field along side 1', 'A/m'),
    true2: quantity('H_2', 'True component of the test field along side 2', 'A/m'),
    true3: quantity('H_3', 'True component of the test field along side 3', 'A/m'),
    strength: quantity('H', 'Strength of the test field', 'A/m'),
    ratio: quantity('\\frac{\\mu_\\text{app}}{\\mu}', 'Apparent over true permeability, printed rule'),
  },
  compute(inputs) {
    const triangle = checkedTriangle(inputs);
    const { length, fieldAngle: angle } = inputs;
    const mu = permeabilityOf(inputs);
    const potentials = triangle.midpoints.map(([x, y]) => mu * (y * Math.cos(angle) - x * Math.sin(angle)));
    const arms = armsOf(triangle, 'printed');
    const { leaving, shunted } = driveStar(
      three((own) => mu * length * arms[own]),
      shuntImpedance(triangle.area, length, inputs),
      three((own) => length * potentials[own]),
    );
    // The paper counts side 1 clockwise, and the other two anticlockwise.
    const [I1, I2, I3] = [neg(leaving[0]), leaving[1], leaving[2]];
    const [H1, H2, H3] = [I1, I2, I3].map((current, own) => div(current, triangle.sides[own]));
    const fields = componentsOf(triangle, angle);
    const drops = three((own) => mu * length * arms[own] * fields[own] * triangle.sides[own]);
    const flux = (from: number, to: number): number => length * (potentials[from] - potentials[to]);
    return {
      H1,
      H2,
      H3,
      I0: neg(shunted),
      I1,
      I2,
      I3,
      flux13: flux(0, 2),
      flux12: flux(0, 1),
      flux32: flux(2, 1),
      estimate13: drops[2] - drops[0],
      estimate12: drops[1] - drops[0],
      estimate32: drops[1] - drops[2],
      true1: -fields[0],
      true2: fields[1],
      true3: fields[2],
      strength: 1,
      ratio: permeabilityRatio(triangle, 'printed', angle),
    };
  },
});

const SHARE = { display: '%', digits: 3 };

/** The plate's lattice at the probe, and the exact solution's leading wave. */
export const reading = defineWorking({
  inputs: plateInputs,
  outputs: {
    mu: quantity('\\mu', 'Permeability', 'H/m'),
    omega: quantity('\\omega', 'Angular frequency', 'rad/s'),
    potential: quantity('\\dot A', 'Vector potential at the probe, lattice', 'Wb/m'),
    density: quantity('\\dot\\delta', 'Current density at the probe, lattice', 'A/m^2'),
    wavenumber: quantity('k_1', 'Wavenumber of the leading wave', '1/m'),
    decay: quantity('p_1', 'Rate at which the leading wave dies away with depth', '1/m'),
    waveCurrent: quantity('K_1', 'Sheet current of the leading wave', 'A/m'),
    decayLength: quantity('1/\\operatorname{Re} p_1', 'Depth in which the leading wave falls by a factor e', 'm'),
    skinDepth: quantity('\\sqrt{2/(\\omega\\mu\\gamma)}', 'Skin depth', 'm'),
    rowHeight: quantity('h/n_y', 'Height of a row', 'm'),
    lossShare: quantity('P/P_\\text{exact}', 'Lattice loss over exact loss', '1', SHARE),
    printedLimit: quantity('P_\\infty/P_\\text{exact}', 'The same on an endlessly fine printed lattice', '1', SHARE),
    along: quantity('\\mu_x/\\mu', 'Apparent permeability of the printed lattice along the plate'),
    across: quantity('\\mu_y/\\mu', 'Apparent permeability of the printed lattice across the plate'),
    rowLeast: quantity(
      'r_\\text{min}',
      'Least ratio of lattice to exact current density at the probe’s depth',
      '1',
      SHARE,
    ),
    rowMost: quantity('r_\\text{max}', 'Greatest such ratio', '1', SHARE),
  },
  compute(inputs) {
    const problem = probedProblem(inputs);
    const lattice = latticeOf(problem);
    const potential = lattice.at(inputs.probeX, inputs.probeDepth);
    const { wavenumber, decay, current } = waveOf(problem, 0);
    const [along, across] = apparentMaterial(problem);
    const loss = exactLoss(problem);
    const row = alongRow(problem, inputs.probeDepth);
    // Far below the skin the exact field underflows to zero, and there is no ratio.
    const ratios = row.ports.map((x) => abs(row.lattice(problem.rule, x)) / abs(row.exact(x)));
    const known = ratios.every(Number.isFinite);
    return {
      mu: permeabilityOf(problem),
      omega: omegaOf(problem),
      potential,
      density: currentDensityOf(problem, potential),
      wavenumber,
      decay,
      waveCurrent: current,
      decayLength: 1 / decay.re,
      skinDepth: skinDepthOf(problem),
      rowHeight: stepsOf(problem)[1],
      lossShare: lattice.loss / loss,
      printedLimit: exactLoss(problem, [along, across]) / loss,
      along,
      across,
      rowLeast: known ? minOf(ratios) : undefined,
      rowMost: known ? maxOf(ratios) : undefined,
    };
  },
});
