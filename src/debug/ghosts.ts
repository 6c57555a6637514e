// The paths that things took before a rewind, to hold against those that they take now.

import type { GameState } from '../game/core/state';
import type { EntityId } from '../game/view/world-view';
import { type ReadonlyVec3, copy, distance } from '../math/vec3';
import type { Line } from '../render/view';
import { MAX_TIMELINE_TICKS } from './timeline';

type Places = Map<EntityId, ReadonlyVec3>;
/** By tick. */
type Paths = Map<number, Places>;

const OLD = { color: 0xc9a6ff, opacity: 0.85, width: 2.5 };
const NEW = { color: 0x4fe3ff, opacity: 1, width: 2 };
const TICKS_PER_SEGMENT = 2;
/** In metres. A shorter step is rest, and a longer one a return from a fall. */
const STEP = { least: 0.01, most: 5 };
const MARK_RADIUS = 0.22;

export class Ghosts {
  private readonly present: Paths = new Map();
  private old: Paths | null = null;
  private fromTick = 0;

  /** Call it after every tick. Shards are left out, as hundreds of paths would hide the rest. */
  note({ tick, players, bots, props, orbs, uprooted }: GameState): void {
    const things = [...players, ...bots, ...props, ...orbs, ...uprooted];
    this.present.set(tick, new Map(things.map(({ id, motion }) => [id, copy(motion.position)])));
    this.present.delete(tick - MAX_TIMELINE_TICKS);
  }

  /** The paths up to this tick become the ghosts. */
  keepPaths(lastTick: number): void {
    this.old = new Map([...this.present].filter(([tick]) => tick <= lastTick));
  }

  startFrom(tick: number): void {
    this.fromTick = tick;
  }

  /** Each ghost's whole path, a mark where it was at this tick, and the new paths up to it. */
  lines(tick: number): Line[] {
    const { old, present, fromTick } = this;
    if (!old) return [];
    const lastTick = Math.max(...old.keys());
    if (tick > lastTick) return [];
    return [
      ...trace(old, fromTick, lastTick, OLD),
      ...trace(present, fromTick, tick, NEW),
      ...strays(old.get(tick), present.get(tick)).flatMap(mark),
    ];
  }
}

function trace(paths: Paths, first: number, last: number, look: typeof OLD): Line[] {
  const lines: Line[] = [];
  for (let tick = first; tick < last; tick += TICKS_PER_SEGMENT) {
    const next = paths.get(Math.min(tick + TICKS_PER_SEGMENT, last));
    for (const [id, from] of paths.get(tick) ?? []) {
      const to = next?.get(id) ?? from;
      const step = distance(from, to);
      if (step > STEP.least && step < STEP.most) lines.push({ from, to, ...look });
    }
  }
  return lines;
}

/** The old places of the things that are somewhere else now. */
function strays(old: Places | undefined, present: Places | undefined): ReadonlyVec3[] {
  const moved = [...(old ?? [])].filter(([id, place]) => {
    const now = present?.get(id);
    return !now || distance(now, place) > MARK_RADIUS;
  });
  return moved.map(([, place]) => place);
}

/** An octahedron. */
function mark({ x, y, z }: ReadonlyVec3): Line[] {
  const waist = [
    { x: x + MARK_RADIUS, y, z },
    { x, y, z: z + MARK_RADIUS },
    { x: x - MARK_RADIUS, y, z },
    { x, y, z: z - MARK_RADIUS },
  ];
  const tips = [-1.5, 1.5].map((side) => ({ x, y: y + side * MARK_RADIUS, z }));
  return waist.flatMap((from, index) =>
    [...tips, waist.at(index - 1) ?? from].map((to) => ({ from, to, ...OLD })),
  );
}
