// What several gambits do to the world.

import {
  type ReadonlyVec3,
  UP,
  type Vec3,
  ZERO,
  addScaled,
  atHeight,
  copy,
  distance,
  normalize,
  scale,
  subtract,
} from '../../math/vec3';
import { hasBody } from '../../physics/bodies';
import { castLine } from '../../physics/queries';
import { creditLaunch } from '../combat/credit';
import { dealBlow } from '../combat/damage';
import { knock } from '../combat/knocks';
import type { Game, Hooks } from '../core/context';
import { isHeld, isLoose, statsOf } from '../core/entities';
import { addVelocity, moversOf } from '../core/motion';
import type { Entity, Launch, Loose, MovingEntity, Player } from '../core/state';
import type { Trait } from '../core/stats';
import type { Family, GambitId } from '../view/gambit-view';
import type { DamageCause } from '../view/names';
import { explode } from '../weapons/blasts';
import { fireBolt } from '../weapons/bolts';
import { WALLS } from '../world/surroundings';

/** A shot or a blast with this trait came of a gambit, and so sets off no more of its like. */
export const ECHO: Trait = 'echo';

const SHOCK = { impulse: 260, topSpeed: 11, lift: 0.7 };
/** A bolt that starts in what it struck would strike that again. */
const CLEARANCE = 0.3;

export function isEcho({ traits }: { traits?: readonly Trait[] }): boolean {
  return traits?.includes(ECHO) ?? false;
}

export function deedOf({ state }: Game, owner: Player, by: Launch['by']): Launch {
  return { playerId: owner.id, by, links: 0, tick: state.tick };
}

/** Damage grows with blue coins, as that of a throw does. */
export function harm(
  game: Game,
  target: Entity & { motion: MovingEntity['motion'] },
  damage: number,
  launch: Launch | null,
  cause: DamageCause = 'impact',
): void {
  const playerId = launch?.playerId ?? null;
  const blow = {
    cause,
    position: target.motion.position,
    normal: UP,
    carry: ZERO,
    playerId,
    launch,
  };
  dealBlow(game, target.id, { ...blow, damage: damage * statsOf(game, playerId).throwDamage });
}

export function streak(
  { events }: Game,
  family: Family,
  from: ReadonlyVec3,
  to: ReadonlyVec3,
): void {
  events.push({ type: 'streak', family, from: copy(from), position: copy(to) });
}

/** One HP, and a shove away from `from`. */
export function strikeGolem(
  game: Game,
  player: Player,
  cause: DamageCause,
  from: ReadonlyVec3,
  shove = 0,
): void {
  const { position } = player.motion;
  const away = awayFrom(from, position, 0.5);
  const blow = { position, normal: scale(away, -1), carry: ZERO, playerId: null };
  addVelocity(game, player, scale(away, shove));
  dealBlow(game, player.id, { cause, damage: 1, ...blow });
}

export function awayFrom(center: ReadonlyVec3, point: ReadonlyVec3, lift = 0): Vec3 {
  return normalize(addScaled(normalize(atHeight(subtract(point, center), 0)), UP, lift));
}

/** With the push of an orb. */
export function blast(
  game: Game,
  center: ReadonlyVec3,
  radius: number,
  damage: number,
  launch: Launch | null,
): void {
  const ownerId = launch?.playerId ?? null;
  const { orb, throwDamage } = statsOf(game, ownerId);
  const { blastImpulse, blastTopSpeed } = orb;
  const force = { damage: damage * throwDamage, blastRadius: radius, blastImpulse, blastTopSpeed };
  explode(game, { ownerId, launch, traits: [ECHO], blast: force }, copy(center));
}

/** Those that can be thrown about, and that no golem holds. */
export function looseAround(game: Game, center: ReadonlyVec3, radius: number) {
  return moversOf(game.state).filter(
    (body): body is Loose =>
      distance(body.motion.position, center) < radius &&
      isLoose(body) &&
      hasBody(game.physics, body.id) &&
      !isHeld(game.state, body.id),
  );
}

/** Those of them that no wall shelters, and that are not on the golems' side. */
export function targetsAround(game: Game, center: ReadonlyVec3, radius: number): Loose[] {
  const eye = addScaled(center, UP, 0.5);
  return looseAround(game, center, radius).filter((body) => {
    if (body.kind === 'bot' && body.allyOf !== null) return false;
    return (castLine(game.physics, eye, body.motion.position, WALLS)?.id ?? body.id) === body.id;
  });
}

/** So that what acts in every tick strikes a body once. */
export function wasJustSent(
  { state }: Game,
  { launch }: Loose,
  by: Launch['by'],
  ticks: number,
): boolean {
  return launch?.by === by && launch.links === 0 && state.tick - launch.tick < ticks;
}

/** Counts one more, and tells whether the party's count has come round. */
export function isEvery({ state }: Game, owner: Player, gambit: GambitId, nth: number): boolean {
  owner.counts[gambit] = (owner.counts[gambit] ?? 0) + 1;
  return state.players.reduce((sum, { counts }) => sum + (counts[gambit] ?? 0), 0) % nth === 0;
}

/** For a price that takes a move away: it is seen when the golem tries that move. */
export function whenTried(button: number): Hooks {
  return { tick: (_, { pressed, motion }) => (pressed & button) !== 0 && motion.position };
}

/** A golem's own shock wave, along the floor. */
export function shock(
  game: Game,
  center: ReadonlyVec3,
  radius: number,
  damage: number,
  launch: Launch,
): void {
  game.events.push({
    type: 'shockWave',
    playerId: launch.playerId,
    position: copy(center),
    radius,
  });
  for (const body of targetsAround(game, center, radius)) {
    if (body.kind === 'toy') continue;
    knock(
      game,
      body.id,
      awayFrom(center, body.motion.position, SHOCK.lift),
      SHOCK.impulse,
      SHOCK.topSpeed,
    );
    creditLaunch(game, body, launch.playerId, 'blast');
    if (body.kind === 'bot') harm(game, body, damage, launch);
  }
}

/** A further bolt, from where another struck. */
export function echoBolt(game: Game, owner: Player, from: ReadonlyVec3, at: ReadonlyVec3): void {
  const { bolt, traits } = owner.stats;
  const way = normalize(subtract(at, from));
  streak(game, 'bishop', from, at);
  fireBolt(game, owner.id, addScaled(from, way, CLEARANCE), scale(way, bolt.speed), [
    ...traits.bolt,
    ECHO,
  ]);
}
