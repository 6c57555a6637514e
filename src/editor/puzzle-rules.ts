// Making a puzzle of a draft, and changing what it asks.

import type { Arena, Placement } from '../arena/arena';
import { type PuzzleRules, type Target, usualTargets } from '../game/modes/puzzle/rules';
import type { PuzzleDraft } from '../game/puzzles/puzzle';
import { countMoves } from '../game/view/puzzle-view';
import { clamp } from '../math/scalar';
import { type Design, type Draft, Refusal } from './draft';

/** A puzzle has no sphere. Its black figures and its bot spawns start as its targets. */
export function puzzleFrom(source: Arena): Design {
  const arena = {
    ...source,
    placements: source.placements.filter(({ kind }) => kind !== 'sphere'),
  };
  const rules: PuzzleRules = {
    targets: usualTargets(arena),
    moves: { throw: 1, bolt: 0, orb: 1, volley: 0, dash: 0 },
    par: 1,
    condition: 'brisk',
    footwork: 'free',
  };
  return { arena, puzzle: { idea: '', rules, tuning: {} } };
}

/** Null for a plain arena. */
export function puzzleOf({ arena, puzzle }: Design): PuzzleDraft | null {
  return puzzle ? { name: arena.name, arena, ...puzzle } : null;
}

export function withIdea(draft: Draft, idea: string): Draft {
  const { puzzle } = draft;
  return !puzzle || puzzle.idea === idea ? draft : { ...draft, puzzle: { ...puzzle, idea } };
}

/** Par stays within the moves that are allowed. */
export function withRules(draft: Draft, change: Partial<PuzzleRules>): Draft {
  const { puzzle } = draft;
  if (!puzzle) return draft;
  const rules = { ...puzzle.rules, ...change };
  rules.par = clamp(rules.par, 1, Math.max(countMoves(rules.moves), 1));
  const isSame = JSON.stringify(rules) === JSON.stringify(puzzle.rules);
  return isSame ? draft : { ...draft, puzzle: { ...puzzle, rules } };
}

export function canBeTarget({ kind }: Placement): boolean {
  return kind === 'figure' || kind === 'botSpawn';
}

export function targetAt({ puzzle }: Design, index: number): Target | undefined {
  return puzzle?.rules.targets.find(({ placement }) => placement === index);
}

function otherTargets({ puzzle }: Draft, index: number): Target[] {
  return puzzle?.rules.targets.filter(({ placement }) => placement !== index) ?? [];
}

export function withTarget(draft: Draft, target: Target): Draft {
  return withRules(draft, { targets: [...otherTargets(draft, target.placement), target] });
}

export function withTargetToggled(draft: Draft, index: number): Draft {
  if (targetAt(draft, index)) return withRules(draft, { targets: otherTargets(draft, index) });
  const thing = draft.arena.placements[index];
  if (thing && canBeTarget(thing)) return withTarget(draft, { placement: index });
  throw new Refusal('Only a figure or a bot spawn can be a target.');
}

/** Call it once a thing has been added at this index. */
export function withUsualTarget(draft: Draft, index: number): Draft {
  const usual = usualTargets(draft.arena).find(({ placement }) => placement === index);
  return usual ? withTarget(draft, usual) : draft;
}

/** Call it once the thing at this index is gone, as the later ones have moved up. */
export function withTargetsClosedUp(draft: Draft, index: number): Draft {
  const targets = otherTargets(draft, index).map((target) =>
    target.placement > index ? { ...target, placement: target.placement - 1 } : target,
  );
  return withRules(draft, { targets });
}
