// A golem's orbit in one frame, and the plates that show when it is armour.

import type { OrbitingShard, PlayerView } from '../../game/view/world-view';
import { forwardOf } from '../../math/heading';
import { fromYawPitchRoll, quat } from '../../math/quat';
import { smoothstep } from '../../math/scalar';
import { TURN } from '../../math/trig';
import { ZERO, addScaled, vec3 } from '../../math/vec3';
import type { Signs } from '../effects/signs';
import { type FrameContext, positionAt, secondsSince } from '../frame-context';
import { PALETTE } from '../palette';
import {
  ORBITER_RADIUS,
  ORBIT_RADIUS,
  type OrbitPlace,
  RISE_SECONDS,
  orbitPlace,
  placeInOrbit,
  roomAt,
} from './orbit-places';

const PLATE_SIZE = 0.27;
/** A plate's corners lie this many half sizes from its middle. */
const PLATE_REACH = 1.1;
const PLATE_TILT = -0.12;
const BURST_SECONDS = 0.45;
const BURST_PLATES = 12;

const orbit = { center: vec3(), size: 0, seconds: 0, armour: 0 };
const rising = { from: ZERO, age: 0, radius: 0 };
const place = orbitPlace();
const point = vec3();
const plate = { opacity: 1, rotation: quat() };

/** It grows to 1 as the last shard joins an orbit that will take a hit. */
function armourOf(context: FrameContext, player: PlayerView): number {
  const last = player.orbit.at(-1);
  if (!last || player.guardsLeft === 0 || player.orbit.length < player.stats.orbit.size) return 0;
  return smoothstep(RISE_SECONDS * 0.7, RISE_SECONDS * 1.3, secondsSince(context, last.riseTick));
}

/** The result holds until the next call. `radius` holds the shard at its true size. */
export function placeOrbiter(
  context: FrameContext,
  player: PlayerView,
  slot: number,
  { from, riseTick }: OrbitingShard,
  radius: number,
): OrbitPlace {
  positionAt(context, player.motion, orbit.center);
  orbit.size = player.stats.orbit.size;
  orbit.seconds = context.seconds;
  orbit.armour = armourOf(context, player);
  rising.from = from;
  rising.age = secondsSince(context, riseTick);
  rising.radius = radius;
  return placeInOrbit(orbit, slot, rising, context, place);
}

/** At `point`. */
function addPlate(context: FrameContext, signs: Signs, size: number, brightness: number): void {
  const fitted = Math.min(size, roomAt(point, context) / PLATE_REACH);
  if (fitted > 0) signs.add('plate', point, fitted, PALETTE.gold, brightness, plate);
}

export function paintArmour(context: FrameContext, signs: Signs, player: PlayerView): void {
  const armour = armourOf(context, player);
  if (armour === 0) return;
  const size = PLATE_SIZE * armour * Math.min(BURST_PLATES / player.orbit.length, 1);
  plate.opacity = armour * (1 - 0.45 * context.fight);
  player.orbit.forEach((shard, slot) => {
    const { position, yaw } = placeOrbiter(context, player, slot, shard, ORBITER_RADIUS);
    addScaled(position, forwardOf(yaw, 0, point), -ORBITER_RADIUS * 0.7, point);
    fromYawPitchRoll(yaw, PLATE_TILT, 0, plate.rotation);
    addPlate(context, signs, size, 0.9 + 10 * armour * (1 - armour) * context.glare);
  });
}

/** The plates of an orbit that took a hit tumble outward. */
export function paintSpentArmour(context: FrameContext, signs: Signs): void {
  for (const { tick, event } of context.effectState.recent) {
    if (event.type !== 'orbitSpent') continue;
    const left = 1 - secondsSince(context, tick) / BURST_SECONDS;
    if (left <= 0) continue;
    const flown = 1 - left * left;
    plate.opacity = left;
    context.glows.light(event.position, PALETTE.gold, 14 * left * context.glare, 6);
    for (let slot = 0; slot < BURST_PLATES; slot++) {
      const yaw = (slot * TURN) / BURST_PLATES;
      const way = forwardOf(yaw, Math.sin(slot * 2.4) * 0.25 * flown, point);
      addScaled(event.position, way, ORBIT_RADIUS + 1.8 * flown, point);
      fromYawPitchRoll(yaw, flown * Math.cos(slot) * 2, flown * Math.sin(slot * 5), plate.rotation);
      addPlate(context, signs, PLATE_SIZE, 1.5 + 3 * left * context.glare);
    }
  }
}
