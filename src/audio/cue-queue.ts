// Gathers the cues of each tick until a frame plays them.

import { TICKS_PER_SECOND, TICK_SECONDS } from '../game/core/command';
import type { GameEvent } from '../game/core/events';
import type { EntityId } from '../game/view/world-view';
import { mix, progress } from '../math/scalar';
import { flatLength } from '../math/vec3';
import type { Cue } from './cue';
import { cuesOf } from './event-cues';
import { type World, surfaceUnder } from './impact-cues';
import { SOUNDS } from './sounds/sounds';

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
/** A frequent sound has this gain when it has just been heard, and all of it after a rest. */
const REPEAT_GAIN = 0.4;
const REST_TICKS = 2 * TICKS_PER_SECOND;

export function createCueQueue(): CueQueue {
  const ticks: Cue[][] = [];
  const walked = new Map<EntityId, number>();
  const heardAt = new Map<string, number>();
  let clock = 0;

  function softened(cue: Cue): Cue {
    if (!SOUNDS[cue.name].isFrequent) return cue;
    const key = `${cue.name} ${cue.rate ?? 1}`;
    const rest = progress(0, REST_TICKS, clock - (heardAt.get(key) ?? -REST_TICKS));
    heardAt.set(key, clock);
    return { ...cue, gain: (cue.gain ?? 1) * mix(REPEAT_GAIN, 1, rest) };
  }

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
    return isDue && state.round.stage !== 'draft' ? [{ name: 'heartbeat' }] : [];
  }

  return {
    observe(world, events) {
      clock++;
      const cues = events.flatMap((event) => cuesOf(event, world)).map(softened);
      ticks.push([...cues, ...footsteps(world), ...heartbeat(world)]);
      if (ticks.length > FRESH_TICKS) ticks.shift();
    },
    take: () => ticks.splice(0).flat(),
  };
}
