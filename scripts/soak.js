// `npm run soak`: a seeded random user drives the built game for a long time.

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { setUpBrowserScript } from './lib/browser-script.js';
import { ROOT } from './lib/paths.js';
import { runTalliedScript } from './lib/tally.js';

const USAGE = 'usage: npm run soak -- [--minutes 60] [--seed 1] [--shrink SECONDS] [--again FILE]';
const REPORTS = path.join(ROOT, 'reports/soak');

function readArguments() {
  const text = (preset) => ({ type: 'string', default: preset });
  const options = { minutes: text('60'), seed: text('1'), shrink: text('180'), again: text() };
  const { again, ...numbers } = parseArgs({ options }).values;
  if (!Object.values(numbers).every((value) => /^\d+$/.test(value))) throw new Error(USAGE);
  const { minutes, seed, shrink } = numbers;
  return {
    again,
    minutes: Number(minutes),
    firstSeed: Number(seed),
    shrinkSeconds: Number(shrink),
  };
}

await runTalliedScript(async () => {
  const { again, minutes, firstSeed, shrinkSeconds } = readArguments();
  const earlier = again && JSON.parse(readFileSync(again, 'utf8'));
  await setUpBrowserScript();
  const { createRandom } = await import('../src/math/random.ts');
  const { describeVisit, randomStart, startSoak } = await import('../tests/browser/soak/soak.js');
  const { createUser } = await import('../tests/browser/soak/user.js');

  mkdirSync(REPORTS, { recursive: true });
  const soak = await startSoak();
  const tally = { passed: 0, failed: 0 };

  async function run(name, start, stepsOf) {
    const file = path.join(REPORTS, name);
    const photograph = (page) => page.screenshot({ path: `${file}.png` });
    const visit = await soak.visit(start, stepsOf, photograph);
    const facts = `${visit.steps.length} steps, ${visit.places.size} screens, ${visit.fightTicks} ticks`;
    console.log(`${visit.fault ? 'FAIL' : 'PASS'} ${name}: ${facts}`);
    tally[visit.fault ? 'failed' : 'passed']++;
    if (!visit.fault) return;
    const { fault, steps } = await soak.shorten(visit, shrinkSeconds);
    writeFileSync(`${file}.json`, JSON.stringify({ fault, start, steps }));
    console.log(describeVisit({ fault, start, steps }));
    console.log(`To repeat it: npm run soak -- --again ${path.relative(ROOT, file)}.json`);
  }

  try {
    if (earlier) await run('again', earlier.start, () => earlier.steps);
    const end = Date.now() + minutes * 60_000;
    for (let seed = firstSeed; !earlier && Date.now() < end; seed++) {
      const random = createRandom(seed);
      await run(`seed-${seed}`, randomStart(random), createUser(random));
    }
  } finally {
    await soak.close();
  }
  return tally;
});
