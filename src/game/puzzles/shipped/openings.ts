// Each teaches one thing that the golem or a toy can do.

import { radiansOf } from '../../../arena/file/properties';
import { EAST, botSpawn, hangingLamp, lamp, prop, tree } from '../../../arena/placing';
import { aimAt, holding, hurl, press, wait, walkTo, watch } from '../script';
import { type Design, black, gate, spawn, wreckingBall } from './design';

export const OPENINGS: readonly Design[] = [
  {
    id: 'pendulum',
    name: 'Pendulum',
    idea: 'A king takes five bolts, and you have two. The ball swings the way that it is shot.',
    floor: [
      ['stone', -7, -7, 7, 9],
      ['board', -6, -6, 6, 6],
    ],
    things: [
      spawn(0, 7.5),
      wreckingBall(0, -1),
      black('king', 1.7, -2.9),
      lamp(-6.5, -6.5, 'amber'),
      lamp(6.5, -6.5, 'amber'),
    ],
    moves: { bolt: 2 },
    par: 1,
    condition: 'quick',
    solution: [watch(0, 1.05, -1), walkTo(-3.4, 4), aimAt(0, 1.05, -1), press('bolt')],
  },
  {
    id: 'capture',
    name: 'Capture',
    idea: 'Two targets, one throw, and nothing to throw. Or is there?',
    floor: [
      ['board', -4, 4, 4, 10],
      ['board', -2, -8, 4, -4],
    ],
    things: [
      spawn(0, 8),
      black('pawn', 2.5, 5),
      black('queen', 1, -5.5),
      lamp(-1.5, -7.5, 'violet'),
      lamp(3.5, -7.5, 'violet'),
    ],
    moves: { throw: 1 },
    par: 1,
    condition: 'airborne',
    solution: [
      aimAt(2.5, 1, 5),
      press('grab'),
      aimAt(1, 1.5, -5.5),
      holding('grab', wait(0.5), press('jump'), wait(0.25)),
    ],
  },
  {
    id: 'lamplighter',
    name: 'Lamplighter',
    idea: 'The only thing worth throwing is out of reach, for now.',
    floor: [
      ['grass', -5, 2, 4, 10],
      ['planks', -3, 3, 2, 9],
      ['board', 0, -10, 6, -6],
    ],
    things: [
      spawn(0, 8),
      hangingLamp(-3, 5.5, EAST),
      black('king', 3, -7.5),
      lamp(0.5, -9.5, 'teal'),
      lamp(5.5, -9.5, 'teal'),
    ],
    moves: { bolt: 2, throw: 1 },
    par: 2,
    condition: 'still',
    solution: [
      aimAt(-1.5, 4.2, 5.5),
      press('bolt'),
      watch(-2, 1, 4.5),
      wait(0.4),
      press('grab'),
      aimAt(3, 1.6, -7.5),
      hurl,
    ],
  },
  {
    id: 'thin-ice',
    name: 'Thin Ice',
    idea: 'An orb hurts one bot a little, and pushes all that stand near it a lot.',
    floor: [
      ['stone', -4, 2, 4, 11],
      ['ramp', 0, 2, 4, 7],
      ['ice', -3, -8, 3, -3],
    ],
    things: [
      spawn(-2, 9.5),
      botSpawn(-1.5, -4.6),
      botSpawn(1.5, -4.6),
      botSpawn(0, -6.9),
      lamp(-3.5, 2.5, 'teal'),
      lamp(-2.5, -7.5, 'teal'),
    ],
    moves: { orb: 2 },
    par: 1,
    condition: 'airborne',
    solution: [
      watch(0, 0, -5.8),
      walkTo(1, 8, { runOn: true }),
      walkTo(1, 2.8),
      aimAt(0, 0, -5.8),
      press('jump'),
      wait(0.15),
      press('orb'),
    ],
  },
  {
    id: 'curling',
    name: 'Curling',
    idea: 'Behind each gate lies a crate. A gate can bat it a long way, if the floor lets it.',
    floor: [
      ['stone', -9, 3, 9, 11],
      ['ice', -7, -9, 1, 3],
      ['grass', 1, -9, 7, 3],
      ['board', -3, -10, 1, -6],
    ],
    things: [
      spawn(1, 10),
      gate(-5, 3, -28),
      prop('crate', -4.25, 2.75, radiansOf(-28)),
      gate(4, 3, 25),
      prop('crate', 4.2, 2.25, radiansOf(25)),
      black('rook', -1, -6.7),
      tree(6, -7),
      lamp(-6.5, -8.5, 'teal'),
    ],
    moves: { bolt: 2 },
    par: 1,
    condition: 'quick',
    solution: [watch(-5, 1.1, 3), walkTo(-6, 7.5), aimAt(-5, 1.1, 3), press('bolt')],
  },
];
