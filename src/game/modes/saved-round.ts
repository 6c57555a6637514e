// The facts of a run at a round's start. They name no body and no id, so later versions can open them.

import { raiseFigure } from '../board/board';
import type { FigurePlan } from '../board/figures';
import type { Game } from '../core/context';
import type { GameState, Player } from '../core/state';
import { refreshStats } from '../upgrades/upgrades';
import type { GambitId } from '../view/gambit-view';
import type { Combo, RoundMark, Tally } from '../view/world-view';
import { type ShardKind, addToOrbit } from '../weapons/orbit';

export interface SavedRound {
  round: number;
  tick: number;
  score: number;
  combo: Combo;
  /** Where the stream of random numbers stands. */
  random: number;
  /** How many eruption patterns the sphere has shown. */
  patternsShown: number;
  tally: Omit<Tally, 'fatalCause'>;
  history: RoundMark[];
  players: (Pick<Player, 'hp' | 'upgrades'> & { orbit?: ShardKind[]; gambits?: GambitId[] })[];
  hasWon?: boolean;
  figures: FigurePlan[];
}

/** Call it when a round has just started. The result shares nothing with the state. */
export function saveRound(state: GameState): SavedRound {
  const { figuresBroken, botsSummoned, botsKilled, kills, coinsTaken } = state.tally;
  return {
    round: state.round.number,
    tick: state.tick,
    score: state.score,
    hasWon: state.hasWon,
    combo: copyCombo(state.combo),
    random: state.random.counter,
    patternsShown: state.chess.shown,
    tally: { figuresBroken, botsSummoned, botsKilled, kills: { ...kills }, coinsTaken },
    history: state.history.map(copyMark),
    players: state.players.map(({ hp, upgrades, orbit, gambits }) => ({
      gambits: [...gambits],
      hp,
      upgrades: { ...upgrades },
      orbit: orbit.map(({ source, index, stuff }) => ({ source, index, stuff })),
    })),
    figures: state.figures.map(({ piece, side, coin, position, yaw }) => {
      return { piece, side, coin, position: { ...position }, yaw };
    }),
  };
}

/** For a new game that has its players, and is about to start the saved round. */
export function adoptSavedRound(game: Game, saved: SavedRound): void {
  const { state } = game;
  state.tick = saved.tick;
  state.score = saved.score;
  state.hasWon = saved.hasWon ?? false;
  state.combo = copyCombo(saved.combo);
  state.random.counter = saved.random;
  state.chess.shown = saved.patternsShown;
  state.history = saved.history.map(copyMark);
  // The hash follows the order of keys, which must not depend on how the save was written.
  const kills = { ...state.tally.kills, ...saved.tally.kills };
  state.tally = { ...state.tally, ...saved.tally, kills };

  state.players.forEach((player, index) => {
    const { hp, upgrades, orbit = [], gambits = [] } = saved.players[index] ?? player;
    player.hp = Math.min(hp, player.maxHp);
    player.upgrades = { ...player.upgrades, ...upgrades };
    player.gambits = [...gambits];
    refreshStats(game, player);
    for (const kind of orbit.slice(0, player.stats.orbit.size))
      addToOrbit(game, player, kind, player.motion.position);
  });
  for (const plan of saved.figures) raiseFigure(game, plan);
}

function copyCombo({ multiplier, timer: { left, total } }: Combo): Combo {
  return { multiplier, timer: { left, total } };
}

function copyMark({ tick, score, hp }: RoundMark): RoundMark {
  return { tick, score, hp };
}
