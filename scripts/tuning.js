// `npm run tuning:default -- FILE` makes a tuning file the game's default.
// `npm run tuning:reference` writes docs/reference/tuning.md; `-- --check` only compares.
// `check-default` is the build's check of the default.

import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import 'tsx/esm';
import { ROOT } from './lib/paths.js';
import { runScript } from './lib/processes.js';

const DEFAULT_FILE = 'src/game/tuning/default-tuning.json';
const PAGE = 'docs/reference/tuning.md';

const AFTER_SAME_RULES = 'No rule changed. "npm run build" brings the file into the game.';
const AFTER_NEW_RULES = `The game now plays differently. To ship it:
1. Raise RULES_VERSION in src/game/core/hash.ts.
2. Run "node scripts/pin-rules.js --seen".
3. Run "npm run baselines", and look at the pictures that change.
4. Run "npm test", and renew the tests that count on an old value.`;

/** The game's modules load the default, so a bad one fails here. */
async function loadGame() {
  try {
    const game = {
      ...(await import('../src/game/tuning/tuning.ts')),
      ...(await import('../src/game/tuning/tuning-file.ts')),
    };
    game.parseTuningFile(readFileSync(path.join(ROOT, DEFAULT_FILE)));
    return game;
  } catch (error) {
    const cure = 'Restore it, and change it with "npm run tuning:default -- FILE".';
    throw new Error(`${DEFAULT_FILE} does not load: ${error.message} ${cure}`, { cause: error });
  }
}

async function makeDefault(game, file) {
  if (!file) throw new Error('name the file: npm run tuning:default -- FILE');
  const { readFileWith } = await import('../src/cli/read-file.ts');
  // npm runs scripts in the package's root, wherever it was called.
  const fullPath = path.resolve(process.env.INIT_CWD ?? '.', file);
  const changes = await readFileWith(fullPath, game.TUNING_LIMITS.maxBytes, game.parseTuningFile);
  const tuning = game.changeTuning(game.DEFAULT_TUNING, changes);
  writeFileSync(path.join(ROOT, DEFAULT_FILE), game.formatTuningFile(tuning, game.SCHEMA_TUNING));
  await writeReference(game, tuning);
  console.log(`Wrote ${DEFAULT_FILE} and ${PAGE}.`);
  const changesRules = game.countRuleChanges(tuning, game.DEFAULT_TUNING) > 0;
  console.log(changesRules ? AFTER_NEW_RULES : AFTER_SAME_RULES);
}

async function writeReference(game, tuning, { isCheck = false } = {}) {
  const { withReference } = await import('./lib/tuning-reference.js');
  const file = path.join(ROOT, PAGE);
  const page = readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
  const fresh = await withReference(page, game.SETTINGS, tuning);
  if (!isCheck) writeFileSync(file, fresh);
  else if (fresh !== page) throw new Error(`${PAGE} is stale; run "npm run tuning:reference"`);
}

await runScript(async () => {
  const [task, argument] = process.argv.slice(2);
  const game = await loadGame();
  if (task === 'default') await makeDefault(game, argument);
  if (task === 'reference') {
    await writeReference(game, game.DEFAULT_TUNING, { isCheck: argument === '--check' });
  }
});
