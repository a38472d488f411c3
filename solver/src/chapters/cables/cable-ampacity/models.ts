import { type Context, defineModel, formatNumber, formatQuantity, quantity } from '../../../model/index.ts';
import { mapValues } from '../../../model/inputs.ts';
import { maxOf, total } from '../../../numerics/arrays.ts';
import { sectionOf } from './cable.ts';
import { currentFor, type Round, solveAtLoad, solveAtRating } from './coupled.ts';
import { conduct, faultedCable } from './fault.ts';
import { type FieldLine, reachOf } from './fields.ts';
import { type IecLine, limitingAmpacity, rate, type Rating, temperatureAtLoad } from './iec.ts';
import { faultInputs, fieldInputs, iecInputs } from './inputs.ts';
import { doubtsAbout, NO_STEADY_STATE } from './line.ts';
import { METALS, warming } from './materials.ts';
import { type CableReading, readCables } from './readings.ts';
import { cautionsFor, NO_REMOTE_FORMULA } from './route.ts';

export const PER_METRE = { display: 'W/m' };
const PER_KILOMETRE = { display: 'V/km' };
const AMPERES = { display: 'A' };

const ONE_CIRCUIT =
  'The line is one circuit of three single-core cables, buried directly, under a steady and balanced load at one frequency. Ducts, backfill, cables in air, other circuits, crossings, joints, cyclic loads and harmonics are excluded.';
const METALS_ONLY =
  'Screens are copper or aluminium, bonded at one end or both. Armour is aluminium. Cross-bonding, transposition, lead sheaths and steel armour are excluded.';
const NO_DRYING =
  'The soil is uniform and stays moist. Soil beside a cable hotter than about 50 °C may dry out, and its resistivity can then double or worse. If it might, rate the line with the resistivity of the dry soil.';
const NOT_CERTIFIED =
  'We checked the formulas against published ratings and open programs, not against the text of the standards. Have a design confirmed by the cable’s maker or a qualified engineer.';

/** The value at the open end, per metre, of the screen that has most: an outer one, in a flat line. */
const standingVoltageOf = (line: IecLine, { ampacity, reactance, mutualReactance }: Rating): number =>
  line.bonding === 'both-ends'
    ? 0
    : ampacity * Math.sqrt(reactance ** 2 + reactance * mutualReactance + mutualReactance ** 2);

/** Every output of a calculation that does not apply. */
export const blank = <Name extends string>(outputs: Readonly<Record<Name, unknown>>): Record<Name, undefined> =>
  mapValues(outputs, () => undefined) as Record<Name, undefined>;

const iecOutputs = {
  ampacity: quantity('I_r', 'Rating', 'A', AMPERES),
  limitingAmpacity: quantity('I_\\text{min}', 'Lowest rating of the three cables', 'A', AMPERES),
  conductorTemperature: quantity('\\theta_c', 'Rated cable’s core, at your load', 'degC', { digits: 3 }),
  screenTemperature: quantity('\\theta_s', 'Screen, at the rating', 'degC'),
  surfaceTemperature: quantity('\\theta_e', 'Cable surface, at the rating', 'degC'),
  standingVoltage: quantity('E', 'Voltage along an open screen, at the rating', 'V/m', PER_KILOMETRE),
  acResistance: quantity('R', 'AC resistance of the hot core', 'ohm/m', { display: 'ohm/km' }),
  dielectricLoss: quantity('W_d', 'Dielectric loss', 'W/m', PER_METRE),
  screenLossFactor: quantity('\\lambda', 'Screen and armour loss over core loss'),
  screenSection: quantity('S_s', 'Metal section of the screen', 'm^2', { display: 'mm^2' }),
  insulationThermalResistance: quantity('T_1', 'Thermal resistance of the insulation', 'K m/W'),
  beddingThermalResistance: quantity('T_2', 'Thermal resistance of the bedding', 'K m/W'),
  oversheathThermalResistance: quantity('T_3', 'Thermal resistance of the oversheath', 'K m/W'),
  externalThermalResistance: quantity('T_4', 'Thermal resistance of the soil', 'K m/W'),
};

export const iecRating = defineModel({
  title: 'Cable rating by IEC 60287',
  purpose:
    'The continuous current of three buried single-core cables, in trefoil or flat, with every step of the working.',
  job: 'cables',
  validity: [
    ONE_CIRCUIT,
    METALS_ONLY,
    NO_DRYING,
    'The IEC rating takes the trefoil as touching and the flat cables as spaced, and holds the ground surface at ambient. It ignores the lay of screen wires, which can make them a tenth longer than the cable; to allow for it, reduce the screen’s section in that ratio.',
    NOT_CERTIFIED,
  ],
  inputs: iecInputs,
  outputs: iecOutputs,
  compute(line, { warn }): Record<keyof typeof iecOutputs, number | undefined> {
    if (line.formation === 'remote') {
      warn(NO_REMOTE_FORMULA);
      return blank(iecOutputs);
    }
    const rating = rate(line);
    const [lowest, conductorTemperature] = [limitingAmpacity(line, rating), temperatureAtLoad(line)];
    [...doubtsAbout(line, lowest, 'IEC'), ...cautionsFor(line, rating)].forEach(warn);
    if (conductorTemperature === undefined) warn(NO_STEADY_STATE);
    const heat = rating.acResistance * rating.ampacity ** 2 * (1 + rating.factors[1]) + rating.dielectricLoss;
    const covering = rating.beddingThermalResistance + rating.oversheathThermalResistance;
    return {
      ...rating,
      limitingAmpacity: lowest,
      conductorTemperature,
      surfaceTemperature: rating.screenTemperature - heat * covering,
      standingVoltage: standingVoltageOf(line, rating),
      screenLossFactor: rating.factors[1],
      screenSection: sectionOf(rating.layers.screen),
    };
  },
});

const fieldOutputs = {
  ampacity: quantity('I_r', 'Rating', 'A', AMPERES),
  conductorTemperature: quantity('\\theta_c', 'Hottest core, at your load', 'degC'),
  conductorLoss: quantity('W_c', 'Mean loss in a core', 'W/m', PER_METRE),
  screenLoss: quantity('W_s', 'Mean loss in a screen', 'W/m', PER_METRE),
  armourLoss: quantity('W_a', 'Mean loss in an armour', 'W/m', PER_METRE),
  screenCurrent: quantity('I_s', 'Largest screen current', 'A', AMPERES),
  armourCurrent: quantity('I_a', 'Largest armour current', 'A', AMPERES),
  standingVoltage: quantity('E', 'Voltage along an open screen, at your load', 'V/m', PER_KILOMETRE),
};
type FieldOutputs = Record<keyof typeof fieldOutputs, number | undefined>;

function summarise(line: FieldLine, ampacity: number, atLoad: Round | undefined): FieldOutputs {
  if (!atLoad) return { ...blank(fieldOutputs), ampacity };
  const cables = readCables(line, atLoad);
  const mean = (part: 'core' | 'screen' | 'armour'): number => total(cables.map((cable) => cable[part].loss)) / 3;
  const largest = (read: (cable: CableReading) => number): number => maxOf(cables.map(read));
  return {
    ampacity,
    conductorTemperature: largest(({ temperature }) => temperature),
    conductorLoss: mean('core'),
    screenLoss: mean('screen'),
    armourLoss: mean('armour'),
    screenCurrent: largest(({ screen }) => screen.current),
    armourCurrent: largest(({ armour }) => armour.current),
    standingVoltage: line.bonding === 'both-ends' ? 0 : largest(({ screenVoltage }) => screenVoltage),
  };
}

function warnOfField(line: FieldLine, warn: Context['warn']): void {
  const excess = Math.sqrt(warming(line.conductorMaterial, line.maxTemperature)) - 1;
  if (line.resistanceAt === '20C' && excess > 0.01)
    warn(
      `The field model’s metal is at 20 °C, as in the paper, which overrates a cable by up to ${formatNumber(100 * excess, 2)} %. Set “Resistances taken” to the working temperature.`,
    );
  const [sideways, down] = reachOf(line);
  if (sideways > 0.65 * line.domainHalfSize || down > 0.32 * line.domainHalfSize)
    warn('The cables are near enough to the edge of the field model to feel it. Increase the reach of the model.');
}

export const coupledField = defineModel({
  title: 'Cable rating from the coupled fields',
  purpose:
    'Losses, screen currents, temperatures and the rating of a buried line, from its magnetic and thermal fields.',
  job: 'cables',
  slow: true,
  validity: [
    ONE_CIRCUIT,
    METALS_ONLY,
    NO_DRYING,
    'The field model treats strands and wires as solid rings of poorer metal, so it overstates the skin effect of a segmental core and the eddy loss of a wire screen. Its soil carries no current.',
    'With resistances at 20 °C the field model overrates a cable. Use that setting only to compare with the paper.',
  ],
  inputs: fieldInputs,
  outputs: fieldOutputs,
  compute(line, { warn, report }): FieldOutputs {
    const preview = (round: Round): FieldOutputs => summarise(line, currentFor(round, line.maxTemperature), round);
    const atRating = solveAtRating(line, (round) => report(0.4, preview(round)));
    const ampacity = currentFor(atRating, line.maxTemperature);
    const atLoad = solveAtLoad(line);
    warnOfField(line, warn);
    [...doubtsAbout(line, ampacity, 'field model’s'), ...atRating.warnings].forEach(warn);
    if (!atLoad) warn(NO_STEADY_STATE);
    return summarise(line, ampacity, atLoad);
  },
});

export const shortCircuit = defineModel({
  title: 'Short-circuit heating of a core or screen',
  purpose: 'The fault current that a core or screen withstands, and its final temperature with and without heat loss.',
  job: 'cables',
  validity: [
    'The fault current is constant and spread evenly over one layer. Melting, arcing and mechanical forces are ignored.',
    'The radial solution has perfect contact between layers, which flatters a screen, above all one of wires. Size by the adiabatic current.',
    NOT_CERTIFIED,
  ],
  inputs: faultInputs,
  outputs: {
    permissibleCurrent: quantity('I_p', 'Permissible fault current', 'A'),
    adiabaticTemperature: quantity('\\theta_f', 'Final temperature, adiabatic', 'degC'),
    finalTemperature: quantity('\\theta_f^*', 'Final temperature, with conduction', 'degC'),
    section: quantity('S', 'Metal section that carries the fault', 'm^2', { display: 'mm^2' }),
    requiredSection: quantity('S_\\text{min}', 'Least section for this fault', 'm^2', { display: 'mm^2' }),
  },
  compute(fault, { warn }) {
    const { adiabaticAt, permissibleCurrent, index, metal, section } = faultedCable(fault);
    const heating = conduct(fault);
    const adiabatic = adiabaticAt(fault.duration);
    if (fault.faultCurrent > permissibleCurrent)
      warn(`The fault current exceeds the permissible ${formatQuantity(permissibleCurrent, 'A', { digits: 3 })}.`);
    if (adiabatic > METALS[metal].meltingPoint)
      warn(`Uncooled, the ${metal} would melt in this fault. Temperatures above that have no meaning.`);
    return {
      permissibleCurrent,
      adiabaticTemperature: heating && adiabatic,
      finalTemperature: heating?.meanAt(index, fault.duration),
      section,
      requiredSection: (section * fault.faultCurrent) / permissibleCurrent,
    };
  },
});
