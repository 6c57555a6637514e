import type { EntityId, WorldView } from '../game/view/world-view';

/** Whatever a golem can hold or a mark can be on. Figures stand still, and are not among them. */
export function bodyWithId(state: WorldView, id: EntityId | null) {
  if (id === null) return undefined;
  const byId = (each: { id: EntityId }) => each.id === id;
  return (
    state.bots.find(byId) ??
    state.players.find(byId) ??
    state.props.find(byId) ??
    state.slabs.find(byId) ??
    state.uprooted.find(byId) ??
    state.toys.find(byId) ??
    state.blocks.find(byId) ??
    state.shards.find(byId)
  );
}

export type BodyView = NonNullable<ReturnType<typeof bodyWithId>>;
