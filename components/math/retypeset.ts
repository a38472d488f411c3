import { patch } from '../client/patch.ts';
import { renderMath } from './render.ts';

const shown = new WeakMap<Element, string>();

/** Sets new TeX in a line that is already on the page. */
export function retypeset(line: Element, tex: string): void {
  if (shown.get(line) === tex) return;
  shown.set(line, tex);
  patch(line, Object.assign(document.createElement('div'), { innerHTML: renderMath(tex) }));
}
