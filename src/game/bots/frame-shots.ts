// A frame has no body. Each tick sweeps its four bars, so only they hit and the middle is safe.

import { FRAME } from '../../arena/shapes/sizes';
import { forwardOf } from '../../math/heading';
import { fromYaw, rotate } from '../../math/quat';
import {
  type ReadonlyVec3,
  add,
  addScaled,
  copy,
  distance,
  length,
  normalize,
  scale,
  subtract,
  vec3,
} from '../../math/vec3';
import { maskOf } from '../../physics/groups';
import { type SweepHit, castShape, sweepMeets } from '../../physics/queries';
import { type Sweep, ball, box } from '../../physics/shapes';
import { dealBlow } from '../combat/damage';
import { blockShot } from '../combat/knocks';
import { TICK_SECONDS } from '../core/command';
import type { Game } from '../core/context';
import { addEntity, livingPlayers, removeEntity, takeId } from '../core/entities';
import { addVelocity, motionAt, rememberPose } from '../core/motion';
import type { Player } from '../core/state';
import { ticksIn } from '../core/timer';
import type { EntityId, Frame } from '../view/world-view';

/** Above the floor. The low bar then meets a standing golem's chest, and a jump clears it. */
export const FRAME_HEIGHT = 1.9;

const LIFE_TICKS = ticksIn(3);
const STOPS_FRAMES = maskOf('ground', 'wall', 'figure', 'post', 'sphere', 'prop', 'held');
/** The golem is as tall as a frame, so only its chest counts, or none could jump through. */
const CHEST = ball(0.45);
const PROP_IMPULSE = 90;
const GOLEM_KNOCK_SPEED = 4;

const HALF_SIDE = FRAME.side / 2;
const HALF_BAR = FRAME.thickness / 2;
const BARS = [-HALF_SIDE, HALF_SIDE].flatMap((edge) => [
  { offset: vec3(0, edge, 0), shape: box(vec3(HALF_SIDE, HALF_BAR, HALF_BAR)) },
  { offset: vec3(edge, 0, 0), shape: box(vec3(HALF_BAR, HALF_SIDE, HALF_BAR)) },
]);

export function fireFrame(game: Game, center: ReadonlyVec3, yaw: number, speed: number): Frame {
  const { state } = game;
  const motion = motionAt(center, fromYaw(yaw), scale(forwardOf(yaw), speed));
  return addEntity(game, { kind: 'frame', id: takeId(state), motion, bornTick: state.tick });
}

export function flyFrames(game: Game): void {
  for (const frame of [...game.state.frames]) {
    const { position, rotation, velocity } = frame.motion;
    const travel = scale(velocity, TICK_SECONDS);
    const bars = BARS.map(({ offset, shape }) => {
      return { shape, rotation, travel, from: add(position, rotate(rotation, offset)) };
    });
    const obstacle = cutThrough(game, frame, bars);
    const share = obstacle?.fraction ?? 1;
    const victim = livingPlayers(game.state).find((player) => grazes(frame, bars, share, player));
    if (victim) hitPlayer(game, frame, victim);

    rememberPose(frame.motion);
    addScaled(position, travel, share, position);
    if (obstacle || victim || game.state.tick - frame.bornTick >= LIFE_TICKS) {
      removeEntity(game, frame);
      game.events.push({ type: 'frameEnded', position: copy(position) });
    }
  }
}

/** Cuts the wall blocks in the way, and returns the first other thing that a bar meets. */
function cutThrough(game: Game, frame: Frame, bars: readonly Sweep[]): SweepHit | null {
  let nearest: SweepHit | null = null;
  for (const bar of bars) {
    let hit = castShape(game.physics, bar, STOPS_FRAMES);
    while (hit && cutBlock(game, frame, hit)) hit = castShape(game.physics, bar, STOPS_FRAMES);
    if (hit && hit.fraction < (nearest?.fraction ?? Infinity)) nearest = hit;
  }
  if (nearest) {
    blockShot(game, nearest.id, normalize(frame.motion.velocity), PROP_IMPULSE);
    strikeWith(game, frame, nearest.id, nearest.point, 0);
  }
  return nearest;
}

/** Tells whether a block was there and is gone now. */
function cutBlock(game: Game, frame: Frame, hit: SweepHit): boolean {
  const block = game.entities.get(hit.id);
  if (block?.kind !== 'block') return false;
  strikeWith(game, frame, block.id, hit.point, Math.ceil(block.hp));
  return block.hp === 0;
}

function grazes(frame: Frame, bars: readonly Sweep[], share: number, player: Player): boolean {
  const { previousPosition, position } = player.motion;
  const golemTravel = subtract(position, previousPosition);
  const reach = FRAME.side + length(frame.motion.velocity) * TICK_SECONDS + length(golemTravel);
  if (distance(frame.motion.position, position) > reach) return false;
  return bars.some((bar) => {
    const travel = subtract(scale(bar.travel, share), golemTravel);
    return sweepMeets({ ...bar, travel }, CHEST, previousPosition);
  });
}

function hitPlayer(game: Game, frame: Frame, player: Player): void {
  addVelocity(game, player, scale(normalize(frame.motion.velocity), GOLEM_KNOCK_SPEED));
  strikeWith(game, frame, player.id, player.motion.position, 1);
}

function strikeWith(
  game: Game,
  frame: Frame,
  targetId: EntityId,
  position: ReadonlyVec3,
  damage: number,
): void {
  const { velocity } = frame.motion;
  const normal = scale(normalize(velocity), -1);
  const carry = scale(velocity, 0.5);
  dealBlow(game, targetId, { cause: 'frame', damage, position, normal, carry, playerId: null });
}
