import { skinDepth, uniformCurrents } from '../../../filaments/index.ts';
import { type Context, defineModel, formatNumber, quantity } from '../../../model/index.ts';
import { abs, sum } from '../../../numerics/complex.ts';
import { MU_0 } from '../../../numerics/constants.ts';
import { type Bars, cellAmplitudes, dischargeOf, extremes, layersOf, sectionOf, steadyField } from './bars.ts';
import { busbarInputs, dischargeInputs, wireInputs } from './inputs.ts';
import { transformWire, wireForces } from './wires.ts';

const IDEAL =
  'The line is straight and much longer than the screen is wide. The screen is ideal: it neither saturates nor lets any field into itself.';
const CELLS =
  'The bars are non-magnetic, and results are those of the stated cells. These should be nearly square and no larger than half a skin depth. There may be 2500 in all.';

function checkCells(bars: Bars, frequency: number, { warn }: Context): void {
  const size =
    Math.max(bars.barWidth / bars.cellsX, bars.barHeight / bars.cellsY) / skinDepth(frequency, bars.conductivity);
  if (size > 0.5)
    warn(`A cell is ${formatNumber(size, 2)} skin depths across, but should be at most 0.5. Use more cells.`);
  const { slenderness } = sectionOf(bars);
  if (slenderness > 2)
    warn(
      `A cell is ${formatNumber(slenderness, 2)} times as long as it is wide. Filaments stand well only for nearly square cells.`,
    );
}

export const lineCurrents = defineModel({
  title: 'Forces on two wires in a rectangular screen',
  purpose: 'The exact forces on a thin go-and-return pair inside an ideal steel or conducting box.',
  job: 'busbars',
  validity: [IDEAL, 'A wire is much thinner than its distance from the other wire and from the walls.'],
  inputs: wireInputs,
  outputs: {
    forceAX: quantity('f_{Ax}', 'x force on wire A', 'N/m'),
    forceAY: quantity('f_{Ay}', 'y force on wire A', 'N/m'),
    forceBX: quantity('f_{Bx}', 'x force on wire B', 'N/m'),
    forceBY: quantity('f_{By}', 'y force on wire B', 'N/m'),
    imageARe: quantity('\\operatorname{Re} w_A', 'Mapped place of A, real part'),
    imageAIm: quantity('\\operatorname{Im} w_A', 'Mapped place of A, imaginary part'),
    curvatureARe: quantity('\\operatorname{Re} K_z', 'Curvature vector at A, real part', '1/m'),
    curvatureAIm: quantity('\\operatorname{Im} K_z', 'Curvature vector at A, imaginary part', '1/m'),
  },
  compute(wires, { warn }) {
    const { w, curvature } = transformWire(wires, 0);
    if (wires.screenWidth > 12 * wires.screenHeight)
      warn(
        'In so wide a screen the map crowds the ends together, and the working loses digits. The four forces do not.',
      );
    const [a, b] = wireForces(wires).map(({ x, y }) => {
      // A component that symmetry forbids would otherwise show as rounding noise.
      const cleaned = (part: number): number =>
        Math.abs(part) < (1e-13 * MU_0 * wires.current ** 2) / wires.screenWidth ? 0 : part;
      return { x: cleaned(x), y: cleaned(y) };
    });
    return {
      forceAX: a.x,
      forceAY: a.y,
      forceBX: b.x,
      forceBY: b.y,
      imageARe: w.re,
      imageAIm: w.im,
      curvatureARe: curvature.re,
      curvatureAIm: curvature.im,
    };
  },
});

export const busbars = defineModel({
  title: 'Forces on two solid bars in a rectangular screen',
  purpose:
    'The force under direct current, and the current sharing and force under an alternating EMF, for a shorted pair of bars in an ideal box.',
  job: 'busbars',
  validity: [IDEAL, CELLS],
  inputs: busbarInputs,
  outputs: {
    dcForceX: quantity('f_x', 'x force on A under direct current', 'N/m'),
    dcForceY: quantity('f_y', 'y force on A under direct current', 'N/m'),
    currentPeak: quantity('I_m', 'Amplitude of the whole current', 'A'),
    firstLayerCurrentPeak: quantity('I_\\text{first}', 'Amplitude in the leftmost layer of A', 'A'),
    lastLayerCurrentPeak: quantity('I_\\text{last}', 'Amplitude in the rightmost layer of A', 'A'),
    meanForceX: quantity('F_x', 'Mean x force on A', 'N/m'),
    meanForceY: quantity('F_y', 'Mean y force on A', 'N/m'),
    extremeForceX: quantity('\\hat f_x', 'Extreme x force on A', 'N/m'),
    extremeForceY: quantity('\\hat f_y', 'Extreme y force on A', 'N/m'),
  },
  compute(bars, context) {
    const direct = uniformCurrents(sectionOf(bars), [bars.dcCurrent, -bars.dcCurrent]).force(0);
    checkCells(bars, bars.frequency, context);
    const field = steadyField(bars);
    const layers = layersOf(cellAmplitudes(field), bars.cellsX);
    const mean = field.force(0);
    const extreme = extremes(mean);
    return {
      dcForceX: direct.x,
      dcForceY: direct.y,
      currentPeak: abs(sum(layers)),
      firstLayerCurrentPeak: abs(layers[0]),
      lastLayerCurrentPeak: abs(layers[layers.length - 1]),
      meanForceX: mean.x,
      meanForceY: mean.y,
      extremeForceX: extreme.x,
      extremeForceY: extreme.y,
    };
  },
});

export const discharge = defineModel({
  title: 'Capacitor discharge into screened bars',
  purpose: 'The peak current and peak force when a capacitor discharges into a shorted pair of bars in an ideal box.',
  job: 'pulses',
  validity: [
    IDEAL,
    CELLS,
    'A transient is refused if cells about twice as long as wide would make it unstable. In the discharge the bars neither move nor warm up, and the capacitor and its switch have no inductance.',
  ],
  inputs: dischargeInputs,
  outputs: {
    peakCurrent: quantity('i_\\text{max}', 'Peak current', 'A'),
    peakCurrentTime: quantity('t_\\text{max}', 'Time of the peak current', 's'),
    peakForce: quantity('f_\\text{max}', 'Largest force on A', 'N/m'),
    forceXAtPeak: quantity('f_x', 'Its x part', 'N/m'),
    forceYAtPeak: quantity('f_y', 'Its y part', 'N/m'),
  },
  compute(circuit, context) {
    const { peakCurrent, peakTime, strongest } = dischargeOf(circuit);
    checkCells(circuit, 1 / (4 * peakTime), context);
    const [x, y] = [strongest.x, strongest.y].map((part) => part * circuit.initialVoltage ** 2);
    return {
      peakCurrent: circuit.initialVoltage * peakCurrent,
      peakCurrentTime: peakTime,
      peakForce: Math.hypot(x, y),
      forceXAtPeak: x,
      forceYAtPeak: y,
    };
  },
});
