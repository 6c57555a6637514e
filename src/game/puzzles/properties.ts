// The members of a puzzle file that are plain values. Its reader and its JSON Schema derive from these.

import type { Properties, Property, PropertyOf } from '../../arena/file/properties';
import { ARENA_LIMITS } from '../../arena/limits';
import { BOT_KINDS } from '../bots/kinds/table';
import { FULL_STICK } from '../core/command';
import { PUZZLE_LIMITS } from '../modes/puzzle/rules';
import { CONDITION_IDS, FOOTWORKS, MOVES } from '../view/puzzle-view';

const { maxMoves, maxTicks } = PUZZLE_LIMITS;

function whole(min: number, max: number, help: string): PropertyOf<'number'> {
  return { type: 'number', min, max, isWhole: true, default: min, help };
}

function choice(choices: readonly string[], help: string): Property {
  return { type: 'choice', choices, default: choices[0] ?? '', help };
}

function required(property: Property): Property {
  return { ...property, isRequired: true };
}

const EACH_MOVE = MOVES.map((move) => [move, whole(0, maxMoves, 'How often it is allowed.')]);

export const PLAIN_MEMBERS = {
  moves: required({
    type: 'group',
    properties: Object.fromEntries(EACH_MOVE) as Properties,
    help: 'The moves that are allowed.',
  }),
  par: required(whole(1, maxMoves * MOVES.length, 'The most moves that earn the second mark.')),
  condition: required(choice(CONDITION_IDS, 'What earns the third mark.')),
  footwork: choice(FOOTWORKS, 'A rooted golem neither walks nor jumps.'),
  rules: required(whole(1, 1_000_000, 'The version of the rules under which it was solved.')),
} satisfies Properties;

export const TARGET: Property = {
  type: 'group',
  help: 'A thing to destroy.',
  properties: {
    object: required(
      whole(1, ARENA_LIMITS.maxObjects, 'A figure or a botSpawn of the arena, counted from 1.'),
    ),
    bot: { ...choice(BOT_KINDS, 'The bot that stands on a botSpawn.'), isOptional: true },
  },
};

/** A row of the solution is a command, and how long it is held. */
export const SOLUTION_COLUMNS = {
  ticks: whole(1, maxTicks, 'For how many ticks.'),
  strafe: whole(-FULL_STICK, FULL_STICK, 'To the right.'),
  advance: whole(-FULL_STICK, FULL_STICK, 'Forward.'),
  yaw: whole(-65536, 65536, 'In 65,536ths of a turn.'),
  pitch: whole(-16384, 16384, 'In 65,536ths of a turn.'),
  buttons: whole(0, 65535, 'The sum of 1 bolt, 2 orb, 4 jump, 8 dash, 16 grab and 32 volley.'),
};
