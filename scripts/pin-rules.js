// `node scripts/pin-rules.js` writes the hashes of the pinned runs for the current RULES_VERSION.
// It changes a hash that is already there only with `--overwrite`, and what is seen in those runs
// only with `--seen`.

import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import 'tsx/esm';
import { ROOT } from './lib/paths.js';
import { checkHash, checkSeen, withHashes } from './lib/pinned-hashes.js';
import { runScript } from './lib/processes.js';

const FILE = 'src/game/core/pinned-hashes.json';
const SEEN_FILE = 'tests/game/core/pinned-seen.json';

const read = (file) => JSON.parse(readFileSync(path.join(ROOT, file), 'utf8'));
const write = (file, data) =>
  writeFileSync(path.join(ROOT, file), `${JSON.stringify(data, null, 2)}\n`);

await runScript(async () => {
  const { values } = parseArgs({
    options: { overwrite: { type: 'boolean' }, seen: { type: 'boolean' } },
  });
  const { RULES_VERSION } = await import('../src/game/core/hash.ts');
  const { loadPhysics } = await import('../src/physics/engine.ts');
  const { PINNED_RUNS, playPinnedRun } = await import('./lib/pinned-runs.js');
  await loadPhysics();

  const pinned = read(FILE);
  const pinnedSeen = values.seen ? null : read(SEEN_FILE);
  // Playing them all takes minutes, so the first run that cannot be pinned stops it.
  const runs = Object.keys(PINNED_RUNS).map((name) => {
    const { hash, seen } = playPinnedRun(name);
    const mustMatch = !values.overwrite && pinned[RULES_VERSION]?.[name] !== undefined;
    if (mustMatch) checkHash(pinned, RULES_VERSION, name, hash);
    if (pinnedSeen) checkSeen(pinnedSeen, name, seen);
    return { name, hash, seen };
  });
  const byName = (valueOf) => Object.fromEntries(runs.map((run) => [run.name, valueOf(run)]));
  const table = withHashes(
    pinned,
    RULES_VERSION,
    byName(({ hash }) => hash),
    values,
  );
  if (values.seen)
    write(
      SEEN_FILE,
      byName(({ seen }) => seen.join(' ')),
    );
  write(FILE, table);
  console.log(`${FILE} has the hashes of rules version ${RULES_VERSION}.`);
});
