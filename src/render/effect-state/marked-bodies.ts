import { PROPS } from '../../arena/props';
import { GOLEM } from '../../arena/shapes/sizes';
import type { EntityId, Motion, WorldView } from '../../game/view/world-view';
import { clamp } from '../../math/scalar';

/** Near enough for blocks, slabs, toys and uprooted figures. */
const USUAL_RADIUS = 0.6;

export interface MarkedBody {
  motion: Motion;
  radius: number;
}

/** Any body that a mark can be on, or tie another to. */
export function markedBody(state: WorldView, id: EntityId | null): MarkedBody | undefined {
  const byId = (each: { id: EntityId }) => each.id === id;
  const bot = state.bots.find(byId);
  if (bot) return bot;
  const golem = state.players.find(byId);
  if (golem) return { motion: golem.motion, radius: GOLEM.radius };
  const prop = state.props.find(byId);
  if (prop)
    return { motion: prop.motion, radius: clamp(PROPS[prop.prop].halfSize.x * 1.2, 0.4, 1) };
  const { slabs, uprooted, blocks, toys, shards } = state;
  const other = slabs.find(byId) ?? uprooted.find(byId) ?? blocks.find(byId) ?? toys.find(byId);
  if (other) return { motion: other.motion, radius: USUAL_RADIUS };
  const shard = shards.find(byId);
  return shard && { motion: shard.motion, radius: USUAL_RADIUS / 2 };
}
