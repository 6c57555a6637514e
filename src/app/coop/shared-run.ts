// A run whose ticks a room decides. It never pauses, and counts for no record or save.

import { type Command, NO_COMMAND } from '../../game/core/command';
import { applyEdit } from '../../game/edits/edits';
import { type Game, freeGame, stepGame } from '../../game/game';
import { createPilot } from '../../game/pilots/pilot';
import type { Room } from '../../net/lockstep/types';
import type { RunStart } from '../../replay/replay';
import { type Session, type SharedRun, keepReplay, setPhase } from '../runs/session';

interface Hooks {
  /** Before each tick of the local clock. */
  onTick(): void;
  leave(): void;
}

export function createSharedRun(session: Session, room: Room<unknown>, hooks: Hooks) {
  let lastCommand: Command = NO_COMMAND;
  /** Ticks of the local clock since the room last gave one. */
  let waitedTicks = 0;

  function ownCommand(): Command {
    const hasGolem = session.playerIndex < session.game.state.players.length;
    if (session.phase === 'playing' && hasGolem) return session.command(session.game);
    return { ...NO_COMMAND, yaw: lastCommand.yaw, pitch: lastCommand.pitch };
  }

  function playAgreedTicks(): void {
    const { recording, onTick } = session.setup;
    for (let agreed = room.take(); agreed; agreed = room.take()) {
      const { game } = session;
      for (const edit of agreed.edits) if (applyEdit(game, edit)) recording.noteEdit(edit);
      const events = stepGame(game, agreed.commands);
      recording.noteTick(game, agreed.commands, events);
      onTick(game, events);
      waitedTicks = 0;
      if (game.state.phase === 'over' && session.phase !== 'over') {
        keepReplay(session);
        setPhase(session, 'over');
      }
    }
  }

  const shared: SharedRun = {
    leave: hooks.leave,
    detach() {
      keepReplay(session);
      Object.assign(session, { shared: null, isAssisted: true });
    },
    waitedTicks: () => waitedTicks,
    tick() {
      hooks.onTick();
      if (session.shared !== shared) return;
      waitedTicks++;
      lastCommand = ownCommand();
      room.offer(lastCommand);
      playAgreedTicks();
    },
  };

  /**
   * Goes on with the room's game. The host's state does not follow from the commands seen here, so
   * a replay with one in it can be watched but not verified.
   */
  function adopt(game: Game, playerIndex: number, start: RunStart, cause: 'start' | 'state'): void {
    const { setup } = session;
    const isNewRun = cause === 'start' || session.shared !== shared;
    if (isNewRun) {
      keepReplay(session);
      setup.recording.begin(start);
    }
    if (cause === 'state') setup.recording.noteGap();
    freeGame(session.game);

    const { pilot } = setup;
    const autopilot = pilot && createPilot(pilot, game.state.seed, playerIndex);
    const command = autopilot ? (now: Game) => autopilot.command(now) : setup.takeCommand;
    const staysInMenu = !isNewRun && session.phase === 'paused' && game.state.phase !== 'over';
    const phase = staysInMenu ? 'paused' : game.state.phase;
    Object.assign(session, { shared, game, playerIndex, pilot, command, phase });
    Object.assign(session, { isAssisted: false, isNewBest: false });
    setup.onNewGame(game);
    if (isNewRun) setup.onRestart();
    setup.onPhase();
  }

  return { adopt, playAgreedTicks };
}
