import { readJsonDocument } from '../../document/json';
import { DocumentError, type Source, readText } from '../../document/text';
import type { Arena } from '../arena';
import { ARENA_LIMITS } from '../limits';
import { readArena } from './arena-file';
import { type TiledOptions, isTiledFile, readTiledMap } from './tiled/map';

/** Reads an arena file or a Tiled map. Rejects with a `DocumentError`. */
export async function importArena(source: Source, options: TiledOptions = {}): Promise<Arena> {
  const document = readJsonDocument(refuseTmx(source), ARENA_LIMITS);
  return isTiledFile(document) ? readTiledMap(document, options) : readArena(document, options);
}

/** XML is what Tiled saves unless told otherwise, so it gets a message of its own. */
export function refuseTmx(source: Source): string {
  const text = readText(source, ARENA_LIMITS.maxBytes);
  if (!text.trimStart().startsWith('<')) return text;
  throw new DocumentError('This is XML, not JSON. In Tiled, save the map as a .tmj file.');
}
