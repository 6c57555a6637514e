// A zone is a patch of the arena that acts for a while. What each does is in `zone-kinds.ts`.

import { groundAt } from '../../arena/ground';
import { clamp } from '../../math/scalar';
import {
  type ReadonlyVec3,
  type Vec3,
  ZERO,
  atHeight,
  copy,
  dot,
  flatDistance,
  lerp,
  subtract,
} from '../../math/vec3';
import { hasBody } from '../../physics/bodies';
import type { Game } from '../core/context';
import { isHeld, takeId } from '../core/entities';
import { moversOf } from '../core/motion';
import type { Launch, MovingEntity, Player, Zone } from '../core/state';
import { countDown, timerFor } from '../core/timer';
import type { ZoneView } from '../view/gambit-view';
import type { ZoneKind } from '../view/names';
import { isBetweenRounds } from '../view/party';

/** Past this the oldest goes, and does nothing. */
export const MOST_ZONES = 24;
/** A body that is this far below a zone is under the floor. */
const DEPTH = 1;

interface ZoneTerms {
  radius: number;
  seconds: number;
  to?: ReadonlyVec3;
  launch?: Launch | null;
  isHostile?: boolean;
}

/** It lies on the ground under `place`. Over the void there is none. */
export function openZone(
  game: Game,
  kind: ZoneKind,
  place: ReadonlyVec3,
  terms: ZoneTerms,
): Zone | undefined {
  const { state, arena, events } = game;
  const ground = groundAt(arena, place);
  if (!ground || isBetweenRounds(state.round)) return undefined;
  const { radius, seconds, to = place, launch = null, isHostile = false } = terms;
  const [position, end] = [atHeight(place, ground.height), atHeight(to, ground.height)];
  const life = timerFor(seconds);
  const zone = {
    id: takeId(state),
    zone: kind,
    position,
    to: end,
    radius,
    life,
    isHostile,
    launch,
  };
  state.zones = [...state.zones.slice(1 - MOST_ZONES), zone];
  events.push({ type: 'zoneOpened', zone: kind, position: copy(position) });
  return zone;
}

/** The point of its line that is nearest. */
export function nearestInZone(
  { position, to }: Pick<ZoneView, 'position' | 'to'>,
  point: ReadonlyVec3,
): Vec3 {
  const line = subtract(to, position);
  const along = dot(subtract(point, position), line) / (dot(line, line) || 1);
  return lerp(position, to, clamp(along, 0, 1));
}

export function bodiesInZone(
  game: Game,
  zone: Zone,
  movers = moversOf(game.state),
): MovingEntity[] {
  const { height } = game.content.zones[zone.zone];
  const reach = zone.radius + flatDistance(zone.position, zone.to);
  return movers.filter(({ id, motion: { position } }) => {
    const above = position.y - zone.position.y;
    if (above > height || above < -DEPTH || flatDistance(position, zone.position) > reach)
      return false;
    const isInside = flatDistance(position, nearestInZone(zone, position)) < zone.radius;
    return isInside && hasBody(game.physics, id) && !isHeld(game.state, id);
  });
}

/** The first of a kind that a golem is in, whoever made it. */
export function zoneAround(game: Game, golem: Player, kind: ZoneKind): Zone | undefined {
  return game.state.zones.find(
    (zone) => zone.zone === kind && bodiesInZone(game, zone, [golem]).length > 0,
  );
}

export function stepZones(game: Game): void {
  const { state, content } = game;
  for (const { footing } of state.players) {
    footing.grip = footing.pace = 1;
    copy(ZERO, footing.drift);
  }
  if (state.zones.length === 0) return;
  const movers = moversOf(state);
  for (const zone of [...state.zones]) {
    const def = content.zones[zone.zone];
    if (countDown(zone.life)) def.onEnd?.(game, zone);
    else if (def.onBody)
      for (const body of bodiesInZone(game, zone, movers)) def.onBody(game, zone, body);
  }
  state.zones = state.zones.filter(({ life }) => life.left > 0);
}
