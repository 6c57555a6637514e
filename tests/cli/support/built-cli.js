import { execFileSync, spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../../scripts/lib/paths.js';
import { findBin } from '../../../scripts/lib/processes.js';
import { makeTempFolder } from '../../tooling/support/temp-folder.js';

/**
 * Builds the real bin into a package of its own, with no site. Returns that package's `folder`, the
 * `bin`'s path, and `run(...args)`, which gives `{ status, stdout, stderr }`.
 */
export function buildCli() {
  const folder = makeTempFolder({ 'package.json': '{ "type": "module" }' });
  symlinkSync(path.join(ROOT, 'node_modules'), path.join(folder, 'node_modules'), 'junction');

  const outputDir = path.join(folder, 'dist/cli');
  const args = ['--config-name=cli', `--output-path=${outputDir}`, '--no-cache'];
  execFileSync(process.execPath, [findBin('webpack'), ...args], { cwd: ROOT, encoding: 'utf8' });

  const bin = path.join(outputDir, 'shard-gambit.js');
  const options = { cwd: folder, encoding: 'utf8', timeout: 100_000 };
  // Optimising Rapier's code would take several times as long as these short runs do.
  const run = (...words) => spawnSync(process.execPath, ['--liftoff-only', bin, ...words], options);
  return { folder, bin, run };
}
