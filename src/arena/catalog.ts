// Every arena has a short code, by which addresses name it and records are kept.

import { scramble } from '../math/random';
import type { Arena } from './arena';
import { DESIGNED_ARENAS, DESIGNED_CODES, type DesignedCode } from './designed/designed';
import { ISLAND_SIZES, generateArena, isIslandSize } from './generator/generate';

export interface ListedArena {
  kind: 'designed' | 'daily' | 'island' | 'custom';
  /** Such as `court`, `daily-2030-01-31`, `island-7`, `island-7-80` or `custom-` and a hash. */
  code: string;
  arena: Arena;
}

/** Stands for the daily arena of whatever day it is. */
export const DAILY = 'daily';
const MAX_SEED = 0xffffffff;

export function designedArena(code: DesignedCode): ListedArena {
  return { kind: 'designed', code, arena: DESIGNED_ARENAS[code] };
}

export const DEFAULT_ARENA = designedArena('court');

/** `day` is a date as YYYY-MM-DD. Its digits are the seed. */
export function dailyArena(day: string): ListedArena {
  const arena = generateArena(Number(day.replaceAll('-', '')));
  return { kind: 'daily', code: `${DAILY}-${day}`, arena };
}

export function islandArena(seed: number, size = ISLAND_SIZES.usual): ListedArena {
  const code = size === ISLAND_SIZES.usual ? `island-${seed}` : `island-${seed}-${size}`;
  return { kind: 'island', code, arena: generateArena(seed, size) };
}

/** With sorted keys and to the millimetre, so that a trip through a file changes nothing. */
function canonical(_key: string, value: unknown): unknown {
  if (typeof value === 'number') return Math.round(value * 1000);
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** 16 hex digits that cover all that affects play, and so not the name. */
export function hashArena({ columns, tiles, orientations, placements }: Arena): string {
  const cells = tiles.map((tile, index) => tile + (orientations?.[index] ?? 0)).join('');
  const text = `${columns}${cells}${JSON.stringify(placements, canonical)}`;
  return [1, 2]
    .map((lane) => {
      let digest = lane;
      for (let i = 0; i < text.length; i++) digest = scramble(digest + lane * text.charCodeAt(i));
      return digest.toString(16).padStart(8, '0');
    })
    .join('');
}

export function customArena(arena: Arena): ListedArena {
  return { kind: 'custom', code: `custom-${hashArena(arena)}`, arena };
}

/** Null for a code that names nothing, as a custom arena's does. */
export function arenaOfCode(code: string, today: string): ListedArena | null {
  const designed = DESIGNED_CODES.find((known) => known === code);
  if (designed) return designedArena(designed);
  if (code === DAILY) return dailyArena(today);

  const [, day] = /^daily-(\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01]))$/.exec(code) ?? [];
  if (day) return dailyArena(day);

  const [, seed, size = ISLAND_SIZES.usual] = /^island-(\d+)(?:-(\d+))?$/.exec(code) ?? [];
  const isIsland = Number(seed) <= MAX_SEED && isIslandSize(Number(size));
  return isIsland ? islandArena(Number(seed), Number(size)) : null;
}
