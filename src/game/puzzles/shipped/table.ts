import { RULES_VERSION } from '../../core/hash';
import { usualTargets } from '../../modes/puzzle/rules';
import { DEFAULT_TUNING, changeTuning } from '../../tuning/tuning';
import type { Puzzle, PuzzleDraft } from '../puzzle';
import { actOut } from '../script';
import { type Design, arenaOf } from './design';
import { ENDGAMES } from './endgames';
import { MIDDLEGAMES } from './middlegames';
import { OPENINGS } from './openings';
import pinnedFile from './tuning.json';

export type ShippedPuzzle = PuzzleDraft & { id: string };

const DESIGNS = [...OPENINGS, ...MIDDLEGAMES, ...ENDGAMES];

/** The values that the designs were measured with, so that new defaults change no puzzle. */
const PINNED_TUNING = changeTuning(DEFAULT_TUNING, pinnedFile.tuning);

function draftOf(design: Design): ShippedPuzzle {
  const { id, name, idea, par, condition, bot } = design;
  const arena = arenaOf(design);
  const targets = usualTargets(arena).map((target) =>
    bot && arena.placements[target.placement]?.kind === 'botSpawn' ? { ...target, bot } : target,
  );
  const moves = { throw: 0, bolt: 0, orb: 0, volley: 0, dash: 0, ...design.moves };
  const tuning = changeTuning(PINNED_TUNING, design.tuning ?? {});
  const rules = { targets, moves, par, condition, footwork: 'free' as const };
  return { id, name, idea, arena, rules, tuning };
}

/** In the order of play. */
export const SHIPPED_PUZZLES: readonly ShippedPuzzle[] = DESIGNS.map(draftOf);

/** With its solution. `loadPhysics` must have finished. */
export function shippedPuzzle(id: string): Puzzle | undefined {
  const design = DESIGNS.find((candidate) => candidate.id === id);
  if (!design) return undefined;
  const draft = draftOf(design);
  return { ...draft, rulesVersion: RULES_VERSION, solution: actOut(draft, design.solution) };
}
