import { COINS_CHUNK } from '../coin-paints';
import { PALETTE } from '../palette';

const files = import.meta.webpackContext('../../../shaders', { regExp: /\.glsl$/ });

const PALETTE_CHUNK = Object.entries(PALETTE)
  .map(([name, color]) => `const vec3 ${name.toUpperCase()} = vec3(${color.join(', ')});`)
  .join('\n');

const MADE_CHUNKS: Record<string, string> = { palette: PALETTE_CHUNK, coins: COINS_CHUNK };

function fileText(path: string): string {
  return files(`./${path}.glsl`) as string;
}

/** The text of `shaders/<path>.glsl`. Each `#include "<path>"` is filled in, the first time only. */
export function shaderSource(path: string, included = new Set<string>()): string {
  if (included.has(path)) return '';
  included.add(path);
  const text = MADE_CHUNKS[path] ?? fileText(path);
  return text.replace(/^#include "(.+)"/gm, (_, chunk: string) => shaderSource(chunk, included));
}

/** The text of a whole vertex or fragment shader. */
export function stageSource(path: string): string {
  return `${shaderSource('chunks/prelude')}\n${shaderSource(path)}`;
}

/** The files that `stageSource` reads, line for line. */
export function stageFiles(path: string): Map<string, string> {
  const included = new Set<string>();
  for (const each of ['chunks/prelude', path]) shaderSource(each, included);
  const written = [...included].filter((each) => !(each in MADE_CHUNKS));
  return new Map(written.map((each) => [`shaders/${each}.glsl`, fileText(each)]));
}

export interface Declaration {
  type: string;
  name: string;
  /** 0 when it is not an array. */
  count: number;
}

/** The variables of a source that are declared with `qualifier`; '' finds a block's members. */
export function declarations(source: string, qualifier: 'in' | 'uniform' | ''): Declaration[] {
  const pattern = new RegExp(`^${qualifier} +(\\w+) (\\w+)(?:\\[(\\w+)\\])?;`, 'gm');
  return [...source.matchAll(pattern)].map(([, type = '', name = '', count]) => ({
    type,
    name,
    count: Number(count ?? 0),
  }));
}
