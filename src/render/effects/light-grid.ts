// Which lights reach each part of the arena, so that a pixel visits those few and not all.

import type { Arena } from '../../arena/arena';
import { clamp } from '../../math/scalar';
import type { ReadonlyVec3 } from '../../math/vec3';
import { Constants, RawTexture } from '../gpu/babylon';
import type { Gpu } from '../gpu/gpu';

/** Cells along each side, as in shaders/chunks/lighting.glsl. Those at the edge reach on for ever. */
const SIDE = 64;

/** A cell holds a bit for each slot. A float has room for 24. */
export class LightGrid {
  private readonly cells = new Float32Array(SIDE * SIDE);
  private readonly texture: RawTexture;

  constructor({ scene, textures }: Gpu) {
    const nearest = Constants.TEXTURE_NEAREST_NEAREST;
    this.texture = RawTexture.CreateRTexture(this.cells, SIDE, SIDE, scene, false, false, nearest);
    this.texture.anisotropicFilteringLevel = 1;
    textures.set('lightGrid', this.texture);
  }

  add(
    { columns, rows }: Arena,
    slot: number,
    light: { position: ReadonlyVec3; range: number },
  ): void {
    const { position, range } = light;
    const bit = 1 << slot;
    const depth = rows / SIDE;
    const lastRow = cellOf(position.z + range, rows);
    for (let row = cellOf(position.z - range, rows); row <= lastRow; row++) {
      const north = row === 0 ? -Infinity : row * depth - rows / 2;
      const south = row === SIDE - 1 ? Infinity : (row + 1) * depth - rows / 2;
      const gap = Math.max(north - position.z, position.z - south, 0);
      const reach = Math.sqrt(Math.max(range * range - gap * gap, 0));
      const last = row * SIDE + cellOf(position.x + reach, columns);
      for (let cell = row * SIDE + cellOf(position.x - reach, columns); cell <= last; cell++) {
        this.cells[cell] = (this.cells[cell] ?? 0) + bit;
      }
    }
  }

  /** Sends the lights that were added, and starts afresh. */
  flush(): void {
    this.texture.update(this.cells);
    this.cells.fill(0);
  }
}

function cellOf(metres: number, span: number): number {
  return clamp(Math.floor((metres / span + 0.5) * SIDE), 0, SIDE - 1) | 0;
}
