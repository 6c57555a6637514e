// The levels that Auto moves between, from the best picture to the quickest. None needs another
// shader.

import { type GraphicsSettings, PRESETS } from '../../render/settings';

/** What a level sets. The rest is as on Medium. */
export type AutoLevel = Partial<GraphicsSettings> & { resolution: number; maxPixels: number };

const FULL_HD = 1920 * 1080;
const { low } = PRESETS;

/** Each has about 0.7 of the pixels of the one before. */
const SHARPER = [4, 2.8, 2, 1.4].map((times) => ({ resolution: 1, maxPixels: FULL_HD * times }));

export const STARTING_LEVEL: AutoLevel = { resolution: 1, maxPixels: FULL_HD };

/** Each adds to those before it. Pixels and effects take turns, and the end has Low's effects. */
const SAVINGS: Partial<GraphicsSettings>[] = [
  { resolution: 0.85 },
  { msaa: low.msaa, reflections: 'low' },
  { resolution: 0.7 },
  { shadows: 'low', grass: low.grass, lamps: low.lamps },
  { resolution: 0.6, reflections: low.reflections },
  { resolution: 0.5, shadows: low.shadows, bloom: low.bloom, particles: low.particles },
  { resolution: 0.42 },
  { resolution: 0.35 },
];

const QUICKER = SAVINGS.map((_, last) =>
  SAVINGS.slice(0, last + 1).reduce<AutoLevel>(
    (level, saving) => Object.assign({}, level, saving),
    STARTING_LEVEL,
  ),
);

export const AUTO_LEVELS: readonly AutoLevel[] = [...SHARPER, STARTING_LEVEL, ...QUICKER];

/** The index of the last level that draws all of a window's pixels, or as many as any does. */
export function bestLevelFor(nativePixels: number): number {
  const isWhole = (level: AutoLevel) => level.resolution === 1 && level.maxPixels >= nativePixels;
  return Math.max(AUTO_LEVELS.findLastIndex(isWhole), 0);
}
