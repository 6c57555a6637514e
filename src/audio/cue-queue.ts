// Gathers the cues of each tick until a frame plays them.

import { TICKS_PER_SECOND, TICK_SECONDS } from '../game/core/command';
import type { GameEvent } from '../game/core/events';
import type { EntityId } from '../game/view/world-view';
import { flatLength } from '../math/vec3';
import type { Cue } from './cue';
import { cuesOf } from './event-cues';
import { type World, surfaceUnder } from './impact-cues';

export interface CueQueue {
  observe(world: World, events: readonly GameEvent[]): void;
  /** Empties the queue. */
  take(): Cue[];
}

/** Older cues are dropped, so that a long step does not end in a burst. */
const FRESH_TICKS = 15;
/** As the golem is drawn, in metres. */
const STRIDE = 1.5;
const LOW_HP = 3;

export function createCueQueue(): CueQueue {
  const ticks: Cue[][] = [];
  const walked = new Map<EntityId, number>();

  function footsteps({ state, arena }: World): Cue[] {
    return state.players.flatMap(({ id, grounded, hp, motion }): Cue[] => {
      if (!grounded || hp <= 0) return [];
      const before = walked.get(id) ?? 0;
      const strides = before + (Math.min(flatLength(motion.velocity), 8) * TICK_SECONDS) / STRIDE;
      walked.set(id, strides);
      if (Math.floor(strides) === Math.floor(before)) return [];
      const { position } = motion;
      const rate = Math.floor(strides) % 2 === 0 ? 1.05 : 0.95;
      return [{ name: `${surfaceUnder(arena, position)}Step`, position, rate }];
    });
  }

  function heartbeat({ state, playerIndex = 0 }: World): Cue[] {
    const hp = state.players[playerIndex]?.hp ?? 0;
    const isDue = hp > 0 && hp <= LOW_HP && state.tick % TICKS_PER_SECOND === 0;
    return isDue ? [{ name: 'heartbeat' }] : [];
  }

  return {
    observe(world, events) {
      const cues = events.flatMap((event) => cuesOf(event, world));
      ticks.push([...cues, ...footsteps(world), ...heartbeat(world)]);
      if (ticks.length > FRESH_TICKS) ticks.shift();
    },
    take: () => ticks.splice(0).flat(),
  };
}
