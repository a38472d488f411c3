import { Lane, spawnWorker } from './lane.ts';
import type { Answer, Job } from './protocol.ts';

export interface Wish {
  job: Job;
  slow: boolean;
  onScreen: boolean;
  /** Only just off screen: wanted soon, but not at the cost of a drag. */
  ahead?: boolean;
  /** A calculator's results, to which the reader looks first. */
  leads?: boolean;
}

export interface Listener {
  onProgress(job: Job, fraction: number, preview: unknown): void;
  onAnswer(job: Job, answer: Answer): void;
  onPause(): void;
}

/** Slow and off-screen work waits for a pause in the editing. */
const PAUSE_MS = 150;

/** Feeds two workers, so that a sweep never holds up a slider. Only the latest list of wishes counts. */
export class Scheduler {
  readonly #quick: Lane;
  readonly #slow: Lane;
  readonly #listener: Listener;
  #edited = false;
  #wishes: readonly Wish[] = [];
  #editing: ReturnType<typeof setTimeout> | undefined;
  /** Views in the order in which they ran since the workers last stood idle. During a drag each takes its turn. */
  #turns: string[] = [];
  /** How long each view last took. A closed form should not queue behind a field. */
  readonly #costs = new Map<string, number>();

  constructor(listener: Listener, spawn = spawnWorker) {
    this.#listener = listener;
    const onDone = (job: Job, answer?: Answer): void => {
      // The pause is counted from the last quick result.
      if (this.#editing && !this.#quick.job) this.noteEdit();
      if (answer) {
        this.#wishes = this.#wishes.filter((wish) => wish.job.key !== job.key);
        listener.onAnswer(job, answer);
      }
      this.#feed();
    };
    const shared = { spawn, onDone, onProgress: listener.onProgress };
    this.#quick = new Lane({
      ...shared,
      patienceMs: 1500,
      onDone: (job, answer) => {
        this.#costs.set(job.view, this.#quick.elapsedMs);
        onDone(job, answer);
      },
    });
    this.#slow = new Lane({ ...shared, patienceMs: PAUSE_MS });
  }

  noteEdit(): void {
    this.#edited = true;
    clearTimeout(this.#editing);
    this.#editing = setTimeout(() => {
      // A reader who is still waiting for the last edit's result has not paused.
      if (this.#quick.job) return;
      this.#editing = undefined;
      this.#listener.onPause();
      this.#feed();
    }, PAUSE_MS);
  }

  wish(wishes: readonly Wish[]): void {
    this.#wishes = wishes;
    this.#feed();
  }

  #compare(a: Wish, b: Wish): number {
    const by = (rank: (wish: Wish) => number | boolean): number => Number(rank(a)) - Number(rank(b));
    return (
      by(({ onScreen }) => !onScreen) ||
      by(({ job }) => this.#turns.indexOf(job.view)) ||
      by(({ leads }) => !leads) ||
      by(({ job }) => this.#costs.get(job.view) ?? 0)
    );
  }

  #feed(): void {
    for (const lane of [this.#quick, this.#slow]) {
      // Off-screen work must not hold up the next edit. Before the first edit, it warms the quick worker.
      const own = this.#wishes.filter(
        ({ slow, onScreen }) => (slow || (this.#edited && !onScreen)) === (lane === this.#slow),
      );
      if (lane.job) {
        lane.setWanted(own.some(({ job }) => job.key === lane.job?.key));
        continue;
      }
      const [next] = own
        .filter(({ slow, onScreen, ahead }) => !this.#editing || (onScreen && !ahead && !slow))
        .sort((a, b) => this.#compare(a, b));
      if (!next) continue;
      this.#turns = [...this.#turns.filter((view) => view !== next.job.view), next.job.view];
      lane.start(next.job);
    }
    if (!this.#quick.job && !this.#slow.job) this.#turns = [];
  }
}
