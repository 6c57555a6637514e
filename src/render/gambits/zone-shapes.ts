// The two forms that a zone is drawn with: a pattern on the floor, and a tube that stands on it.

import { type ProfilePoint, lathe } from '../../arena/shapes/loft';
import type { ZoneView } from '../../game/view/gambit-view';
import { yawOf } from '../../math/heading';
import { NO_ROTATION, fromYaw } from '../../math/quat';
import { UP, addScaled, flatDistance, lerp, subtract, vec3 } from '../../math/vec3';
import { grassHeightAt } from '../effects/glows';
import type { FrameContext } from '../frame-context';
import { Batch } from '../gpu/batch';
import { SQUARE } from '../gpu/geometry';
import type { Gpu } from '../gpu/gpu';
import { shapeGeometry } from '../models/model';
import type { Rgb } from '../palette';

/** As the shaders in shaders/zone number them. */
const FLOORS = [
  'ice',
  'spikes',
  'whirlwind',
  'well',
  'stasis',
  'fire',
  'bomb',
  'tremor',
  'ray',
  'target',
  'wave',
] as const;
const WALLS = ['funnel', 'threads', 'countdown', 'skirt', 'rays'] as const;
const WALL_ROWS = 8;
const OVER_FLOOR = 0.025;
const BRIGHTNESS = 1.5;

export type Wall = (typeof WALLS)[number];
type Capsule = Pick<ZoneView, 'position' | 'radius'> & Partial<Pick<ZoneView, 'to'>>;

export interface Ink {
  color: Rgb;
  opacity: number;
  progress?: number;
}

export class ZoneShapes {
  private readonly floors: Batch<'ink' | 'form'>;
  private readonly walls: Batch<'ink' | 'form'>;

  constructor(gpu: Gpu) {
    const rows = Array.from({ length: WALL_ROWS + 1 }, (_, row): ProfilePoint => [
      1,
      row / WALL_ROWS,
    ]);
    const clear = { blend: 'over', isTwoSided: true } as const;
    this.floors = new Batch(gpu, {
      ...clear,
      shader: 'zone/floor',
      geometry: SQUARE,
      fields: ['ink', 'form'],
      layer: 'mark',
    });
    this.walls = new Batch(gpu, {
      ...clear,
      shader: 'zone/wall',
      geometry: shapeGeometry(lathe(rows, 32), 90),
      fields: ['ink', 'form'],
      layer: 'glow',
    });
  }

  clear(): void {
    this.floors.clear();
    this.walls.clear();
  }

  floor(
    { arena }: FrameContext,
    pattern: (typeof FLOORS)[number],
    { position, to = position, radius }: Capsule,
    { color, opacity, progress = 0 }: Ink,
  ): void {
    const center = addScaled(lerp(position, to, 0.5), UP, OVER_FLOOR);
    const halfLength = flatDistance(position, to) / 2;
    const rotation = halfLength > 0 ? fromYaw(yawOf(subtract(to, position))) : NO_ROTATION;
    this.floors
      .add(center, rotation, vec3(radius, 1, radius + halfLength))
      .setColor('ink', color, BRIGHTNESS, opacity)
      .set('form', FLOORS.indexOf(pattern), progress, grassHeightAt(arena, center));
  }

  wall(
    pattern: Wall,
    { position, radius }: Capsule,
    height: number,
    { color, opacity, progress = 0 }: Ink,
  ): void {
    this.walls
      .add(position, NO_ROTATION, vec3(radius, height, radius))
      .setColor('ink', color, BRIGHTNESS, opacity)
      .set('form', WALLS.indexOf(pattern), progress, Number(pattern === 'funnel'));
  }
}
