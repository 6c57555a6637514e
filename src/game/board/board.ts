import { type Arena, firstPlacement, placementsOf } from '../../arena/arena';
import { GIANT, type PieceKind, SPHERE_RADIUS } from '../../arena/shapes/sizes';
import { pick, shuffled } from '../../math/random';
import {
  DOWN,
  type ReadonlyVec3,
  type Vec3,
  ZERO,
  addScaled,
  distance,
  flatDistance,
} from '../../math/vec3';
import { maskOf } from '../../physics/groups';
import { dealBlow } from '../combat/damage';
import { figureCenter, figureShape } from '../core/body-specs';
import type { Game } from '../core/context';
import { giveBody } from '../core/entities';
import { countDown, ticksIn } from '../core/timer';
import { dealCoins } from '../upgrades/dealing';
import { presentPlayers } from '../view/party';
import type { Figure } from '../view/world-view';
import { isOccupied, sweepAwayShards } from '../world/occupancy';
import { type FigurePlan, addFigure } from './figures';
import { allSquares } from './squares';

/** One side's chess set, in the order of dealing, so that even round 1 shows every piece. */
const CHESS_SET: readonly PieceKind[] = [
  ...(['pawn', 'rook', 'pawn', 'knight', 'bishop', 'pawn', 'queen', 'king'] as const),
  ...(['pawn', 'rook', 'pawn', 'knight', 'pawn', 'bishop', 'pawn', 'pawn'] as const),
];

/** The wave of forming figures spreads from the sphere at this speed, in m/s. */
const WAVE_SPEED = 14;
/** No figure is planned this near to a golem. */
const PERSONAL_SPACE = 2;
/** A placed figure waits for these to leave. It pushes props aside, and may touch what is fixed. */
const PASSERS_BY = maskOf('player', 'bot', 'orb', 'held');

function figureCountFor({ tuning: { figures } }: Game, round: number): number {
  return Math.min(figures.maxCount, figures.firstCount + figures.addedPerRound * (round - 1));
}

/** Heals the figures that stand, and adds new ones up to the count. Only a round's first deal holds its ration. */
export function fillBoard(
  game: Game,
  count = figureCountFor(game, game.state.round.number),
  isFirstDeal = true,
): void {
  const { state } = game;
  for (const figure of state.figures) figure.hp = figure.maxHp;
  const placed = setOutPlacedFigures(game);
  const dealt = state.figures.filter((figure) => !placed.has(figure));

  const missing = Math.max(0, count - dealt.length);
  const squares = shuffled(state.random, freeSquares(game)).slice(0, missing);
  const coins = shuffled(state.random, dealCoins(game, squares.length, dealt, isFirstDeal));
  const pieces = missingPieces(dealt);
  const boardCenter = firstPlacement(game.arena, 'board').position;
  squares.forEach((position, index) => {
    const side = position.z < boardCenter.z ? 'black' : 'white';
    const coin = coins[index];
    if (coin) raiseFigure(game, { piece: pieces[index] ?? 'pawn', side, coin, position });
  });
}

export function raiseFigure(game: Game, plan: FigurePlan): Figure {
  const figure = addFigure(game, plan);
  const total = ticksIn(game.tuning.figures.formSeconds);
  const delay = ticksIn(flatDistance(plan.position, game.state.sphere.position) / WAVE_SPEED);
  figure.forming = { left: total + delay, total };
  return figure;
}

/** The arena's own figures: those that still stand, and new ones for the rest. */
function setOutPlacedFigures(game: Game): Set<Figure> {
  const standing = new Map(game.state.figures.map((figure) => [spotOf(figure.position), figure]));
  const placed = new Set<Figure>();
  for (const plan of placementsOf(game.arena, 'figure')) {
    const figure = standing.get(spotOf(plan.position)) ?? raiseFigure(game, plan);
    standing.set(spotOf(plan.position), figure);
    placed.add(figure);
  }
  return placed;
}

function spotOf({ x, y, z }: ReadonlyVec3): string {
  return `${x} ${y} ${z}`;
}

/** No dealt figure ever takes the spot of a placed one, so the spot tells them apart. */
export function isPlaced(arena: Arena, figure: Figure): boolean {
  return arena.placements.some(
    ({ kind, position }) => kind === 'figure' && distance(position, figure.position) === 0,
  );
}

/** What two full chess sets have that the board does not. */
function missingPieces(standing: readonly Figure[]): PieceKind[] {
  const pieces = [...CHESS_SET, ...CHESS_SET];
  for (const { piece } of standing) {
    const index = pieces.indexOf(piece);
    if (index >= 0) pieces.splice(index, 1);
  }
  return pieces;
}

export function freeSquares({ state, arena }: Game): Vec3[] {
  const taken = [...state.figures, ...placementsOf(arena, 'figure')];
  return allSquares(arena).filter(
    (square) =>
      (!state.giant || flatDistance(state.giant.base, square) > GIANT.radius + 1) &&
      taken.every(({ position }) => flatDistance(position, square) > 1) &&
      presentPlayers(state).every(
        ({ motion }) => flatDistance(motion.position, square) > PERSONAL_SPACE,
      ),
  );
}

export function formFigures(game: Game): void {
  for (const figure of game.state.figures) {
    const isAboutToShow = figure.forming.left === figure.forming.total + 1;
    if (!isAboutToShow || takeSquare(game, figure)) countDown(figure.forming);
  }
}

/** Gives the figure its body. If something is in the way, a dealt one tries another square next. */
function takeSquare(game: Game, figure: Figure): boolean {
  const region = { shape: figureShape(figure.piece), position: figureCenter(figure) };
  if (isPlaced(game.arena, figure)) {
    if (isOccupied(game, region, PASSERS_BY)) return false;
  } else if (isOccupied(game, region)) {
    const squares = freeSquares(game);
    if (squares.length > 0) figure.position = pick(game.state.random, squares);
    return false;
  }
  sweepAwayShards(game, region);
  giveBody(game, figure);
  return true;
}

export function strikeForClearBoard(game: Game): void {
  const { round, sphere } = game.state;
  if (!round.isBoardClearDue) return;
  round.isBoardClearDue = false;
  game.events.push({ type: 'boardCleared' });
  dealBlow(game, sphere.id, {
    cause: 'boardClear',
    damage: sphere.maxCore * game.tuning.sphere.boardClearShare,
    position: addScaled(sphere.position, DOWN, SPHERE_RADIUS.core),
    normal: DOWN,
    carry: ZERO,
    playerId: null,
  });
}
