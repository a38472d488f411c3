// Edits to every quick calculator, each on its chapter's page. docs/performance.md explains the columns.
import { serveFolder } from '#solver/cli/static-server.ts';
import { chromium } from '@playwright/test';
import { launchOptions, settled } from '../site/browser.ts';
import { BOOK } from '../support/book.ts';
import { EDIT_GAP_MS, measureEdits, quickCalculators, subjectOf, VIEWPORT, warmUp } from './edits.ts';

export async function benchCalculators(slugs: string[], { json, gap }: { json: boolean; gap?: string }) {
  const { server, url } = await serveFolder('dist', 0);
  const browser = await chromium.launch(launchOptions());
  const rows = [];
  for (const entry of BOOK.filter(({ slug }) => !slugs.length || slugs.includes(slug)))
    for (const view of quickCalculators(entry)) {
      const subject = subjectOf(entry, view);
      const page = await browser.newPage({ viewport: VIEWPORT });
      await page.goto(url + entry.route);
      await settled(page);
      await warmUp(page, subject);
      const times = await measureEdits(page, subject, Number(gap ?? EDIT_GAP_MS));
      rows.push({ calculator: `${entry.slug}/${view}`, ...times });
      await page.close();
    }
  if (json) console.log(JSON.stringify(rows));
  else console.table(rows);
  await browser.close();
  server.close();
}
