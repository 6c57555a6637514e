// A folder of baselines holds one NAME.webp a scene, and a manifest that names their browser.
// Lossless WebP keeps every pixel, in a fifth less history than PNG.

import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import sharp from 'sharp';

/** Relative to the repository. */
export const BASELINES_PATH = 'tests/browser/baselines';

const MANIFEST = 'manifest.json';
const SUFFIX = '.webp';

export function scenesWithBaseline(scenes) {
  return Object.keys(scenes).filter((name) => scenes[name].baseline !== false);
}

export function listBaselines(folder) {
  const files = existsSync(folder) ? readdirSync(folder) : [];
  return files.filter((file) => file.endsWith(SUFFIX)).map((file) => path.basename(file, SUFFIX));
}

function readIfPresent(file) {
  return existsSync(file) ? readFileSync(file) : undefined;
}

/** Gives a PNG, or undefined if the scene has no baseline. */
export async function readBaseline(folder, name) {
  const stored = readIfPresent(path.join(folder, name + SUFFIX));
  return stored && sharp(stored).png().toBuffer();
}

export async function writeBaseline(folder, name, png) {
  mkdirSync(folder, { recursive: true });
  await sharp(png)
    .webp({ lossless: true })
    .toFile(path.join(folder, name + SUFFIX));
}

export function removeBaseline(folder, name) {
  rmSync(path.join(folder, name + SUFFIX));
}

export function readBaselineBrowser(folder) {
  const manifest = readIfPresent(path.join(folder, MANIFEST));
  return manifest && JSON.parse(manifest).browser;
}

export function writeBaselineBrowser(folder, browser) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(path.join(folder, MANIFEST), `${JSON.stringify({ browser }, null, 2)}\n`);
}
