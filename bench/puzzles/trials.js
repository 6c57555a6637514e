// Other ways to play a puzzle than its solution: by an unsteady hand, at random, and straight at the targets.

import { placementsOf } from '../../src/arena/arena';
import { canBeLifted } from '../../src/arena/props';
import { BUTTON, NO_COMMAND, RADIANS_PER_STEP } from '../../src/game/core/command';
import { ticksIn } from '../../src/game/core/timer';
import { randomPilot } from '../../src/game/pilots/random-pilot';
import { slip } from '../../src/game/pilots/situation';
import { playAttempt, withAttempt } from '../../src/game/puzzles/attempts';
import { actOut, aimAt, hurl, press, wait } from '../../src/game/puzzles/script';
import { createRandom } from '../../src/math/random';

/** Standard deviations. The aim's is that of each axis, which is more than the whole. */
const AIM_ERROR = Math.PI / 180 / RADIANS_PER_STEP;
const TIMING_ERROR = ticksIn(0.05);
const MOVE_BUTTONS = Object.values(BUTTON).filter((button) => button !== BUTTON.jump);
/** A move keeps its error of aim for this long after its button is let go. */
const FOLLOW_TICKS = ticksIn(0.15);
const RANDOM_TICKS = ticksIn(12);

const solves = (puzzle, commands) => playAttempt(puzzle, commands).outcome === 'solved';

/** Each as `[down, up]`, in ticks. */
function pressesOf(commands, button) {
  const isDown = (tick) => Boolean(commands[tick]?.buttons & button);
  const edges = [...commands.keys(), commands.length].filter((at) => isDown(at) !== isDown(at - 1));
  return edges.flatMap((tick, index) => (index % 2 === 0 ? [[tick, edges[index + 1]]] : []));
}

/** Every press and release comes early or late, and every move has its own error of aim. Nothing is corrected. */
function unsteady(solution, seed) {
  const random = createRandom(seed);
  const off = (deviation) => Math.round(slip(random, deviation));
  const rest = Array(ticksIn(2)).fill({ ...solution.at(-1), buttons: 0 });
  const commands = [...solution, ...rest].map((command) => ({ ...command, buttons: 0 }));
  for (const button of Object.values(BUTTON)) {
    for (const [down, up] of pressesOf(solution, button)) {
      const from = Math.max(0, down + off(TIMING_ERROR));
      const to = Math.max(from + 1, up + off(TIMING_ERROR));
      for (const command of commands.slice(from, to)) command.buttons |= button;
    }
  }
  const ends = MOVE_BUTTONS.flatMap((button) => pressesOf(solution, button))
    .map(([, up]) => up + FOLLOW_TICKS)
    .sort((a, b) => a - b);
  ends.forEach((end, index) => {
    const [yaw, pitch] = [off(AIM_ERROR), off(AIM_ERROR)];
    const isLast = index === ends.length - 1;
    for (const command of commands.slice(ends[index - 1] ?? 0, isLast ? undefined : end)) {
      command.yaw += yaw;
      command.pitch += pitch;
    }
  });
  return commands;
}

const shareOf = (tries, succeeds) =>
  Array.from({ length: tries }, (_, seed) => seed).filter(succeeds).length / tries;

export function unsteadyShare(puzzle, tries, firstSeed = 0) {
  return shareOf(tries, (seed) => solves(puzzle, unsteady(puzzle.solution, firstSeed + seed)));
}

/** The random pilot mashes the controls, starting from the view that the puzzle gives. */
export function randomShare(puzzle, tries, firstSeed = 0) {
  const [{ yaw }] = puzzle.solution;
  return shareOf(tries, (seed) => {
    const commands = Array.from(
      { length: RANDOM_TICKS },
      randomPilot(createRandom(firstSeed + seed)),
    );
    const turned = commands.map((command) => ({ ...command, yaw: command.yaw + yaw }));
    return solves(puzzle, turned);
  });
}

/** Long enough for two rounds of every field. */
export function isSolvedByWaiting(puzzle) {
  return solves(puzzle, Array(ticksIn(20)).fill(NO_COMMAND));
}

/** Makes every allowed move from the spawn, at one target after another. A throw takes the nearest prop. */
export function isSolvedDirectly(puzzle) {
  const places = withAttempt(puzzle, (attempt) => attempt.puzzle.targets.map((t) => t.position));
  const props = placementsOf(puzzle.arena, 'prop').filter(canBeLifted);
  const at = ({ x, y, z }) => aimAt(x, y, z);
  const moves = Object.entries(puzzle.rules.moves).flatMap(([move, n]) => Array(n).fill(move));
  const steps = moves.flatMap((move, index) => {
    const aim = at(places[index % places.length]);
    if (move !== 'throw') return [aim, press(move), wait(1.5)];
    const load = props[index]?.position;
    return load ? [at(load), press('grab'), aim, hurl, wait(1)] : [];
  });
  return solves(puzzle, actOut(puzzle, steps));
}
