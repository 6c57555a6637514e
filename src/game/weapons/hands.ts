import { BOLT_RADIUS, ORB_RADIUS } from '../../arena/shapes/sizes';
import { fromYaw, rotate } from '../../math/quat';
import {
  type Vec3,
  addScaled,
  lerp,
  limitLength,
  normalize,
  subtract,
  vec3,
} from '../../math/vec3';
import { maskOf } from '../../physics/groups';
import { bodiesIn, castShape } from '../../physics/queries';
import { ball } from '../../physics/shapes';
import { BUTTON } from '../core/command';
import type { Game } from '../core/context';
import type { Player } from '../core/state';
import { countDown, isRunning, timerFor } from '../core/timer';
import { COVER } from '../world/surroundings';
import { type Flight, SHOOTABLE, type Sight, velocityToAimPoint } from './aim';
import { BOLT_SECONDS, fireBolt } from './bolts';
import { FUSE_SECONDS, fireOrb } from './orbs';

/** Offsets are from the golem's centre when it faces -z. */
const HANDS = {
  bolt: { offset: vec3(-0.6, 0.35, -0.9), radius: BOLT_RADIUS, life: BOLT_SECONDS, fire: fireBolt },
  orb: { offset: vec3(0.6, 0.35, -0.9), radius: ORB_RADIUS, life: FUSE_SECONDS, fire: fireOrb },
};

type Hand = keyof typeof HANDS;

/** A shot reaches its target within this share of its life. */
const ARRIVAL = 0.95;
const OBSTACLES = COVER | maskOf('post', 'prop');
/** With only scenery under the crosshair, what is farther off than this is in nobody's way. */
const NEAR = 4;
/** A shot that skims the floor is not blocked by it. */
const FLOOR_LEVEL = 0.05;

export function fireHands(game: Game, player: Player, sight: Sight): void {
  fireHand(game, player, sight, 'bolt');
  fireHand(game, player, sight, 'orb');
}

function flightOf({ tuning }: Game, player: Player, hand: Hand): Flight {
  const { world, orb } = tuning;
  const { stats } = player;
  const hasBody = hand === 'orb';
  return {
    speed: stats[hand].speed * stats.fireRate,
    gravity: hasBody ? world.gravity * orb.gravityScale : 0,
    damping: hasBody ? world.linearDamping : 0,
    mostSeconds: HANDS[hand].life * ARRIVAL,
  };
}

function fireHand(game: Game, player: Player, sight: Sight, hand: Hand): void {
  countDown(player.cooldowns[hand]);
  if (hand === 'orb' && player.stats.lacks.orb) return;
  if (!(player.buttons & BUTTON[hand]) || isRunning(player.cooldowns[hand])) return;

  const { cooldown } = player.stats[hand];
  const position = originOf(game, player, sight, hand);
  const velocity = velocityToAimPoint(player, position, flightOf(game, player, hand));
  HANDS[hand].fire(game, player.id, position, velocity);
  player.cooldowns[hand] = timerFor(cooldown / player.stats.fireRate);
  player[`${hand}Tick`] = game.state.tick;
  const direction = normalize(velocity);
  game.events.push({ type: 'shot', playerId: player.id, hand, position, direction });
}

/** The crosshair sees past what stands before the hand. The shot then starts nearer to its line. */
function originOf(game: Game, player: Player, { shoulder, targetId }: Sight, hand: Hand): Vec3 {
  const shape = ball(HANDS[hand].radius);
  const reach = targetId !== null && game.entities.has(targetId) ? Infinity : NEAR;
  const isClear = (from: Vec3) => {
    const travel = limitLength(subtract(player.aimPoint, from), reach);
    const hit = castShape(game.physics, { shape, from, travel }, OBSTACLES);
    return !hit || hit.id === targetId || hit.point.y < FLOOR_LEVEL;
  };
  const muzzle = muzzleOf(game, player, hand);
  if (isClear(muzzle)) return muzzle;
  const halfway = lerp(muzzle, shoulder, 0.5);
  const isOpen = bodiesIn(game.physics, shape, halfway, OBSTACLES).length === 0;
  return isOpen && isClear(halfway) ? halfway : shoulder;
}

/** The hand is outside the golem's capsule, so it is drawn back from whatever it would be in. */
function muzzleOf(game: Game, player: Player, hand: Hand): Vec3 {
  const { offset, radius } = HANDS[hand];
  const from = player.motion.position;
  const travel = rotate(fromYaw(player.yaw), offset);
  const hit = castShape(game.physics, { shape: ball(radius), from, travel }, SHOOTABLE);
  return addScaled(from, travel, hit ? hit.fraction * 0.9 : 1);
}
