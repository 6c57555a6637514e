import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from './paths.js';

/** Runs a program with its output shown, and returns whether it succeeded. */
export function run(program, args, options = {}) {
  const { status, error } = spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', ...options });
  if (error) throw new Error(`could not run ${program}: ${error.message}`);
  return status === 0;
}

export function runNpm(args, options = {}) {
  // On Windows npm is a batch file, which only a shell can start.
  return run('npm', args, { shell: process.platform === 'win32', ...options });
}

/** The script behind a package's command, so that it runs with or without npm's PATH. */
export function findBin(packageName, command = packageName) {
  const packageDir = path.join(ROOT, 'node_modules', packageName);
  const { bin } = JSON.parse(readFileSync(path.join(packageDir, 'package.json'), 'utf8'));
  return path.join(packageDir, typeof bin === 'string' ? bin : bin[command]);
}

export function runNode(args, options = {}) {
  return run(process.execPath, args, options);
}

/** Runs a script's body. It fails by returning false, or by throwing, which prints one line. */
export async function runScript(body) {
  try {
    if ((await body()) === false) process.exitCode = 1;
  } catch (error) {
    console.error(`error: ${error.message}`);
    process.exitCode = 1;
  }
}
