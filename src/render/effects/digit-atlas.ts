// Digits drawn as strokes and stored as distances, so that they stay sharp at any size.

import { clamp } from '../../math/scalar';
import { type Bitmap, paint } from '../gpu/data-texture';

/** Each stroke is a run of points on a grid 5 wide and 9 tall, two digits a point: x, then y. */
const STROKES: Record<string, string[]> = {
  0: ['10 30 41 47 38 18 07 01 10'],
  1: ['06 28 20', '00 40'],
  2: ['07 18 38 47 45 02 00 40'],
  3: ['07 18 38 47 45 34 24', '34 43 41 30 10 01'],
  4: ['30 38 03 02 42'],
  5: ['48 08 05 35 44 41 30 10 01'],
  6: ['38 18 07 01 10 30 41 44 35 05'],
  7: ['08 48 47 10'],
  8: ['14 05 07 18 38 47 45 34 14 03 01 10 30 41 43 34'],
  9: ['10 30 41 47 38 18 07 04 13 43'],
  '+': ['04 44', '22 26'],
  '-': ['14 44'],
  '▼': ['06 46 22 06', '15 35 23 15'],
  '!': ['28 23', '20 20'],
};

export const GLYPHS = Object.keys(STROKES);

/** As in shaders/numbers/numbers.vert.glsl. */
const SLOTS = 16;
const SLOT_TEXELS = 32;
/** How many grid units a slot spans, and the distance that is stored as 1. */
const SLOT_UNITS = 13;
const FARTHEST = 3.4;

function segmentsOf(glyph: string | undefined): number[][] {
  return (STROKES[glyph ?? ''] ?? []).flatMap((stroke) => {
    const points = stroke.split(' ').map((point) => [...point].map(Number));
    return points.slice(1).map((point, index) => [...(points[index] ?? point), ...point]);
  });
}

function distanceTo(
  [fromX = 0, fromY = 0, toX = 0, toY = 0]: number[],
  x: number,
  y: number,
): number {
  const [dx, dy] = [toX - fromX, toY - fromY];
  const along = clamp(((x - fromX) * dx + (y - fromY) * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return Math.hypot(x - fromX - dx * along, y - fromY - dy * along);
}

export function digitAtlas(): Bitmap {
  const slots = Array.from({ length: SLOTS }, (_, slot) => segmentsOf(GLYPHS[slot]));
  return paint(SLOTS * SLOT_TEXELS, SLOT_TEXELS, (u, v) => {
    const x = (((u * SLOTS) % 1) - 0.5) * SLOT_UNITS + 2;
    const y = (v - 0.5) * SLOT_UNITS + 4;
    const gaps = slots[Math.floor(u * SLOTS)]?.map((segment) => distanceTo(segment, x, y)) ?? [];
    return [Math.min(FARTHEST, ...gaps) / FARTHEST];
  });
}
