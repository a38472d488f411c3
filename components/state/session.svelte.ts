import { type InputValues, mapValues } from '#solver/model/inputs.ts';
import { type Manifest, valuesFor } from '#solver/model/manifest.ts';
import { Recent } from '#solver/model/memoise.ts';
import { untrack } from 'svelte';
import { SvelteMap, SvelteSet } from 'svelte/reactivity';
import type { Answer, Failure, Job } from '../worker/protocol.ts';
import { Scheduler, type Wish } from '../worker/scheduler.ts';
import { Parameters } from './parameters.svelte.ts';

/** A view's latest good data, with the inputs that gave it. */
export interface Result {
  key: string;
  inputs: InputValues;
  data: unknown;
  warnings: readonly string[];
  /** Coarse or partial, with the full result on its way. */
  preview: boolean;
}

/** `invalid`: one of the view's fields holds unreadable text. `stopped`: the reader stopped the work. */
export type Status = 'current' | 'pending' | 'failed' | 'invalid' | 'stopped';

/** A block's standing request for a view's result. */
export interface Demand {
  view: string;
  onScreen: boolean;
  /** The block counts as on screen, but has yet to scroll into sight. */
  ahead?: boolean;
}

const REMEMBERED_ANSWERS = 32;

interface ViewState {
  readonly status: Status;
  readonly coming: boolean;
}

/** Found once for all the blocks that ask, which hear of it only when it changes. */
function viewState(find: () => Status): ViewState {
  const status = $derived.by(find);
  const coming = $derived(status === 'current' || status === 'pending');
  return {
    get status() {
      return status;
    },
    get coming() {
      return coming;
    },
  };
}

/** Joins the page's parameters to the solver: it keeps each view that some block demands up to date. */
export class Session {
  readonly manifest: Manifest;
  readonly parameters: Parameters;
  readonly results = new SvelteMap<string, Result>();
  /** The abscissa under the pointer, by the name that a plot gives its cursor. */
  cursors: Readonly<Record<string, number | undefined>> = $state.raw({});
  /** From an edit until the reader pauses. */
  editing = $state(false);
  /** Printing needs every block, on screen or not. */
  showAll = $state(false);
  /** A second case, solved beside this one for comparison. */
  pinned: Session | undefined = $state.raw();
  #spare: Session | undefined;
  readonly #failures = new SvelteMap<string, Failure & { key: string }>();
  readonly #progress = new SvelteMap<string, number>();
  readonly #stopped = new SvelteSet<string>();
  readonly #demands = new SvelteSet<Demand>();
  readonly #answers = new Recent<Answer>(REMEMBERED_ANSWERS);
  readonly #jobs: Readonly<Record<string, Job>> = $derived.by(() =>
    Object.fromEntries(
      Object.keys(this.manifest.views).map((view) => [view, this.jobAt(view, this.parameters.values)]),
    ),
  );
  readonly #states: Readonly<Record<string, ViewState>>;

  constructor(manifest: Manifest, values?: InputValues) {
    this.manifest = manifest;
    this.parameters = new Parameters(manifest.inputs, values);
    this.#states = mapValues(manifest.views, (_, view) => viewState(() => this.#findStatus(view)));
  }

  /** Starts solving. Call it once, in the browser, inside an effect root. */
  connect(): void {
    const scheduler = new Scheduler({
      onAnswer: (job, answer) => this.#accept(job, answer),
      onPause: () => (this.editing = false),
      onProgress: (job, fraction, data) => {
        if (job.key !== this.#jobs[job.view].key) return;
        this.#progress.set(job.view, fraction);
        if (data !== undefined)
          this.results.set(job.view, { key: job.key, inputs: job.values, data, warnings: [], preview: true });
      },
    });
    let seen = this.parameters.values;
    $effect(() => {
      if (seen !== this.parameters.values) {
        scheduler.noteEdit();
        this.editing = true;
      }
      seen = this.parameters.values;
      const wishes = this.#wishes();
      untrack(() => scheduler.wish(wishes.filter(({ job }) => !this.#recall(job))));
    });
  }

  /** Pins the defaults with these changes, or with none given, unpins. */
  pin(changes?: InputValues): void {
    if (changes && !this.#spare) {
      const spare = (this.#spare = new Session(this.manifest));
      $effect.root(() => spare.connect());
    }
    if (changes) this.#spare?.parameters.load(changes);
    this.pinned = changes && this.#spare;
  }

  /** Starts from a result that the build found at the defaults. It stands, marked stale if need be, until a newer one. */
  seed(view: string, result: Pick<Result, 'data' | 'warnings'>): void {
    const { key, values: inputs } = this.jobAt(view, this.parameters.defaults);
    if (!this.results.has(view)) this.results.set(view, { ...result, key, inputs, preview: false });
  }

  jobAt(view: string, pageValues: InputValues): Job {
    const values = valuesFor(this.manifest.views[view], pageValues);
    return { slug: this.manifest.slug, view, values, key: view + JSON.stringify(values) };
  }

  /** Returns the function that withdraws the demand. */
  demand(demand: Demand): () => void {
    untrack(() => this.#demands.add(demand));
    return () => void this.#demands.delete(demand);
  }

  status(view: string): Status {
    return this.#states[view].status;
  }

  /** Whether the view's result is here or can be had. */
  isComing(view: string): boolean {
    return this.#states[view].coming;
  }

  /** Why the view has no result at the present inputs. */
  failure(view: string): Failure | undefined {
    const failure = this.#failures.get(view);
    return failure?.key === this.#jobs[view].key ? failure : undefined;
  }

  /** The message to show at a field: its own, or that of a solve which blames it. */
  errorAt(key: string): string | undefined {
    const blaming = Object.entries(this.manifest.views).find(
      ([view, { keys }]) => keys[this.failure(view)?.input ?? ''] === key,
    );
    return this.parameters.drafts[key]?.error ?? (blaming && this.failure(blaming[0])?.message);
  }

  warnings(view: string): readonly string[] {
    return this.status(view) === 'current' ? (this.results.get(view)?.warnings ?? []) : [];
  }

  progress(view: string): number {
    return this.#progress.get(view) ?? 0;
  }

  stop(view: string): void {
    this.#stopped.add(this.#jobs[view].key);
  }

  resume(view: string): void {
    this.#stopped.delete(this.#jobs[view].key);
  }

  #findStatus(view: string): Status {
    if (this.#unreadable(view)) return 'invalid';
    const { key } = this.#jobs[view];
    const result = this.results.get(view);
    if (result?.key === key && !result.preview) return 'current';
    if (this.failure(view)) return 'failed';
    return this.#stopped.has(key) ? 'stopped' : 'pending';
  }

  #unreadable(view: string): boolean {
    return Object.values(this.manifest.views[view].keys).some((key) => this.parameters.drafts[key]?.error);
  }

  #wishes(): Wish[] {
    const demands = [...this.#demands];
    return Object.entries(this.manifest.views).flatMap(([view, { slow, calculator }]) => {
      const own = demands.filter((demand) => demand.view === view);
      const onScreen = own.some((demand) => demand.onScreen);
      const ahead = own.every((demand) => !demand.onScreen || demand.ahead);
      const wanted = (slow ? onScreen : own.length > 0) && this.status(view) === 'pending';
      return wanted ? [{ job: this.#jobs[view], slow, onScreen, ahead, leads: Boolean(calculator) }] : [];
    });
  }

  #recall(job: Job): boolean {
    const answer = this.#answers.get(job.key);
    if (answer) this.#accept(job, answer);
    return answer !== undefined;
  }

  #accept({ view, key, values }: Job, answer: Answer): void {
    this.#progress.delete(view);
    if ('data' in answer) this.#answers.set(key, answer);
    // An overtaken answer is still the best picture during a drag, unless the right one is already showing.
    if (this.status(view) === 'current') return;
    if ('failure' in answer) this.#failures.set(view, { ...answer.failure, key });
    else {
      this.#failures.delete(view);
      this.results.set(view, { key, inputs: values, ...answer, preview: false });
    }
  }
}
