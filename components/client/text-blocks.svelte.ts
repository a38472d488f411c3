import type { InputValues } from '#solver/model/inputs.ts';
import { sameValue } from '#solver/model/link.ts';
import { untrack } from 'svelte';
import { type Numbers, numbersLine, referencesIn } from '../math/statement.ts';
import { keysIn, type Lookup, lookupIn, type Reference, valueText, viewsIn } from '../state/references.ts';
import type { Session } from '../state/session.svelte.ts';
import { later } from './backlog.ts';
import { all, markBlock, nearScreen } from './block.svelte.ts';

let typesetter: typeof import('../math/retypeset.ts') | undefined = $state.raw();

/** The page arrives typeset, so KaTeX is fetched only when the reader reaches for a control. */
export async function loadTypesetter(): Promise<void> {
  typesetter ??= await import('../math/retypeset.ts');
}

/**
 * The page's values, but each view's inputs as they were when it was solved, so that a formula adds up.
 * There are none while two views stand at different values of one input.
 */
function solvedValues(session: Session, views: readonly string[]): InputValues | undefined {
  const solved = views.flatMap((view) => {
    const inputs = Object.entries(session.results.get(view)?.inputs ?? {});
    return inputs.map(([name, value]) => [session.manifest.views[view].keys[name], value] as const);
  });
  const values = { ...session.parameters.values, ...Object.fromEntries(solved) };
  return solved.every(([key, value]) => sameValue(value, values[key])) ? values : undefined;
}

interface Redraw {
  ready(): boolean;
  draw(lookup: Lookup): void;
}

/** Keeps up to date a block that the build rendered at the defaults. */
function bindText(session: Session, element: HTMLElement, references: Reference[], { ready, draw }: Redraw): void {
  const { manifest, parameters } = session;
  const views = viewsIn(references);
  const keys = keysIn(manifest, references);
  const screen = nearScreen(session, element);
  const signatureOf = (values: InputValues): string => JSON.stringify(keys.map((key) => values[key]));
  let drawn = $state(signatureOf(parameters.defaults));
  let drawnIsPreview = $state(false);
  const behind = $derived(drawnIsPreview || drawn !== signatureOf(parameters.values));
  // A page has hundreds of blocks. These two keep each step of a drag from waking those that have nothing to do.
  const wanted = $derived(behind || (session.editing && !screen.ahead));
  const resting = $derived(session.editing && screen.ahead);

  $effect(() => {
    if (!wanted) return;
    const withdrawals = views.map((view) => session.demand({ view, onScreen: screen.near, ahead: screen.ahead }));
    return () => withdrawals.forEach((withdraw) => withdraw());
  });

  $effect(() => {
    if (resting || !behind || !ready()) return;
    const results = views.map((view) => session.results.get(view));
    const values = solvedValues(session, views);
    const preview = results.some((result) => result?.preview);
    if (!values || results.includes(undefined)) return;
    if (untrack(() => signatureOf(values) === drawn && !drawnIsPreview)) return;
    const redraw = (): void => {
      draw(lookupIn(manifest, values, (view) => results[views.indexOf(view)]?.data));
      [drawn, drawnIsPreview] = [signatureOf(values), preview];
    };
    return screen.ahead ? later(redraw) : untrack(redraw);
  });

  const coming = (view: string): boolean =>
    screen.near || !manifest.views[view].slow ? session.isComing(view) : session.status(view) === 'current';
  const busy = $derived(behind && views.every(coming));
  const stale = $derived(behind || keys.some((key) => parameters.drafts[key]?.error));
  $effect(() => markBlock(element, { busy, stale, near: screen.near }));
}

export function bindValue(session: Session, element: HTMLElement): void {
  const { value: reference, digits, display } = element.dataset as { value: Reference } & DOMStringMap;
  bindText(session, element, [reference], {
    ready: () => true,
    draw(lookup) {
      const { quantity, value } = lookup(reference);
      const format = { digits: digits ? Number(digits) : quantity.digits, display: display ?? quantity.display };
      const text = valueText(value, { ...quantity, ...format });
      if (element.firstChild) element.firstChild.nodeValue = text;
      else element.textContent = text;
    },
  });
}

export function bindEquation(session: Session, element: HTMLElement): void {
  const lines = all('[data-numbers]', element).map((line) => ({
    line,
    numbers: JSON.parse(line.dataset.numbers ?? '') as Numbers,
  }));
  const references = lines.flatMap(({ numbers }) => referencesIn(numbers));
  bindText(session, element, references, {
    ready() {
      if (!typesetter) void loadTypesetter();
      return typesetter !== undefined;
    },
    draw(lookup) {
      for (const { line, numbers } of lines) typesetter?.retypeset(line, numbersLine(numbers, lookup));
    },
  });
}
