import { formatNumber, withUnit } from '#solver/model/format.ts';
import { toSuperscript } from '#solver/model/units.ts';
import { maxOf, minOf } from '#solver/numerics/arrays.ts';
import * as Plot from '@observablehq/plot';
import { patch } from '../client/patch.ts';
import { parseLabel } from '../drawing/markup.ts';
import { toneColour } from '../drawing/tone.ts';
import { labelLayer, spreadLabels } from './plot-labels.ts';
import { type Axis, DASHES, legendOf, type Mark, type PlotSpec, scaleOf, type Series } from './plot-spec.ts';

/** In the units shown on the axes. */
export interface Point {
  x: number;
  y: number;
  series: string;
}

interface Options {
  width: number;
  height: number;
  atPaper: boolean;
}

/** Plot's own text has no scripts, so raised and lowered digits become Unicode ones. */
const inOneLine = (label: string): string =>
  parseLabel(label)
    .map(({ text, level }) =>
      level > 0 ? toSuperscript(text) : level < 0 ? text.replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]) : text,
    )
    .join('');

function barMarks(points: Point[], colour: string, slot: number, slots: number): Plot.Markish {
  const gap = minOf(points.slice(1).map(({ x }, index) => Math.abs(x - points[index].x)));
  const width = ((Number.isFinite(gap) ? gap : 1) * 0.75) / slots;
  const left = ({ x }: Point): number => x + (slot - slots / 2) * width;
  return Plot.rectY(points, { x1: left, x2: (point: Point) => left(point) + width, y1: 0, y2: 'y', fill: colour });
}

function seriesMarks(points: Point[], style: Series['style'] = 'line', colour: string, faded: boolean): Plot.Markish {
  const at = { x: 'x', y: 'y', clip: true };
  const dots = (): Plot.Markish => Plot.dot(points, { x: 'x', y: 'y', r: 3, fill: colour });
  if (style === 'points') return dots();
  if (style === 'printed')
    return Plot.dot(points, {
      ...at,
      clip: false,
      r: 4,
      symbol: 'diamond2',
      stroke: colour,
      opacity: faded ? 0.35 : 1,
    });
  const curve = style === 'steps' ? 'step-after' : 'linear';
  return [
    style === 'area'
      ? Plot.areaY(points, { x: 'x', y1: 0, y2: 'y', clip: true, fill: colour, fillOpacity: 0.18 })
      : null,
    Plot.line(points, { ...at, curve, stroke: colour, strokeWidth: 1.8, strokeDasharray: DASHES[style] }),
    style === 'line-points' ? dots() : null,
  ];
}

const markColour = ({ x, y, tone }: Mark): string =>
  toneColour(tone ?? (x === undefined || y === undefined ? 'soft' : 'ink'));

function annotations({ marks = [], bands = [] }: PlotSpec, xFactor: number, yFactor: number): Plot.Markish[] {
  const shaded = bands.map(({ from, to, tone = 'soft' }) =>
    Plot.rectX([0], { x1: from / xFactor, x2: to / xFactor, fill: toneColour(tone), fillOpacity: 0.12, clip: true }),
  );
  const marked = marks.map((mark) => {
    const { x, y = NaN } = mark;
    const rule = { stroke: markColour(mark), strokeDasharray: '3 3', clip: true };
    if (x === undefined) return Plot.ruleY([y / yFactor], rule);
    if (mark.y === undefined) return Plot.ruleX([x / xFactor], rule);
    return Plot.dot([0], { x: x / xFactor, y: y / yFactor, r: 5, fill: markColour(mark), stroke: 'var(--paper)' });
  });
  const words: Plot.RenderFunction = (_, scales, __, { width, height, marginLeft, marginRight, marginTop }) => {
    const across = (x: number): number => Number(scales.x?.(x / xFactor));
    const down = (y: number): number => Number(scales.y?.(y / yFactor));
    const right = width - marginRight;
    const labels = [
      ...bands.map(({ from, to, label = '' }) => ({
        text: label,
        x: (across(from) + across(to)) / 2,
        y: marginTop + 10,
        colour: 'var(--ink-soft)',
      })),
      ...marks.map((mark) => ({
        text: mark.label ?? '',
        x: mark.x === undefined ? right : across(mark.x),
        y: mark.y === undefined ? marginTop - 8 : down(mark.y) - (mark.x === undefined ? 8 : 13),
        colour: markColour(mark),
      })),
    ].filter(({ text, x, y }) => text && x > marginLeft - 1 && x < right + 1 && y > 0 && y < height);
    return labelLayer(spreadLabels(labels, marginLeft + 2, right - 2));
  };
  return [...shaded, ...marked, words];
}

function axisOptions({ log, domain, categories }: Axis, factor: number, room: number): Plot.ScaleOptions {
  const common = { label: null, grid: !categories };
  if (categories) {
    const ticks = categories.map((_, index) => index);
    return {
      ...common,
      ticks,
      domain: [-0.6, ticks.length - 0.4],
      tickFormat: (i: number) => inOneLine(categories[i]),
    };
  }
  const shown = { ...common, domain: domain?.map((end) => end / factor), ticks: Math.max(3, Math.round(room)) };
  if (log) return { ...shown, type: 'log' };
  return { ...shown, type: 'linear', tickFormat: (value: number) => formatNumber(value, 6) };
}

/** Widens whichever range is too short for one unit to be as long on both axes. */
function equalDomains(points: Point[], aspect: number): [number, number][] {
  const ranges = (['x', 'y'] as const).map((along) => {
    const values = points.map((point) => point[along]);
    return { middle: (minOf(values) + maxOf(values)) / 2, span: maxOf(values) - minOf(values) };
  });
  const half = 0.55 * (Math.max(ranges[0].span / aspect, ranges[1].span) || 1);
  return ranges.map(({ middle }, index) => {
    const reach = index === 0 ? half * aspect : half;
    return [middle - reach, middle + reach];
  });
}

/** Labels for a logarithmic axis: decades only, once there are several. */
function logTicks(values: number[]): Plot.ScaleOptions {
  const decades = Math.log10(maxOf(values) / minOf(values));
  const leading = decades > 2.2 ? /^1e/ : decades > 0.8 ? /^[125]e/ : /./;
  const tickFormat = (value: number): string =>
    leading.test(value.toExponential(0)) ? formatNumber(value).replace('1×', '') : '';
  // With fewer ticks, D3 would blank the fives.
  return decades > 0.8 && decades <= 2.2 ? { tickFormat, ticks: 12 } : { tickFormat };
}

type Svg = ReturnType<typeof Plot.plot>;

export interface DrawnPlot {
  /** Where an x, in the axis's unit, lies in pixels. */
  toPixels?(x: number): number;
  /** Makes a clear sheet to lay over the plot, which reads out the point nearest to the pointer. */
  readout(): Svg;
}

function render(options: Plot.PlotOptions): Svg {
  const svg = Plot.plot(options);
  // Its rules are in figure.css, since adding a style sheet at every redraw makes the browser restyle the page.
  svg.querySelector('style')?.remove();
  svg.setAttribute('aria-hidden', 'true');
  return svg;
}

export function drawPlot(holder: Element, spec: PlotSpec, { width, height, atPaper }: Options): DrawnPlot {
  const scales = { x: scaleOf(spec, 'x'), y: scaleOf(spec, 'y') };
  const usable = (value: number, along: 'x' | 'y'): number =>
    Number.isFinite(value) && !(spec[along].log && value <= 0) ? value / scales[along].factor : NaN;
  const legend = legendOf(spec);
  const bars = spec.series.filter(({ style }) => style === 'bars');
  const lines = spec.series.map((series) => {
    const label = inOneLine(series.label);
    const points = Array.from(series.x, (x, i) => ({ x: usable(x, 'x'), y: usable(series.y[i], 'y'), series: label }));
    const full = toneColour(series.tone ?? legend.find((entry) => entry.label === series.label)?.tone ?? 'ink');
    const colour = series.pinned ? `color-mix(in srgb, ${full} 35%, transparent)` : full;
    const marks = bars.includes(series)
      ? barMarks(points, colour, bars.indexOf(series), bars.length)
      : seriesMarks(points, series.style, colour, !atPaper);
    return { points, marks };
  });
  const all = lines.flatMap(({ points }) => points).filter(({ x, y }) => !Number.isNaN(x + y));
  const reading = (value: number, along: 'x' | 'y'): string =>
    `${inOneLine(spec[along].label)}: ${spec[along].categories?.[value] ?? withUnit(formatNumber(value), scales[along].label)}`;

  const longestName = maxOf((spec.y.categories ?? []).map((name) => name.length));
  const margins = { marginLeft: Math.max(52, 7 * longestName + 12), marginRight: 16, marginTop: 18, marginBottom: 24 };
  const x = axisOptions(spec.x, scales.x.factor, width / 90);
  const y = { ...axisOptions(spec.y, scales.y.factor, height / 50), nice: !spec.y.domain && !spec.y.categories };
  if (spec.x.log) Object.assign(x, logTicks(spec.x.domain?.slice() ?? all.map((point) => point.x)));
  if (spec.y.log) Object.assign(y, logTicks(spec.y.domain?.slice() ?? all.map((point) => point.y)));
  if (spec.equal && all.length) {
    const aspect =
      (width - margins.marginLeft - margins.marginRight) / (height - margins.marginTop - margins.marginBottom);
    [x.domain, y.domain] = equalDomains(all, aspect);
    y.nice = false;
  }
  const format = (series: string, index: number): string =>
    [series, reading(all[index].x, 'x'), reading(all[index].y, 'y')].join('\n');
  const frame = { ...margins, width, height };
  const plot = render({
    ...frame,
    x,
    y,
    className: 'plot-canvas',
    marks: [
      Plot.frame({ stroke: 'var(--rule)' }),
      ...lines.map(({ marks }) => marks),
      ...annotations(spec, scales.x.factor, scales.y.factor),
    ],
  });
  const fresh = document.createElement('div');
  fresh.append(plot);
  patch(holder, fresh);
  const tip = { x: 'x', y: 'y', title: 'series', format, fill: 'var(--paper-raised)', maxRadius: 60 };
  return {
    toPixels: plot.scale('x')?.apply,
    readout: () =>
      render({
        ...frame,
        x: plot.scale('x'),
        y: plot.scale('y'),
        axis: null,
        className: 'plot-readout',
        marks: [Plot.tip(all, Plot.pointerX(tip))],
      }),
  };
}
