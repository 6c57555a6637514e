// Bolts have no body. Each tick sweeps a ball along the whole move, so no speed can tunnel.

import { BOLT_RADIUS } from '../../arena/shapes/sizes';
import { pitchOf, yawOf } from '../../math/heading';
import { fromYawPitchRoll } from '../../math/quat';
import { type ReadonlyVec3, ZERO, addScaled, copy, normalize, scale } from '../../math/vec3';
import { type SweepHit, castShape } from '../../physics/queries';
import { ball } from '../../physics/shapes';
import { domeInTheWay, strikeDome } from '../bots/domes';
import { carriesCredit, creditLaunch } from '../combat/credit';
import { dealBlow } from '../combat/damage';
import { knock } from '../combat/knocks';
import { TICK_SECONDS } from '../core/command';
import type { Game } from '../core/context';
import { statsOf } from '../core/entities';
import { motionAt, rememberPose } from '../core/motion';
import { type Bolt, NEVER } from '../core/state';
import { ticksIn } from '../core/timer';
import type { EntityId } from '../view/world-view';
import { SHOOTABLE } from './aim';

const BOLTS_PER_PLAYER = 16;
export const BOLT_SECONDS = 1.4;
const LIFE_TICKS = ticksIn(BOLT_SECONDS);
const SHAPE = ball(BOLT_RADIUS);
/** How fast the shards of what a bolt breaks fly on. */
const SHATTER_SPEED = 4.5;

export function createBoltPool(playerCount: number): Bolt[] {
  return Array.from({ length: playerCount * BOLTS_PER_PLAYER }, () => ({
    live: false,
    ownerId: 0,
    damage: 0,
    impulse: 0,
    weight: 1,
    traits: [],
    motion: motionAt(ZERO),
    bornTick: NEVER,
  }));
}

export function fireBolt(
  game: Game,
  ownerId: EntityId,
  position: ReadonlyVec3,
  velocity: ReadonlyVec3,
  traits = statsOf(game, ownerId).traits.bolt,
): void {
  const { state } = game;
  const stats = statsOf(game, ownerId);
  const bolt =
    state.bolts.find(({ live }) => !live) ??
    state.bolts.reduce((oldest, other) => (other.bornTick < oldest.bornTick ? other : oldest));
  bolt.live = true;
  bolt.ownerId = ownerId;
  bolt.damage = stats.bolt.damage;
  bolt.impulse = stats.bolt.impulse;
  bolt.weight = stats.bolt.impulse / game.tuning.bolt.impulse || 1;
  bolt.traits = traits;
  bolt.bornTick = state.tick;
  copy(position, bolt.motion.position);
  copy(velocity, bolt.motion.velocity);
  fromYawPitchRoll(yawOf(velocity), pitchOf(velocity), 0, bolt.motion.rotation);
  rememberPose(bolt.motion);
}

export function flyBolts(game: Game): void {
  for (const bolt of game.state.bolts) {
    if (!bolt.live) continue;
    const { position, velocity } = bolt.motion;
    const travel = scale(velocity, TICK_SECONDS);
    const hit = castShape(game.physics, { shape: SHAPE, from: position, travel }, SHOOTABLE);
    const dome = domeInTheWay(game, position, travel);
    const fraction = Math.min(hit?.fraction ?? 1, dome?.fraction ?? 1);
    rememberPose(bolt.motion);
    addScaled(position, travel, fraction, position);
    bolt.live = !hit && !dome && game.state.tick - bolt.bornTick < LIFE_TICKS;
    if (dome?.fraction === fraction) strikeDome(game, dome.bot, position, 0);
    else if (hit) land(game, bolt, hit);
  }
}

function land(game: Game, bolt: Bolt, hit: SweepHit): void {
  const { damage, impulse, traits } = bolt;
  const direction = normalize(bolt.motion.velocity);
  knock(game, hit.id, direction, impulse);
  const target = game.entities.get(hit.id);
  if (carriesCredit(target)) creditLaunch(game, target, bolt.ownerId, 'bolt');
  dealBlow(game, hit.id, {
    cause: 'bolt',
    damage,
    position: hit.point,
    normal: hit.normal,
    carry: scale(direction, SHATTER_SPEED),
    playerId: bolt.ownerId,
    traits,
  });
}
