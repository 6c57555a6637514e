// The point lights of a frame. When there are more than slots, lamps win, and then the most powerful.

import type { Arena } from '../../arena/arena';
import { type ReadonlyVec3, copy, vec3 } from '../../math/vec3';
import type { Gpu } from '../gpu/gpu';
import { PALETTE, type Rgb } from '../palette';
import { MAX_LAMPS } from '../settings';
import { LightGrid } from './light-grid';

/** For shots, blasts and the like. */
const MOVING_LIGHTS = 8;
/** The size of the arrays in shaders/chunks/frame.glsl. */
const SLOTS = MAX_LAMPS + MOVING_LIGHTS;
const LAMP_PRIORITY = 1e9;

function darkLight() {
  return { position: vec3(), color: PALETTE.white, power: 0, range: 1, priority: 0 };
}

export class Lights {
  /** By falling priority. Those of priority 0 are not in use. */
  private readonly ranked = Array.from({ length: SLOTS }, darkLight);
  private readonly spots = new Float32Array(SLOTS * 4);
  private readonly colors = new Float32Array(SLOTS * 4);
  private readonly grid: LightGrid;

  constructor(private readonly gpu: Gpu) {
    this.grid = new LightGrid(gpu);
  }

  clear(): void {
    for (const light of this.ranked) light.priority = 0;
  }

  add(position: ReadonlyVec3, color: Rgb, power: number, range: number, isLamp: boolean): void {
    const { ranked } = this;
    const priority = isLamp ? LAMP_PRIORITY : power;
    const light = ranked[SLOTS - 1];
    if (!light || !(power > 0) || priority <= light.priority) return;

    // It takes the record of the weakest, and moves up past all that are weaker.
    copy(position, light.position);
    light.color = color;
    light.power = power;
    light.range = range;
    light.priority = priority;
    for (let slot = SLOTS - 1; slot > 0; slot--) {
      const ahead = ranked[slot - 1];
      if (!ahead || ahead.priority >= priority) break;
      ranked[slot - 1] = light;
      ranked[slot] = ahead;
    }
  }

  upload(arena: Arena, lamps: number): void {
    const { spots, colors, grid } = this;
    const { frameBlock } = this.gpu;
    let count = 0;
    for (const light of this.ranked) {
      const { position, color, power, range, priority } = light;
      if (priority === 0 || count === lamps + MOVING_LIGHTS) break;
      grid.add(arena, count, light);
      const at = count++ * 4;
      spots[at] = position.x;
      spots[at + 1] = position.y;
      spots[at + 2] = position.z;
      spots[at + 3] = 1 / range ** 2;
      colors[at] = color[0] * power;
      colors[at + 1] = color[1] * power;
      colors[at + 2] = color[2] * power;
    }
    frameBlock.updateFloatArray('lightSpots', spots);
    frameBlock.updateFloatArray('lightColors', colors);
    grid.flush();
  }
}
