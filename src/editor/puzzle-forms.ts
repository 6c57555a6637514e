// The controls for what a puzzle asks, and for a thing that can be its target.

import { BOT_KINDS } from '../game/bots/kinds/table';
import { PUZZLE_LIMITS, type PuzzleRules } from '../game/modes/puzzle/rules';
import type { BotKind } from '../game/view/kinds';
import { CONDITIONS, CONDITION_IDS, FOOTWORKS, MOVES, countMoves } from '../game/view/puzzle-view';
import type { Control } from '../ui/controls/control';
import { inWords } from './catalog';
import { choice, slider, toggle } from './forms';
import {
  canBeTarget,
  targetAt,
  withIdea,
  withRules,
  withTarget,
  withTargetToggled,
} from './puzzle-rules';
import type { Workbench } from './workbench';

export function puzzleControls(bench: Workbench): Control[] {
  const { puzzle } = bench.draft;
  if (!puzzle) return [];
  const { moves, par, condition, footwork } = puzzle.rules;
  const { maxMoves, maxIdeaLength } = PUZZLE_LIMITS;
  const field = (name: string, label: string, change: (value: unknown) => object) => ({
    name,
    label,
    set: (value: unknown, gesture?: string) =>
      bench.change((draft) => withRules(draft, change(value) as Partial<PuzzleRules>), gesture),
  });
  const rule = (name: keyof PuzzleRules, label: string) =>
    field(name, label, (value) => ({ [name]: value }));

  return [
    {
      kind: 'text',
      name: 'idea',
      label: 'Idea',
      value: puzzle.idea,
      placeholder: 'One line for the player',
      isSecret: false,
      problemWith: (text) =>
        [...text].length > maxIdeaLength ? `Use at most ${maxIdeaLength} characters.` : null,
      onChange: (idea) => bench.change((draft) => withIdea(draft, idea), 'idea'),
    },
    ...MOVES.map((move) =>
      slider(
        field(move, inWords(move), (count) => ({
          moves: { ...moves, [move]: Math.round(count as number) },
        })),
        moves[move],
        { min: 0, max: maxMoves, step: 1 },
      ),
    ),
    slider(
      field('par', 'Par', (count) => ({ par: Math.round(count as number) })),
      par,
      { min: 1, max: Math.max(countMoves(moves), 1), step: 1 },
    ),
    choice(rule('footwork', 'Footwork'), FOOTWORKS, footwork),
    choice(rule('condition', 'Extra mark'), CONDITION_IDS, condition),
    { kind: 'fact', name: 'task', label: 'It asks', text: CONDITIONS[condition].text },
  ];
}

/** Of the selected thing. */
export function targetControls(bench: Workbench): Control[] {
  const { draft, selected: placement, subject } = bench;
  if (!draft.puzzle || placement === null || !subject || !canBeTarget(subject)) return [];
  const target = targetAt(draft, placement);
  const marking = toggle('target', 'Target', target !== undefined, () =>
    bench.change((old) => withTargetToggled(old, placement)),
  );
  if (!target || subject.kind !== 'botSpawn') return [marking];
  const set = (bot: unknown) =>
    bench.change((old) => withTarget(old, { placement, bot: bot as BotKind }));
  return [marking, choice({ name: 'bot', label: 'Bot', set }, BOT_KINDS, target.bot ?? 'roller')];
}
