// One moment of a run, to return to however far the rewind has moved on.

import { TICK_SECONDS } from '../game/core/command';
import { type SavedGame, saveGame } from '../game/snapshot';
import type { GameLink } from './game-link';
import type { TimeMachine } from './time-machine';

/** Gives the two buttons. The moment outlasts the overlay's closing, but not its run. */
export function createKeptMoment(link: GameLink, time: () => TimeMachine) {
  let kept: { run: object; tick: number; save: SavedGame } | null = null;

  function keep(): void {
    kept = { run: link.runKey(), tick: link.game().state.tick, save: saveGame(link.game()) };
  }

  return function KeptMoment() {
    if (kept?.run !== link.runKey()) kept = null;
    const moment = kept;
    return (
      <>
        <button title="Keep this moment, to return to" onClick={keep}>
          Keep
        </button>
        <button
          title="Go on from the kept moment, with the present tuning"
          disabled={!moment}
          onClick={() => moment && time().returnTo(moment.save)}
        >
          {moment ? `Back to ${(moment.tick * TICK_SECONDS).toFixed(0)} s` : 'Back'}
        </button>
      </>
    );
  };
}
