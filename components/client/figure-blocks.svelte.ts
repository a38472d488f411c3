import type { CsvRows } from '#solver/model/csv.ts';
import { flushSync, mount, tick, untrack } from 'svelte';
import { contextFor } from '../figures/context.ts';
import { type Figure, several } from '../figures/define.ts';
import LiveFigure from '../figures/LiveFigure.svelte';
import { loadFigures } from '../figures/load.ts';
import { plotRows } from '../figures/plot-spec.ts';
import { tableRows } from '../figures/table-spec.ts';
import WorkStatus from '../figures/WorkStatus.svelte';
import type { Result, Session } from '../state/session.svelte.ts';
import { later } from './backlog.ts';
import { all, markBlock, nearScreen, postponeDimming } from './block.svelte.ts';
import { download, downloadCsv } from './download.ts';

/** A figure that takes longer than this to redraw lets the numbers reach the screen first. */
const COSTLY_MS = 8;

/** One drawing, plot, table or map inside a numbered figure. */
class Body {
  readonly element: HTMLElement;
  readonly view: string;
  figure: Figure | undefined = $state.raw();
  result: Result | undefined = $state.raw();
  #costly = false;
  #yielding = false;

  constructor(element: HTMLElement) {
    this.element = element;
    this.view = element.dataset.view ?? '';
  }

  show(session: Session, figure: Figure, result: Result): void {
    const first = this.result === undefined;
    this.result = result;
    if (!first) {
      // A figure that follows a drag is always one step behind. Each result restarts the delay before it dims.
      if (!result.preview) postponeDimming(this.element.closest('.figure') ?? this.element);
      return;
    }
    this.element.replaceChildren();
    mount(LiveFigure, { target: this.element, props: { session, figure, shown: this as { result: Result } } });
  }

  /** Follows an edit. A costly figure waits one frame, and then draws the latest result. */
  follow(session: Session, figure: Figure): void {
    const redraw = (): void => {
      const [start, result] = [performance.now(), session.results.get(this.view)];
      this.#yielding = false;
      if (!result || result === this.result) return;
      this.show(session, figure, result);
      void tick().then(() => (this.#costly = performance.now() - start > COSTLY_MS));
    };
    if (this.#yielding) return;
    if (!this.#costly) return redraw();
    this.#yielding = true;
    requestAnimationFrame(() => setTimeout(redraw));
  }

  rows(session: Session): CsvRows {
    const { figure, result } = this;
    if (!figure || !result) return [];
    const context = contextFor(session, this.view, result.inputs);
    const tables =
      figure.kind === 'plot'
        ? several(figure.make(result.data, context)).map(plotRows)
        : figure.kind === 'table'
          ? several(figure.make(result.data, context)).map(tableRows)
          : [];
    return tables.flatMap((rows) => [...rows, []]);
  }
}

function bindExports(session: Session, element: HTMLElement, bodies: readonly Body[]): void {
  const name = `${session.manifest.slug}-${element.id || 'figure'}`;
  element.querySelector('[data-export="csv"]')?.addEventListener('click', () => {
    void downloadCsv(name, bodies.flatMap((body) => body.rows(session)).slice(0, -1));
  });
  element.querySelector('[data-export="png"]')?.addEventListener('click', async () => {
    const { pictureOf } = await import('./picture.ts');
    download(`${name}.png`, await pictureOf(all('.figure-bodies', element)[0]));
  });
}

export function bindFigure(session: Session, element: HTMLElement): void {
  const screen = nearScreen(session, element);
  const bodies = all('[data-figure]', element).map((body) => new Body(body));
  const views = bodies.map(({ view }) => view).filter((view, index, list) => list.indexOf(view) === index);
  mount(WorkStatus, { target: all('.figure-status', element)[0], props: { session, views } });
  bindExports(session, element, bodies);

  for (const body of bodies) {
    const { view } = body;
    // A table is text, which search and screen readers reach wherever it is, so it is never left behind for long.
    const wanted = $derived(
      screen.near || (body.element.dataset.kind === 'table' && !session.manifest.views[view].slow),
    );
    $effect(() => {
      if (!wanted) return;
      void loadFigures(session.manifest.slug).then(
        (figures) => (body.figure = figures[body.element.dataset.figure ?? '']),
      );
      return session.demand({ view, onScreen: screen.near, ahead: screen.ahead });
    });
    $effect(() => {
      const [figure, result] = [body.figure, session.results.get(view)];
      if (!wanted || !figure || !result) return;
      const show = (): void => body.show(session, figure, result);
      const isRedraw = untrack(() => body.result !== undefined && body.result !== result);
      if (!isRedraw) return untrack(show);
      if (screen.ahead) return session.editing ? undefined : later(() => flushSync(show));
      return untrack(session.editing ? () => body.follow(session, figure) : show);
    });
  }

  $effect(() => {
    const behind = ({ view, result }: Body): boolean =>
      session.status(view) !== 'current' || result !== session.results.get(view);
    // Until it is first drawn, a figure shows what the build rendered, which is right for the defaults.
    const outdated = (body: Body): boolean => (body.result ? behind(body) : !session.parameters.holds());
    markBlock(element, {
      busy: screen.near && bodies.some((body) => behind(body) && session.isComing(body.view)),
      stale: bodies.some(outdated),
      near: screen.near,
    });
  });
}
