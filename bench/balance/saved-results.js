// A run follows from the sources and its job alone, so its result is kept under a hash of both.

import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** All that decides a result. Verdicts and plots are left out, so they can change for free. */
const SOURCE_FOLDERS = ['src/arena', 'src/document', 'src/game', 'src/math', 'src/physics'];
const SOURCE_FILES = [
  'bench/boss-round.js',
  'bench/balance/boss-fight.js',
  'bench/balance/pilots.js',
  'bench/balance/play-run.js',
  'bench/balance/safe-spots.js',
  'node_modules/@dimforge/rapier3d-compat/package.json',
];

export function hashSources(root) {
  const filesIn = (folder) =>
    readdirSync(join(root, folder), { recursive: true })
      .filter((name) => /\.(ts|json)$/.test(name))
      .map((name) => join(folder, name));
  const files = [...SOURCE_FOLDERS.flatMap(filesIn), ...SOURCE_FILES].sort();
  return hashOf(files.map((file) => [file, readFileSync(join(root, file), 'utf8')]));
}

/** The result, or undefined if the job is still to be done. */
export function loadResult(folder, job) {
  try {
    return JSON.parse(readFileSync(fileOf(folder, job), 'utf8')).result;
  } catch (error) {
    if (error.code === 'ENOENT' || error instanceof SyntaxError) return undefined;
    throw error;
  }
}

export function saveResult(folder, job, result) {
  const file = fileOf(folder, job);
  const draft = `${file}.${process.pid}.part`;
  mkdirSync(folder, { recursive: true });
  writeFileSync(draft, JSON.stringify({ job, result }));
  renameSync(draft, file);
}

function fileOf(folder, job) {
  return join(folder, `${hashOf(job)}.json`);
}

function hashOf(value) {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 20);
}
