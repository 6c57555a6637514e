// The path of the throw that is being charged, and a mark where it ends.

import type { Arc, PlayerView } from '../../game/view/world-view';
import { fromYawPitchRoll } from '../../math/quat';
import { clamp, smoothstep } from '../../math/scalar';
import { type Vec3, addScaled, atHeight, distance, scale, vec3 } from '../../math/vec3';
import type { Signs } from '../effects/signs';
import type { FrameContext } from '../frame-context';
import { PALETTE, type Rgb } from '../palette';

const BEADS_PER_METRE = 0.7;
/** The least half sizes on screen, in radians. */
const BEAD_ANGLE = 0.011;
const MARK_ANGLE = 0.055;
/** A thing whose centre ends lower than this has met the floor. */
const ON_FLOOR = 1.6;

const point = vec3();
const bead = { opacity: 1 };
const OVER_TARGET = { through: 4 };
const FLAT = { rotation: fromYawPitchRoll(0, -Math.PI / 2) };

/** On the parabola through the arc's three points, at a share of the flight's time. */
export function pointOnArc({ from, middle, to }: Arc, share: number, out = vec3()): Vec3 {
  scale(from, (1 - share) * (1 - 2 * share), out);
  addScaled(out, middle, 4 * share * (1 - share), out);
  return addScaled(out, to, share * (2 * share - 1), out);
}

export function paintThrowArc(
  { eye, seconds }: FrameContext,
  signs: Signs,
  { arc, charge }: PlayerView,
  color: Rgb,
): void {
  if (!arc) return;
  const { from, to, target } = arc;
  const isFoe = target === 'bot' || target === 'sphere';
  const ink = charge === 1 ? PALETTE.gold : color;

  const beads = clamp(Math.round(distance(from, to) * BEADS_PER_METRE), 6, 24);
  for (let index = 0; index < beads; index++) {
    // Seen from behind, the far ones would crowd together.
    const share = ((index + ((seconds * 2.5) % 1)) / beads) ** 1.5;
    pointOnArc(arc, share, point);
    bead.opacity = smoothstep(0.4, 1, distance(point, from)) * smoothstep(1, 0.92, share);
    signs.add('bead', point, Math.max(0.13, distance(point, eye) * BEAD_ANGLE), color, 2.6, bead);
  }

  const size = Math.max(distance(to, eye) * MARK_ANGLE, 0.6);
  if (isFoe) return signs.add('target', to, size * 1.35, PALETTE.amber, 2.6, OVER_TARGET);
  signs.add('landing', to, size * 0.8, ink, 1.8, OVER_TARGET);
  if (Math.abs(to.y - ON_FLOOR / 2) < ON_FLOOR / 2)
    signs.add('landing', atHeight(to, 0.04, point), 1.6, ink, 1.8, FLAT);
}
