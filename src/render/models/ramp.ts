// The pieces of a ramp's cell. It rises towards -z.

import { RAMP } from '../../arena/ramps';
import { type Loft, reshaped } from '../../arena/shapes/loft';
import { vec3 } from '../../math/vec3';
import { PALETTE } from '../palette';
import { DARK_STONE, GOLD, PALE_STONE, at, bar, box, glowing } from './forms';
import { type Part, part } from './model';
import { modelsBy } from './piece-batch';

const SLAB_HALF_THICKNESS = 0.05;

/** Lays what was made on the floor onto the top of the ramp's cell at `step`. */
function lifted(loft: Loft, step: number, keepsFoot = false): Loft {
  return reshaped(loft, ({ x, y, z }) => {
    const height = Math.min(step + 0.5 - z, RAMP.steps) * RAMP.rise;
    return vec3(x, keepsFoot && y < -0.5 ? -0.2 : y + height, z);
  });
}

export const rampModel = modelsBy((step: number): Part[] => {
  const body = at(bar([0.485, 0.5, 0.485]), [0, -0.5 - SLAB_HALF_THICKNESS, 0]);
  const slab = at(box([0.5, SLAB_HALF_THICKNESS, 0.5], 0.02), [0, -SLAB_HALF_THICKNESS, 0]);
  const chevron = (halfWidth: number, height: number) =>
    [-1, 1].map((side) => {
      const stroke = reshaped(bar([0.15, height, halfWidth]), ({ x, y, z }) =>
        vec3(x + side * 0.15, y, z + (side * x + 0.15) * 0.9 - 0.14),
      );
      return lifted(stroke, step);
    });
  return [
    part(lifted(body, step, true), DARK_STONE),
    part(lifted(slab, step), PALE_STONE),
    part(chevron(0.11, 0.004), DARK_STONE),
    part(chevron(0.05, 0.009), glowing(PALETTE.amber, 1.8)),
  ];
});

/** A gold rail for an open side, along the cell's middle. */
export const rampRailModel = modelsBy((step: number): Part[] => [
  part(lifted(at(box([0.05, 0.08, 0.5], 0.02), [0, -0.04, 0]), step), GOLD),
]);
