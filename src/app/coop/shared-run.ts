// Runs whose ticks a room decides. They never pause, and count for no record or save.

import type { ListedArena } from '../../arena/catalog';
import { BUTTON, type Command, NO_COMMAND } from '../../game/core/command';
import { type Game, freeGame } from '../../game/game';
import type { Room } from '../../net/lockstep/types';
import type { RunStart } from '../../replay/replay';
import { type LiveRun, commandSource, playEdit, playTick, swapGame } from '../runs/live-run';
import { type Session, switchRun } from '../runs/session';

interface Hooks {
  /** Before each tick of the local clock. */
  onTick(): void;
  /** The player has gone on to another run. */
  leave(): void;
}

export function createSharedRuns(session: Session, room: Room<unknown>, hooks: Hooks) {
  const { setup } = session;
  /** The session's run, for as long as the room drives it. */
  let current: LiveRun | null = null;
  let commandOf: (game: Game) => Command = () => NO_COMMAND;
  let lastCommand: Command = NO_COMMAND;
  /** Ticks of the local clock since the room last gave one. */
  let waitedTicks = 0;

  function ownCommand({ game, phase, playerIndex }: LiveRun): Command {
    if (phase === 'playing' && playerIndex < game.state.players.length) return commandOf(game);
    // Letting go of grab would throw what is being charged.
    const { yaw, pitch, buttons } = lastCommand;
    return { ...NO_COMMAND, yaw, pitch, buttons: buttons & BUTTON.grab };
  }

  function playAgreedTicks(): void {
    for (let agreed = room.take(); agreed && current; agreed = room.take()) {
      for (const edit of agreed.edits) playEdit(current, edit);
      waitedTicks = 0;
      playTick(current, agreed.commands);
    }
  }

  function tick(): null {
    hooks.onTick();
    if (!current) return null;
    waitedTicks++;
    lastCommand = ownCommand(current);
    room.offer(lastCommand);
    playAgreedTicks();
    return null;
  }

  function createRun(game: Game, playerIndex: number, { code }: ListedArena): LiveRun {
    const run: LiveRun = {
      can: { steer: !setup.pilot, hold: false, edit: false, save: false, restart: false },
      setup,
      game,
      phase: game.state.phase,
      view: () => run.game.state,
      pilot: setup.pilot,
      playerIndex,
      previousLooks: [],
      arenaCode: code,
      isNewBest: false,
      isAssisted: false,
      speed: () => 1,
      isWaiting: () => waitedTicks > 0,
      tick,
      close() {
        if (run === current) hooks.leave();
        freeGame(run.game);
      },
    };
    return run;
  }

  /**
   * Goes on with the room's game. The host's state does not follow from the commands seen here, so
   * a replay with one in it can be watched but not verified.
   */
  function adopt(game: Game, playerIndex: number, start: RunStart, cause: 'start' | 'state'): void {
    commandOf = commandSource(setup, setup.pilot, game.state.seed, playerIndex);
    if (current && cause === 'state') {
      const staysInMenu = current.phase === 'paused' && game.state.phase !== 'over';
      current.playerIndex = playerIndex;
      swapGame(current, game, staysInMenu ? 'paused' : game.state.phase);
    } else {
      current = null;
      switchRun(session, (arena) => {
        setup.recording.begin(start);
        return (current = createRun(game, playerIndex, arena));
      });
    }
    if (cause === 'state') setup.recording.noteGap();
  }

  return {
    adopt,
    playAgreedTicks,
    isOn: () => current !== null,
    waitedTicks: () => waitedTicks,
    /** Lets go of the run, so that ending it does not leave the room. */
    detach: () => void (current = null),
  };
}
