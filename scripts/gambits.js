// `npm run gambits:reference` writes docs/reference/gambits.md; `-- --check` only compares.

import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { format } from 'prettier';
import 'tsx/esm';
import { ROOT } from './lib/paths.js';
import { runScript } from './lib/processes.js';

const PAGE = 'docs/reference/gambits.md';
const MARKER = '<!-- The rest of this page is written by `npm run gambits:reference`. -->';

function describeFamily(family, looks) {
  const rows = looks
    .filter((look) => look.family === family)
    .map(
      ({ id, name, boon, price }) =>
        `| ${name} (\`${id}\`) | ${boon} | ${price ?? '_Promotion_'} |`,
    );
  const heading = `## ${family[0].toUpperCase()}${family.slice(1)}`;
  return [heading, '', '| Gambit | Boon | Price |', '|-|-|-|', ...rows].join('\n');
}

await runScript(async () => {
  const { GAMBIT_LOOKS } = await import('../src/game/view/gambit-looks.ts');
  const looks = [...GAMBIT_LOOKS.values()];
  const families = [...new Set(looks.map(({ family }) => family))];
  const sections = families.map((family) => describeFamily(family, looks));

  const file = path.join(ROOT, PAGE);
  const page = readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
  const start = page.indexOf(MARKER);
  if (start < 0) throw new Error(`${PAGE} lacks the line ${MARKER}`);
  const tables = await format([MARKER, ...sections].join('\n\n'), { parser: 'markdown' });
  const fresh = page.slice(0, start) + tables;
  if (process.argv[2] !== '--check') writeFileSync(file, fresh);
  else if (fresh !== page) throw new Error(`${PAGE} is stale; run "npm run gambits:reference"`);
});
