import type { Answer, Job, Message } from './protocol.ts';

export interface LaneOptions {
  spawn(): Worker;
  /** How long a job that nobody wants may run before its worker is replaced. A new worker starts cold. */
  patienceMs: number;
  onProgress(job: Job, fraction: number, preview: unknown): void;
  /** The lane is free again. There is no answer if the job was abandoned. */
  onDone(job: Job, answer?: Answer): void;
}

/** A worker that does not take a job within this time, or falls silent for this long, counts as dead. */
const TAKE_WITHIN_MS = { warm: 3000, cold: 30_000 };
const SILENT_FOR_MS = 120_000;
const GAVE_UP = 'The solver stopped unexpectedly. Try a smaller problem, or check your connection and edit again.';

export const spawnWorker = (): Worker => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });

/** One worker, running one job at a time. Solvers are synchronous, so a job is abandoned by replacing its worker. */
export class Lane {
  job: Job | undefined;
  readonly #options: LaneOptions;
  #worker: Worker | undefined;
  #startedAt = 0;
  #retried = false;
  #watchdog: ReturnType<typeof setTimeout> | undefined;
  #abandoning: ReturnType<typeof setTimeout> | undefined;

  constructor(options: LaneOptions) {
    this.#options = options;
  }

  /** Since the latest job was handed to a worker. */
  get elapsedMs(): number {
    return performance.now() - this.#startedAt;
  }

  start(job: Job): void {
    this.job = job;
    this.#retried = false;
    this.#post();
  }

  /** Says whether the running job is still of use. */
  setWanted(wanted: boolean): void {
    clearTimeout(this.#abandoning);
    if (wanted || !this.job) return;
    const left = this.#options.patienceMs - this.elapsedMs;
    this.#abandoning = setTimeout(() => this.abandon(), Math.max(0, left));
  }

  abandon(): void {
    if (!this.job) return;
    this.#discardWorker();
    this.#finish();
  }

  #post(): void {
    this.#startedAt = performance.now();
    this.#expectWithin(this.#worker ? TAKE_WITHIN_MS.warm : TAKE_WITHIN_MS.cold);
    if (!this.#worker) {
      this.#worker = this.#options.spawn();
      this.#worker.onmessage = ({ data }: MessageEvent<Message>) => this.#receive(data);
      this.#worker.onerror = this.#worker.onmessageerror = () => this.#recover();
    }
    this.#worker.postMessage(this.job);
  }

  #expectWithin(ms: number): void {
    clearTimeout(this.#watchdog);
    this.#watchdog = setTimeout(() => this.#recover(), ms);
  }

  #receive(message: Message): void {
    if (!this.job) return;
    if (!('progress' in message)) return this.#finish(message);
    this.#expectWithin(SILENT_FOR_MS);
    this.#options.onProgress(this.job, message.progress, message.preview);
  }

  #recover(): void {
    this.#discardWorker();
    if (!this.job) return;
    if (this.#retried) return this.#finish({ failure: { message: GAVE_UP } });
    this.#retried = true;
    this.#post();
  }

  #discardWorker(): void {
    if (!this.#worker) return;
    this.#worker.onmessage = this.#worker.onerror = this.#worker.onmessageerror = null;
    this.#worker.terminate();
    this.#worker = undefined;
  }

  #finish(answer?: Answer): void {
    const { job } = this;
    clearTimeout(this.#watchdog);
    clearTimeout(this.#abandoning);
    this.job = undefined;
    if (job) this.#options.onDone(job, answer);
  }
}
