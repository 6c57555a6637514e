import { createRandom } from '../../math/random';
import { type Command, NO_COMMAND } from '../command';
import type { Game } from '../context';
import { randomPilot } from './random-pilot';
import { EXPERT, NOVICE } from './skill';
import { skilledPilot } from './skilled-pilot';

export const PILOT_NAMES = ['expert', 'novice', 'idle', 'random'] as const;

export type PilotName = (typeof PILOT_NAMES)[number];

/** Plays one run through ordinary commands. It reads the game and never changes it. */
export interface Pilot {
  /** Call it once before each tick. */
  command(game: Game): Command;
}

/** The game itself uses stream 0 of a seed. */
const FIRST_PILOT_STREAM = 100;

export function createPilot(name: PilotName, seed: number, playerIndex = 0): Pilot {
  const random = createRandom(seed, FIRST_PILOT_STREAM + playerIndex);
  switch (name) {
    case 'expert':
      return { command: skilledPilot(EXPERT, random, playerIndex) };
    case 'novice':
      return { command: skilledPilot(NOVICE, random, playerIndex) };
    case 'random':
      return { command: randomPilot(random) };
    case 'idle':
      return { command: () => NO_COMMAND };
  }
}
