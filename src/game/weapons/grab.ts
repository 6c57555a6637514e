import { canBeLifted } from '../../arena/props';
import { forwardOf } from '../../math/heading';
import { clamp } from '../../math/scalar';
import {
  UP,
  type Vec3,
  add,
  addScaled,
  copy,
  distance,
  dot,
  isWithin,
  limitLength,
  normalize,
  scale,
  subtract,
  vec3,
} from '../../math/vec3';
import { hasBody, massOf, setBodySpin, setGroup } from '../../physics/bodies';
import { overturnBot } from '../bots/states';
import { creditLaunch } from '../combat/credit';
import { bodySpecOf } from '../core/body-specs';
import { BUTTON, TICK_SECONDS } from '../core/command';
import type { Game } from '../core/context';
import { isHeld, isLoose } from '../core/entities';
import { addVelocity, setVelocity } from '../core/motion';
import type { Loose, Player } from '../core/state';
import { slideAlongSolids } from '../world/solidity';
import { isInSight } from '../world/surroundings';
import { velocityToAimPoint } from './aim';

const HOLD_DISTANCE = 2.1;
const HOLD_HEIGHT = 0.45;
/** The share of the gap to the hold point that the grip closes each second. */
const GRIP_STIFFNESS = 14;
const TOP_PULL_SPEED = 16;
/** The grip slips this far beyond its reach, as when the thing is caught behind a wall. */
const SLIP_MARGIN = 1.5;
const HELD_SPIN = vec3(0.3, 0.9, 0.2);
/** The cosine of the widest angle from the view at which a thing can be taken. */
const GRAB_CONE = 0.35;
/** Rubble must not steal the grab from a crate or a bot beside it. */
const APPEAL = { bot: 1.5, prop: 1, toy: 1, shard: 0 };

/** One press takes the best thing in reach, and the next hurls it. */
export function grabOrThrow(game: Game, player: Player): void {
  const isPressed = (player.pressed & BUTTON.grab) !== 0;
  const held = player.heldId === null ? undefined : game.entities.get(player.heldId);
  if (isLoose(held)) {
    const gap = distance(held.motion.position, player.motion.position);
    const slips = gap > Math.max(player.stats.grab.reach, HOLD_DISTANCE) + SLIP_MARGIN;
    if (slips || player.hp === 0) release(game, player, held);
    else if (isPressed) hurl(game, player, held);
    else hold(game, player, held);
    return;
  }

  const best = player.hp > 0 ? bestInReach(game, player) : null;
  player.grabbableId = best?.id ?? null;
  if (best && isPressed) take(game, player, best);
}

export function letGo(game: Game, player: Player): void {
  const held = player.heldId === null ? undefined : game.entities.get(player.heldId);
  if (isLoose(held)) release(game, player, held);
  player.grabbableId = null;
}

function canBeTaken(body: Loose): boolean {
  if (body.kind === 'bot') return body.mode === 'overturned';
  if (body.kind === 'toy') return !body.isJoined;
  return body.kind === 'shard' || canBeLifted(body);
}

function bestInReach(game: Game, player: Player): Loose | null {
  const { bots, toys, props, shards } = game.state;
  const { reach } = player.stats.grab;
  const center = player.motion.position;
  const ahead = forwardOf(player.yaw);
  const way = vec3();
  const candidates: { body: Loose; merit: number }[] = [];
  for (const bodies of [bots, toys, props, shards]) {
    for (const body of bodies) {
      if (!isWithin(body.motion.position, center, reach) || !canBeTaken(body)) continue;
      if (isHeld(game.state, body.id) || !hasBody(game.physics, body.id)) continue;
      const gap = distance(body.motion.position, center);
      const alignment = dot(normalize(subtract(body.motion.position, center, way), way), ahead);
      if (alignment < GRAB_CONE) continue;
      candidates.push({ body, merit: APPEAL[body.kind] + alignment - (0.5 * gap) / reach });
    }
  }
  candidates.sort((a, b) => b.merit - a.merit);
  return candidates.find(({ body }) => isInSight(game, center, body.motion.position))?.body ?? null;
}

function take(game: Game, player: Player, body: Loose): void {
  player.heldId = body.id;
  player.grabbableId = null;
  setGroup(game.physics, body.id, 'held');
  hold(game, player, body);
  game.events.push({ type: 'grabbed', playerId: player.id, position: copy(body.motion.position) });
}

function holdPoint(player: Player): Vec3 {
  const direction = forwardOf(player.yaw, clamp(player.pitch, -0.25, 0.7));
  return addScaled(addScaled(player.motion.position, UP, HOLD_HEIGHT), direction, HOLD_DISTANCE);
}

/** Pulls with a limited force, so the body still collides and can be knocked aside. */
function hold(game: Game, player: Player, body: Loose): void {
  const { grab } = player.stats;
  const { world } = game.tuning;
  const gap = subtract(holdPoint(player), body.motion.position);
  const pull = limitLength(scale(gap, GRIP_STIFFNESS), TOP_PULL_SPEED);
  const wanted = add(pull, player.motion.velocity);
  wanted.y += world.gravity * TICK_SECONDS;
  slideAlongSolids(game, body, wanted);
  const mostChange = (grab.holdForce / massOf(game.physics, body.id)) * TICK_SECONDS;
  addVelocity(game, body, limitLength(subtract(wanted, body.motion.velocity), mostChange));
  setBodySpin(game.physics, body.id, HELD_SPIN);
  // Also while it is held, so that a body which slips from the grip cannot hurt its holder.
  creditLaunch(game, body, player.id, 'throw');
  if (body.kind === 'bot') overturnBot(game, body);
  if (body.kind === 'shard') body.life.left = body.life.total;
}

function release(game: Game, player: Player, body: Loose): void {
  player.heldId = null;
  setGroup(game.physics, body.id, body.kind === 'toy' ? 'prop' : body.kind);
}

function hurl(game: Game, player: Player, body: Loose): void {
  const { grab } = player.stats;
  const { world } = game.tuning;
  const position = copy(body.motion.position);
  release(game, player, body);
  const damping = bodySpecOf(body, game.tuning)?.material.linearDamping ?? 0;
  const flight = { speed: grab.throwSpeed, gravity: world.gravity, damping };
  setVelocity(game, body, velocityToAimPoint(player, position, flight));
  creditLaunch(game, body, player.id, 'throw');
  player.throwTick = game.state.tick;
  game.events.push({ type: 'threw', playerId: player.id, position });
}
