// Each chapter in Chromium, from the built book on localhost. docs/performance.md explains the columns.
import { serveFolder } from '#solver/cli/static-server.ts';
import { type Browser, chromium } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { launchOptions, settled, showAll } from '../site/browser.ts';
import { BOOK } from '../support/book.ts';
import { bringIntoSight, EDIT_GAP_MS, measureEdits, subjectOf, timeEdits, VIEWPORT, warmUp } from './edits.ts';

const MEMORY_EDITS = 1000;

async function open(browser: Browser, url: string) {
  const context = await browser.newContext({ viewport: VIEWPORT });
  const scripts = new Set<string>();
  context.on('request', (request) => request.url().endsWith('.js') && scripts.add(new URL(request.url()).pathname));
  const page = await context.newPage();
  await page.addInitScript(() => {
    const tasks: number[] = ((window as unknown as { tasks: number[] }).tasks = []);
    new PerformanceObserver((list) => tasks.push(...list.getEntries().map(({ duration }) => duration))).observe({
      type: 'longtask',
    });
  });
  await page.goto(url);
  const kilobytes = () =>
    Math.round([...scripts].reduce((sum, path) => sum + gzipSync(readFileSync(`dist${path}`)).length, 0) / 1000);
  return { page, kilobytes };
}

async function measure(browser: Browser, site: string, entry: (typeof BOOK)[number]) {
  const subject = subjectOf(entry);
  const { page, kilobytes } = await open(browser, site + entry.route);
  await settled(page);
  const firstLive = await page.evaluate(() => performance.now());
  await page.waitForTimeout(300);
  const openKb = kilobytes();

  await warmUp(page, subject);
  await page.evaluate(() => ((window as unknown as { tasks: number[] }).tasks.length = 0));
  const edits = await measureEdits(page, subject, EDIT_GAP_MS);
  await settled(page);
  const longestTask = await page.evaluate(() => Math.max(0, ...(window as unknown as { tasks: number[] }).tasks));

  await page.goto(site + entry.route);
  await showAll(page);
  const allFigures = await page.evaluate(() => performance.now());
  await page.context().close();
  const times = { firstLive, ...edits, longestTask, allFigures };
  return {
    chapter: entry.slug,
    openKb,
    everythingKb: kilobytes(),
    ...Object.fromEntries(Object.entries(times).map(([name, ms]) => [name, Math.round(ms)])),
  };
}

async function heapOverEdits(browser: Browser, site: string, entry: (typeof BOOK)[number]) {
  const subject = subjectOf(entry);
  const { page } = await open(browser, site + entry.route);
  await bringIntoSight(page, subject.selector);
  const protocol = await page.context().newCDPSession(page);
  const megabytes = [];
  for (const [from, count] of [
    [0, 100],
    [100, MEMORY_EDITS],
  ]) {
    await timeEdits(page, subject, from, count, 0);
    await protocol.send('HeapProfiler.collectGarbage');
    megabytes.push(((await protocol.send('Runtime.getHeapUsage')).usedSize / 1e6).toFixed(1));
  }
  return `${entry.slug}: the page's heap is ${megabytes[0]} MB after 100 edits and ${megabytes[1]} MB after ${MEMORY_EDITS} more`;
}

export async function benchPages(slugs: string[], { json }: { json: boolean }) {
  const { server, url } = await serveFolder('dist', 0);
  const browser = await chromium.launch(launchOptions());
  const chosen = BOOK.filter(({ slug }) => !slugs.length || slugs.includes(slug));
  const rows = [];
  for (const entry of chosen) rows.push(await measure(browser, url, entry));
  if (json) console.log(JSON.stringify(rows));
  else {
    console.table(rows);
    console.log(await heapOverEdits(browser, url, chosen[0]));
  }
  await browser.close();
  server.close();
}
