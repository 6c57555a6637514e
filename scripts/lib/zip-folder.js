import { readFileSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { zipSync } from 'fflate';

/** The bytes of a zip that has the folder's content at its root. */
export function zipFolder(folder) {
  const files = readdirSync(folder, { recursive: true })
    .filter((name) => statSync(path.join(folder, name)).isFile())
    .sort()
    .map((name) => [name.replaceAll(path.sep, '/'), readFileSync(path.join(folder, name))]);
  return zipSync(Object.fromEntries(files));
}
