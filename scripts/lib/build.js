import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { hashFiles } from './hash-files.js';
import { ROOT } from './paths.js';
import { findBin, runNode } from './processes.js';

const INPUTS = [
  'src',
  'shaders',
  'public',
  'scripts/webpack',
  'package.json',
  'package-lock.json',
  'webpack.config.js',
];
const OUTPUTS = ['dist/site/index.html', 'dist/cli/shard-gambit.js'];

// Holds the hash of the inputs of the last good build. File times would not survive a checkout.
const STAMP = 'dist/inputs.sha256';

function describeInputs(root) {
  return hashFiles(root, INPUTS) + (process.env.SITE_URL ?? '');
}

function isBuildStale(root = ROOT) {
  const isComplete = [STAMP, ...OUTPUTS].every((file) => existsSync(path.join(root, file)));
  return !isComplete || readFileSync(path.join(root, STAMP), 'utf8') !== describeInputs(root);
}

/** Makes the production build of the site and the bin. */
export function build() {
  console.error('Building...');
  const stamp = path.join(ROOT, STAMP);
  const inputsHash = describeInputs(ROOT);
  rmSync(stamp, { force: true });

  // Stdout stays clean for callers such as `npm pack --json`.
  const options = { stdio: ['ignore', process.stderr, 'inherit'] };
  const checkTuning = [path.join(ROOT, 'scripts/tuning.js'), 'check-default'];
  if (!runNode(checkTuning, options) || !runNode([findBin('webpack')], options)) {
    throw new Error('the build failed');
  }
  writeFileSync(stamp, inputsHash);
}

export function buildIfStale() {
  if (isBuildStale()) build();
}

/** Readies the site that a browser is about to open. One named by `SITE_DIR` is used as it is. */
export function buildSiteUnderTest() {
  if (!process.env.SITE_DIR) buildIfStale();
}
