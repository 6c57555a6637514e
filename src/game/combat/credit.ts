// Who answers for what a moving body hits. Any entity with a `launch` member carries credit.

import { enableCcd } from '../../physics/bodies';
import type { Game } from '../core/context';
import type { Entity, Launch } from '../core/state';
import { ticksIn } from '../core/timer';
import type { EntityId } from '../view/world-view';

type Carrier = Extract<Entity, { launch: Launch | null }>;

/** Credit waits for a body that drops faster than this, in m/s, however long the fall. */
const FALLING_SPEED = 1;

export function carriesCredit(entity: Entity | undefined): entity is Carrier {
  return entity !== undefined && 'launch' in entity;
}

export function launchOf(entity: Entity | undefined): Launch | null {
  return carriesCredit(entity) ? entity.launch : null;
}

export function isThrown(launch: Launch | null): boolean {
  return launch?.links === 0 && (launch.by === 'throw' || launch.by === 'volley');
}

/**
 * A golem is safe from what it sent flying, but not from what it only nudged, lured or felled.
 * From a friend, only a lured roller can hurt it.
 */
export function sparesPlayer(launch: Launch | null, playerId: EntityId): boolean {
  if (!launch) return false;
  if (launch.playerId !== playerId) return launch.by !== 'dodge';
  return ['throw', 'volley', 'blast', 'dash'].includes(launch.by);
}

export function passedOn(launch: Launch, tick: number): Launch {
  return { ...launch, links: launch.links + 1, tick };
}

export function setLaunch(game: Game, body: Carrier, launch: Launch | null): void {
  if (isThrown(launch) !== isThrown(body.launch)) {
    enableCcd(game.physics, body.id, isThrown(launch));
  }
  body.launch = launch;
}

export function creditLaunch(
  game: Game,
  body: Carrier,
  playerId: EntityId,
  by: Launch['by'],
): void {
  // A bolt's nudge takes nothing from a greater deed.
  if (by === 'bolt' && body.launch && body.launch.by !== 'bolt') return;
  const isToy = body.kind === 'toy' && by !== 'throw';
  setLaunch(game, body, { playerId, by, links: 0, tick: game.state.tick, ...(isToy && { isToy }) });
}

export function expireLaunches(game: Game): void {
  const oldest = game.state.tick - ticksIn(game.tuning.impact.creditSeconds);
  const expired: Carrier[] = [];
  for (const body of game.entities.values()) {
    if (!carriesCredit(body) || !body.launch) continue;
    const isStale = body.launch.tick < oldest && body.motion.velocity.y > -FALLING_SPEED;
    if (isStale || (body.kind === 'bot' && body.mode === 'windup')) expired.push(body);
  }
  // The index has another order in a restored game.
  for (const body of expired.sort((a, b) => a.id - b.id)) setLaunch(game, body, null);
}
