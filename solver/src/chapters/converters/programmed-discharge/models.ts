import { defineModel, formatNumber, memoise, quantity } from '../../../model/index.ts';
import { maxOf, times } from '../../../numerics/arrays.ts';
import { discharge, MOST_CELLS, simultaneousCellCurrent } from './bank.ts';
import { averagedInputs, bankInputs, scheduleInputs } from './inputs.ts';
import { firingInstants } from './schedule.ts';
import { smoothPulse } from './smooth.ts';
import { endOf, fireAt, fireEvenly, peakCurrent, plateau, switchingLoss } from './stepwise.ts';

export const solveBank = memoise(discharge, 2);

const LINEAR =
  'All cells are alike and the load is a constant resistance and inductance. A moving armature or an arc is neither.';
const TWO_WAY =
  'A fired switch conducts both ways and never reopens, like a spark gap. Thyristors would block the reverse currents.';
const SLOW_ONLY =
  'The averaged models leave out each cell’s own inductance and resistance, so they make the front too steep and say nothing of switch currents.';

export const averaged = defineModel({
  title: 'Plateau and loss of an evenly fired bank',
  purpose: 'The per-unit load current and the charge-sharing loss when a bank’s cells fire at equal intervals.',
  job: 'pulses',
  validity: [
    LINEAR,
    TWO_WAY,
    SLOW_ONLY,
    'The smooth model needs quick firing, and the plateau needs enough cells to reach it.',
  ],
  inputs: averagedInputs,
  outputs: {
    limitCurrent: quantity('i_\\infty', 'Plateau current'),
    limitVoltage: quantity('u_\\infty', 'Plateau voltage'),
    peakCurrent: quantity('i_\\text{max}', 'Peak current'),
    smoothPeakCurrent: quantity('\\tilde\\imath_\\text{max}', 'Peak current by the smooth model'),
    endCurrent: quantity('i_n', 'Current one interval after the last firing'),
    endVoltage: quantity('u_{n-0}', 'Voltage at that instant'),
    switchingLossFraction: quantity('w', 'Stored energy lost in charge sharing', '1', { display: '%', digits: 3 }),
  },
  compute(firing, { warn }) {
    const stages = fireEvenly(firing);
    const [end, limit] = [endOf(stages[stages.length - 1]), plateau(firing)];
    const [peak, smoothPeak] = [peakCurrent(stages), smoothPulse(firing).peakCurrent];
    const smoothError = Math.abs(smoothPeak / peak - 1);
    if (smoothError > 0.1)
      warn(`The firing is too slow for the smooth model: its peak is ${formatNumber(100 * smoothError, 2)} % off.`);
    if (Math.abs(end.current / limit.current - 1) > 0.1)
      warn('When the cells run out the current is still over 10 % from the plateau value.');
    return {
      limitCurrent: limit.current,
      limitVoltage: limit.voltage,
      peakCurrent: peak,
      smoothPeakCurrent: smoothPeak,
      endCurrent: end.current,
      endVoltage: end.voltage,
      switchingLossFraction: switchingLoss(stages),
    };
  },
});

export const bank = defineModel({
  title: 'Currents in a capacitor bank fired cell by cell',
  purpose: 'The load current, the delivered energy and the worst switch current, from the full circuit in SI units.',
  job: 'pulses',
  validity: [
    LINEAR,
    TWO_WAY,
    `The full circuit takes up to ${MOST_CELLS} cells. Its run ends one interval after the last firing; the tail of the pulse is not counted.`,
  ],
  inputs: bankInputs,
  outputs: {
    limitCurrent: quantity('I_\\infty', 'Plateau current', 'A'),
    peakLoadCurrent: quantity('I_\\text{max}', 'Peak load current', 'A'),
    endLoadCurrent: quantity('I_n', 'Load current at the end of the run', 'A'),
    peakCellCurrent: quantity('I_\\text{cell}', 'Highest current in any cell', 'A'),
    simultaneousCellCurrent: quantity('I_\\text{all}', 'Peak cell current if all fire at once', 'A'),
    loadEnergy: quantity('W_R', 'Energy spent in the load resistance', 'J'),
  },
  compute(circuit, { warn }) {
    const run = solveBank(circuit);
    const load = run.current('load');
    const limitCurrent =
      circuit.chargeVoltage / (circuit.loadResistance + circuit.firingInterval / circuit.cellCapacitance);
    if (Math.abs(load.at(run.duration) / limitCurrent - 1) > 0.2)
      warn('In the full circuit the load current ends over 20 % from the plateau value.');
    return {
      limitCurrent,
      peakLoadCurrent: load.max().value,
      endLoadCurrent: load.at(run.duration),
      peakCellCurrent: maxOf(times(circuit.cells, (index) => Math.abs(run.current(`L${index + 1}`).peak().value))),
      simultaneousCellCurrent: simultaneousCellCurrent(circuit),
      loadEnergy: circuit.loadResistance * load.rms() ** 2 * run.duration,
    };
  },
});

export const schedule = defineModel({
  title: 'Firing schedule for a wanted pulse',
  purpose: 'When to fire each cell for a current that rises to a plateau, and how closely the bank then follows it.',
  job: 'pulses',
  validity: [
    LINEAR,
    SLOW_ONLY,
    'A schedule can only add cells, so it cannot shape the fall of a pulse. Check it on the full circuit before use.',
  ],
  inputs: scheduleInputs,
  outputs: {
    firstFiring: quantity('\\tau_\\text{first}', 'First firing'),
    lastFiring: quantity('\\tau_\\text{last}', 'Last firing'),
    currentAtLastFiring: quantity('i_\\text{last}', 'Current at the last firing'),
    peakCurrent: quantity('i_\\text{max}', 'Peak current'),
  },
  compute(plan, { warn }) {
    const instants = firingInstants(plan);
    const stages = fireAt(plan.damping, instants);
    const last = stages.at(-1);
    const peak = Math.max(0, peakCurrent(stages));
    if (peak > 1.25 * plan.targetCurrent)
      warn('The scheduled current overshoots its target by over 25 %: one cell is too large a step for this pulse.');
    return {
      firstFiring: instants[0],
      lastFiring: instants[instants.length - 1],
      currentAtLastFiring: last ? endOf(last).current : 0,
      peakCurrent: peak,
    };
  },
});
