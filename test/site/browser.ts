import { chromium, type Page } from '@playwright/test';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

// The headless shell is the same engine without the browser's window, and starts much faster.
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
];
const ELSEWHERE = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

export function findBrowser() {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  return [process.env.CHROME_PATH, ...onPath, ...ELSEWHERE, chromium.executablePath()].find(
    (path) => path && existsSync(path),
  );
}

export const launchOptions = () => ({ executablePath: findBrowser(), args: ['--disable-gpu', '--disable-quic'] });

/** Collects uncaught errors, console errors, failed requests, and requests to any other host. */
export function watchErrors(page: Page) {
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
  page.on(
    'console',
    (message) => message.type() === 'error' && errors.push(`${message.text()} ${message.location().url}`),
  );
  page.on('request', (request) => {
    if (/^https?:\/\/(?!localhost[:/])/.test(request.url())) errors.push(`Request to ${request.url()}`);
  });
  return errors;
}

/** Waits until nothing on the page is being computed or drawn. */
export async function settled(page: Page) {
  await page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(done)))),
  );
  await page.waitForFunction(
    () => !document.querySelector('[aria-busy="true"], .plot-area > div:first-child:empty, div.figure-placeholder'),
    undefined,
    { timeout: 240_000, polling: 50 },
  );
}

/** Makes the page compute every figure, on screen or not, as it does for printing. */
export async function showAll(page: Page) {
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await settled(page);
}

/** Moves to other parameters without reloading, as the Back button does. */
export async function followLink(page: Page, query: string) {
  await page.evaluate((search) => {
    history.pushState(null, '', location.pathname + (search.length > 4000 ? '#' : '?') + search);
    dispatchEvent(new PopStateEvent('popstate'));
  }, query);
  await settled(page);
}

/** What no finished page may show. */
export function blemishes(page: Page) {
  return page.evaluate(() => {
    const found = [...document.querySelectorAll('.katex-error, .notice.is-error')].map(
      (element) => element.textContent,
    );
    const main = document.querySelector('main')!;
    found.push(...(main.innerText.match(/.{0,40}(\bNaN\b|\bInfinity\b|\[object ).{0,40}/g) ?? []));
    if (/="[^"]*NaN/.test([...main.querySelectorAll('.figure svg')].map((svg) => svg.outerHTML).join()))
      found.push('NaN in a figure');
    // Chromium lets these pass, but other browsers reject them. KaTeX makes one of a bare operator, as in x_{\max}.
    const malformed = document.querySelectorAll(
      ':is(msub, msup, mfrac, mroot, mover, munder):not(:has(> :nth-child(2):last-child)), ' +
        ':is(msubsup, munderover):not(:has(> :nth-child(3):last-child))',
    );
    found.push(...[...malformed].map((element) => `Malformed MathML: ${element.outerHTML.slice(0, 200)}`));
    if (document.documentElement.scrollWidth > innerWidth) found.push('The page scrolls sideways');
    const ids = [...document.querySelectorAll('[id]')].map(({ id }) => id);
    found.push(...ids.filter((id, index) => ids.indexOf(id) < index).map((id) => `Two elements have the id ${id}`));
    const targets = [...main.querySelectorAll('a[href^="#"], [data-see]')].map(
      (link) => link.getAttribute('data-see') ?? decodeURIComponent(link.getAttribute('href')!.slice(1)),
    );
    return [...found, ...targets.filter((id) => !ids.includes(id)).map((id) => `Nothing has the id ${id}`)];
  });
}

/** Axe's serious and critical findings. The insides of formulas and drawings are left out: they have text alternatives. */
export async function seriousFindings(page: Page) {
  const { AxeBuilder } = await import('@axe-core/playwright');
  const { violations } = await new AxeBuilder({ page })
    .options({ resultTypes: ['violations'] })
    .exclude('.katex')
    .exclude('.plot-canvas')
    .exclude('.drawing svg > g')
    .setLegacyMode()
    .analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id} (${nodes.length}): ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`);
}
