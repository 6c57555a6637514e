import { formFigures } from '../board/board';
import { crumbleUprooted } from '../board/uprooting';
import { admitBots } from '../bots/summons';
import type { Game } from '../core/context';
import { livingPlayers, removeEntity } from '../core/entities';
import type { Round } from '../core/state';
import { countDown, stoppedTimer, timerFor } from '../core/timer';
import { raiseAllDowned } from '../golem/revival';
import { setOutToys } from '../toys/toys';
import { removeLooseProps, setOutProps } from '../world/props';
import { rebuildWall } from '../world/wall';

export function createRound(number: number, startTick: number): Round {
  return {
    number,
    startTick,
    stage: 'fight',
    breather: stoppedTimer(),
    draft: stoppedTimer(),
    isBoardClearDue: false,
    broken: [],
  };
}

export function startRound(game: Game, number: number): void {
  const { state, content } = game;
  state.round = createRound(number, state.tick);
  for (const player of state.players) player.guardsLeft = player.stats.orbit.guards;
  content.modes[state.mode].startRound(game, number);
  game.events.push({ type: 'roundStarted', round: number });
}

/** Puts the arena's walls, props and toys back as they were at first. */
export function setOutArena(game: Game): void {
  removeLooseProps(game);
  rebuildWall(game);
  setOutProps(game);
  setOutToys(game);
}

/**
 * Brings in the figures and bots that are due. A round ends when the sphere is dead and no bot is
 * left, and `afterBreather` goes on from there.
 */
export function stepRound(game: Game, afterBreather = startNextRound): void {
  formFigures(game);
  admitBots(game);
  const { round, bots, botQueue, phase } = game.state;
  if (phase === 'over') return;
  if (round.stage === 'sweep' && bots.length === 0 && botQueue.length === 0) endRound(game);
  else if (countDown(round.breather)) afterBreather(game);
}

export function startNextRound(game: Game): void {
  raiseAllDowned(game);
  startRound(game, game.state.round.number + 1);
}

function endRound(game: Game): void {
  const { state, tuning } = game;
  state.round.stage = 'breather';
  state.round.breather = timerFor(tuning.round.breatherSeconds);
  state.score += tuning.score.round;
  const hp = state.players.reduce((sum, player) => sum + player.hp, 0);
  state.history.push({ tick: state.tick, score: state.score, hp });
  for (const player of livingPlayers(state)) {
    player.hp = Math.min(player.maxHp, player.hp + tuning.round.healing);
  }
  crumbleUprooted(game);
  // A breather is safe, so shots that are still on their way end with the round.
  state.rings = [];
  state.zones = [];
  for (const frame of [...state.frames]) {
    removeEntity(game, frame);
    game.events.push({ type: 'frameEnded', position: frame.motion.position });
  }
  game.events.push({ type: 'roundCleared', round: state.round.number });
}
