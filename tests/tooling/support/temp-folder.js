import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

const folders = [];

/** Writes files, given as a record from relative path to content. */
export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
}

/** Makes a folder that is removed after the last test of the file. */
export function makeTempFolder(files = {}) {
  const folder = mkdtempSync(path.join(tmpdir(), 'shard-gambit-test-'));
  folders.push(folder);
  writeFiles(folder, files);
  return folder;
}

afterAll(() => {
  folders.forEach((folder) => rmSync(folder, { recursive: true, force: true }));
});
