// The facts of a run at a round's start. They name no body and no id, so later versions can open them.

import type { PieceKind } from '../../arena/shapes/sizes';
import { raiseFigure } from '../board/board';
import type { FigurePlan } from '../board/figures';
import type { Game } from '../core/context';
import type { GameState, Player } from '../core/state';
import { openDraft } from '../gambits/draft';
import { refreshStats } from '../upgrades/upgrades';
import type { GambitId } from '../view/gambit-view';
import { isBetweenRounds } from '../view/party';
import type { Combo, RoundMark, Tally } from '../view/world-view';
import { type ShardKind, addToOrbit } from '../weapons/orbit';
import { createRound, setOutArena } from './rounds';

interface SavedDraft {
  /** The pieces that weigh the deal. */
  broken: PieceKind[];
  /** Each golem's cards, once they have been seen. */
  offers?: GambitId[][];
}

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
  /** It is still to come before the round. */
  draft?: SavedDraft;
}

function draftToCome({ mode, round, players }: GameState): SavedDraft | undefined {
  if (mode !== 'gambit' || !isBetweenRounds(round)) return undefined;
  const broken = [...round.broken];
  if (round.stage !== 'draft') return { broken };
  return { broken, offers: players.map(({ offer }) => [...offer]) };
}

/**
 * Call it when a round has just started, or between two, when it gives the next.
 * The result shares nothing with the state.
 */
export function saveRound(state: GameState): SavedRound {
  const { figuresBroken, botsSummoned, botsKilled, kills, coinsTaken } = state.tally;
  const { round, pieceMove } = state;
  const draft = draftToCome(state);
  return {
    round: round.number + Number(isBetweenRounds(round)),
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
    figures: state.figures.map(({ id, piece, side, coin, position, yaw }) => {
      const square = pieceMove?.figureId === id ? pieceMove.from : position;
      return { piece, side, coin, position: { ...square }, yaw };
    }),
    ...(draft && { draft }),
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

/** In place of starting `nextRound`: the round before it is won, and its sphere is gone. */
export function resumeDraft(game: Game, nextRound: number, { broken, offers }: SavedDraft): void {
  const { state } = game;
  state.round = { ...createRound(nextRound - 1, state.tick), stage: 'draft', broken: [...broken] };
  setOutArena(game);
  if (!offers) return openDraft(game);
  state.players.forEach((player, index) => (player.offer = [...(offers[index] ?? [])]));
}

function copyCombo({ multiplier, timer: { left, total } }: Combo): Combo {
  return { multiplier, timer: { left, total } };
}

function copyMark({ tick, score, hp }: RoundMark): RoundMark {
  return { tick, score, hp };
}
