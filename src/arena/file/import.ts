import { DocumentError, type Source, quoted } from '../../document/text';
import type { Arena } from '../arena';
import { ARENA_LIMITS } from '../limits';
import type { Problem } from '../problem';
import { type ReadOptions, readArena } from './arena-file';
import { readAnyDocument } from './tiled/documents';
import { LINKED_FILE, findClassFile } from './tiled/links';
import { type TiledOptions, isTiledFile, readTiledMap } from './tiled/map';

/** Reads an arena file or a Tiled map. Rejects with a `DocumentError`. */
export async function importArena(source: Source, options: TiledOptions = {}): Promise<Arena> {
  const document = readAnyDocument(source, ARENA_LIMITS);
  return isTiledFile(document) ? readTiledMap(document, options) : readArena(document, options);
}

/** Of files that were picked or dropped together, the one to open. The others may serve it. */
export function mainFileOf(files: readonly File[]): File | undefined {
  const named = (pattern: RegExp) => files.find(({ name }) => pattern.test(name));
  return named(/\.tm[xj]$/i) ?? named(/\.json$/i) ?? files[0];
}

/** A browser tells no folders, so what the map refers to is found among `files` by its name. */
export async function importPicked(
  main: File,
  files: readonly File[],
  options: ReadOptions = {},
): Promise<{ arena: Arena; warnings: Problem[] }> {
  const warnings: Problem[] = [];
  const paths = new Map<File, string>();
  const arena = await importArena(await bytesOf(main), {
    ...options,
    classFile: findClassFile(files.map(({ name }) => name)),
    linkCure: 'pick or drop it together with the map',
    onWarning: (warning) => warnings.push(warning),
    async readLinked(path) {
      const file = files.find(({ name }) => name === path.split('/').at(-1));
      if (!file || !LINKED_FILE.test(path)) return undefined;
      if ((paths.get(file) ?? path) !== path) {
        throw new DocumentError(`The map uses two files named ${quoted(file.name)}. Rename one.`);
      }
      paths.set(file, path);
      return bytesOf(file);
    },
  });
  return { arena, warnings };
}

/** One byte past the limit is enough to be refused, however large the file is. */
export async function bytesOf(file: File): Promise<Uint8Array> {
  return new Uint8Array(await file.slice(0, ARENA_LIMITS.maxBytes + 1).arrayBuffer());
}
