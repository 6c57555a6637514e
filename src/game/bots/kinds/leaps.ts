// The course of a leap: an arc whose track over the floor is a knight's L, two along and one across.

import { tileUnder } from '../../../arena/grid';
import { WIDENING_TURNS, forwardOf, yawOf } from '../../../math/heading';
import { mix, smoothstep } from '../../../math/scalar';
import {
  type ReadonlyVec3,
  type Vec3,
  add,
  addScaled,
  copy,
  flatDistance,
  lerp,
  set,
  subtract,
  vec3,
} from '../../../math/vec3';
import { maskOf } from '../../../physics/groups';
import { castShape } from '../../../physics/queries';
import { ball, type Shape } from '../../../physics/shapes';
import type { Game } from '../../core/context';
import type { Bot } from '../../core/state';
import type { Leap } from '../../view/world-view';

export const STOPS_A_LEAP = maskOf('ground', 'post', 'wall', 'figure', 'sphere', 'prop');

const LONG_LEG_SHARE = 2 / 3;
/** It lands this far from its goal, so beside a golem and not on its head. */
const BESIDE = 1.5;
const EDGE_MARGINS = [-0.9, 0, 0.9];
const AROUND_LANDING = EDGE_MARGINS.flatMap((x) => EDGE_MARGINS.map((z) => vec3(x, 0, z)));
const HIGHEST_PERCH = 1.2;
const CHECKED_STRETCHES = 16;
/** Away from its ends a course needs room to spare, since the check cuts the L's corner. */
const ROOM = 0.35;
const END_STRETCHES = 3;
const STOMP_HEIGHT = 1.3;

export function leapingShape({ radius }: Bot): Shape {
  return ball(radius * 0.95);
}

/** `progress` runs from 0 to 1. It starts and ends steeply, which clears a wall close by. */
export function pointOnLeap({ from, corner, to, height }: Leap, progress: number): Vec3 {
  const along = smoothstep(0, 1, progress);
  const point =
    along < LONG_LEG_SHARE
      ? lerp(from, corner, along / LONG_LEG_SHARE)
      : lerp(corner, to, (along - LONG_LEG_SHARE) / (1 - LONG_LEG_SHARE));
  point.y = mix(from.y, to.y, progress) + 4 * height * progress * (1 - progress);
  return point;
}

/** A leap that ends on firm floor beside `goal` and meets nothing on the way, if there is one. */
export function planLeap(game: Game, bot: Bot, goal: ReadonlyVec3): Leap | null {
  const from = bot.motion.position;
  const { height, shockRadius } = game.tuning.leaper;
  const homeward = yawOf(subtract(from, goal));
  for (const turn of WIDENING_TURNS) {
    const to = landingAt(game, bot, addScaled(goal, forwardOf(homeward + turn), BESIDE));
    if (!to) continue;
    for (const side of [1, -1]) {
      const leap = { from: copy(from), corner: cornerOf(from, to, side), to, height, shockRadius };
      if (isClear(game, bot, leap)) return leap;
    }
  }
  return null;
}

/** A low jump on the spot, for where there is no room for an L. */
export function planStomp({ tuning }: Game, spot: ReadonlyVec3): Leap {
  const { shockRadius } = tuning.leaper;
  return {
    from: copy(spot),
    corner: copy(spot),
    to: copy(spot),
    height: STOMP_HEIGHT,
    shockRadius,
  };
}

/** The point at most `range` along the way to `goal`. */
export function withinRange(from: ReadonlyVec3, goal: ReadonlyVec3, range: number): Vec3 {
  return lerp(from, goal, range / Math.max(range, flatDistance(from, goal)));
}

function cornerOf(from: ReadonlyVec3, to: ReadonlyVec3, side: number): Vec3 {
  const across = vec3(from.z - to.z, 0, to.x - from.x);
  return addScaled(lerp(from, to, 0.8), across, 0.4 * side);
}

function landingAt(game: Game, { radius }: Bot, { x, z }: ReadonlyVec3): Vec3 | null {
  const spot = vec3();
  const isUnsafe = AROUND_LANDING.some((offset) => {
    const tile = tileUnder(game.arena, set(spot, x + offset.x, 0, z + offset.z));
    return tile === 'void' || tile === 'pad';
  });
  if (isUnsafe) return null;
  const from = vec3(x, 2 * HIGHEST_PERCH + radius, z);
  const travel = vec3(0, -from.y, 0);
  const hit = castShape(game.physics, { shape: ball(radius), from, travel }, STOPS_A_LEAP);
  if (!hit || hit.point.y > HIGHEST_PERCH || hit.normal.y < 0.8) return null;
  return addScaled(from, travel, hit.fraction);
}

function isClear(game: Game, bot: Bot, leap: Leap): boolean {
  let from = leap.from;
  for (let stretch = 1; stretch <= CHECKED_STRETCHES; stretch++) {
    const travel = subtract(pointOnLeap(leap, stretch / CHECKED_STRETCHES), from);
    const isAloft = stretch > END_STRETCHES && stretch <= CHECKED_STRETCHES - END_STRETCHES;
    const shape = isAloft ? ball(bot.radius + ROOM) : leapingShape(bot);
    if (castShape(game.physics, { shape, from, travel }, STOPS_A_LEAP)) return false;
    from = add(from, travel);
  }
  return true;
}
