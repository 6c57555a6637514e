// Remembers the latest meetings of bodies. The game announces only those above its threshold, so
// the softer ones, which a lower threshold would let in, are found here from the contacts.

import type { GameEvent } from '../../game/core/events';
import type { Game } from '../../game/game';
import type { EntityId } from '../../game/view/world-view';
import { type ReadonlyVec3, type Vec3, ZERO, copy, dot, subtract } from '../../math/vec3';
import { GROUPS, maskOf } from '../../physics/groups';
import { listTouches } from '../../physics/listings';
import { nameOf } from '../names';

interface Party {
  id: EntityId;
  name: string;
  damage: number;
}

export interface Meeting {
  tick: number;
  /** `soft`: under the threshold. `harmless`: over it, yet neither lost anything. */
  outcome: 'soft' | 'harmless' | 'harmful';
  parties: Party[];
  position: ReadonlyVec3;
  impulse: number;
  closingSpeed: number;
}

const MOST_MEETINGS = 1000;
/** Below this, in m/s, a body only settles or rolls over a seam. */
const SLOWEST_MEETING = 1;
/** Debris that settles would drown out all else, and an orb bursts instead. */
const WATCHED = maskOf(...GROUPS.filter((group) => group !== 'shard' && group !== 'orb'));

export class ImpactRecord {
  /** Oldest first. */
  meetings: Meeting[] = [];
  private touching = new Set<string>();
  private velocities = new Map<EntityId, Vec3>();
  /** As they were a tick ago, since an impact may destroy the body that it names. */
  private names = new Map<EntityId, string>();

  /** Call it after every tick. */
  observe(game: Game, events: readonly GameEvent[]): void {
    this.noteImpacts(game, events);
    this.noteSoftMeetings(game);
    this.meetings.splice(0, this.meetings.length - MOST_MEETINGS);
    this.rememberBodies(game);
  }

  /** Forgets what has not happened yet in a game that was rewound or started anew. */
  follow(game: Game): void {
    this.meetings = this.meetings.filter(({ tick }) => tick <= game.state.tick);
    this.touching.clear();
    this.rememberBodies(game);
  }

  private noteImpacts(game: Game, events: readonly GameEvent[]): void {
    for (const event of events) {
      if (event.type !== 'impact') continue;
      const { ids, kinds, damages, position, impulse, closingSpeed } = event;
      const parties = ids.map((id, side) => ({
        id,
        name: this.names.get(id) ?? nameOf(game, id, kinds[side]),
        damage: damages[side] ?? 0,
      }));
      const outcome = damages.some((damage) => damage > 0) ? 'harmful' : 'harmless';
      const { tick } = game.state;
      this.meetings.push({ tick, outcome, parties, position, impulse, closingSpeed });
    }
  }

  private noteSoftMeetings(game: Game): void {
    const { tick } = game.state;
    const touching = new Set<string>();
    const velocityOf = (id: EntityId) => this.velocities.get(id) ?? ZERO;
    for (const { first, second, normal, impulse, point } of listTouches(game.physics, WATCHED)) {
      if (impulse === 0) continue;
      const pair = `${Math.min(first, second)} ${Math.max(first, second)}`;
      touching.add(pair);
      if (this.touching.has(pair)) continue;
      const closingSpeed = dot(subtract(velocityOf(first), velocityOf(second)), normal);
      if (closingSpeed < SLOWEST_MEETING || closingSpeed > game.tuning.impact.minSpeed) continue;
      const parties = [first, second].map((id) => ({ id, name: nameOf(game, id), damage: 0 }));
      const outcome = 'soft';
      this.meetings.push({ tick, outcome, parties, position: point, impulse, closingSpeed });
    }
    this.touching = touching;
  }

  private rememberBodies(game: Game): void {
    this.velocities.clear();
    this.names.clear();
    for (const [id, entity] of game.entities) {
      this.names.set(id, nameOf(game, id));
      if ('motion' in entity) this.velocities.set(id, copy(entity.motion.velocity));
    }
  }
}

export type Bin = Record<Meeting['outcome'], number>;

/** Counts meetings by closing speed, 1 m/s to a bin. The last bin takes all that is faster. */
export function binBySpeed(meetings: readonly Meeting[], binCount: number): Bin[] {
  const bins = Array.from({ length: binCount }, () => ({ soft: 0, harmless: 0, harmful: 0 }));
  for (const { closingSpeed, outcome } of meetings) {
    const bin = bins[Math.min(Math.floor(closingSpeed), binCount - 1)];
    if (bin) bin[outcome]++;
  }
  return bins;
}
