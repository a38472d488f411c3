import type { EddyCurrentField } from '../../../fem/index.ts';
import { type Context, defineModel, formatNumber, formatQuantity, quantity } from '../../../model/index.ts';
import { maxOf } from '../../../numerics/arrays.ts';
import { isUnderResolved, lossIn, peakFluxDensityIn, previewed, profileOf, type Site, solveField } from './field.ts';
import { openProfile, shieldedProfile } from './infinite-sheet.ts';
import { enclosureInputs, finiteInputs, infiniteInputs } from './inputs.ts';
import { foilsOf, KNEES, type Piece, wallsOf } from './shields.ts';

const LONG_AND_BALANCED =
  'The corridor is long and straight, and its two flat circuits carry equal, balanced currents in step. An unbalanced current gives a field that falls far more slowly, and that an insulated shield hardly reduces. Joint bays and the ends of a shield are not covered.';
const BARE_CABLES =
  'The cables are line currents. Screens bonded at both ends would lower the field, and steel armour changes it by some per cent.';
const LINEAR =
  'Permeability is constant, with no saturation or hysteresis. That of permalloy falls steeply if the foil is bent or strained, so ask its maker for the value as installed.';
const WALLED_IN =
  'The finite-element model ends at a wall that flux cannot cross, which lowers the unshielded field. For a field in open space, set the reach of the model to 30 m or more.';
const PERFECT_SEAMS =
  'Apart from the one joint that you can open, each shield is continuous, and insulated from the others.';

const MICROTESLA = { display: 'uT' };
const SHARE = { display: '%', digits: 3 };

const common = {
  peakFluxDensity: quantity('B_\\text{max}', 'Highest flux density at the reading, RMS', 'T', MICROTESLA),
  unshieldedPeak: quantity('B_0', 'The same with no shield', 'T', MICROTESLA),
  residualRatio: quantity('r', 'Share of the field that remains', '1', SHARE),
  reduction: quantity('1 - r', 'Reduction', '1', SHARE),
  shieldLoss: quantity('P', 'Eddy-current loss in the shields', 'W/m', { display: 'W/m', digits: 3 }),
};

export const peakOf = (site: Site, field: EddyCurrentField): number => maxOf(profileOf(field, site.probeHeight));

export function shielding(site: Site, pieces: readonly Piece[]): Record<keyof typeof common, number> {
  const field = solveField(site, pieces);
  const [shielded, bare] = [peakOf(site, field), peakOf(site, solveField(site, []))];
  return {
    peakFluxDensity: site.current * shielded,
    unshieldedPeak: site.current * bare,
    residualRatio: shielded / bare,
    reduction: 1 - shielded / bare,
    shieldLoss: site.current ** 2 * lossIn(field, pieces),
  };
}

const fluxDensityIn = (site: Site, pieces: readonly Piece[], layer: Piece['layer']): number =>
  site.current *
  peakFluxDensityIn(
    solveField(site, pieces),
    pieces.filter((piece) => piece.layer === layer),
  );

function warnOfModel(site: Site, pieces: readonly Piece[], unshieldedPeak: number, warn: Context['warn']): void {
  const shortfall = 1 - unshieldedPeak / (site.current * maxOf(openProfile(site)));
  if (Math.abs(shortfall) > 0.1)
    warn(
      `The unshielded field in this model is ${formatNumber(100 * Math.abs(shortfall), 2)} % ${shortfall > 0 ? 'below' : 'above'} that in open space. Increase the reach of the model.`,
    );
  if (pieces.some(({ x }) => maxOf(x.map(Math.abs)) > 0.7 * site.domainHalfSize))
    warn('A shield comes close to the edge of the model, which then helps it. Increase the reach of the model.');
  if (pieces.some((piece) => isUnderResolved(site.frequency, piece)))
    warn('A shield is too many skin depths thick for the mesh, so the results may be out by a tenth or more.');
}

function warnOfSaturation(name: string, peak: number, knee: number, warn: Context['warn']): void {
  if (peak > knee)
    warn(
      `The ${name} reaches ${formatQuantity(peak, 'T', { digits: 2 })}, and begins to saturate near ${knee} T. It will shield less than this linear model says.`,
    );
}

export const finiteShield = defineModel({
  title: 'Field above a cable corridor under permalloy foils',
  purpose:
    'The flux density above two buried circuits under thin sheets of finite width, with or without an open joint.',
  job: 'exposure',
  slow: true,
  validity: [LONG_AND_BALANCED, BARE_CABLES, LINEAR, WALLED_IN, PERFECT_SEAMS],
  inputs: finiteInputs,
  outputs: {
    ...common,
    lowerSheetFluxDensity: quantity('\\hat B_1', 'Peak flux density in a lower foil', 'T', { display: 'T', digits: 3 }),
    upperSheetFluxDensity: quantity('\\hat B_2', 'Peak flux density in the upper sheet', 'T', {
      display: 'T',
      digits: 3,
    }),
  },
  compute(site, context) {
    const pieces = foilsOf(site);
    const results = previewed(site, pieces, context, (meshed) => ({
      ...shielding(meshed, pieces),
      lowerSheetFluxDensity: fluxDensityIn(meshed, pieces, 'lower'),
      upperSheetFluxDensity: fluxDensityIn(meshed, pieces, 'upper'),
    }));
    warnOfModel(site, pieces, results.unshieldedPeak, context.warn);
    warnOfSaturation('lower shield', results.lowerSheetFluxDensity, KNEES['50N'], context.warn);
    warnOfSaturation('upper sheet', results.upperSheetFluxDensity, KNEES['79NM'], context.warn);
    return results;
  },
});

export const infiniteSheet = defineModel({
  title: 'Field of a cable corridor, bare and behind a wide sheet',
  purpose: 'A quick estimate in open space: the field above two buried circuits, and behind an infinitely wide sheet.',
  job: 'exposure',
  validity: [
    LONG_AND_BALANCED,
    BARE_CABLES,
    LINEAR,
    'The infinite sheet has no edges for flux to go round. A real plate needs to be several times wider than the corridor and its depth to come near it.',
  ],
  inputs: infiniteInputs,
  outputs: {
    unshieldedPeak: quantity('B_0', 'Highest flux density with no sheet, RMS', 'T', MICROTESLA),
    shieldedPeak: quantity('B_\\text{max}', 'The same behind the sheet', 'T', MICROTESLA),
    residualRatio: common.residualRatio,
  },
  compute(sheet, { warn }) {
    const [bare, shielded] = [openProfile(sheet), shieldedProfile(sheet)].map(maxOf);
    if (sheet.sheetHeight + sheet.sheetThickness > sheet.depth + sheet.probeHeight)
      warn('The sheet is drawn above the level of the reading. The results are for a sheet below it.');
    if (sheet.circuitSpacing / 2 + sheet.phaseSpacing > 4)
      warn('Some cables lie beyond the 4 m over which the field is read, so the true peak may be missed.');
    return {
      unshieldedPeak: sheet.current * bare,
      shieldedPeak: sheet.current * shielded,
      residualRatio: shielded / bare,
    };
  },
});

export const enclosure = defineModel({
  title: 'Field above a cable corridor under a plate, cover or box',
  purpose:
    'Open and closed shields of aluminium, copper, steel or permalloy: the field that remains, and the heat they make.',
  job: 'exposure',
  slow: true,
  validity: [
    LONG_AND_BALANCED,
    BARE_CABLES,
    LINEAR,
    WALLED_IN,
    'A plate, cover or box is welded along its whole length and at its corners. Its loss warms the cables, and their rating must allow for it.',
  ],
  inputs: enclosureInputs,
  outputs: {
    ...common,
    wallFluxDensity: quantity('\\hat B_w', 'Peak flux density, as a mean across the wall', 'T', { digits: 3 }),
  },
  compute(site, context) {
    const pieces = wallsOf(site);
    const results = previewed(site, pieces, context, (meshed) => ({
      ...shielding(meshed, pieces),
      wallFluxDensity: fluxDensityIn(meshed, pieces, 'wall'),
    }));
    warnOfModel(site, pieces, results.unshieldedPeak, context.warn);
    if (pieces[0].alloy.relativePermeability > 1)
      warnOfSaturation('wall', results.wallFluxDensity, KNEES.steel, context.warn);
    return results;
  },
});
