import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { CACHE_DIR, ROOT } from '../../scripts/lib/paths.js';

export const RELEASE = '1a7cbde';

/** The files of a commit, with today's packages, in a folder that is kept for the next run. */
export function checkOut(commit) {
  const git = (...args) => execFileSync('git', args, { cwd: ROOT, maxBuffer: Infinity });
  const folder = path.join(CACHE_DIR, 'commits', String(git('rev-parse', commit)).trim());
  if (existsSync(path.join(folder, 'node_modules'))) return folder;
  mkdirSync(folder, { recursive: true });
  execFileSync('tar', ['-x', '-C', folder], { input: git('archive', commit) });
  symlinkSync(path.join(ROOT, 'node_modules'), path.join(folder, 'node_modules'), 'junction');
  return folder;
}

/** Gives the folder of that commit's built site. */
export function buildSiteOf(commit) {
  const folder = checkOut(commit);
  const site = path.join(folder, 'dist/site');
  if (!existsSync(path.join(site, 'index.html'))) {
    execFileSync(process.execPath, ['scripts/build.js'], { cwd: folder, stdio: ['ignore', 2, 2] });
  }
  return site;
}
