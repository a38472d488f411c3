import { later } from '../client/backlog.ts';
import { patch } from '../client/patch.ts';
import { renderMath } from './render.ts';

const shown = new WeakMap<Element, string>();

/** Sets new TeX in a line that is already on the page. */
export function retypeset(line: Element, tex: string): void {
  if (shown.get(line) === tex) return;
  shown.set(line, tex);
  patch(line, Object.assign(document.createElement('div'), { innerHTML: renderMath(tex) }));
}

// KaTeX's first equation costs many times what the next ones do. These spread that cost before an edit needs it.
for (const tex of ['1', '2{\\times}10^{3}\\ \\mathrm{V}', '\\frac{1}{2}', '\\left(\\sqrt{2}\\right)\\sin 1'])
  later(() => retypeset(document.createElement('div'), tex));
