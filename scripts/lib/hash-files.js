import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';

function listFiles(root, name) {
  const stats = statSync(path.join(root, name), { throwIfNoEntry: false });
  if (!stats) return [];
  if (!stats.isDirectory()) return [name];
  const children = readdirSync(path.join(root, name)).sort();
  return children.flatMap((child) => listFiles(root, `${name}/${child}`));
}

/** One hash of the names and contents of some files and folders under `root`. */
export function hashFiles(root, names) {
  const hash = createHash('sha256');
  for (const file of names.flatMap((name) => listFiles(root, name))) {
    const content = readFileSync(path.join(root, file));
    hash.update(`${file}\0${content.length}\0`).update(content);
  }
  return hash.digest('hex');
}
