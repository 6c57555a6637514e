// What the game really wrote, a folder for each set. No file in them is ever changed.

import { readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../scripts/lib/paths.js';

const FOLDER = path.join(ROOT, 'tests/formats');

export const fixturePath = (name) => path.join(FOLDER, name);
export const fixtureBytes = (name) => new Uint8Array(readFileSync(fixturePath(name)));
export const fixtureJson = (name) => JSON.parse(readFileSync(fixturePath(name), 'utf8'));

/** Of all sets. */
export function fixturesEndingIn(ending) {
  return readdirSync(FOLDER, { recursive: true }).filter((name) => name.endsWith(ending));
}
