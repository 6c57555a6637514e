// Fires the orbit at the crosshair, one shard after another, as real bodies.

import { NO_ROTATION, fromYaw, rotate } from '../../math/quat';
import { nextDirection } from '../../math/random';
import { TURN, cos, sin } from '../../math/trig';
import { type ReadonlyVec3, type Vec3, addScaled, copy, vec3 } from '../../math/vec3';
import { castShape } from '../../physics/queries';
import { ball } from '../../physics/shapes';
import { creditLaunch } from '../combat/credit';
import { BUTTON } from '../core/command';
import type { Game } from '../core/context';
import { motionAt } from '../core/motion';
import type { FiredShard, Player } from '../core/state';
import { ticksIn } from '../core/timer';
import { addFiredShard } from '../world/shards';
import { SOLIDS } from '../world/surroundings';
import { throwTowardsAim } from './aim';
import type { ShardKind } from './orbit';
import { aimAtBot, shardFlight } from './shard-tricks';

/** Shards leave from a ring before the golem's chest, so that none runs into the one before. */
const MUZZLE = { radius: 0.45, height: 0.55, ahead: 1 };
/** A little slimmer than the golem, so that it starts clear of what the golem touches. */
const CLEARANCE = ball(0.42);
/** Of a turn, from one shard's place on the ring to the next. */
const RING_STEP = 5 / 12;

export function fireVolley(game: Game, player: Player): void {
  const { state } = game;
  if (player.pressed & BUTTON.volley) player.volleyLeft = player.orbit.length;
  player.volleyLeft = player.hp > 0 ? Math.min(player.volleyLeft, player.orbit.length) : 0;
  const isDue = state.tick - player.volleyTick >= ticksIn(player.stats.volley.interval);
  const kind = player.volleyLeft > 0 && isDue ? player.orbit.pop() : undefined;
  if (!kind) return;
  player.volleyLeft--;
  player.volleyTick = state.tick;

  const { speed, spread, turns } = player.stats.volley;
  const position = muzzleOf(game, player);
  const atBot = aimAtBot(game, player, kind.source, position);
  const aimed = atBot?.velocity ?? throwTowardsAim(player, position, shardFlight(game, speed));
  const velocity = addScaled(aimed, nextDirection(state.random), spread * speed);
  Object.assign(fireShard(game, player, kind, position, velocity), {
    turnsLeft: turns,
    hook: atBot?.hook ?? null,
  });
  const count = player.orbit.length;
  game.events.push({ type: 'shardFired', playerId: player.id, count, position: copy(position) });
}

/** It flies straight, and does no trick. There must be room for it under the budget. */
export function fireShard(
  game: Game,
  owner: Player,
  kind: ShardKind,
  position: ReadonlyVec3,
  velocity: ReadonlyVec3,
): FiredShard {
  const motion = motionAt(position, NO_ROTATION, velocity);
  const shard = addFiredShard(game, { ...kind, motion, launch: null });
  creditLaunch(game, shard, owner.id, 'volley');
  const fired = {
    id: shard.id,
    ownerId: owner.id,
    velocity: copy(velocity),
    turnsLeft: 0,
    isEcho: false,
    hook: null,
  };
  game.state.firedShards.push(fired);
  return fired;
}

/** Swept from the golem's centre, so that no shard starts in or beyond a wall. */
function muzzleOf({ physics }: Game, { motion, yaw, orbit }: Player): Vec3 {
  const angle = orbit.length * RING_STEP * TURN;
  const { radius, height, ahead } = MUZZLE;
  const travel = rotate(
    fromYaw(yaw),
    vec3(radius * cos(angle), height + radius * sin(angle), -ahead),
  );
  const hit = castShape(physics, { shape: CLEARANCE, from: motion.position, travel }, SOLIDS);
  return addScaled(motion.position, travel, hit ? hit.fraction * 0.9 : 1);
}
