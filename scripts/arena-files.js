// `npm run arena:files` writes the JSON Schemas of arenas and puzzles, and the files for Tiled into public/.

import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { format, resolveConfig } from 'prettier';
import sharp from 'sharp';
import 'tsx/esm';
import { ROOT } from './lib/paths.js';
import { runScript } from './lib/processes.js';

const PUBLIC = path.join(ROOT, 'public');

async function writeJson(name, value) {
  const file = path.join(PUBLIC, name);
  const style = { ...(await resolveConfig(file)), parser: 'json' };
  writeFileSync(file, await format(JSON.stringify(value), style));
}

await runScript(async () => {
  const { arenaSchema } = await import('../src/arena/file/schema.ts');
  const { puzzleSchema } = await import('../src/game/puzzles/schema.ts');
  const { sampleMap, tileSet, tileSetSvg } = await import('./lib/tiled-kit.js');
  mkdirSync(path.join(PUBLIC, 'tiled'), { recursive: true });
  await writeJson('arena.schema.json', arenaSchema());
  await writeJson('puzzle.schema.json', puzzleSchema());
  await writeJson('tiled/shard-gambit.tsj', tileSet());
  await writeJson('tiled/sample.tmj', sampleMap());
  await sharp(Buffer.from(tileSetSvg())).toFile(path.join(PUBLIC, 'tiled/shard-gambit.png'));
});
