import { calculate, verify } from '#solver/calculators.ts';
import chapter from '#solver/chapters/conductors/fan-circuits/index.ts';
import { loopAt, naturalTurns } from '#solver/chapters/conductors/fan-circuits/pair.ts';
import { AlternatingLine, skinDepth, steadyLoops } from '#solver/filaments/index.ts';
import { evaluate } from '#solver/model/model.ts';
import { abs, complex, polar, sub } from '#solver/numerics/complex.ts';
import { MU_0 } from '#solver/numerics/constants.ts';
import { expect, test } from 'vitest';
import { expectClose } from '../../support/close.ts';

const copper = { width: 0.02, height: 0.02, conductivity: 57e6, cellsX: 4, cellsY: 4 };
const goAndReturn = (first: object, second: object) => [
  { ...copper, ...first, current: 500, phase: 0 },
  { ...copper, ...second, current: 500, phase: Math.PI },
];

test('the statements that we can test hold', async () => {
  const findings = await verify('fan-circuits');
  expect(findings.map(({ agrees }) => agrees)).toEqual([true, null, null, true, true, true, null]);
});

test.each([
  ['an odd count', { cellsX: 3, cellsY: 7 }],
  ['an even count', { cellsX: 4, cellsY: 6 }],
  ['one row', { cellsX: 5, cellsY: 1 }],
  ['graded cells', undefined],
])('joining turns to their reflections changes no current: %s', (_, counts) => {
  const pair = {
    barWidth: 0.012,
    barHeight: 0.05,
    gap: 0.004,
    conductivity: 35e6,
    frequency: 900,
    cellsX: 1,
    cellsY: 1,
  };
  const natural = naturalTurns(pair, counts);
  const whole = steadyLoops(natural.circuit, pair.frequency);
  const { impedance, currents } = loopAt(natural, pair.frequency);
  expect(abs(sub(impedance, whole.impedance)) / abs(impedance)).toBeLessThan(1e-9);
  expect(currents).toHaveLength(whole.currents.length);
  currents.forEach((current, turn) =>
    expect(abs(sub(current, whole.currents[turn])) / abs(current)).toBeLessThan(1e-7),
  );
});

test('bars that fill the height of a magnetic box have the one-dimensional loss and force', async () => {
  const cells = { y: 0.01, cellsX: 12, cellsY: 12 };
  const bars = goAndReturn({ x: -0.02, ...cells }, { x: 0.02, ...cells });
  const { outputs } = await calculate('fan-circuits/given-currents', { bars, screenWidth: 0.07, screenHeight: 0.02 });
  const twice = 0.04 / skinDepth(50, 57e6);
  const ratio = ((twice / 2) * (Math.sinh(twice) + Math.sin(twice))) / (Math.cosh(twice) - Math.cos(twice));
  expectClose(outputs.firstBarLoss, (ratio * 500 ** 2) / (57e6 * 0.02 ** 2), 5e-3);
  expectClose(outputs.firstBarForceX, (-MU_0 * 500 ** 2) / 0.04, 2e-3);
});

test('natural turns and the zero filament give one impedance', async () => {
  const pair = { barWidth: 0.02, barHeight: 0.02, gap: 0.01, cellsX: 4, cellsY: 4, frequency: 30 };
  const { outputs } = await calculate('fan-circuits/symmetric-pair', pair);
  const bars = goAndReturn({ x: -0.015, y: 0 }, { x: 0.015, y: 0 });
  const { difference } = evaluate(chapter.views.fan, { bars, screen: 'none', frequency: 30 }).data;
  expectClose(difference.re / 500, outputs.resistance!);
  expectClose(difference.im / 500 / (60 * Math.PI), outputs.inductance!);
});

test.each(['plane', 'corner', 'strip', 'slot', 'rectangle', 'circle', 'step'])(
  'the theorem and the stress integral agree by a %s',
  (screenShape) => {
    for (const screen of ['magnetic', 'electromagnetic']) {
      const bars = goAndReturn({ x: 0.02, y: 0.03 }, { x: 0.055, y: 0.045 });
      const { byTheorem, byStress } = evaluate(chapter.views.balance, { bars, screen, screenShape }).data;
      expect(abs(sub(byTheorem, byStress)) / abs(byTheorem)).toBeLessThan(1e-4);
    }
  },
);

test('the fan with a reference cell matches the impedance matrix of the line', async () => {
  const bars = [0, 0.03, 0.09].map((x, index) => ({ ...copper, x, y: 0.01 * index ** 2 }));
  const line = { length: 7, lineVoltage: 12, loadResistance: 1e-3, loadReactance: -4e-4, frequency: 60 };
  const { outputs } = await calculate('fan-circuits/given-voltages', { bars, ...line });
  const feeds = [0, -1, 1].map((third) => ({
    group: 'star',
    emf: polar(12 / Math.sqrt(3), (2 * Math.PI * third) / 3),
    load: complex(1e-3, -4e-4),
  }));
  const { currents } = new AlternatingLine({ conductors: bars, frequency: 60 }).drive(feeds, { length: 7 });
  for (const [index, name] of ['currentA', 'currentB', 'currentC'].entries())
    expectClose(outputs[name], abs(currents[index]));
});

test('direct current is uniform, and still has an inductance', async () => {
  const pair = { barWidth: 0.01, barHeight: 0.01, gap: 0.19, cellsX: 5, cellsY: 5, frequency: 0 };
  const { outputs } = await calculate('fan-circuits/symmetric-pair', pair);
  expectClose(outputs.resistanceRatio, 1);
  expectClose(outputs.inductance, 4e-7 * Math.log(0.2 / 0.0044705), 1e-3);
});

test.each(['none', 'electromagnetic'])(
  'currents that do not add to zero are refused with screen %s',
  async (screen) => {
    const bars = goAndReturn({ x: -0.02, y: 0.05 }, { x: 0.02, y: 0.05 }).map((bar) => ({ ...bar, phase: 0 }));
    await expect(calculate('fan-circuits/given-currents', { bars, screen })).rejects.toMatchObject({ input: 'bars' });
  },
);
