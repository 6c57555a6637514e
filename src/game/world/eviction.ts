// A kinematic body pushes with unlimited force, and would press what it traps through a wall or the
// floor. So whatever gets inside its outline is put outside, before that can happen.

import { groundAt } from '../../arena/ground';
import { GOLEM } from '../../arena/shapes/sizes';
import { WIDENING_TURNS, forwardOf, yawOf } from '../../math/heading';
import {
  type ReadonlyVec3,
  type Vec3,
  addScaled,
  atHeight,
  flatDistance,
  length,
  normalize,
  scale,
  subtract,
} from '../../math/vec3';
import { hasBody } from '../../physics/bodies';
import { bodiesIn } from '../../physics/queries';
import { halfSizeOf } from '../../physics/shapes';
import { isThrown, launchOf } from '../combat/credit';
import { bodySpecOf } from '../core/body-specs';
import type { Game } from '../core/context';
import { isHeld } from '../core/entities';
import { moversOf, setVelocity, teleport } from '../core/motion';
import type { MovingEntity } from '../core/state';
import { dissolveShard } from './shards';
import { SOLIDS } from './surroundings';

/** An upright cylinder. */
export interface Outline {
  base: ReadonlyVec3;
  radius: number;
  height: number;
}

const LEAVING_SPEED = 4;
/** The outline lies this far inside the true shape, where nothing gets by a mere touch. */
const MARGIN = 0.45;
/** A throw this fast is let through to what it is meant to strike. */
const STRIKING_SPEED = 8;
/** It starts this far above the floor, which it must not be in. */
const LIFT = 0.1;

export function evict(game: Game, outline: Outline): void {
  const { base, radius, height } = outline;
  for (const body of moversOf(game.state)) {
    const { position, velocity } = body.motion;
    const isInside =
      flatDistance(position, base) < radius && position.y > -1 && position.y < base.y + height;
    if (!isInside || body.kind === 'orb' || (body.kind === 'toy' && body.isJoined)) continue;
    if (isHeld(game.state, body.id) || !hasBody(game.physics, body.id)) continue;
    if (isThrown(launchOf(body)) && length(velocity) > STRIKING_SPEED) continue;
    if (body.kind === 'shard') dissolveShard(game, body);
    else putOutside(game, body, outline);
  }
}

/** Beside it if there is room, and else on top. */
function putOutside(game: Game, body: MovingEntity, { base, radius, height }: Outline): void {
  const shape = bodySpecOf(body, game.tuning)?.shape;
  if (!shape) return;
  const { position, rotation } = body.motion;
  const reach = body.kind === 'player' ? GOLEM.radius : length(halfSizeOf(shape));
  const level = Math.max(position.y, body.kind === 'player' ? GOLEM.halfHeight : reach) + LIFT;
  const straight = yawOf(subtract(position, base));
  const places = WIDENING_TURNS.map((turn) =>
    addScaled(atHeight(base, level), forwardOf(straight + turn), radius + reach + MARGIN),
  );
  const isFree = (place: Vec3) =>
    groundAt(game.arena, place)?.isBare &&
    bodiesIn(game.physics, shape, place, SOLIDS, rotation).every((id) => id === body.id);
  const place = places.find(isFree) ?? atHeight(position, base.y + height + level + MARGIN);
  teleport(game, body, place);
  setVelocity(game, body, scale(normalize(atHeight(subtract(place, base), 0)), LEAVING_SPEED));
}
