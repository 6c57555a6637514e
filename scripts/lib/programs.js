// Finds and installs the programs that tests need and npm does not bring.

import { accessSync, constants, existsSync, statSync } from 'node:fs';
import path from 'node:path';
import { run } from './processes.js';

export function isProgram(file) {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** The path of the first of `commands` that is on `PATH`, else undefined. */
export function findOnPath(commands, env = process.env) {
  const folders = (env.PATH ?? '').split(path.delimiter).filter(Boolean);
  const candidates = commands.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return candidates.find(isProgram);
}

export function isRoot() {
  return process.getuid?.() === 0;
}

export function canUseApt() {
  return isRoot() && existsSync('/etc/debian_version');
}

export function installWithApt(packages) {
  console.error(`Installing ${packages.join(', ')} with apt...`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  // One unreachable source fails the update, though the install may still work.
  run('apt-get', ['update', '-qq'], { env });
  run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...packages], { env });
}
