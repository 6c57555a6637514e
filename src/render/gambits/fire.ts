// Flames and fuses, which zones and marks both have.

import { type ReadonlyVec3, UP, addScaled, vec3 } from '../../math/vec3';
import type { FrameContext } from '../frame-context';
import { FUSE_TIP } from '../models/gambit-pieces';
import { PALETTE, type Rgb } from '../palette';
import type { Emblems } from './emblems';

export function paintFlame(
  emblems: Emblems,
  foot: ReadonlyVec3,
  height: number,
  color: Rgb,
  seed: number,
): void {
  const halfSize = vec3(height * 0.3, height / 2, 1);
  const options = { progress: (seed * 0.37) % 1, through: 0.25 };
  emblems.add('flame', addScaled(foot, UP, height / 2), halfSize, color, 1.8, options);
}

/** At the tip of the fuse of a ball. */
export function paintFuseSpark(
  { glows, seconds, glare }: FrameContext,
  emblems: Emblems,
  center: ReadonlyVec3,
  radius: number,
): void {
  const tip = addScaled(center, vec3(...FUSE_TIP), radius);
  const size = 0.42 + 0.08 * glare * Math.sin(seconds * 31);
  const options = { progress: seconds * 6 * glare, through: 0.5 };
  emblems.add('spark', tip, size, PALETTE.amber, 3, options);
  glows.light(tip, PALETTE.amber, 3, 3);
}
