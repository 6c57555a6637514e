// The last seconds of a run, kept so that they can be played again: a save every half second, and
// every command and edit. Any tick is reached by playing on from the save before it.

import { type Command, TICKS_PER_SECOND } from '../game/core/command';
import type { Edit } from '../game/edits/edits';
import { type SavedGame, restoreGame, saveGame } from '../game/snapshot';
import { clamp } from '../math/scalar';
import type { PlayedTick, Run } from './game-link';

export const REWIND_TICKS = 10 * TICKS_PER_SECOND;
const TICKS_PER_SAVE = TICKS_PER_SECOND / 2;
export const MAX_TIMELINE_TICKS = REWIND_TICKS + TICKS_PER_SAVE;

/** What followed one tick, in this order. */
interface Moment {
  save?: SavedGame;
  edits: Edit[];
  /** Of the next tick. The newest moment has none yet. */
  command?: Command;
}

export interface Timeline {
  /** The ticks that `seek` can reach. */
  range(): { first: number; last: number };
  /** The next tick will be played with a recorded command. */
  isRewound(): boolean;
  tick(): PlayedTick | null;
  seek(tick: number): void;
  /** In the past it keeps the commands that follow, but overrules their changes of tuning. */
  edit(edit: Edit): void;
  /** Forgets what follows, so that whoever steers goes on from here. */
  takeOver(): void;
}

export function startTimeline(run: Run): Timeline {
  const now = () => run.game().state.tick;
  let first = now();
  const moments: Moment[] = [{ save: saveGame(run.game()), edits: [] }];
  run.noteFirstSave?.();
  const last = () => first + moments.length - 1;

  function momentAt(tick: number): Moment {
    return (moments[tick - first] ??= { edits: [] });
  }

  function playEdits(): void {
    for (const edit of momentAt(now()).edits) run.edit(edit);
  }

  function tick(): PlayedTick | null {
    const game = run.game();
    const from = momentAt(now());
    const played = run.tick(from.command);
    // The game behind the title may have started over.
    if (!played || run.game() !== game) return null;

    from.command = played.command;
    const reached = momentAt(now());
    if ((now() - first) % TICKS_PER_SAVE === 0) reached.save ??= saveGame(game);
    playEdits();
    if (moments.length > MAX_TIMELINE_TICKS) {
      moments.splice(0, TICKS_PER_SAVE);
      first += TICKS_PER_SAVE;
    }
    return played;
  }

  function seek(wanted: number): void {
    const target = clamp(wanted, first, last());
    let start = target;
    while (!momentAt(start).save) start--;

    const { save } = momentAt(start);
    // Forward it skips to no save, because the run's recording needs every tick.
    if (save && target < now()) {
      run.replaceGame(restoreGame(save));
      playEdits();
    }
    while (now() < target) if (!tick()) return;
  }

  return {
    tick,
    seek,
    range: () => ({ first, last: last() }),
    isRewound: () => now() < last(),
    edit(edit) {
      run.edit(edit);
      momentAt(now()).edits.push(edit);
      for (const later of moments.slice(now() - first + 1)) {
        delete later.save;
        if (isTuning(edit)) later.edits = later.edits.filter((other) => !isTuning(other));
      }
    },
    takeOver() {
      moments.length = now() - first + 1;
      delete momentAt(now()).command;
    },
  };
}

/** A change of feel alone is not one: it must leave what follows as it was. */
function isTuning(edit: Edit): boolean {
  if (edit.type === 'retune') return Object.keys(edit.changes).join() !== 'feel';
  return edit.type === 'collide';
}
