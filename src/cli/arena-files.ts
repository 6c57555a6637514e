import { readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import type { Arena } from '../arena/arena';
import { importArena } from '../arena/file/import';
import type { TileSetSource } from '../arena/file/tiled/tile-sets';
import { ARENA_LIMITS } from '../arena/limits';
import { readFileWith } from './read-file';

/** Reads an arena file or a Tiled map. */
export function readArenaFile(file: string): Promise<Arena> {
  const tileSetSource = tileSetsBeside(file);
  return readFileWith(file, ARENA_LIMITS.maxBytes, (bytes) =>
    importArena(bytes, { tileSetSource }),
  );
}

/** A stranger's map chooses the path, so only small, ordinary files named like JSON are opened. */
export function tileSetsBeside(mapFile: string): TileSetSource {
  return async (name) => {
    if (!/\.(tsj|json)$/i.test(name)) return undefined;
    const file = path.resolve(path.dirname(mapFile), name);
    const stats = await stat(file).catch(() => undefined);
    if (!stats?.isFile() || stats.size > ARENA_LIMITS.maxBytes) return undefined;
    return readFile(file).catch(() => undefined);
  };
}
