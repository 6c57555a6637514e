// The sphere's move: it is chosen, shown, and then made by a kinematic body that shoves what it meets.

import { PIECE_SIZES } from '../../../arena/shapes/sizes';
import { nextFraction, pick } from '../../../math/random';
import { smoothstep } from '../../../math/scalar';
import {
  UP,
  ZERO,
  addScaled,
  copy,
  flatDistance,
  lerp,
  vec3,
  type ReadonlyVec3,
} from '../../../math/vec3';
import { moveKinematic, setBodyPosition, setMobility } from '../../../physics/bodies';
import { maskOf } from '../../../physics/groups';
import { box } from '../../../physics/shapes';
import { isPlaced } from '../../board/board';
import { shatterFigure } from '../../board/figures';
import { type Square, centerOfSquare, isOnBoard, squareAt } from '../../board/squares';
import { botsAround } from '../../bots/foes';
import { overturnBot } from '../../bots/states';
import { summon } from '../../bots/summons';
import { strikeGolem } from '../../combat/strikes';
import { figureCenter } from '../../core/body-specs';
import { TICK_SECONDS } from '../../core/command';
import type { Game } from '../../core/context';
import { livingPlayers } from '../../core/entities';
import type { GameState } from '../../core/state';
import { countDown, isRunning, timerFor } from '../../core/timer';
import { knownBots } from '../../modes/gambit/reinforcements';
import { ELITES } from '../../view/names';
import type { Figure } from '../../view/world-view';
import { evict } from '../../world/eviction';
import { isOccupied } from '../../world/occupancy';
import { legalMoves, ranksToPromote } from './legal-moves';

type Move = NonNullable<GameState['pieceMove']>;

const FIXTURES = maskOf('post', 'wall');
const SQUARE_SHAPE = box(vec3(0.8, 0.8, 0.8));
const START_SECONDS = 0.35;
const KNIGHT_HOP = 2.8;
/** It captures once it is this near to the middle of its square, before it shoves the golem off that. */
const CAPTURE_RANGE = 1.7;
const CAPTURE_HEIGHT = 3.2;
/** What a move is worth. Nearness to a golem counts 1 a metre. */
const WORTH = { capture: 40, pawn: 9, pawnRank: 2.2, chance: 9 };

export function playBoard(game: Game): void {
  const { state } = game;
  if (state.pieceMove) return makeMove(game, state.pieceMove);
  if (state.round.stage !== 'fight' || !countDown(state.opponent.move)) return;
  const { moveSeconds } = game.tuning.opponent;
  const choice = chooseMove(game);
  if (choice) showMove(game, choice.figure, choice.to);
  const { warning, slide } = game.state.pieceMove ?? {};
  const taken = ((warning?.total ?? 0) + (slide?.total ?? 0)) * TICK_SECONDS;
  state.opponent.move = timerFor(Math.max(1, moveSeconds - taken));
}

function chooseMove(game: Game): { figure: Figure; to: Square } | undefined {
  const { state, arena } = game;
  const golems = livingPlayers(state).map(({ motion }) => motion.position);
  const keyOf = (square: Square) => square.join();
  const squaresOf = (points: readonly ReadonlyVec3[]) =>
    new Set(points.map((point) => keyOf(squareAt(arena, point))));
  const [standing, hunted] = [
    squaresOf(state.figures.map(({ position }) => position)),
    squaresOf(golems),
  ];
  const hasFixture = (square: Square) => {
    const position = addScaled(centerOfSquare(arena, square), UP, 1);
    return isOccupied(game, { shape: SQUARE_SHAPE, position }, FIXTURES);
  };
  const position = {
    isBlocked: (square: Square) => standing.has(keyOf(square)) || hasFixture(square),
    hasGolem: (square: Square) => hunted.has(keyOf(square)),
  };
  const worthOf = ({ piece, side }: Figure, to: Square) => {
    const gap = Math.min(...golems.map((golem) => flatDistance(golem, centerOfSquare(arena, to))));
    const plain = piece === 'pawn' ? WORTH.pawn - WORTH.pawnRank * ranksToPromote(side, to) : -gap;
    return (
      plain +
      (position.hasGolem(to) ? WORTH.capture : 0) +
      WORTH.chance * nextFraction(state.random)
    );
  };
  return state.figures
    .filter(
      (figure) =>
        !isRunning(figure.forming) &&
        !isPlaced(arena, figure) &&
        isOnBoard(squareAt(arena, figure.position)),
    )
    .flatMap((figure) =>
      legalMoves(figure.piece, figure.side, squareAt(arena, figure.position), position).map(
        (to) => ({ figure, to, worth: worthOf(figure, to) }),
      ),
    )
    .sort((a, b) => b.worth - a.worth)[0];
}

export function showMove(
  { state, arena, tuning, events }: Game,
  figure: Figure,
  square: Square,
): void {
  const { warningSeconds, pieceSpeed } = tuning.opponent;
  const [from, to] = [copy(figure.position), centerOfSquare(arena, square)];
  const slide = timerFor(START_SECONDS + flatDistance(from, to) / pieceSpeed);
  state.pieceMove = {
    figureId: figure.id,
    from,
    to,
    warning: timerFor(warningSeconds),
    slide,
    hasCaptured: false,
  };
  events.push({ type: 'moveShown', piece: figure.piece, position: copy(to) });
}

/** A piece that is under way goes back to its square. */
export function takeBackMove({ state, entities, physics }: Game): void {
  const move = state.pieceMove;
  state.pieceMove = null;
  const figure = move && entities.get(move.figureId);
  if (!move || figure?.kind !== 'figure') return;
  figure.position = move.from;
  setMobility(physics, figure.id, 'fixed');
  setBodyPosition(physics, figure.id, figureCenter(figure));
}

function makeMove(game: Game, move: Move): void {
  const { state, physics, events } = game;
  const figure = game.entities.get(move.figureId);
  const isShown = isRunning(move.warning);
  if (figure?.kind !== 'figure' || (isShown && state.round.stage !== 'fight')) {
    state.pieceMove = null;
  } else if (!isShown) {
    slide(game, move, figure);
  } else if (countDown(move.warning)) {
    setMobility(physics, figure.id, 'kinematic');
    events.push({ type: 'moveBegan', piece: figure.piece, position: copy(move.to) });
  }
}

function slide(game: Game, move: Move, figure: Figure): void {
  const { state, physics, arena } = game;
  const { piece } = figure;
  if (!isRunning(move.slide)) return endMove(game, figure);
  countDown(move.slide);
  const progress = 1 - move.slide.left / move.slide.total;
  figure.position = lerp(move.from, move.to, smoothstep(0, 1, progress));
  if (piece === 'knight') figure.position.y = 4 * KNIGHT_HOP * progress * (1 - progress);

  if (
    !move.hasCaptured &&
    state.round.stage === 'fight' &&
    flatDistance(figure.position, move.to) < CAPTURE_RANGE
  ) {
    const square = squareAt(arena, move.to).join();
    for (const player of livingPlayers(state)) {
      const { position } = player.motion;
      if (squareAt(arena, position).join() !== square || position.y > CAPTURE_HEIGHT) continue;
      move.hasCaptured = true;
      strikeGolem(game, player, 'capture', figure.position, 6);
    }
  }
  const { radius, height } = PIECE_SIZES[piece];
  for (const bot of botsAround(game, figureCenter(figure), radius + 1)) overturnBot(game, bot);
  // A knight that is still high passes over what it would else press down.
  const isLow = figure.position.y < 2.2 && (piece !== 'knight' || progress > 0.5);
  if (isLow)
    evict(game, {
      base: figure.position,
      radius: radius + (piece === 'knight' ? 0.5 : 0.15),
      height,
    });
  moveKinematic(physics, figure.id, figureCenter(figure));
}

function endMove(game: Game, figure: Figure): void {
  const { state, arena, physics, events } = game;
  const { piece, side, position } = figure;
  state.pieceMove = null;
  setMobility(physics, figure.id, 'fixed');
  events.push({ type: 'moveEnded', piece, position: copy(position) });
  if (
    piece !== 'pawn' ||
    ranksToPromote(side, squareAt(arena, position)) > 0 ||
    state.round.stage !== 'fight'
  )
    return;

  shatterFigure(game, figure, ZERO);
  events.push({ type: 'promoted', piece, position: copy(position) });
  const elite = pick(state.random, ELITES);
  summon(game, {
    bot: pick(state.random, knownBots(game)),
    elite,
    isUnpaid: true,
    place: copy(position),
  });
}
