import { vec3 } from '../../math/vec3';
import type { Arena } from '../arena';
import { gridFromText, tileAt } from '../grid';
import { FLIP_X, TRANSPOSE } from '../orientation';
import {
  WEST,
  boardWithSphere,
  botSpawn,
  bothSides,
  hangingLamp,
  lamp,
  prop,
  tree,
  updraft,
} from '../placing';

const UNTURNED: Arena = {
  name: 'The Isles',
  ...gridFromText([
    '.....................++++++++.....................',
    '....................----------....................',
    '...................--iiiiiiii--...................',
    '....===============--iiiiiiii--===============....',
    '....===============--iiiiiiii--===============....',
    '....===============--iiiiiiii--===============....',
    '....===.............----------.............===....',
    '....===..............--------..............===....',
    '....===................====................===....',
    '....===................====................===....',
    '....===................====................===....',
    '....===................====................===....',
    '....===..........----------------..........===....',
    '....===.........------------------.........===....',
    '..-------......--------------------......-------..',
    '.---------.....--bbbbbbbbbbbbbbbb--.....---------.',
    '---gggg---^....^-bbbbbbbbbbbbbbbb-^....^---gggg---',
    '--gggggg--^....^-bbbbbbbbbbbbbbbb-^....^--gggggg--',
    '+-gggggg---....--bbbbbbbbbbbbbbbb--....---gggggg-+',
    '+-gggggg---....--bbbbbbbbbbbbbbbb--....---gggggg-+',
    '+-gggggg---....--bbbbbbbbbbbbbbbb--....---gggggg-+',
    '+----------====--bbbbbbbbbbbbbbbb--====----------+',
    '+--oo------====--bbbbbbbbbbbbbbbb--====------oo--+',
    '+--oo------====--bbbbbbbbbbbbbbbb--====------oo--+',
    '+----------====--bbbbbbbbbbbbbbbb--====----------+',
    '+-gggggg---....--bbbbbbbbbbbbbbbb--....---gggggg-+',
    '+-gggggg---....--bbbbbbbbbbbbbbbb--....---gggggg-+',
    '+-gggggg---....--bbbbbbbbbbbbbbbb--....---gggggg-+',
    '--gggggg--^....^-bbbbbbbbbbbbbbbb-^....^--gggggg--',
    '---gggg---^....^-bbbbbbbbbbbbbbbb-^....^---gggg---',
    '.---------.....--bbbbbbbbbbbbbbbb--.....---------.',
    '..-------......--------------------......-------..',
    '....===.........------------------.........===....',
    '....===..........----------------..........===....',
    '....===................====................===....',
    '....===................====................===....',
    '....===................====................===....',
    '....===................====................===....',
    '....===..............--------..............===....',
    '....===.............----------.............===....',
    '....===============-ggg----ggg-===============....',
    '....===============-ggg----ggg-===============....',
    '....===============-ggg-oo-ggg-===============....',
    '...................-ggg-oo-ggg-...................',
    '....................----------....................',
    '.....................++++++++.....................',
  ]),
  placements: [
    ...boardWithSphere(0, 0),
    { kind: 'flag', position: vec3(-4.5, 0, -20.5), yaw: 0 },
    ...bothSides((side) => [
      { kind: 'wreckingBall', position: vec3(16 * side, 0, 0), yaw: WEST },
      updraft(12 * side, -6),
      updraft(12 * side, 6),
      tree(22.5 * side, -5.5),

      botSpawn(19.5 * side, -4.5),
      botSpawn(19.5 * side, 4.5),
      botSpawn(2.5 * side, -18.5),

      hangingLamp(8.5 * side, -8.5, WEST * side),
      hangingLamp(8.5 * side, 8.5, WEST * side),
      lamp(2.5 * side, -21.5, 'teal'),
      lamp(3.5 * side, 16.5, 'amber'),
      lamp(23.5 * side, 2.5, 'violet'),
      lamp(16.5 * side, -7.5, 'violet'),
      lamp(20.5 * side, -19.5, 'amber'),
      lamp(20.5 * side, 19.5, 'amber'),

      prop('crate', 4 * side, 9.5, 0.3),
      prop('ball', 6 * side, 9.5),
      prop('largeRock', 5 * side, -9.5, 1),
      prop('plank', 19 * side, 7.5, 0.2),
      prop('mediumRock', 22 * side, 5.5, 3),
    ]),
  ],
};

/** Every ramp rises towards the gap beside it. */
function orientationOf(index: number): number {
  if (UNTURNED.tiles[index] !== 'ramp') return 0;
  const { columns } = UNTURNED;
  const isGapEast = tileAt(UNTURNED, (index % columns) + 1, Math.floor(index / columns)) === 'void';
  return isGapEast ? TRANSPOSE | FLIP_X : TRANSPOSE;
}

/** Bots must file over the bridges. The golem can cut across, by ramp and updraft. */
export const ISLES: Arena = {
  ...UNTURNED,
  orientations: UNTURNED.tiles.map((_, index) => orientationOf(index)),
};
