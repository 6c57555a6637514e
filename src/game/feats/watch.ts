// Counts one golem's feats from a run's events. It only reads the game, so it moves no hash.

import type { Game } from '../core/context';
import { kindOf } from '../core/entities';
import type { GameEvent } from '../core/events';
import type { Memory, Moment, Throw } from './counters';
import { FEATS } from './table';

/** By the id of a feat. One that is left out is 0. */
export type FeatFigures = Record<string, number>;

export interface FeatWatch {
  /** Call it after every tick. Gives the greatest figures that were reached in it. */
  observe(game: Game, events: readonly GameEvent[], playerIndex: number): FeatFigures;
  /** What a saved run needs to count on from here. */
  counts(): FeatFigures;
}

export function watchFeats(counted: FeatFigures = {}): FeatWatch {
  const watched = FEATS.map((feat) => {
    const memory: Memory = { count: counted[feat.id] ?? 0, ticks: [] };
    return { ...feat, memory };
  });
  let thrown: Throw | null = null;
  let threwLast = true;
  let lastTick = -1;

  function observe(game: Game, events: readonly GameEvent[], playerIndex: number): FeatFigures {
    const { state } = game;
    const golem = state.players[playerIndex];
    const reached: FeatFigures = {};
    // A host's state may put a guest back by some ticks, which are then played again.
    if (!golem || state.tick <= lastTick) return reached;
    lastTick = state.tick;

    for (const event of events) {
      if (event.type === 'threw') threwLast = event.playerId === golem.id;
      if (event.type === 'threw' && threwLast) {
        const { id, position: from } = event;
        thrown = { id, from, kind: kindOf(game, id), isMidAir: !golem.grounded, blows: 0 };
      }
      const moment: Moment = { state, events, golem, thrown, threwLast };
      for (const { id, counter, memory } of watched) {
        const figure = counter(memory, event, moment);
        if (figure > (reached[id] ?? 0)) reached[id] = figure;
      }
      const isBlow = event.type === 'hit' && event.strikerId === golem.id && event.damage > 0;
      if (thrown && isBlow && event.launch?.by === 'throw') thrown.blows++;
    }
    return reached;
  }

  return {
    observe,
    counts: () =>
      Object.fromEntries(
        watched
          .filter(({ memory }) => memory.count > 0)
          .map(({ id, memory }) => [id, memory.count]),
      ),
  };
}
