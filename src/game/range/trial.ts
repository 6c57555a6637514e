// One fixed launch on the range, in a game of its own, so that it repeats exactly.

import { mapValues } from '../../math/records';
import { CONTENT } from '../content';
import type { Command } from '../core/command';
import type { Mode } from '../core/context';
import type { GameEvent } from '../core/events';
import type { Player } from '../core/state';
import { ticksIn } from '../core/timer';
import { type Game, createGame, stepGame } from '../game';
import { keepBotsStill } from '../modes/puzzle/targets';
import type { TuningChanges } from '../tuning/tuning';
import type { EntityId } from '../view/world-view';
import { RANGE } from './arena';

export interface Script {
  /** What flies. */
  subjectId(): EntityId | null;
  /** What it may knock away. */
  targetIds: readonly EntityId[];
  /** Called before each tick. */
  command(): Command;
  /** Asked after each tick, until the flight has begun. */
  hasLeft(events: readonly GameEvent[]): boolean;
}

export interface Trial {
  name: string;
  setOut(game: Game, golem: Player): Script;
}

export interface TrialRun {
  /** It needs `freeGame`. */
  game: Game;
  script: Script;
  step(): readonly GameEvent[];
  /** The tick in which the flight began. */
  leftTick(): number | null;
  isOver(): boolean;
}

/** Time enough for the slowest charge, and for what was struck to come to rest. */
const MOST_WAIT_TICKS = ticksIn(6);
const WATCHED_TICKS = ticksIn(3.5);

/** No sphere, board or rounds. */
const QUIET: Mode = {
  needs: [],
  startRound: () => undefined,
  isOver: () => false,
  beforePhysics: keepBotsStill,
};

/** It stands in for a mode, so the game's own content need not list it, nor players download it. */
const QUIET_CONTENT = { ...CONTENT, modes: mapValues(CONTENT.modes, () => QUIET) };

export function startTrial(trial: Trial, tuning: TuningChanges): TrialRun {
  const game = createGame({ seed: 1, arena: RANGE, tuning }, QUIET_CONTENT);
  const { state } = game;
  const [golem] = state.players;
  if (!golem) throw new Error('The range has no golem.');
  state.isInvulnerable = true;
  const script = trial.setOut(game, golem);
  let leftTick: number | null = null;
  return {
    game,
    script,
    leftTick: () => leftTick,
    isOver: () => state.tick >= (leftTick === null ? MOST_WAIT_TICKS : leftTick + WATCHED_TICKS),
    step() {
      const events = stepGame(game, [script.command()]);
      if (leftTick === null && script.hasLeft(events)) leftTick = state.tick;
      return events;
    },
  };
}
