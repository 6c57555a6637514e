// A folder of baselines holds one NAME.png a scene, and a manifest that names their browser.

import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';

/** Relative to the repository. */
export const BASELINES_PATH = 'tests/browser/baselines';

const MANIFEST = 'manifest.json';

export function scenesWithBaseline(scenes) {
  return Object.keys(scenes).filter((name) => scenes[name].baseline !== false);
}

export function listBaselines(folder) {
  const files = existsSync(folder) ? readdirSync(folder) : [];
  return files.filter((file) => file.endsWith('.png')).map((file) => path.basename(file, '.png'));
}

function readIfPresent(file) {
  return existsSync(file) ? readFileSync(file) : undefined;
}

export function readBaseline(folder, name) {
  return readIfPresent(path.join(folder, `${name}.png`));
}

export function writeBaseline(folder, name, png) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(path.join(folder, `${name}.png`), png);
}

export function removeBaseline(folder, name) {
  rmSync(path.join(folder, `${name}.png`));
}

export function readBaselineBrowser(folder) {
  const manifest = readIfPresent(path.join(folder, MANIFEST));
  return manifest && JSON.parse(manifest).browser;
}

export function writeBaselineBrowser(folder, browser) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(path.join(folder, MANIFEST), `${JSON.stringify({ browser }, null, 2)}\n`);
}
