// Times edits on an open chapter page.
import type { Page } from '@playwright/test';
import { settled } from '../site/browser.ts';
import type { BOOK } from '../support/book.ts';

const [WARM_UP, EDITS] = [4, 40];
export const EDIT_GAP_MS = 30;
export const VIEWPORT = { width: 1360, height: 900 };

export const quickCalculators = ({ manifest, chapter }: (typeof BOOK)[number]) =>
  Object.keys(chapter.models).filter((name) => !manifest.views[name].slow);

/** A calculator's results, and the first real-valued field or cell that they depend on. */
export function subjectOf(entry: (typeof BOOK)[number], view = quickCalculators(entry)[0]) {
  const { manifest } = entry;
  const fields = Object.values(manifest.views[view].keys).flatMap((key) => {
    const input = manifest.inputs[key];
    if (input.kind !== 'table') return input.kind === 'number' && input.default !== 0 ? [key] : [];
    const columns = Object.entries(input.columns).filter(
      ([name, { kind }]) => kind === 'number' && input.default[0]?.[name],
    );
    return columns.map(([name]) => `${key}[0].${name}`);
  });
  const slow = Object.keys(manifest.views).filter((name) => manifest.views[name].slow);
  return { slow, selector: `.results [data-value^="${view}:"]`, key: fields[0] };
}

/**
 * Milliseconds from each input event to the end of the first frame that shows the new `result`, and of the first in
 * which everything in `sight` is new, slow views aside. The edits jump about within 3 % of the default and never repeat.
 * They lie below it, unless the calculator refuses one there.
 */
export function timeEdits(
  page: Page,
  subject: ReturnType<typeof subjectOf>,
  from: number,
  count: number,
  pause: number,
) {
  return page.evaluate(
    async ({ selector, key, slow, from, count, pause }) => {
      const field = document.querySelector<HTMLInputElement>(`[name="${key}"]`)!;
      const base = Number((field.dataset.base ??= field.value)) || 0.01;
      const inSight = [...document.querySelectorAll('[data-value], .equation[data-live], .figure')].filter((block) => {
        const { top, bottom, height } = block.getBoundingClientRect();
        const uses = (view: string) => new RegExp(`data-view="${view}"|["{;]${view}:`).test(block.outerHTML);
        return height > 0 && bottom > 0 && top < innerHeight && !slow.some(uses);
      });
      const repainted = async (blocks: Element[]) => {
        await new Promise<void>((done) => {
          const observer = new MutationObserver(() => {
            if (blocks.some((block) => block.hasAttribute('aria-busy'))) return;
            observer.disconnect();
            done();
          });
          blocks.forEach((block) => observer.observe(block, { attributeFilter: ['aria-busy'] }));
        });
        await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
        return performance.now();
      };
      const result = document.querySelector(selector)!;
      const times = [];
      for (let edit = from; edit < from + count; edit++) {
        const start = performance.now();
        const span = field.dataset.above ? 0.03 : -0.03;
        field.value = (base * (1 + span * (((edit + 1) * 0.618034) % 1))).toPrecision(9);
        field.dispatchEvent(new Event('input', { bubbles: true }));
        const [first, last] = await Promise.all([repainted([result]), repainted([result, ...inSight])]);
        if (!result.hasAttribute('data-stale')) times.push({ result: first - start, sight: last - start });
        else if (field.dataset.above) throw new Error(`${key} = ${field.value} gives no result.`);
        else [field.dataset.above, edit] = ['true', edit - 1];
        await new Promise((done) => setTimeout(done, pause));
      }
      return times;
    },
    { ...subject, from, count, pause },
  );
}

/** Twice, because the figures that the first scroll brings to life can push the result off the screen. */
export async function bringIntoSight(page: Page, selector: string) {
  for (let pass = 0; pass < 2; pass++) {
    await page
      .locator(selector)
      .first()
      .evaluate((result) => result.scrollIntoView({ block: 'center' }));
    await settled(page);
  }
}

export async function warmUp(page: Page, subject: ReturnType<typeof subjectOf>) {
  await bringIntoSight(page, subject.selector);
  await page.locator('.panel').hover();
  await timeEdits(page, subject, 0, WARM_UP, EDIT_GAP_MS);
}

const percentile = (values: number[], share: number) =>
  Math.round(values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1]);

export async function measureEdits(page: Page, subject: ReturnType<typeof subjectOf>, gap: number) {
  const edits = await timeEdits(page, subject, WARM_UP, EDITS, gap);
  const [results, sights] = [edits.map(({ result }) => result), edits.map(({ sight }) => sight)];
  return {
    editMedian: percentile(results, 0.5),
    edit95: percentile(results, 0.95),
    sightMedian: percentile(sights, 0.5),
    sight95: percentile(sights, 0.95),
  };
}
