// What a person is asked between two rounds of Gambit: which card to take, and whether to play on.

import {
  type Command,
  type DraftChoice,
  TICKS_PER_SECOND,
  buttonsForChoice,
} from '../../game/core/command';
import type { GameEvent } from '../../game/core/events';
import { isBetweenRounds, presentPlayers } from '../../game/view/party';
import type { WorldView } from '../../game/view/world-view';

/** Alone, the King's fall is seen before the summary covers it. */
const FALL_TICKS = 2 * TICKS_PER_SECOND;

export type BetweenRounds = ReturnType<typeof createBetweenRounds>;

function hasOffer({ players }: WorldView, playerIndex: number): boolean {
  return (players[playerIndex]?.offer.length ?? 0) > 0;
}

export function createBetweenRounds() {
  /** It is sent until the offer is gone, as a room may drop or delay any one command. */
  let choice: DraftChoice | null = null;
  /** Null once the player has chosen to play on. */
  let wonTick: number | null = null;

  function screen(state: WorldView, playerIndex: number): 'draft' | 'victory' | null {
    const isOffered = hasOffer(state, playerIndex);
    if (wonTick === null) return isOffered ? 'draft' : null;
    // A party's draft does not wait.
    if (presentPlayers(state).length > 1) return isOffered ? 'draft' : 'victory';
    return isOffered || state.tick - wonTick >= FALL_TICKS ? 'victory' : null;
  }

  return {
    screen,
    choice: () => choice,
    choose: (made: DraftChoice) => void (choice ??= made),
    playOn: () => void (wonTick = null),
    reset: () => void (choice = wonTick = null),
    /** Call it after every tick. */
    observe(state: WorldView, events: readonly GameEvent[], playerIndex: number): void {
      if (!hasOffer(state, playerIndex)) choice = null;
      if (events.some(({ type }) => type === 'won')) wonTick = state.tick;
      if (!isBetweenRounds(state.round)) wonTick = null;
    },
    /** Adds the choice to the devices' command. A stick that moves the focus must not walk the golem. */
    amend(command: Command, state: WorldView, playerIndex: number): Command {
      if (!screen(state, playerIndex)) return command;
      const buttons = command.buttons | (choice === null ? 0 : buttonsForChoice(choice));
      return { ...command, strafe: 0, advance: 0, buttons };
    },
  };
}
