// What the `PuzzleRules` in a replay must be.

import * as v from 'valibot';
import { BOT_KINDS } from '../../bots/kinds/table';
import { CONDITION_IDS, FOOTWORKS } from '../../view/puzzle-view';
import { PUZZLE_LIMITS } from './rules';

const COUNT = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const TARGET = v.object({ placement: COUNT, bot: v.optional(v.picklist(BOT_KINDS)) });

export const PUZZLE_RULES_SCHEMA = v.object({
  targets: v.pipe(v.array(TARGET), v.maxLength(PUZZLE_LIMITS.maxTargets)),
  moves: v.object({ throw: COUNT, bolt: COUNT, orb: COUNT, volley: COUNT, dash: COUNT }),
  par: COUNT,
  condition: v.picklist(CONDITION_IDS),
  footwork: v.picklist(FOOTWORKS),
});
