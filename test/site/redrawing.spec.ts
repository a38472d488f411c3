// An edit patches what is on the page. The outcome must be what a fresh visit draws.
import { isChosen } from '#kit/build/only.ts';
import type { Page } from '@playwright/test';
import { followLink, settled, showAll } from './browser.ts';
import { expect, test } from './fixtures.ts';

const CHAPTER = 'converters/programmed-discharge/';

/** Every line of numbers and every plot, with attributes in order and the running numbers of clip paths left out. */
const drawn = (page: Page) =>
  page.evaluate(() => {
    const describe = (node: Node): unknown =>
      node instanceof Element
        ? [
            node.tagName,
            [...node.attributes].map(({ name, value }) => `${name}=${value.replace(/clip-\d+/, '')}`).sort(),
            [...node.childNodes].map(describe),
          ]
        : node.nodeValue;
    return [...document.querySelectorAll('.statement-numbers, .plot-canvas')].map((root) =>
      JSON.stringify(describe(root)),
    );
  });

test('equations and plots after several edits are those of a fresh visit', async ({ page }) => {
  await page.goto(CHAPTER);
  await showAll(page);
  const before = await drawn(page);
  for (const query of ['v=1&interval=3&damping=0.9', 'v=1&interval=0.125&damping=0.05']) await followLink(page, query);
  const patched = await drawn(page);
  expect(patched).not.toEqual(before);
  await page.reload();
  await showAll(page);
  expect(patched).toEqual(await drawn(page));
});

test('an equation that draws on two views waits for both', async ({ page }) => {
  test.skip(!isChosen({ slug: 'induction-motor-heating' }), 'Its chapter is not built.');
  await page.goto('machines/induction-motor-heating/');
  const equation = page.locator('.equation', { has: page.locator('[data-output="penetrationDepth"]') }).first();
  const field = equation.locator('[data-output="field"]');
  for (const slip of ['0.3', '0.2']) {
    await equation.scrollIntoViewIfNeeded();
    await page.locator('.panel [name="slip"]').fill(slip);
    await settled(page);
  }
  await expect(page).toHaveURL(/slip=0\.2/);
  const edited = await field.textContent();
  await page.reload();
  await showAll(page);
  await expect(field).toHaveText(edited!);
});

test('the read-out follows an edit, and leaves with the pointer', async ({ page }) => {
  await page.goto(`${CHAPTER}#fig-4`);
  await settled(page);
  const [plot, tip] = [page.locator('#fig-4 .plot-canvas').first(), page.locator('#fig-4 [aria-label="tip"]').first()];
  await plot.hover();
  await expect(tip).toContainText('Time t');
  const before = await tip.textContent();
  await page.mouse.move(0, 0);
  await expect(tip).toBeEmpty();
  await page.locator('#fig-4 [name="cellInductance"]').fill('3 uH');
  await settled(page);
  await plot.hover();
  await expect(tip).toContainText('Time t');
  await expect(tip).not.toHaveText(before!);
});

test('a stale equation is dimmed wherever it is, until the field is mended', async ({ page }) => {
  await page.goto(CHAPTER);
  const [field, dimmed] = [page.locator('.panel [name="interval"]'), page.locator('.equation.is-dim')];
  await field.fill('soon');
  await expect(dimmed.last()).not.toBeInViewport();
  await expect(dimmed.last()).toBeAttached();
  await field.fill('1.25');
  await expect(dimmed).toHaveCount(0);
});
