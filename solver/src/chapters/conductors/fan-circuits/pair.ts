import {
  mirrorTurns,
  Section,
  steadyLoops,
  turnCircuit,
  type LoopCircuit,
  type Turn,
} from '../../../filaments/index.ts';
import { memoise, type ValuesOf } from '../../../model/index.ts';
import { maxOf } from '../../../numerics/arrays.ts';
import type { Complex } from '../../../numerics/complex.ts';
import type { pairInputs } from './inputs.ts';

export type Pair = ValuesOf<typeof pairInputs>;

export interface NaturalTurns {
  section: Section;
  turns: Turn[];
  circuit: LoopCircuit;
  /** A turn and its reflection in the bars' mid-height carry one current, so they make one loop of this circuit. */
  halved: LoopCircuit;
  /** The loop of each turn. */
  loops: number[];
}

/** Inductance is reactance over frequency, so direct current is approached rather than reached. */
const NEARLY_DIRECT = 1e-9;

/** The circuit in which all turns given the same loop carry the same current. Half the loops cost an eighth to solve. */
function folded({ inductance, resistance, port }: LoopCircuit, loops: readonly number[]): LoopCircuit {
  const size = maxOf(loops) + 1;
  const fold = (matrix: Float64Array): Float64Array => {
    const sums = new Float64Array(size * size);
    for (let row = 0; row < loops.length; row++)
      for (let column = 0; column < loops.length; column++)
        sums[loops[row] * size + loops[column]] += matrix[row * loops.length + column];
    return sums;
  };
  const ports = new Float64Array(size);
  loops.forEach((loop, turn) => (ports[loop] += port[turn]));
  return { inductance: fold(inductance), resistance: fold(resistance), port: ports };
}

/** Two bars mirrored about x = 0. Without counts, the cells are graded to the skin depth. */
export function naturalTurns(pair: Pair, counts?: { cellsX: number; cellsY: number }): NaturalTurns {
  const { barWidth: width, barHeight: height, gap, conductivity, frequency } = pair;
  const section = new Section({
    conductors: [-1, 1].map((side) => ({
      x: (side * (gap + width)) / 2,
      y: 0,
      width,
      height,
      conductivity,
      ...counts,
    })),
    frequency,
    input: counts ? 'cellsY' : 'frequency',
  });
  const turns = mirrorTurns(section);
  const [{ rows }] = section.lattices;
  const loops = turns.map(
    ([cell]) => Math.floor(cell / rows) * Math.ceil(rows / 2) + Math.min(cell % rows, rows - 1 - (cell % rows)),
  );
  const circuit = turnCircuit(section, turns);
  return { section, turns, circuit, loops, halved: folded(circuit, loops) };
}

export interface Loop {
  impedance: Complex;
  inductance: number;
  /** Of the turns, for 1 V/m. */
  currents: Complex[];
}

export function loopAt({ halved, loops }: NaturalTurns, frequency: number): Loop {
  const used = Math.max(frequency, NEARLY_DIRECT);
  const { impedance, currents } = steadyLoops(halved, used);
  return { impedance, currents: loops.map((loop) => currents[loop]), inductance: impedance.im / (2 * Math.PI * used) };
}

export const directResistance = ({ conductivity, barWidth, barHeight }: Pair): number =>
  2 / (conductivity * barWidth * barHeight);

/** Equal cells do not depend on the frequency. */
const equalTurns = memoise((pair: Pair) => naturalTurns(pair, { cellsX: pair.cellsX, cellsY: pair.cellsY }), 1);

export const solvePair = memoise((pair: Pair): NaturalTurns & Loop => {
  const turns = equalTurns({ ...pair, frequency: 0 });
  return { ...turns, ...loopAt(turns, pair.frequency) };
}, 2);
