import { BOLT_RADIUS, ORB_RADIUS } from '../arena/shapes/sizes';
import { fromYaw, rotate } from '../math/quat';
import { type Vec3, addScaled, normalize, vec3 } from '../math/vec3';
import { castShape } from '../physics/queries';
import { ball } from '../physics/shapes';
import { SHOOTABLE, velocityToAimPoint } from './aim';
import { fireBolt } from './bolts';
import { BUTTON } from './command';
import type { Game } from './context';
import { fireOrb } from './orbs';
import type { Player } from './state';
import { countDown, isRunning, timerFor } from './timer';

/** Offsets are from the golem's centre when it faces -z. */
const HANDS = {
  bolt: { offset: vec3(-0.6, 0.35, -0.9), radius: BOLT_RADIUS, fire: fireBolt },
  orb: { offset: vec3(0.6, 0.35, -0.9), radius: ORB_RADIUS, fire: fireOrb },
};

type Hand = keyof typeof HANDS;

export function fireHands(game: Game, player: Player): void {
  const { world, orb } = game.tuning;
  fireHand(game, player, 'bolt', 0);
  fireHand(game, player, 'orb', world.gravity * orb.gravityScale);
}

function fireHand(game: Game, player: Player, hand: Hand, gravity: number): void {
  countDown(player.cooldowns[hand]);
  if (!(player.buttons & BUTTON[hand]) || isRunning(player.cooldowns[hand])) return;

  const { speed, cooldown } = game.tuning[hand];
  const position = muzzleOf(game, player, hand);
  const velocity = velocityToAimPoint(player, position, speed * player.boosts.rate, gravity);
  HANDS[hand].fire(game, player.id, position, velocity);
  player.cooldowns[hand] = timerFor(cooldown / player.boosts.rate);
  player[`${hand}Tick`] = game.state.tick;
  const direction = normalize(velocity);
  game.events.push({ type: 'shot', playerId: player.id, hand, position, direction });
}

/** The hand is outside the golem's capsule, so it is drawn back from whatever it would be in. */
function muzzleOf(game: Game, player: Player, hand: Hand): Vec3 {
  const { offset, radius } = HANDS[hand];
  const from = player.motion.position;
  const travel = rotate(fromYaw(player.yaw), offset);
  const hit = castShape(game.physics, { shape: ball(radius), from, travel }, SHOOTABLE);
  return addScaled(from, travel, hit ? hit.fraction * 0.9 : 1);
}
