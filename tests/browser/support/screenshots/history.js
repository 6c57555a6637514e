import { execFileSync } from 'node:child_process';
import { realpathSync, rmSync } from 'node:fs';
import path from 'node:path';
import { BASELINES_PATH } from './baselines.js';

function git(root, args, env = process.env) {
  return execFileSync('git', args, { cwd: root, env, encoding: 'utf8', stdio: 'pipe' }).trim();
}

function isRepository(root) {
  try {
    // An unpacked archive may lie inside someone else's repository.
    return realpathSync(git(root, ['rev-parse', '--show-toplevel'])) === realpathSync(root);
  } catch {
    return false;
  }
}

/**
 * The commit that last changed the baselines, as `{ commit, isExact }`, or undefined without git.
 * A shallow clone that lacks that commit yields its oldest one instead, with `isExact` false.
 */
export function findBaselineCommit(root) {
  if (!isRepository(root)) return undefined;
  const commit = git(root, ['log', '-1', '--format=%H', '--', BASELINES_PATH]);
  if (!commit) return undefined;

  const isShallow = git(root, ['rev-parse', '--is-shallow-repository']) === 'true';
  const hasParent = git(root, ['log', '-1', '--format=%P', commit]) !== '';
  return { commit, isExact: hasParent || !isShallow };
}

/** Writes a commit's files into `folder`, and leaves the repository and its index as they are. */
export function exportCommit(root, commit, folder) {
  const index = path.join(folder, 'export-index');
  const env = { ...process.env, GIT_INDEX_FILE: index };
  git(root, ['read-tree', commit], env);
  git(root, ['checkout-index', '--all', `--prefix=${folder}/`], env);
  rmSync(index);
}
