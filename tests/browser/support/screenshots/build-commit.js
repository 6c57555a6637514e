import { readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { installMissingPackages } from '../../../../scripts/lib/dependencies.js';
import { ROOT } from '../../../../scripts/lib/paths.js';
import { runNpm } from '../../../../scripts/lib/processes.js';
import { exportCommit } from './history.js';

function readLockfile(root) {
  return readFileSync(path.join(root, 'package-lock.json'), 'utf8');
}

/** Builds a commit in an empty folder with that commit's packages, and returns its site's path. */
export function buildCommit(commit, folder) {
  exportCommit(ROOT, commit, folder);
  if (readLockfile(folder) === readLockfile(ROOT)) {
    symlinkSync(path.join(ROOT, 'node_modules'), path.join(folder, 'node_modules'), 'junction');
  } else {
    installMissingPackages(folder);
  }
  if (!runNpm(['run', 'build', '--silent'], { cwd: folder })) {
    throw new Error(`commit ${commit}, which last changed the baselines, does not build`);
  }
  return path.join(folder, 'dist/site');
}
