// The blasts, waves and bolts that several gambits set off.

import { type ReadonlyVec3, addScaled, copy, normalize, scale, subtract } from '../../math/vec3';
import { creditLaunch } from '../combat/credit';
import { awayFrom, knock } from '../combat/knocks';
import { harm } from '../combat/strikes';
import type { Game } from '../core/context';
import { statsOf } from '../core/entities';
import type { Launch, Player } from '../core/state';
import type { Trait } from '../core/stats';
import type { Family } from '../view/gambit-view';
import { explode } from '../weapons/blasts';
import { fireBolt } from '../weapons/bolts';
import { targetsAround } from '../world/nearby';

/** A shot or a blast with this trait came of a gambit, and so sets off no more of its like. */
export const ECHO: Trait = 'echo';

const SHOCK = { impulse: 260, topSpeed: 11, lift: 0.7 };
/** A bolt that starts in what it struck would strike that again. */
const CLEARANCE = 0.3;

export function isEcho({ traits }: { traits?: readonly Trait[] }): boolean {
  return traits?.includes(ECHO) ?? false;
}

export function streak(
  { events }: Game,
  family: Family,
  from: ReadonlyVec3,
  to: ReadonlyVec3,
): void {
  events.push({ type: 'streak', family, from: copy(from), position: copy(to) });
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
