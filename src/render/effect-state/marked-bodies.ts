import { PROPS } from '../../arena/props';
import { GOLEM } from '../../arena/shapes/sizes';
import type { EntityId, Motion, WorldView } from '../../game/view/world-view';
import { clamp } from '../../math/scalar';
import { type BodyView, bodyWithId } from '../bodies';

/** Near enough for blocks, slabs, toys and uprooted figures. */
const USUAL_RADIUS = 0.6;

export interface MarkedBody {
  motion: Motion;
  radius: number;
}

function radiusOf(body: BodyView): number {
  if (body.kind === 'bot') return body.radius;
  if (body.kind === 'player') return GOLEM.radius;
  if (body.kind === 'prop') return clamp(PROPS[body.prop].halfSize.x * 1.2, 0.4, 1);
  return body.kind === 'shard' ? USUAL_RADIUS / 2 : USUAL_RADIUS;
}

/** A body as the ball that a mark is drawn around. */
export function markedBody(state: WorldView, id: EntityId | null): MarkedBody | undefined {
  const body = bodyWithId(state, id);
  return body && { motion: body.motion, radius: radiusOf(body) };
}
