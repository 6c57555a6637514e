// One golem, a few moves, and targets to destroy. There is no sphere, and nothing is summoned.

import { fieldContains } from '../../../arena/fields';
import { length } from '../../../math/vec3';
import { TICK_SECONDS } from '../../core/command';
import type { Game, Mode } from '../../core/context';
import { moversOf } from '../../core/motion';
import type { GameState, PuzzleState } from '../../core/state';
import { isRunning, ticksIn } from '../../core/timer';
import { isPartyDown } from '../../golem/players';
import { CONDITIONS, countMoves, movesUsed } from '../../view/puzzle-view';
import { setOutArena } from '../rounds';
import { allowCommand, countMovesMade } from './moves';
import { PUZZLE_NEEDS, type PuzzleRules } from './rules';
import { followTarget, keepBotsStill, setOutPieces } from './targets';

declare module '../../view/kinds' {
  interface ModeKinds {
    puzzle: true;
  }
}

/** Nothing that stays slower than this, in m/s, for this long will do any more harm. */
const REST = { speed: 1.5, ticks: ticksIn(1) };
/** What bounces on a pad never rests. A well needs this long to come round again. */
const LONGEST_WAIT_TICKS = ticksIn(13);

/** In radians. From a little above, the golem hides less of the puzzle. */
const OPENING_PITCH = -0.22;

export const PUZZLE_MODE: Mode = {
  needs: PUZZLE_NEEDS,
  isUnpaid: true,

  setUp(game, { puzzle }) {
    if (!puzzle) throw new RangeError('A puzzle needs its rules.');
    const { state } = game;
    // Its tuning is its own, so only an edit makes it practice.
    state.isPractice = false;
    state.puzzle = createPuzzle(game, puzzle);
    for (const golem of state.players) golem.pitch = OPENING_PITCH;
    keepBotsStill(game);
  },

  startRound: setOutArena,

  takeCommands({ state: { puzzle, players } }, commands) {
    const [golem] = players;
    const [command] = commands;
    return puzzle && golem && command ? [allowCommand(puzzle, golem, command)] : commands;
  },

  beforePhysics: keepBotsStill,

  endTick(game) {
    const { puzzle, players } = game.state;
    const [golem] = players;
    if (!puzzle || !golem) return;
    for (const target of puzzle.targets) followTarget(game, target);
    // Or it would be offered, and the grab button of a pad or a phone would fire no volley.
    if (puzzle.left.throw === 0) golem.grabbableId = null;
    if (puzzle.outcome !== 'open') return;
    countMovesMade(game, puzzle, golem);
    noteConduct(game, puzzle);
    judge(game.state, puzzle);
  },

  isOver: ({ state: { puzzle } }) => puzzle !== undefined && puzzle.outcome !== 'open',
};

function createPuzzle(game: Game, rules: PuzzleRules): PuzzleState {
  const { moves, par, condition, footwork } = rules;
  // The hash follows the order of keys, which must not depend on who wrote the rules.
  const { bolt, orb, volley, dash } = moves;
  const allowed = { throw: moves.throw, bolt, orb, volley, dash };
  return {
    targets: setOutPieces(game, rules.targets),
    allowed,
    left: { ...allowed },
    par,
    condition,
    footwork,
    outcome: 'open',
    marks: { solved: false, par: false, extra: false },
    conduct: {
      seconds: 0,
      fallSeconds: 0,
      hasWalked: false,
      wasLastMoveInAir: false,
      hasBrokenFigure: false,
      hasBrokenWall: false,
      hasRungOut: false,
    },
    spentButtons: 0,
    ticksSinceMove: 0,
    ticksAtRest: 0,
  };
}

function noteConduct({ state, events }: Game, { conduct, targets }: PuzzleState): void {
  const downTicks = targets.filter(({ isDown }) => isDown).map(({ downTick }) => downTick);
  conduct.seconds = state.tick * TICK_SECONDS;
  conduct.fallSeconds = (state.tick - Math.min(state.tick, ...downTicks)) * TICK_SECONDS;
  const { figuresBroken, botsKilled } = state.tally;
  conduct.hasBrokenFigure = figuresBroken + botsKilled > downTicks.length;
  for (const event of events) {
    if (event.type === 'blockBroke') conduct.hasBrokenWall = true;
    if (event.type === 'botKilled' && event.cause === 'fall') conduct.hasRungOut = true;
  }
}

function judge(state: GameState, puzzle: PuzzleState): void {
  if (puzzle.targets.every(({ isDown }) => isDown)) {
    puzzle.outcome = 'solved';
    puzzle.marks = {
      solved: true,
      par: movesUsed(puzzle) <= puzzle.par,
      extra: CONDITIONS[puzzle.condition].isMet(puzzle.conduct),
    };
    return;
  }
  const isSpent = countMoves(puzzle.left) === 0;
  puzzle.ticksSinceMove++;
  puzzle.ticksAtRest = isSpent && isAtRest(state) ? puzzle.ticksAtRest + 1 : 0;
  const hasSettled = puzzle.ticksAtRest >= REST.ticks || puzzle.ticksSinceMove > LONGEST_WAIT_TICKS;
  if (isPartyDown(state) || (isSpent && hasSettled)) puzzle.outcome = 'failed';
}

/** A shard that was not fired harms no figure, and a golem that walks about decides nothing. */
function isAtRest(state: GameState): boolean {
  const { bolts, orbs, firedShards, players, fields } = state;
  const isBusy =
    bolts.some(({ live }) => live) ||
    orbs.length + firedShards.length > 0 ||
    players.some(({ dashing, volleyLeft }) => isRunning(dashing) || volleyLeft > 0);
  if (isBusy) return false;
  const bodies = moversOf(state).filter(({ kind }) => kind !== 'player' && kind !== 'shard');
  // A field with a rhythm may yet lift or fling what lies in it.
  const rhythmic = fields.filter(({ progress }) => progress !== null);
  return bodies.every(
    ({ motion: { position, velocity } }) =>
      length(velocity) < REST.speed && !rhythmic.some((field) => fieldContains(field, position)),
  );
}
