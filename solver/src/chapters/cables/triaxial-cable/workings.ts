import { skinDepth } from '../../../filaments/cells.ts';
import { defineWorking, only, quantity } from '../../../model/index.ts';
import { MU_0 } from '../../../numerics/constants.ts';
import { externalInductance, loopAt, radiiOf, thinSkinInductance } from './cable.ts';
import { coldRise, COPPER, COPPER_CAPACITY, currentAt, resistivityAt, solvePulse } from './heating.ts';
import { heatingInputs, inductanceInputs, sizingInputs, wireInputs } from './inputs.ts';
import { ladderOf, solveLadder, WALL_CAPACITY } from './ladder.ts';
import { PER_METRE } from './models.ts';
import { strandedInductance } from './wires.ts';

export const sizing = defineWorking({
  inputs: sizingInputs,
  outputs: {
    density: quantity('\\gamma', 'Density of copper', 'kg/m^3'),
    specificHeat: quantity('C_p', 'Specific heat of copper', 'J/(kg K)'),
    section: quantity('S', 'Copper needed', 'm^2', { display: 'mm^2', digits: 3 }),
  },
  compute: ({ sizingCurrent, allowedRate, resistivity }) => ({
    ...COPPER,
    section: sizingCurrent * Math.sqrt(resistivity / (COPPER_CAPACITY * allowedRate)),
  }),
});

export const onset = defineWorking({
  inputs: heatingInputs,
  outputs: {
    density: sizing.outputs.density,
    specificHeat: sizing.outputs.specificHeat,
    startResistivity: quantity('\\rho(T)', 'Resistivity at the start of the pulse', 'ohm m'),
    currentDensity: quantity('J', 'Current density in the core at the start', 'A/m^2', { display: 'A/mm^2' }),
    rate: quantity('\\frac{dT}{dt}', 'Rate of heating at the start', 'K/s'),
    coldRise: quantity('\\theta', 'Rise with no cooling and a constant resistivity', 'K'),
  },
  compute(pulse) {
    const startResistivity = resistivityAt(pulse, pulse.ambientTemperature);
    const currentDensity = currentAt(pulse, 0) / pulse.coreArea;
    return {
      ...COPPER,
      startResistivity,
      currentDensity,
      rate: (startResistivity * currentDensity ** 2) / COPPER_CAPACITY,
      coldRise: coldRise(pulse),
    };
  },
});

export const loop = defineWorking({
  inputs: inductanceInputs,
  outputs: {
    bore: quantity('R', 'Inner radius of the return', 'm'),
    middle: quantity('R_m', 'Middle radius of the return', 'm'),
    outer: quantity('R_o', 'Outer radius of the return', 'm'),
    coreMm: quantity('r', 'Core radius in millimetres'),
    boreMm: quantity('R', 'Inner radius of the return in millimetres'),
    omega: quantity('\\omega', 'Angular frequency', 'rad/s'),
    depth: quantity('\\delta', 'Skin depth in solid copper', 'm', { digits: 3 }),
    wavenumber: quantity('k', 'Wavenumber in solid copper, √2 over the skin depth', '1/m'),
    external: quantity('L_e', 'Inductance of the flux between the conductors', 'H/m', PER_METRE),
    coreInductance: quantity('L_r', 'Inductance of the flux within the core', 'H/m', PER_METRE),
    returnInductance: quantity('L_R', 'Inductance of the flux within the return', 'H/m', PER_METRE),
    skinInductance: quantity('L_r + L_R', 'Internal inductance if the skin were thin', 'H/m', PER_METRE),
    thinSkin: quantity('L', 'Inductance if the skin were thin', 'H/m', PER_METRE),
    coreImpedance: quantity('Z_r', 'Internal impedance of the core', 'ohm/m'),
    returnImpedance: quantity('Z_R', 'Internal impedance of the return', 'ohm/m'),
  },
  compute({ frequency, ...cable }) {
    const radii = radiiOf(cable);
    const omega = 2 * Math.PI * frequency;
    const wavenumber = Math.sqrt((MU_0 * omega) / cable.resistivity);
    const alternating = (value: number): number | undefined => (frequency > 0 ? value : undefined);
    return {
      ...radii,
      ...loopAt(cable, frequency),
      coreMm: 1e3 * radii.core,
      boreMm: 1e3 * radii.bore,
      omega,
      wavenumber,
      depth: alternating(skinDepth(frequency, 1 / cable.resistivity)),
      external: externalInductance(cable),
      skinInductance: alternating((MU_0 * (1 / radii.core + 1 / radii.bore)) / (2 * Math.SQRT2 * Math.PI * wavenumber)),
      thinSkin: alternating(thinSkinInductance(cable, frequency)),
    };
  },
});

export const stranded = defineWorking({
  inputs: wireInputs,
  outputs: { wireInductance: quantity('L_w', 'Inductance wire by wire, with direct current', 'H/m', PER_METRE) },
  compute: (cable) => ({ wireInductance: strandedInductance(cable) }),
});

export const lumped = defineWorking({
  inputs: heatingInputs,
  outputs: {
    bore: loop.outputs.bore,
    split: quantity('r_x', 'Radius that halves the thermal resistance of the insulation', 'm'),
    share: quantity('p', 'Van Wormer’s coefficient'),
    wallCapacity: quantity('c', 'Heat capacity of a cubic metre of XLPE at 50 °C', 'J/(m^3 K)'),
    innerHalf: quantity('C_{i1}', 'Heat capacity of the inner half of the insulation', 'J/(m K)'),
    outerHalf: quantity('C_{i2}', 'Heat capacity of the outer half of the insulation', 'J/(m K)'),
    ladderPeak: quantity('T_\\text{max}', 'Highest temperature of the core, by the ladder', 'degC', { digits: 3 }),
  },
  compute(pulse) {
    // The ladder is no more valid than the full model, so it shares that model's refusals.
    solvePulse(pulse);
    const { split, share, halves } = ladderOf(pulse);
    return {
      bore: radiiOf(pulse).bore,
      split,
      share,
      wallCapacity: WALL_CAPACITY,
      innerHalf: halves[0],
      outerHalf: halves[1],
      ladderPeak: pulse.ambientTemperature + solveLadder(only(heatingInputs, pulse)).peak(([core]) => core).value,
    };
  },
});
