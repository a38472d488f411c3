/** The values of equations (14) to (18) and of the second appendix, each formula worked by itself. */
import { defineWorking, only, quantity } from '../../../model/index.ts';
import { times, total } from '../../../numerics/arrays.ts';
import {
  directHarmonic,
  filters,
  foldedHarmonic,
  fromHarmonics,
  jumpOf,
  LAST,
  meanOver,
  type Sample,
  shortSweep,
  stepsOf,
  sweep,
  toothHarmonics,
} from './harmonics.ts';
import { positionInputs, seriesInputs } from './inputs.ts';
import { fieldOf, type Gap, gapOf, overPitch, permeanceOn, solveAt, toothPermeance } from './series.ts';
import { turned, valueAt } from './waves.ts';
import { probeAngle } from './workings.ts';

/** ν: how many times faster than the rotor the frame of (17) turns. */
export const frameSpeed = (gap: Gap): number => jumpOf(gap) * gap.rotor.teeth;

export const frames = defineWorking({
  inputs: positionInputs,
  outputs: {
    beta: quantity('\\beta', 'How far the rotor’s teeth slip against the stator’s in one pitch', 'rad'),
    secondTooth: quantity('\\Lambda_{S2}', 'Permeance of stator tooth 2, from the field', 'H'),
    fromSeries: quantity(
      '\\sum_{n=0}^{n_\\text{max}}\\Lambda_n\\cos nZ_R(\\gamma+\\beta)',
      'The same from the harmonics of tooth 1',
      'H',
    ),
    jump: quantity('\\kappa', 'Stator pitches by which the pattern moves as the rotor turns τ_R/S'),
    speed: quantity('\\nu', 'Speed of the pattern over that of the rotor'),
    step: quantity('\\tau_R/S', 'The turn of the rotor after which the pattern repeats', 'rad'),
    swing: quantity('\\Lambda_1/\\Lambda_0', 'First harmonic over the mean', '1', { display: '%', digits: 3 }),
    later: quantity('\\lambda', 'λ at P, from the turning frame’s harmonics one step later'),
  },
  compute(machine) {
    const field = fieldOf(machine);
    const { gap, rotorAngle } = field;
    const { stator, rotor, middle } = gap;
    const [beta, speed, step] = [stator.pitch - rotor.pitch, frameSpeed(gap), rotor.pitch / stator.teeth];
    const inFrame = turned(permeanceOn(solveAt(gap, rotorAngle + step), middle), -speed * (rotorAngle + step));
    const harmonics = toothHarmonics(only(seriesInputs, machine));
    return {
      beta,
      speed,
      step,
      swing: harmonics[1] / harmonics[0],
      jump: jumpOf(gap),
      secondTooth: toothPermeance(field, 1),
      fromSeries: fromHarmonics(harmonics, machine.rotorTeeth * (rotorAngle + beta)),
      later: valueAt(inFrame, probeAngle(stator) + speed * rotorAngle),
    };
  },
});

const first = (way: string): ReturnType<typeof quantity> =>
  quantity('\\Lambda_1', `First harmonic, ${way}`, 'H', { digits: 6 });

export const routes = defineWorking({
  inputs: seriesInputs,
  outputs: {
    steps: quantity('L', 'Steps of the rotor in (18)'),
    solves: quantity('L+1', 'Fields to solve for (18)'),
    last: quantity('n_\\text{max}', 'Last harmonic of (14)'),

    whole: first('from a whole rotor pitch'),
    halved: first('from half a rotor pitch'),
    folded: first('from a turn of τ_R/2S'),
    moving: first('from a whole pitch in the turning frame'),
    pieces: first('from one period of the turning frame’s harmonics'),
    filtered: first('from half a period of the turning frame’s harmonics'),
    fixed: first('from the same turn in the stator’s frame'),
  },
  compute(machine) {
    const gap = gapOf(machine);
    const { stator, rotor, periods } = gap;
    const [speed, steps, period] = [frameSpeed(gap), stepsOf(gap), rotor.pitch / stator.teeth];
    const inFrame = ({ angle, waves }: Sample): Sample => ({ angle, waves: turned(waves, -speed * angle) });
    const integrand = ({ angle, waves }: Sample): number => {
      const phase = (m: number): number => m * periods * speed * angle;
      const tooth = overPitch(gap, (m) => waves.cos[m] * Math.cos(phase(m)) + waves.sin[m] * Math.sin(phase(m)));
      return 2 * tooth * Math.cos(machine.rotorTeeth * angle);
    };
    const [whole, one] = [sweep(gap, rotor.pitch, 20), sweep(gap, period, 2 * steps)];
    const onePeriod = one.map(inFrame);
    const piece = (index: number): number =>
      meanOver(onePeriod, ({ angle, waves }) => integrand({ angle: angle + index * period, waves }));
    const [, folded] = toothHarmonics(machine);
    return {
      steps,
      folded,
      solves: steps + 1,
      last: LAST,

      whole: directHarmonic(gap, whole, 1),
      halved: directHarmonic(gap, sweep(gap, rotor.pitch / 2, LAST), 1),
      moving: meanOver(whole.map(inFrame), integrand),
      pieces: total(times(stator.teeth, piece)) / stator.teeth,
      filtered: meanOver(onePeriod.slice(0, steps + 1), ({ angle, waves }) =>
        overPitch(gap, (m) =>
          total(
            filters(gap, 1, m).map((kept, side) => {
              const phase = (m * jumpOf(gap) + 2 * side - 1) * machine.rotorTeeth * angle;
              return kept * (waves.cos[m] * Math.cos(phase) + waves.sin[m] * Math.sin(phase));
            }),
          ),
        ),
      ),
      fixed: foldedHarmonic(gap, shortSweep(gap, steps + 1), 1),
    };
  },
});
