// The sphere's chess. It sets a piece down where that attacks a golem, lights every square that
// the piece could move to, and makes them erupt. The board's squares run on over the whole arena.

import { tileUnder } from '../../../arena/grid';
import { BOARD } from '../../../arena/shapes/sizes';
import { forwardOf } from '../../../math/heading';
import { between, pick } from '../../../math/random';
import {
  DOWN,
  type ReadonlyVec3,
  UP,
  type Vec3,
  ZERO,
  copy,
  dot,
  normalize,
  scale,
  subtract,
  vec3,
} from '../../../math/vec3';
import { centerOfSquare, isOnSquares, squareAt } from '../../board/squares';
import { DIAGONAL_STEPS, KNIGHT_JUMPS, STRAIGHT_STEPS, type Step } from '../../board/steps';
import { overturnBot } from '../../bots/states';
import { dealBlow } from '../../combat/damage';
import type { Game } from '../../core/context';
import { isHeld, livingPlayers } from '../../core/entities';
import { type Mover, setVelocity } from '../../core/motion';
import type { Chess, Player } from '../../core/state';
import { countDown, stoppedTimer, timerFor } from '../../core/timer';
import { launchGolem } from '../../golem/players';
import { feetOf } from '../../golem/walker';
import { PATTERNS, type Pattern } from '../../view/names';
import type { Eruption } from '../../view/world-view';

/** How many squares from the golem the piece stands: near enough to be seen, and not on it. */
const PIECE_DISTANCE = 2;
/** In m/s. What is thrown scatters a little, or it would land where it stood. */
const SCATTER = 1.5;

/** Where the piece of each pattern can go on an empty board. */
const MOVES: Record<Pattern, readonly Step[]> = {
  rook: slides(STRAIGHT_STEPS),
  bishop: slides(DIAGONAL_STEPS),
  knight: KNIGHT_JUMPS,
  queen: [...slides(STRAIGHT_STEPS), ...slides(DIAGONAL_STEPS)],
};

function slides(steps: readonly Step[]): Step[] {
  return Array.from({ length: BOARD.squares - 1 }, (_, index) => index + 1).flatMap((squares) =>
    steps.map(([across, down]): Step => [across * squares, down * squares]),
  );
}

export function createChess(): Chess {
  return { eruption: null, rest: stoppedTimer(), shown: 0 };
}

export function scheduleEruption({ state: { chess }, tuning }: Game): void {
  chess.eruption = null;
  chess.rest = timerFor(tuning.eruptions.restSeconds);
}

export function stepEruptions(game: Game): void {
  const { chess, round } = game.state;
  if (round.stage !== 'fight') {
    chess.eruption = null;
  } else if (chess.eruption) {
    if (countDown(chess.eruption.warning)) erupt(game, chess.eruption);
  } else if (countDown(chess.rest)) {
    scheduleEruption(game);
    announceNext(game);
  }
}

/** The piece stands as nearly in the player's view as its moves allow. */
export function announceEruption(game: Game, pattern: Pattern, player: Player): void {
  const { state, arena, tuning } = game;
  const hasFloor = (square: Vec3) => tileUnder(arena, square) !== 'void';
  const attacked = centerOfSquare(arena, squareAt(arena, player.motion.position));
  const view = forwardOf(player.yaw);
  const nearnessToView = (square: Vec3) => dot(normalize(subtract(square, attacked)), view);
  const stands = MOVES[pattern]
    .filter(isNearMove)
    .map((move) => moved(attacked, move))
    .sort((a, b) => nearnessToView(b) - nearnessToView(a));
  const position = stands.find(hasFloor) ?? attacked;
  const reached = MOVES[pattern].map((move) => moved(position, move)).filter(hasFloor);
  const warning = timerFor(tuning.eruptions.warningSeconds);
  state.chess.eruption = { pattern, squares: [position, ...reached], warning };

  const rank = PATTERNS.indexOf(pattern) + 1;
  const isNew = rank > state.chess.shown;
  if (isNew) state.chess.shown = rank;
  game.events.push({ type: 'eruptionWarned', pattern, isNew, position: copy(position) });
}

/** A pattern that it has just learnt comes first. */
function announceNext(game: Game): void {
  const { state, tuning } = game;
  const { firstRound, roundsPerPattern } = tuning.eruptions;
  const players = livingPlayers(state);
  if (state.round.number < firstRound || players.length === 0) return;
  const lessons = 1 + Math.floor((state.round.number - firstRound) / roundsPerPattern);
  const known = PATTERNS.slice(0, lessons);
  const pattern = known.slice(state.chess.shown).at(-1) ?? pick(state.random, known);
  announceEruption(game, pattern, pick(state.random, players));
}

function isNearMove([across, down]: Step): boolean {
  return Math.max(Math.abs(across), Math.abs(down)) === PIECE_DISTANCE;
}

function moved(square: ReadonlyVec3, [across, down]: Step): Vec3 {
  return vec3(square.x + across * BOARD.squareSide, 0, square.z + down * BOARD.squareSide);
}

function erupt(game: Game, { pattern, squares }: Eruption): void {
  const { state, tuning } = game;
  const { height, throwHeight, damage } = tuning.eruptions;
  const speed = Math.sqrt(2 * tuning.world.gravity * throwHeight);
  const isCaught = ({ id, motion: { position } }: Mover) =>
    position.y > 0 && position.y < height && isOnSquares(squares, position) && !isHeld(state, id);
  scheduleEruption(game);
  game.events.push({ type: 'erupted', pattern, squares, position: copy(squares[0] ?? ZERO) });

  const bots = state.bots.filter(({ mode }) => mode !== 'forming');
  const blocks = state.blocks.filter(({ slot }) => slot === null);
  const fallen = state.toys.filter(({ isJoined }) => !isJoined);
  const scatter = () => between(state.random, -SCATTER, SCATTER);
  for (const body of [
    ...bots,
    ...state.props,
    ...blocks,
    ...fallen,
    ...state.uprooted,
    ...state.shards,
  ]) {
    if (!isCaught(body)) continue;
    setVelocity(game, body, vec3(scatter(), speed, scatter()));
    if (body.kind === 'bot') overturnBot(game, body);
  }
  for (const player of livingPlayers(state).filter(isCaught)) {
    launchGolem(game, player, scale(UP, speed));
    const blow = { damage, position: feetOf(player), normal: DOWN, carry: ZERO, playerId: null };
    dealBlow(game, player.id, { cause: 'eruption', ...blow });
  }
}
