// This module and all that it imports run on a fresh clone, so they use nothing but Node itself.

import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from './paths.js';
import { runNpm } from './processes.js';

function readJson(file) {
  return JSON.parse(readFileSync(file, 'utf8'));
}

/** The locked packages that are not installed, or are installed at another version. */
export function findMissingPackages(root = ROOT) {
  const { packages } = readJson(path.join(root, 'package-lock.json'));
  return Object.keys(packages).filter((location) => {
    const { version, optional, devOptional } = packages[location];
    // The empty location is the project itself. Optional packages are mostly for other systems.
    if (location === '' || optional || devOptional) return false;
    const manifest = path.join(root, location, 'package.json');
    return !existsSync(manifest) || readJson(manifest).version !== version;
  });
}

export function installMissingPackages(root = ROOT) {
  if (findMissingPackages(root).length === 0) return;

  console.error('Installing packages...');
  // Unlike `npm ci`, this keeps what is there. Without scripts, `prepare` does not build as well.
  const flags = ['--no-save', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'];
  if (!runNpm(['install', ...flags], { cwd: root, stdio: ['ignore', process.stderr, 'inherit'] })) {
    throw new Error('npm could not install the packages');
  }
}
