// Runs whose ticks a room decides. They never pause, and count for no record or save.

import type { ListedArena } from '../../arena/catalog';
import { BUTTON, type Command, NO_COMMAND } from '../../game/core/command';
import { type Game, freeGame } from '../../game/game';
import type { Room } from '../../net/lockstep/types';
import { type Predictor, createPredictor } from '../../prediction/predictor';
import type { RunStart } from '../../replay/replay';
import {
  type LiveRun,
  commandSource,
  playEdit,
  playTick,
  showTick,
  swapGame,
} from '../runs/live-run';
import { looksOf } from '../runs/run-driver';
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
  /** Only a guest has one. */
  let predictor: Predictor | null = null;
  let commandOf: (game: Game) => Command = () => NO_COMMAND;
  let lastCommand: Command = NO_COMMAND;
  /** Ticks of the local clock since the room last gave one. */
  let waitedTicks = 0;

  function ownCommand({ game, phase, playerIndex }: LiveRun): Command {
    if (phase === 'playing' && playerIndex < game.state.players.length) {
      return commandOf(predictor?.shown ?? game);
    }
    // Letting go of grab would throw what is being charged.
    const { yaw, pitch, buttons } = lastCommand;
    return { ...NO_COMMAND, yaw, pitch, buttons: buttons & BUTTON.grab };
  }

  function playAgreedTicks(): void {
    for (let agreed = room.take(); agreed && current; agreed = room.take()) {
      for (const edit of agreed.edits) playEdit(current, edit);
      waitedTicks = 0;
      const { commands } = agreed;
      const guess = predictor;
      playTick(
        current,
        commands,
        guess ? (_run, _game, events) => guess.confirm(commands, events) : showTick,
      );
    }
  }

  function stopPredicting(): void {
    predictor?.free();
    predictor = null;
  }

  function playAndPredict(run: LiveRun): void {
    const looks = looksOf(run.view());
    const isPredicted = room.outlook().commands.length > 0;
    if (isPredicted) predictor ??= createPredictor(run.game, run.playerIndex);
    else stopPredicting();
    playAgreedTicks();
    if (!predictor) return;
    const events = predictor.advance(room.outlook());
    run.previousLooks = looks;
    if (waitedTicks === 0 || predictor.isAhead()) showTick(run, predictor.shown, events);
  }

  function tick(): null {
    hooks.onTick();
    if (!current) return null;
    waitedTicks++;
    lastCommand = ownCommand(current);
    room.offer(lastCommand);
    playAndPredict(current);
    return null;
  }

  function createRun(game: Game, playerIndex: number, { code }: ListedArena): LiveRun {
    const run: LiveRun = {
      can: { steer: !setup.pilot, hold: false, edit: false, save: false, restart: false },
      setup,
      game,
      phase: game.state.phase,
      view: () => (predictor?.shown ?? run.game).state,
      pilot: setup.pilot,
      playerIndex,
      previousLooks: [],
      arenaCode: code,
      isNewBest: false,
      isAssisted: false,
      speed: () => 1,
      isWaiting: () => waitedTicks > 0 && !predictor?.isAhead(),
      tick,
      close() {
        if (run === current) hooks.leave();
        stopPredicting();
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
    stopPredicting();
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
    /** For a hidden tab, which has no ticks of its own. */
    playAgreedTicks() {
      stopPredicting();
      playAgreedTicks();
    },
    isOn: () => current !== null,
    waitedTicks: () => waitedTicks,
    /** Lets go of the run, so that ending it does not leave the room. */
    detach: () => void (current = null),
  };
}
