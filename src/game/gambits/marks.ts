// A mark is a fact about a body, such as that it burns. Gambits give marks and ask for them, and so
// meet without naming each other. What each does is in `mark-kinds.ts`.

import { addScaled, copy } from '../../math/vec3';
import { givenMassOf, hasBody, setBodyMass } from '../../physics/bodies';
import type { Game } from '../core/context';
import { takeId } from '../core/entities';
import type { GameState, Mark, MovingEntity } from '../core/state';
import { countDown, ticksIn, timerFor } from '../core/timer';
import type { MarkKind } from '../view/names';
import type { EntityId } from '../view/world-view';

export const MOST_MARKS = 96;
/** The point of an impact may lie just inside a solid. */
const CLEARANCE = 0.3;
/** Longer than any round. */
export const FOR_GOOD = 3600;

export function markOn({ marks }: GameState, bodyId: EntityId, kind: MarkKind): Mark | undefined {
  return marks.find((mark) => mark.bodyId === bodyId && mark.mark === kind);
}

/** A body has each kind once: a second renews the first. */
export function addMark(
  game: Game,
  kind: MarkKind,
  body: MovingEntity,
  seconds: number,
  { launch = null, otherId = null }: Partial<Pick<Mark, 'launch' | 'otherId'>> = {},
): void {
  const { state, events } = game;
  const terms = { life: timerFor(seconds), launch, otherId, anchor: copy(body.motion.position) };
  const known = markOn(state, body.id, kind);
  if (known) return void Object.assign(known, terms);
  if (state.marks.length >= MOST_MARKS) return;
  state.marks.push({ id: takeId(state), mark: kind, bodyId: body.id, ...terms });
  events.push({ type: 'marked', mark: kind, position: copy(body.motion.position) });
}

/** It ends in the next tick, as if its time were up. */
export function endMark(mark: Mark | undefined): void {
  if (mark) mark.life.left = 1;
}

/** Until the mark ends. A body is weighed down only once. */
export function weighDown(
  game: Game,
  body: MovingEntity,
  factor: number,
  seconds = FOR_GOOD,
): void {
  const known = markOn(game.state, body.id, 'heavy');
  if (known && known.life.left > ticksIn(seconds)) return;
  addMark(game, 'heavy', body, seconds);
  if (known || !markOn(game.state, body.id, 'heavy')) return;
  setBodyMass(game.physics, body.id, factor * givenMassOf(game.physics, body.id));
}

export function movingWithId(
  { entities, physics }: Game,
  id: EntityId | null,
): MovingEntity | undefined {
  const entity = entities.get(id ?? 0);
  return entity && 'motion' in entity && hasBody(physics, entity.id) ? entity : undefined;
}

export function stepMarks(game: Game): void {
  const { state, content } = game;
  if (state.marks.length === 0) return;
  const ended = new Set<Mark>();
  for (const mark of [...state.marks]) {
    const body = movingWithId(game, mark.bodyId);
    const hasEnded = countDown(mark.life);
    if (!body || hasEnded) ended.add(mark);
    if (body) content.marks[mark.mark][hasEnded ? 'onEnd' : 'onTick']?.(game, mark, body);
  }
  state.marks = state.marks.filter((mark) => !ended.has(mark));
}

/** Tells the marks of both bodies of each impact that has just been dealt. */
export function markImpacts(game: Game): void {
  const { state, content } = game;
  if (state.marks.length === 0) return;
  for (const { first, second, tick, position, normal } of state.impacts) {
    if (state.tick - tick !== 1) continue;
    for (const mark of state.marks.filter(
      ({ bodyId }) => bodyId === first.id || bodyId === second.id,
    )) {
      const isFirst = mark.bodyId === first.id;
      const other = isFirst ? second : first;
      if (other.kind === 'shard') continue;
      const place = addScaled(position, normal, isFirst ? -CLEARANCE : CLEARANCE);
      content.marks[mark.mark].onImpact?.(game, mark, place, game.entities.get(other.id));
    }
  }
}
