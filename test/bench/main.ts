// `npm run bench -- [pages|calculators|fields|circuits|batch] [slug ...] [--json] [--gap ms]`; with no name, all five.
// The first two need a build.
import { parseArgs } from 'node:util';

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { json: { type: 'boolean', default: false }, gap: { type: 'string' } },
});
const [name, ...slugs] = positionals;
const BENCHES: Record<string, () => Promise<unknown>> = {
  pages: async () => (await import('./pages.ts')).benchPages(slugs, values),
  calculators: async () => (await import('./calculators.ts')).benchCalculators(slugs, values),
  fields: async () => (await import('./fields.ts')).benchFields(values),
  circuits: () => import('./circuits/run.ts'),
  batch: () => import('./batch.ts'),
};
if (name && !(name in BENCHES))
  throw new Error(`There is no benchmark "${name}". Use ${Object.keys(BENCHES).join(', ')}.`);
for (const bench of name ? [name] : Object.keys(BENCHES)) await BENCHES[bench]();
