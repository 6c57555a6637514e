// The actors of one tick, blended between the two frames around it.

import { TICKS_PER_SECOND } from '../../game/core/command';
import { motionAt } from '../../game/core/motion';
import type { Motion } from '../../game/view/world-view';
import { NO_ROTATION, blendQuat } from '../../math/quat';
import { mapValues } from '../../math/records';
import { ZERO, scale, subtract } from '../../math/vec3';
import { ACTOR_KINDS, type ActorKind, type ActorName } from './actors';
import { type Column, showAll } from './channels';
import { extrapolate, keyOf } from './keyframes';
import type { Stretch } from './reading';
import type { Layout } from './tables';

type FirstKey<Path> = Path extends `${infer Key}.${string}` ? Key : Path;
type Past = 'previousFacing' | 'previousRadius';

/** The fields of a thing that its channels fill in. */
type Shown<Kind> =
  Kind extends ActorKind<infer Thing, infer Path>
    ? Pick<Thing, (FirstKey<Path> | Past) & keyof Thing> & { id: number }
    : never;

export type Cast = { [Name in ActorName]: Shown<(typeof ACTOR_KINDS)[Name]>[] };

type Filled = Record<string, unknown> & { motion?: Partial<Motion> };

export function castAt(layout: Layout, stretch: Stretch, tick: number): Cast {
  const { from, to, fromTick, toTick } = stretch;
  const isAtEnd = tick >= toTick || from.length === 0;
  const others = new Map((isAtEnd ? from : to).map((actor) => [keyOf(actor), actor]));
  const span = Math.max(1, toTick - fromTick);
  const cast = mapValues(ACTOR_KINDS, (): object[] => []);

  for (const actor of isAtEnd ? to : from) {
    const kind = layout.actors[actor.kind];
    if (!kind) continue;
    const other = others.get(keyOf(actor))?.values;
    // One that is about to go flies on at its pace.
    const start = isAtEnd ? (other ?? actor.values) : actor.values;
    const end = isAtEnd ? actor.values : (other ?? extrapolate(actor));
    const showAt = (at: number) => {
      const valueOf = (column: Column) =>
        blend(column, start[column.index], end[column.index], (at - fromTick) / span) ??
        actor.values[column.index];
      const filled: Filled = { id: actor.id };
      return showAll(kind.columns, valueOf, filled, at) ? filled : null;
    };
    const now = showAt(tick);
    if (now) cast[kind.name].push(withPast(now, (start !== end && showAt(tick - 1)) || now));
  }
  return cast as Cast;
}

/** Gives null for a channel that changes in steps. */
function blend({ channel, scale: steps }: Column, start = 0, end = 0, share = 0): number | null {
  const change = end - start;
  if (channel.blend === 'step' || typeof steps !== 'number') return null;
  if (channel.blend === 'angle')
    return start + (change - steps * Math.round(change / steps)) * share;
  // A ring that shrinks is another ring, which has taken its place in the list.
  return channel.key === 'radius' && change < 0 ? null : start + change * share;
}

/** Adds where it was a tick ago, which drawing blends from. */
function withPast(now: Filled, before: Filled): Filled {
  const shown = { ...now };
  if ('facing' in now) shown.previousFacing = before.facing;
  if (!now.motion) return 'radius' in now ? { ...shown, previousRadius: before.radius } : shown;
  const { position, rotation } = poseOf(now);
  const past = poseOf(before);
  shown.motion = {
    ...motionAt(position, rotation, scale(subtract(position, past.position), TICKS_PER_SECOND)),
    previousPosition: past.position,
    previousRotation: past.rotation,
  };
  return shown;
}

function poseOf({ motion }: Filled): Pick<Motion, 'position' | 'rotation'> {
  const { position = ZERO, rotation = NO_ROTATION } = motion ?? {};
  const unit = blendQuat(rotation, rotation, 0);
  return { position: { ...position }, rotation: Number.isNaN(unit.w) ? { ...NO_ROTATION } : unit };
}
