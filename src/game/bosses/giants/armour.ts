// A giant's slabs: kinematic while it wears them, and ordinary bodies once they are off.

import { GIANT } from '../../../arena/shapes/sizes';
import { forwardOf } from '../../../math/heading';
import { type Quat, blendQuat, compose, fromYawPitchRoll, rotate } from '../../../math/quat';
import { between, nextDirection } from '../../../math/random';
import { smoothstep } from '../../../math/scalar';
import { sin, TURN } from '../../../math/trig';
import {
  type ReadonlyVec3,
  UP,
  type Vec3,
  ZERO,
  add,
  addScaled,
  atHeight,
  copy,
  distance,
  lerp,
  scale,
  subtract,
} from '../../../math/vec3';
import { moveKinematic, removeBody, setBodySpin } from '../../../physics/bodies';
import { awayFrom } from '../../combat/knocks';
import type { Game } from '../../core/context';
import { giveBody } from '../../core/entities';
import { motionAt, rememberPose } from '../../core/motion';
import type { Giant, Slab } from '../../core/state';
import { countDown, isRunning, stoppedTimer, timerFor } from '../../core/timer';
import { addMark } from '../../gambits/marks';
import { dissolveShard } from '../../world/shards';
import { addSlab, isSpareSlab, lobSlab, looseSlabs, trimLooseSlabs } from '../../world/slabs';
import { startOfPiece } from '../../world/solidity';
import type { Slot } from './giant-def';

/** A slab comes off this far out, clear of its neighbours, which push with unlimited force. */
const STEP_OUT = 0.75;
const LOWEST_START = 0.8;
const SPIN = 3;
/** With no wreckage to hand, a slab rises out of the floor this far off. */
const SPAWN_DISTANCE = 9;

function postureOf({ yaw, tilt }: Giant): Quat {
  return fromYawPitchRoll(yaw, -tilt);
}

/** A leaning giant rests on the rim of its foot. */
export function pointOn(giant: Giant, offset: ReadonlyVec3): Vec3 {
  const lift = GIANT.radius * Math.abs(sin(giant.tilt));
  return add(addScaled(giant.base, UP, lift), rotate(postureOf(giant), offset));
}

export function wornSlabs({ state }: Game): Slab[] {
  return state.slabs.filter(({ slot, joining }) => slot !== null && !isRunning(joining));
}

function wornNearest(game: Game, point: ReadonlyVec3): Slab[] {
  const gapTo = ({ motion }: Slab) => distance(motion.position, point);
  return wornSlabs(game).sort((a, b) => gapTo(a) - gapTo(b));
}

/** Fills so many gaps, from the bottom up: with loose slabs if it `reuses` them, then from shards. Returns how many. */
export function gatherArmour(
  game: Game,
  giant: Giant,
  slots: readonly Slot[],
  most: number,
  seconds: number,
  reuses = false,
): number {
  const { state, physics, tuning } = game;
  const taken = new Set(state.slabs.map(({ slot }) => slot));
  const gaps = [...slots.keys()].filter((slot) => !taken.has(slot)).slice(0, most);
  const spare = (reuses ? looseSlabs(game) : [])
    .filter((slab) => !slab.launch && isSpareSlab(state, slab))
    .sort(
      (a, b) => distance(b.motion.position, giant.base) - distance(a.motion.position, giant.base),
    );
  gaps.forEach((slot, index) => {
    const slab = spare.shift() ?? addSlab(game, slot, takeWreckage(game, giant));
    removeBody(physics, slab.id);
    copy(ZERO, slab.motion.velocity);
    const joining = timerFor(seconds * (0.5 + (0.5 * (index + 1)) / gaps.length));
    Object.assign(slab, { slot, joining, hp: tuning.giants.slabHp });
  });
  return gaps.length;
}

function takeWreckage(game: Game, { base }: Giant): Vec3 {
  const { state } = game;
  const shard = state.shards.find(({ motion, isFired }) => !isFired && motion.position.y > 0);
  if (shard) dissolveShard(game, shard);
  const way = forwardOf(between(state.random, 0, TURN));
  return shard?.motion.position ?? atHeight(addScaled(base, way, SPAWN_DISTANCE), -1);
}

/** Before each physics step, once the giant has moved. */
export function carryArmour(game: Game, giant: Giant, slots: readonly Slot[]): void {
  const posture = postureOf(giant);
  for (const slab of game.state.slabs) {
    const slot = slots[slab.slot ?? -1];
    if (!slot) continue;
    const { position, rotation } = slab.motion;
    rememberPose(slab.motion);
    const { left, total } = slab.joining;
    const done = (ticks: number) => smoothstep(0, total, total - ticks);
    // The share of what is left of the way.
    const share = left > 1 ? (done(left - 1) - done(left)) / (1 - done(left)) : 1;
    lerp(position, pointOn(giant, slot.offset), share, position);
    blendQuat(rotation, compose(posture, slot.rotation), share, rotation);
    if (countDown(slab.joining)) giveBody(game, slab);
    else if (left === 0) moveKinematic(game.physics, slab.id, position, rotation);
  }
}

export function shedSlab(game: Game, giant: Giant, slab: Slab, speed: number): void {
  const { state, physics, events } = game;
  const { position, rotation } = slab.motion;
  const outward = awayFrom(giant.base, position);
  const start = addScaled(
    atHeight(giant.base, Math.max(position.y, LOWEST_START)),
    outward,
    GIANT.radius + STEP_OUT,
  );
  const velocity = addScaled(
    addScaled(scale(outward, speed), UP, speed / 2),
    nextDirection(state.random),
    speed / 4,
  );
  removeBody(physics, slab.id);
  Object.assign(slab, {
    slot: null,
    joining: stoppedTimer(),
    motion: motionAt(startOfPiece(game, position, subtract(start, position)), rotation, velocity),
  });
  giveBody(game, slab);
  setBodySpin(physics, slab.id, scale(nextDirection(state.random), SPIN));
  events.push({ type: 'slabShed', position: copy(position) });
}

/** Those nearest to `point` go first. */
export function shedAround(
  game: Game,
  giant: Giant,
  point: ReadonlyVec3,
  count: number,
  speed = 4,
): void {
  for (const slab of wornNearest(game, point).slice(0, count)) shedSlab(game, giant, slab, speed);
  trimLooseSlabs(game);
}

/** From high on the side that faces the spot. */
export function lobArmour(game: Game, giant: Giant, spot: ReadonlyVec3): void {
  const hand = addScaled(
    addScaled(giant.base, UP, GIANT.height),
    awayFrom(giant.base, spot),
    GIANT.radius,
  );
  const [slab] = wornNearest(game, hand);
  if (!slab) return;
  const { lobSeconds } = game.tuning.giants;
  shedSlab(game, giant, slab, 0);
  lobSlab(game, slab, spot, lobSeconds);
  addMark(game, 'hostile', slab, 2 * lobSeconds);
  trimLooseSlabs(game);
}
