import { type Context, defineModel, formatQuantity, only, quantity } from '../../../model/index.ts';
import { InputError } from '../../../numerics/errors.ts';
import { electricInputs, lineInputs, magneticInputs } from './inputs.ts';
import { hang, inTower, magneticField, MOST_PANELS, panelsNeeded, resultant } from './line.ts';
import {
  checkProbe,
  electricProfile,
  FARTHEST,
  magneticProfile,
  NEAR,
  peakOf,
  type Sample,
  solveLine,
  stripOver,
} from './profile.ts';
import type { Wire } from './supports.ts';

const STRAIGHT =
  'The wires are straight, parallel and endless, over flat open ground. For the worst case enter their heights at mid-span, at the highest conductor temperature.';
const BALANCED =
  'Every circuit has the same balanced voltage and current, with no harmonics. Enter a bundle as one wire of its equivalent radius.';
const LIMIT =
  'Exposure limits and the height at which they apply differ between countries. The defaults are examples, not advice.';

const exposureOutputs = {
  limitShare: quantity('k', 'Highest value, as a share of the limit', '1', { display: '%', digits: 3 }),
  widthOverLimit: quantity('w', 'Width of the strip that exceeds the limit', 'm', { display: 'm', digits: 3 }),
  distanceToLimit: quantity('x_\\text{lim}', 'Limit met beyond this distance from the axis', 'm', {
    display: 'm',
    digits: 3,
  }),
};

function exposure(
  profile: Sample[],
  limit: number,
  warn: Context['warn'],
): Record<keyof typeof exposureOutputs, number | undefined> {
  const [peak, [left, right]] = [peakOf(profile), stripOver(profile, limit) ?? [0, 0]];
  if (peak.value > peakOf(profile, NEAR).value)
    warn(`The highest field is at x = ${formatQuantity(peak.x, 'm')}, outside the ±${NEAR} m that the maxima cover.`);
  const bounded = Number.isFinite(right - left);
  if (!bounded) warn(`The field still exceeds the limit ${formatQuantity(FARTHEST, 'm')} from the line.`);
  return {
    limitShare: peak.value / limit,
    widthOverLimit: bounded ? right - left : undefined,
    distanceToLimit: bounded ? Math.max(Math.abs(left), Math.abs(right)) : undefined,
  };
}

function warnOfWires(wires: Wire[], probeHeight: number, warn: Context['warn']): void {
  const crowded = (wire: Wire): boolean =>
    wire.y < 5 * wire.radius ||
    wires.some((other) => other !== wire && Math.hypot(other.x - wire.x, other.y - wire.y) < 10 * wire.radius);
  if (wires.some(crowded)) warn('A wire is within a few diameters of another or of the ground, so it is not thin.');
  if (wires.some(({ y, radius }) => Math.abs(y - probeHeight) < radius + 0.25))
    warn('The profile passes very near a wire, where its 50 mm steps can miss the peak.');
}

export const electric = defineModel({
  title: 'Electric field under an overhead line',
  purpose: 'The power-frequency electric field of any phase and earth wires, and where it exceeds an exposure limit.',
  job: 'exposure',
  validity: [
    STRAIGHT,
    BALANCED,
    'The field is the undisturbed one. People, trees and buildings distort it, and there is no corona.',
    'The tower is a solid, endless wall, which screens far more than a lattice. The maxima leave out the ground within 1 m of its base.',
    LIMIT,
  ],
  inputs: electricInputs,
  outputs: {
    fieldAtProbe: quantity('E', 'Field at the probe', 'V/m'),
    groundFieldAtProbe: quantity('E_0', 'Field on the ground below it', 'V/m'),
    maxField: quantity('E_\\text{max}', 'Highest field at probe height, within ±30 m', 'V/m'),
    maxGroundField: quantity('E_{0,\\max}', 'Highest field on the ground, within ±30 m', 'V/m'),
    maxPosition: quantity('x_\\text{max}', 'Position of the maximum at probe height', 'm', { display: 'm' }),
    ...exposureOutputs,
  },
  compute(inputs, { warn }) {
    const { probeX: x, probeHeight: y } = inputs;
    const line = only(lineInputs, inputs);
    const [field, wires] = [solveLine(line), hang(line)];
    checkProbe(inputs);
    if (inTower(line, x, y)) throw new InputError('The probe is inside the tower.', 'probeX');
    const covered = inTower(line, x, 0);
    if (covered) warn('The ground below the probe lies under the tower.');
    if (panelsNeeded(line, wires) > MOST_PANELS) warn('A wire is too close to the tower for the field to be accurate.');
    warnOfWires(wires, y, warn);
    const profile = electricProfile([line, y]);
    const peak = peakOf(profile, NEAR);
    return {
      fieldAtProbe: resultant(field.at({ x, y })),
      groundFieldAtProbe: covered ? undefined : resultant(field.at({ x, y: 0 })),
      maxField: peak.value,
      maxGroundField: peakOf(electricProfile([line, 0]), NEAR).value,
      maxPosition: peak.x,
      ...exposure(profile, inputs.fieldLimit, warn),
    };
  },
});

export const magnetic = defineModel({
  title: 'Magnetic field under an overhead line',
  purpose: 'The flux density of any phase wires over conducting soil, and where it exceeds an exposure limit.',
  job: 'exposure',
  validity: [
    STRAIGHT,
    BALANCED,
    'The soil is uniform, and no current is induced in the earth wires or the towers.',
    LIMIT,
  ],
  inputs: magneticInputs,
  outputs: {
    fluxDensityAtProbe: quantity('B', 'Flux density at the probe', 'T'),
    maxFluxDensity: quantity('B_\\text{max}', 'Highest flux density at probe height, within ±30 m', 'T'),
    ...exposureOutputs,
  },
  compute({ probeX, probeHeight, fluxDensityLimit, ...line }, { warn }) {
    checkProbe({ ...line, probeX, probeHeight });
    warnOfWires(hang(line), probeHeight, warn);
    const profile = magneticProfile([line, probeHeight]);
    return {
      fluxDensityAtProbe: resultant(magneticField(line)(probeX, probeHeight)),
      maxFluxDensity: peakOf(profile, NEAR).value,
      ...exposure(profile, fluxDensityLimit, warn),
    };
  },
});
