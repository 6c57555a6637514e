import { PROPS } from '../../arena/props';
import { type ReadonlyVec3, vec3 } from '../../math/vec3';
import { setBody } from '../edits/body-edits';
import { EDIT_LIMITS } from '../edits/edits';
import { placeBot, placeProp } from '../edits/staging';
import { CREST, START_Z } from './arena';
import { type Targets, jumping, pawnLoad, propLoad, runningUp, sliding, throwing } from './scripts';
import type { Trial } from './trial';

export interface RangeScene {
  help: string;
  /** The middle of what happens, and how far off a camera at its side sees all of it. */
  center: ReadonlyVec3;
  viewDistance: number;
  hasTargets: boolean;
  trials: readonly [Trial, ...Trial[]];
}

const TARGET_Z = START_Z - 10;
const HEAVY_MASS = 75;

const sturdyBot: Targets = (game) => {
  const bot = placeBot(game, 'roller', vec3(0, 0, TARGET_Z));
  setBody(game, bot, { hp: EDIT_LIMITS.hp });
  return [bot];
};

/** Three, two and one. A throw goes at the middle row. */
const crateStack: Targets = (game) => {
  const side = 2 * PROPS.crate.halfSize.y;
  const crate = (across: number, level: number) =>
    placeProp(game, 'crate', vec3(across * (side + 0.04), level * side, TARGET_Z));
  return [crate(0.5, 1), crate(-0.5, 1), crate(0, 2), crate(-1, 0), crate(0, 0), crate(1, 0)];
};

export const RANGE_SCENES = {
  Throwing: {
    help: 'The golem throws at a roller 10 m away, which stands still and survives.',
    center: vec3(0, 1, START_Z - 13),
    viewDistance: 24,
    hasTargets: true,
    trials: [
      throwing('Ball', propLoad('ball'), sturdyBot),
      throwing('Crate', propLoad('crate'), sturdyBot),
      throwing('Medium rock', propLoad('mediumRock'), sturdyBot),
      throwing('Heavy crate', propLoad('crate', HEAVY_MASS), sturdyBot),
      throwing('Uprooted pawn', pawnLoad, sturdyBot),
      throwing('Crate, tapped', propLoad('crate'), sturdyBot, true),
    ],
  },
  Jumping: {
    help: 'The golem jumps on level stone.',
    center: vec3(0, 1.5, START_Z - 7),
    viewDistance: 14,
    hasTargets: false,
    trials: [jumping('Running', 1), jumping('Standing', 0), jumping('With a dash', 1, 0.3)],
  },
  Stack: {
    help: 'The golem throws at six crates 10 m away. Knock-back is that of the farthest.',
    center: vec3(0, 1, START_Z - 12),
    viewDistance: 20,
    hasTargets: true,
    trials: [
      throwing('Ball', propLoad('ball'), crateStack),
      throwing('Crate', propLoad('crate'), crateStack),
      throwing('Heavy crate', propLoad('crate', HEAVY_MASS), crateStack),
    ],
  },
  Slope: {
    help: 'Things go up a ramp 1.2 m high, and fly off its top.',
    center: vec3(CREST.x, 1.5, START_Z - 11),
    viewDistance: 18,
    hasTargets: false,
    trials: [
      sliding('Ball at 18 m/s', 'ball', 18),
      sliding('Crate at 24 m/s', 'crate', 24),
      runningUp('Golem, running'),
    ],
  },
} satisfies Record<string, RangeScene>;
