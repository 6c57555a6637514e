// Impact damage. Rapier reports a contact on every tick that it lasts, and may spread one
// collision over two ticks. So an impact opens on the first tick that is fast enough, gathers
// the impulse of the next one too, is dealt then, and bars that pair for a moment.

import { clamp, mix } from '../../math/scalar';
import { type ReadonlyVec3, ZERO, copy, dot, scale } from '../../math/vec3';
import { massOf } from '../../physics/bodies';
import { type Contact, contactPoint } from '../../physics/contacts';
import { bossOf } from '../bosses/core';
import { endRam, isRamming, overturnBot } from '../bots/states';
import type { Game } from '../core/context';
import { isHeld, kindOf, statsOf } from '../core/entities';
import type { Entity, Impact, ImpactSide, Launch } from '../core/state';
import { isRunning } from '../core/timer';
import { markOn } from '../gambits/marks';
import type { Tuning } from '../tuning/tuning-schema';
import type { EntityId } from '../view/world-view';
import { heavinessOf } from '../weapons/heaviness';
import type { Blow } from './blow';
import { carriesCredit, isThrown, launchOf, passedOn, setLaunch, sparesPlayer } from './credit';
import { dealBlow, isUnbreakable } from './damage';

const PAIR_MEMORY_TICKS = 12;
const MOST_PIPS = 3;
/** Shards fly on at this share of the speed of what broke their whole. */
const CARRY_SHARE = 0.45;
/** A body that came slower than this, in m/s, did not cause the impact. */
const CAUSING_SPEED = 2;

function impactDamage(impulse: number, speed: number, { impact }: Tuning): number {
  return impulse * Math.max(0, speed - impact.minSpeed) * impact.damageRate;
}

/** Must run before `readMotions`, while the state still holds the speeds of approach. */
export function noteImpacts(game: Game, contacts: readonly Contact[]): void {
  const { state } = game;
  for (const contact of contacts) {
    const known = state.impacts.find((impact) => isSamePair(impact, contact));
    if (known) {
      if (state.tick - known.tick <= 1) known.impulse += contact.impulse;
      continue;
    }
    const { normal, impulse } = contact;
    const first = sideOf(game, contact.first, normal);
    const second = sideOf(game, contact.second, scale(normal, -1));
    if (first.kind === 'orb' || second.kind === 'orb') continue;
    if (first.approachSpeed + second.approachSpeed <= game.tuning.impact.minSpeed) continue;
    const position = contactPoint(game.physics, contact) ?? moverPosition(game, first, second);
    state.impacts.push({ first, second, tick: state.tick, impulse, position, normal });
  }
}

export function applyImpacts(game: Game): void {
  const { state } = game;
  for (const impact of state.impacts) {
    if (state.tick - impact.tick !== 1) continue;
    const { first, second, normal, impulse, position } = impact;
    const damages: [number, number] = [0, 0];
    const launch = traceImpact(game, impact);
    const isFirstHand = launch?.links === 0 && (launch.by === 'throw' || launch.by === 'dash');
    game.events.push({
      type: 'impact',
      ids: [first.id, second.id],
      kinds: [first.kind, second.kind],
      damages,
      position: copy(position),
      impulse,
      closingSpeed: first.approachSpeed + second.approachSpeed,
      launch,
      throwerId: isFirstHand ? launch.playerId : null,
    });
    // All is worked out first, since one blow may destroy the body that deals the other.
    const strikes = [
      workOutStrike(game, impact, first, second, normal),
      workOutStrike(game, impact, second, first, scale(normal, -1)),
    ];
    if (launch) passCredit(game, impact, launch);
    strikes.forEach((strike, side) => {
      if (strike) damages[side] = applyStrike(game, impact, strike, launch);
    });
  }
  state.impacts = state.impacts.filter(({ tick }) => state.tick - tick < PAIR_MEMORY_TICKS);
}

function isSamePair({ first, second }: Impact, contact: Contact): boolean {
  return (
    (first.id === contact.first && second.id === contact.second) ||
    (first.id === contact.second && second.id === contact.first)
  );
}

function sideOf(game: Game, id: EntityId, towardsOther: ReadonlyVec3): ImpactSide {
  const entity = game.entities.get(id);
  const velocity = entity && 'motion' in entity ? entity.motion.velocity : ZERO;
  const speed = dot(velocity, towardsOther);
  // Walking into something, or carrying a crate into it, is a push however brisk it is.
  const isPushing = entity?.kind === 'player' ? !isRunning(entity.dashing) : isHeld(game.state, id);
  return { id, kind: kindOf(game, id), approachSpeed: isPushing ? Math.min(0, speed) : speed };
}

function moverPosition(game: Game, first: ImpactSide, second: ImpactSide): Impact['position'] {
  const mover = game.entities.get(
    first.approachSpeed > second.approachSpeed ? first.id : second.id,
  );
  return copy(mover && 'motion' in mover ? mover.motion.position : ZERO);
}

/** The side that came faster, then the other. */
function strikerFirst({ first, second }: Impact): [ImpactSide, ImpactSide] {
  return first.approachSpeed >= second.approachSpeed ? [first, second] : [second, first];
}

/** The deed of a player that led to this impact, if one did. */
function traceImpact(game: Game, impact: Impact): Launch | null {
  const launches = strikerFirst(impact).map(({ id, kind, approachSpeed }): Launch | null => {
    // A body that was only in the way caused nothing.
    if (approachSpeed < CAUSING_SPEED) return null;
    if (kind === 'player') return { playerId: id, by: 'dash', links: 0, tick: game.state.tick };
    return launchOf(game.entities.get(id));
  });
  return launches.find((launch) => launch !== null) ?? null;
}

function passCredit(game: Game, impact: Impact, launch: Launch): void {
  const sides = strikerFirst(impact);
  const isDash = sides.some(({ kind }) => kind === 'player') && launch.by === 'dash';
  for (const { id } of sides) {
    const body = game.entities.get(id);
    if (!carriesCredit(body) || body.launch === launch) continue;
    const dashed = body.kind === 'toy' ? { ...launch, isToy: true } : { ...launch };
    setLaunch(game, body, isDash ? dashed : passedOn(launch, game.state.tick));
  }
}

/** What an impact means for one of its two bodies. */
interface Strike {
  target: Entity;
  damage: number;
  otherSide: ImpactSide;
  towardsOther: ReadonlyVec3;
}

function workOutStrike(
  game: Game,
  impact: Impact,
  side: ImpactSide,
  otherSide: ImpactSide,
  towardsOther: ReadonlyVec3,
): Strike | null {
  const target = game.entities.get(side.id);
  if (!target) return null;
  const other = game.entities.get(otherSide.id);
  const closingSpeed = side.approachSpeed + otherSide.approachSpeed;
  const damage =
    target.kind === 'player'
      ? pipsLost(game, impact, target.id, other, otherSide.approachSpeed)
      : Math.round(
          impactDamage(impact.impulse, closingSpeed, game.tuning) * throwBoost(game, target, other),
        );
  const isHurt = canBeHurtBy(target, other, otherSide);
  return { target, damage: isHurt ? damage : 0, otherSide, towardsOther };
}

function throwBoost(game: Game, target: Entity, other: Entity | undefined): number {
  const thrown = [other, target].find((body) => isThrown(launchOf(body)));
  const launch = launchOf(thrown);
  if (!thrown || !launch) return 1;
  const { throwDamage, grab, volley } = statsOf(game, launch.playerId);
  if (launch.by === 'volley')
    return (
      throwDamage *
      volley.damage *
      (target.kind === 'sphere' || target.kind === 'slab' ? volley.sphereShare : 1)
    );
  if (thrown === target || target.kind !== 'bot') return throwDamage;
  // A bot gives way, so the impulse hardly grows with the mass of what strikes it.
  return throwDamage * mix(1, heavinessOf(massOf(game.physics, thrown.id)), grab.heft);
}

/** Returns the damage done. */
function applyStrike(game: Game, impact: Impact, strike: Strike, launch: Launch | null): number {
  const { target, damage, otherSide, towardsOther } = strike;
  const isFromBoss = game.state.giant !== null && markOn(game.state, otherSide.id, 'hostile');
  const blow: Blow = {
    cause: target.kind === 'player' && isFromBoss ? 'boss' : 'impact',
    damage,
    position: impact.position,
    normal: towardsOther,
    carry: scale(towardsOther, -CARRY_SHARE * Math.max(0, otherSide.approachSpeed)),
    playerId: launch?.playerId ?? null,
    launch,
  };
  // A ram that lands was not dodged.
  const isLandedRam = launch?.by === 'dodge' && otherSide.kind === 'player';
  if (isLandedRam && carriesCredit(target)) setLaunch(game, target, null);
  const credited = isLandedRam ? { ...blow, playerId: null, launch: null } : blow;
  // The blow may knock the slab off.
  const isBoss = target.kind === 'sphere' || (target.kind === 'slab' && target.slot !== null);
  const lost = damage > 0 ? dealBlow(game, target.id, credited) : 0;

  if (isBoss) bossOf(game).onImpact?.(game, impact);
  if (target.kind === 'bot' && target.hp > 0) {
    const speedChange = impact.impulse / massOf(game.physics, target.id);
    if (speedChange < game.tuning.bots.overturnSpeed) return lost;
    const hasRammedGolem = otherSide.kind === 'player' && otherSide.approachSpeed <= 0;
    const hasLanded = otherSide.kind === 'ground' && towardsOther.y < -0.7;
    if (hasRammedGolem) endRam(game, target);
    else if (!hasLanded) overturnBot(game, target);
  }
  return lost;
}

function canBeHurtBy(target: Entity, other: Entity | undefined, otherSide: ImpactSide): boolean {
  if (isUnbreakable(target)) return false;
  if (otherSide.kind !== 'shard') return true;
  return target.kind === 'figure' ? isThrown(launchOf(other)) : target.kind !== 'player';
}

/** Only the speed of the other body counts, so no move of the golem's own can hurt it. */
function pipsLost(
  game: Game,
  impact: Impact,
  playerId: EntityId,
  other: Entity | undefined,
  otherSpeed: number,
): number {
  const { golemMinSpeed, damagePerPip } = game.tuning.impact;
  if (otherSpeed < golemMinSpeed || other?.kind === 'player') return 0;
  if (other?.kind === 'bot' && other.allyOf !== null) return 0;
  const isRam = other?.kind === 'bot' && isRamming(game, other);
  if (!isRam && sparesPlayer(launchOf(other), playerId)) return 0;
  const closingSpeed = impact.first.approachSpeed + impact.second.approachSpeed;
  const speed = Math.min(otherSpeed, closingSpeed);
  const damage = impactDamage((impact.impulse * speed) / closingSpeed, speed, game.tuning);
  const most = other && markOn(game.state, other.id, 'hostile') ? 1 : MOST_PIPS;
  return clamp(Math.ceil(damage / damagePerPip), 0, most);
}
