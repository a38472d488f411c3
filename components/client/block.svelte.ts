import type { Session } from '../state/session.svelte.ts';

/** Work starts a little before a block scrolls into view. */
const LOOK_AHEAD = '300px 0px';

type Watch = (element: Element, onChange: (inside: boolean) => void) => void;

/** One observer serves every block. */
function watcher(rootMargin: string): Watch {
  const listeners = new WeakMap<Element, (inside: boolean) => void>();
  let observer: IntersectionObserver | undefined;
  return (element, onChange) => {
    observer ??= new IntersectionObserver(
      (entries) => entries.forEach(({ target, isIntersecting }) => listeners.get(target)?.(isIntersecting)),
      { rootMargin },
    );
    listeners.set(element, onChange);
    observer.observe(element);
  };
}

const [watchNear, watchSight] = [watcher(LOOK_AHEAD), watcher('0px')];

export const all = (selector: string, root: ParentNode = document): HTMLElement[] => [
  ...root.querySelectorAll<HTMLElement>(selector),
];

/** Whatever is still being computed or drawn. */
export const UNFINISHED = '[aria-busy="true"], .plot-area > div:first-child:empty, div.figure-placeholder';

export function emptied(element: HTMLElement): HTMLElement {
  element.replaceChildren();
  return element;
}

/** Whether an element is on or near the screen, and whether it is still out of sight, as reactive state. */
export function nearScreen(session: Session, element: Element): { readonly near: boolean; readonly ahead: boolean } {
  let near = $state(false);
  let inSight = $state(false);
  watchNear(element, (inside) => (near = inside));
  watchSight(element, (inside) => (inSight = inside));
  return {
    get near() {
      return near || session.showAll;
    },
    get ahead() {
      return !inSight;
    },
  };
}

/** A result that comes within this time is never seen to be missing. */
const DIM_AFTER_MS = 350;
const dimTimers = new WeakMap<Element, ReturnType<typeof setTimeout>>();

/** Starts afresh the delay before a block dims, if it is due to. A timer costs far less than hundreds of CSS transitions. */
export function postponeDimming(element: Element): void {
  if (dimTimers.has(element)) setDimming(element, true);
}

function setDimming(element: Element, dims: boolean): void {
  clearTimeout(dimTimers.get(element));
  dimTimers.delete(element);
  element.classList.remove('is-dim');
  if (dims)
    dimTimers.set(
      element,
      setTimeout(() => element.classList.add('is-dim'), DIM_AFTER_MS),
    );
}

interface Marks {
  /** A new result is on its way. */
  busy: boolean;
  /** What shows is not the result of the fields' values. */
  stale: boolean;
  /** On or near the screen. Further off, a block that is about to be redrawn is not worth dimming. */
  near: boolean;
}

export function markBlock(element: HTMLElement, { busy, stale, near }: Marks): void {
  element.toggleAttribute('data-stale', stale);
  if (busy) element.setAttribute('aria-busy', 'true');
  else element.removeAttribute('aria-busy');
  const dims = stale && (near || !busy);
  if (dims !== dimTimers.has(element)) setDimming(element, dims);
}
