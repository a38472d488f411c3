import { choice, number, table } from '../../../model/index.ts';
import type { NumberInput, Origin, Range } from '../../../model/inputs.ts';

const ROUTE = 'Load and route';
const GROUND = 'Ground';
const CORE = 'Core';
const LAYERS = 'Layers, outwards';
const INSULATION = 'Voltage and materials';
const FIELD = 'Field model';
const FAULT = 'Short circuit';

const METAL_OPTIONS = { copper: 'Copper', aluminium: 'Aluminium' };
const TEMPERATURE = { unit: 'degC' };
const RESISTIVITY = { unit: 'K m/W', origin: 'printed', limits: [0.05, 30] } as const;

const thickness = (
  [symbol, label, meaning]: readonly [string, string, string],
  value: number,
  origin: Origin,
  [least, slider]: readonly [number, Range],
  place?: 'more',
): NumberInput =>
  number({
    symbol,
    label,
    meaning,
    unit: 'm',
    display: 'mm',
    group: LAYERS,
    place,
    default: value,
    origin,
    limits: [least, 0.06],
    slider,
  });

const current = number({
  symbol: 'I',
  label: 'Load current',
  unit: 'A',
  group: ROUTE,
  meaning: 'RMS, balanced and steady. It sets the temperatures and losses, and has no effect on the rating.',
  default: 700,
  origin: 'printed',
  limits: [0, 20e3],
  slider: [50, 1200],
});

export const arrangementInputs = {
  formation: choice({
    label: 'Formation',
    group: ROUTE,
    meaning: 'How the three cables lie. The IEC formulas cover the first two only.',
    options: { trefoil: 'Trefoil, touching', flat: 'Flat, spaced', remote: 'One phase apart (field only)' },
    default: 'trefoil',
    origin: 'printed',
  }),
  bonding: choice({
    label: 'Screen bonding',
    group: ROUTE,
    meaning: 'Where the three screens are joined and earthed. Armour is tied to its own screen at both ends.',
    options: { 'single-point': 'At one end', 'both-ends': 'At both ends' },
    default: 'single-point',
    origin: 'printed',
  }),
};

const flatSpacing = number({
  symbol: 's',
  label: 'Spacing, if flat',
  unit: 'm',
  display: 'mm',
  group: ROUTE,
  meaning: 'Between the axes of neighbouring cables, so more than their diameter. A trefoil ignores it.',
  default: 0.1484,
  origin: 'inferred',
  limits: [0.005, 10],
  slider: [0.08, 0.8],
});

const groundInputs = {
  depth: number({
    symbol: 'L',
    label: 'Depth',
    unit: 'm',
    display: 'm',
    group: GROUND,
    meaning: 'From the surface to the centre of the trefoil, or to the axes of flat cables.',
    default: 1,
    origin: 'inferred',
    limits: [0.05, 50],
    slider: [0.4, 3],
  }),
  soilThermalResistivity: number({
    ...RESISTIVITY,
    symbol: '\\rho_4',
    label: 'Soil thermal resistivity',
    group: GROUND,
    meaning: 'Roughly 0.7 for very wet soil, 1 for damp soil and 2.5 or more for dry sand. Measure it if you can.',
    default: 1.2,
    slider: [0.4, 3.5],
  }),
  ambientTemperature: number({
    ...TEMPERATURE,
    symbol: '\\theta_a',
    label: 'Ambient temperature',
    group: GROUND,
    meaning: 'Of the undisturbed soil at the depth of the cables. The field model gives it to the air as well.',
    default: 25,
    origin: 'printed',
    limits: [-60, 100],
    slider: [0, 45],
  }),
};

const coreInputs = {
  conductorMaterial: choice({
    label: 'Core metal',
    group: CORE,
    meaning: 'It sets how the resistance rises with temperature. Change the resistance to suit.',
    options: METAL_OPTIONS,
    default: 'copper',
    origin: 'inferred',
  }),
  conductorDiameter: number({
    symbol: 'd_c',
    label: 'Core diameter',
    unit: 'm',
    display: 'mm',
    group: CORE,
    meaning: 'Over the strands. For another size of core, change its resistance and its section too.',
    default: 0.029,
    origin: 'assumed',
    limits: [0.002, 0.1],
    slider: [0.0285, 0.06],
  }),
};

const conductorResistance = number({
  symbol: 'R_{20}',
  label: 'Core resistance at 20 °C',
  unit: 'ohm/m',
  display: 'ohm/km',
  group: CORE,
  meaning: 'To direct current, from the data sheet.',
  default: 2.61e-5,
  origin: 'inferred',
  limits: [2e-6, 0.02],
  slider: [2.6e-5, 6e-5],
});

const layerInputs = {
  conductorScreenThickness: thickness(
    ['t_{cs}', 'Inner semiconductor', 'The thickness of the semiconducting layer on the core.'],
    0.0006,
    'assumed',
    [0, [0, 0.003]],
  ),
  insulationThickness: thickness(
    ['t_i', 'Insulation', 'The thickness of the XLPE alone, without the semiconducting layers.'],
    0.0085,
    'assumed',
    [0.0003, [0.003, 0.028]],
  ),
  insulationScreenThickness: thickness(
    ['t_{is}', 'Outer semiconductor', 'The thickness of the semiconducting layer and any tapes under the screen.'],
    0.0006,
    'assumed',
    [0, [0, 0.003]],
  ),
  screenMaterial: choice({
    label: 'Screen metal',
    group: LAYERS,
    meaning: 'Of the metal screen or sheath.',
    options: METAL_OPTIONS,
    default: 'copper',
    origin: 'assumed',
  }),
  screenThickness: thickness(
    ['t_s', 'Screen', 'The thickness of the metal sheath, or the diameter of the screen wires.'],
    0.00175,
    'inferred',
    [2e-5, [0.0002, 0.004]],
  ),
  screenArea: number({
    symbol: 'S_s',
    label: 'Screen section, if known',
    unit: 'm^2',
    display: 'mm^2',
    group: LAYERS,
    meaning: 'The metal section from the data sheet. It overrides the screen fill; 0 leaves the fill in charge.',
    default: 0,
    origin: 'assumed',
    limits: [0, 0.01],
    slider: [0, 250e-6],
  }),
  screenFill: number({
    symbol: 'f_s',
    label: 'Screen fill',
    unit: '1',
    group: LAYERS,
    place: 'more',
    meaning:
      'The share of the screen’s ring that is metal: 1 for a tube, less for wires. Unused if its section is given.',
    default: 1,
    origin: 'inferred',
    limits: [0.005, 1],
    slider: [0.05, 1],
  }),
  beddingThickness: thickness(
    ['t_b', 'Bedding', 'The thickness of the inner sheath between screen and armour; 0 for none.'],
    0.0055,
    'inferred',
    [0, [0, 0.008]],
  ),
  armourThickness: thickness(
    ['t_a', 'Aluminium armour', 'The thickness of the armour; 0 for none. Steel is not covered.'],
    0.00215,
    'inferred',
    [0, [0, 0.005]],
  ),
  armourFill: number({
    symbol: 'f_a',
    label: 'Armour fill',
    unit: '1',
    group: LAYERS,
    place: 'more',
    meaning: 'The share of the armour’s ring that is metal: about 0.75 for round wires laid close.',
    default: 1,
    origin: 'inferred',
    limits: [0.005, 1],
    slider: [0.05, 1],
  }),
  oversheathThickness: thickness(['t_o', 'Oversheath', 'The thickness of the outer sheath.'], 0.0035, 'inferred', [
    0,
    [0.001, 0.008],
  ]),
};

const maxTemperature = number({
  ...TEMPERATURE,
  symbol: '\\theta',
  label: 'Permitted core temperature',
  group: CORE,
  meaning: 'In continuous service: 90 °C is usual for XLPE.',
  default: 90,
  origin: 'assumed',
  limits: [0, 300],
  slider: [50, 130],
});

const supplyInputs = {
  lineVoltage: number({
    symbol: 'U',
    label: 'Line voltage',
    unit: 'V',
    display: 'kV',
    group: INSULATION,
    meaning: 'RMS, between phases.',
    default: 35e3,
    origin: 'printed',
    limits: [0, 1.2e6],
    slider: [1e3, 220e3],
  }),
  frequency: number({
    symbol: 'f',
    label: 'Frequency',
    unit: 'Hz',
    group: INSULATION,
    meaning: 'Of the supply.',
    default: 50,
    origin: 'assumed',
    limits: [1, 1000],
    slider: [16, 100],
  }),
  permittivity: number({
    symbol: '\\varepsilon_r',
    label: 'Insulation permittivity',
    unit: '1',
    group: INSULATION,
    place: 'more',
    meaning: 'Relative to free space.',
    default: 2.5,
    origin: 'assumed',
    limits: [1, 12],
    slider: [2, 4],
  }),
  lossTangent: number({
    symbol: '\\tan\\delta',
    label: 'Insulation loss tangent',
    unit: '1',
    group: INSULATION,
    place: 'more',
    meaning: 'The dielectric loss as a share of the charging power. The paper leaves this loss out.',
    default: 0.001,
    origin: 'assumed',
    limits: [0, 0.2],
    slider: [0, 0.02],
  }),
};

export const polymerInputs = {
  insulationThermalResistivity: number({
    ...RESISTIVITY,
    symbol: '\\rho_i',
    label: 'Insulation thermal resistivity',
    group: INSULATION,
    place: 'more',
    meaning: 'The paper’s conductivity of 0.25 W/(m·K) gives 4. Ratings to IEC 60287 usually take 3.5 for XLPE.',
    default: 4,
    slider: [2.5, 6],
  }),
  semiconThermalResistivity: number({
    ...RESISTIVITY,
    symbol: '\\rho_{sc}',
    label: 'Semiconductor thermal resistivity',
    group: INSULATION,
    place: 'more',
    meaning: 'Of both semiconducting layers.',
    default: 1 / 0.3,
    slider: [2, 6],
  }),
  sheathThermalResistivity: number({
    ...RESISTIVITY,
    symbol: '\\rho_o',
    label: 'Sheath thermal resistivity',
    group: INSULATION,
    place: 'more',
    meaning: 'Of the bedding and the oversheath: usually 3.5 for polyethylene, and 5 to 6 for PVC.',
    default: 4,
    slider: [2.5, 7],
  }),
};

/** All that the drawing of one cable needs. */
export const cableInputs = { ...coreInputs, ...layerInputs, ...polymerInputs };

/** What the IEC rating and the field model share. */
export const lineInputs = {
  current,
  ...arrangementInputs,
  flatSpacing,
  ...groundInputs,
  ...coreInputs,
  conductorResistance,
  maxTemperature,
  ...layerInputs,
  ...supplyInputs,
  ...polymerInputs,
};

const IEC = 'IEC rating';
const STRANDING = { unit: '1', group: IEC, default: 1, origin: 'assumed', limits: [0, 1], slider: [0.1, 1] } as const;

export const iecInputs = {
  ...lineInputs,
  screenType: choice({
    label: 'Screen construction',
    group: IEC,
    meaning: 'Spaced wires carry no eddy currents, but spread heat round the cable less well than a tube.',
    options: { tube: 'Continuous tube', wires: 'Spaced wires' },
    default: 'tube',
    origin: 'assumed',
  }),
  eddyWithBothEnds: choice({
    label: 'Eddy loss, if bonded at both ends',
    group: IEC,
    meaning: 'The standard lets it be neglected for ordinary cores. Including it gives the lower and safer rating.',
    options: { neglect: 'Neglect', include: 'Include' },
    default: 'neglect',
    origin: 'assumed',
  }),
  skinCoefficient: number({
    ...STRANDING,
    symbol: 'k_s',
    label: 'Skin coefficient',
    meaning: '1 for a round core, solid or stranded; less for a segmental (Milliken) one.',
  }),
  proximityCoefficient: number({
    ...STRANDING,
    symbol: 'k_p',
    label: 'Proximity coefficient',
    meaning: '1 for round copper in XLPE, 0.8 for round stranded aluminium; less for a segmental core.',
  }),
};

const BOND = { symbol: 'R_b', unit: 'ohm', origin: 'assumed', limits: [0, 1e4] } as const;

export const fieldInputs = {
  ...lineInputs,
  resistanceAt: choice({
    label: 'Resistances taken',
    group: FIELD,
    meaning: 'Cold metal, as in the paper, overrates a cable. For a real line take each part at its own temperature.',
    options: { '20C': 'At 20 °C (overrates)', operating: 'At working temperature' },
    default: '20C',
    origin: 'inferred',
  }),
  surfaceHeatTransfer: number({
    symbol: '\\alpha',
    label: 'Surface convection',
    unit: 'W/(m^2 K)',
    group: FIELD,
    meaning: 'From the ground to the air. A very large value holds the surface at ambient, as IEC 60287 does.',
    default: 5,
    origin: 'printed',
    limits: [0.1, 1e9],
    slider: [1, 1000],
    log: true,
  }),
  bondResistance: number({
    ...BOND,
    label: 'Resistance in each bond',
    group: FIELD,
    meaning: 'With both ends bonded: in series with each cable’s screen, both ends together. 0 is solid bonding.',
    default: 0,
    slider: [0, 2],
  }),
  earthPathResistance: number({
    ...BOND,
    symbol: 'R_e',
    label: 'Earth path',
    group: FIELD,
    place: 'more',
    meaning: 'With both ends bonded: the two electrodes and the soil between them, shared by the three screens.',
    default: 10,
    slider: [0, 30],
  }),
  lineLength: number({
    symbol: '\\ell',
    label: 'Line length',
    unit: 'm',
    group: FIELD,
    place: 'more',
    meaning: 'Between the bonding points.',
    default: 1000,
    origin: 'printed',
    limits: [1, 1e6],
    slider: [100, 5000],
  }),
  remoteDistance: number({
    symbol: 's_B',
    label: 'Distance to a phase laid apart',
    unit: 'm',
    display: 'm',
    group: FIELD,
    place: 'more',
    meaning: 'Phase B lies this far to the left of phase A. Phase C stays at the flat spacing on the right.',
    default: 5,
    origin: 'printed',
    limits: [0.005, 100],
    slider: [0.3, 6],
  }),
  domainHalfSize: number({
    symbol: 'b',
    label: 'Reach of the model',
    unit: 'm',
    display: 'm',
    group: FIELD,
    place: 'more',
    meaning: 'The model ends this far to each side of the line, and this far above and below the surface.',
    default: 10,
    origin: 'inferred',
    limits: [2, 1000],
    slider: [10, 50],
  }),
};

/** The paper's examples with both ends bonded have resistance in the bonds, whatever the reader's own line has. */
export const trialResistance = number({
  ...BOND,
  label: 'Resistance in each bond of the example',
  group: FIELD,
  place: 'figure',
  meaning: 'In series with each screen in Figures 1.4 and 1.7 to 1.11, and in Table 1.3. 0 is solid bonding.',
  default: 1,
  slider: [0, 5],
});

const LOSS = { kind: 'number', unit: 'W/m', display: 'W/m', limits: [0, 1000] } as const;

/** The paper feeds its Table 1.3 to the heat problem of Table 1.4, so there those losses are inputs. */
export const imposedLosses = table({
  label: 'Losses of phases B, A and C',
  group: FIELD,
  place: 'figure',
  meaning: 'One row for each cable, from left to right. Each loss is spread evenly over its metal part.',
  columns: {
    core: { ...LOSS, label: 'Core' },
    screen: { ...LOSS, label: 'Screen' },
    armour: { ...LOSS, label: 'Armour' },
  },
  rows: [3, 3],
  default: [
    { core: 15.27, screen: 1.07, armour: 0.72 },
    { core: 15.27, screen: 0.93, armour: 0.73 },
    { core: 15.27, screen: 1.09, armour: 0.74 },
  ],
  origin: 'printed',
});

export const faultInputs = {
  faultPath: choice({
    label: 'Fault current flows in',
    group: FAULT,
    meaning: 'The one layer that carries it: the core for a fault between phases, the screen for one to earth.',
    options: { conductor: 'The core', screen: 'The screen' },
    default: 'conductor',
    origin: 'assumed',
  }),
  faultCurrent: number({
    symbol: 'I_f',
    label: 'Fault current',
    unit: 'A',
    display: 'kA',
    group: FAULT,
    meaning: 'The constant RMS current that makes the same heat as the real one, its direct component included.',
    default: 80e3,
    origin: 'assumed',
    limits: [0, 1e6],
    slider: [1e3, 120e3],
  }),
  duration: number({
    symbol: 't_f',
    label: 'Clearing time',
    unit: 's',
    group: FAULT,
    meaning: 'How long the fault current flows.',
    default: 1,
    origin: 'printed',
    limits: [0.001, 600],
    slider: [0.05, 5],
    log: true,
  }),
  initialTemperature: number({
    ...TEMPERATURE,
    symbol: '\\theta_i',
    label: 'Temperature before the fault',
    group: FAULT,
    meaning: 'Of the whole cable. After full load, take that of the layer which carries the fault.',
    default: 90,
    origin: 'assumed',
    limits: [-60, 300],
    slider: [10, 130],
  }),
  limitTemperature: number({
    ...TEMPERATURE,
    symbol: '\\theta_\\text{max}',
    label: 'Permitted after the fault',
    group: FAULT,
    meaning: '250 °C is usual for a core in XLPE. For a screen, take the limit of the sheath that touches it.',
    default: 250,
    origin: 'assumed',
    limits: [0, 1000],
    slider: [140, 350],
  }),
  ...coreInputs,
  conductorArea: number({
    symbol: 'S_c',
    label: 'Core section',
    unit: 'm^2',
    display: 'mm^2',
    group: CORE,
    meaning: 'The nominal metal section. Only the short circuit uses it; the rating uses the resistance.',
    default: 630e-6,
    origin: 'assumed',
    limits: [1e-6, 0.008],
    slider: [400e-6, 660e-6],
  }),
  ...layerInputs,
  ...polymerInputs,
};
