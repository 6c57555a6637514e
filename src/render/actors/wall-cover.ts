// Which faces of a fixed block lie against another, and so need not be drawn.

import type { Arena } from '../../arena/arena';
import { BLOCK_HALF_SIZE } from '../../arena/shapes/sizes';
import { wallBlockCenters } from '../../arena/shapes/structures';
import type { BlockView } from '../../game/view/world-view';
import { type Vec3, vec3 } from '../../math/vec3';

/** A face's place here is its bit, as shaders/solid/piece.vert.glsl reads it. */
const FACES = [
  vec3(1, 0, 0),
  vec3(0, 1, 0),
  vec3(0, 0, 1),
  vec3(-1, 0, 0),
  vec3(0, -1, 0),
  vec3(0, 0, -1),
];

function placeKey({ x, y, z }: Vec3, step = vec3()): string {
  const level = Math.floor(y / (2 * BLOCK_HALF_SIZE.y));
  return `${x + step.x} ${level + step.y} ${z + step.z}`;
}

export class WallCover {
  /** By slot and then by face: the slot beyond it, or -1. */
  private readonly neighbours: number[][];
  private readonly isFilled: Uint8Array;

  constructor(arena: Arena) {
    const centers = wallBlockCenters(arena);
    const slots = new Map(centers.map((center, slot) => [placeKey(center), slot]));
    this.neighbours = centers.map((center) =>
      FACES.map((face) => slots.get(placeKey(center, face)) ?? -1),
    );
    this.isFilled = new Uint8Array(centers.length);
  }

  update(blocks: readonly BlockView[]): void {
    this.isFilled.fill(0);
    for (const { slot } of blocks) if (slot !== null) this.isFilled[slot] = 1;
  }

  /** A bit for each covered face. */
  facesOf({ slot }: BlockView): number {
    const beyond = slot === null ? undefined : this.neighbours[slot];
    let bits = 0;
    for (let face = 0; beyond && face < FACES.length; face++) {
      const neighbour = beyond[face] ?? -1;
      if (neighbour >= 0 && this.isFilled[neighbour]) bits |= 1 << face;
    }
    return bits;
  }
}
