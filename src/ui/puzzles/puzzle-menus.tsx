// A puzzle's pause menu, and the card at the end of an attempt.

import './puzzle-menus.css';
import { NO_MARKS, movesUsed } from '../../game/view/puzzle-view';
import { KeyCap } from '../key-cap';
import { Legend } from '../menus/legend';
import { Links } from '../menus/links';
import { Button, Menu } from '../menus/menu';
import { useMashGuard } from '../menus/use-mash-guard';
import { MarkTiles, movesInWords } from './marks';
import { type PuzzleProps, type PuzzleSitting, originInWords } from './model';

interface Choice {
  label: string;
  onPress: (() => void) | undefined;
  shortcut?: string | null;
}

function choicesOf({ actions, keys, origin, isWatching }: PuzzleSitting) {
  const leaving = origin.kind === 'draft' ? 'To the editor' : 'All puzzles';
  return {
    retry: { label: isWatching ? 'Try it' : 'Retry', onPress: actions.retry, shortcut: keys.retry },
    next: { label: 'Next', onPress: actions.next },
    hint: { label: 'Hint', onPress: actions.hint, shortcut: keys.hint },
    watch: { label: 'Solution', onPress: actions.watch },
    leave: { label: leaving, onPress: actions.leave, shortcut: keys.leave },
  } satisfies Record<string, Choice>;
}

function ChoiceButton({ label, onPress, shortcut }: Choice) {
  if (!onPress) return null;
  return (
    <button type="button" class="button" onClick={onPress}>
      {label}
      {shortcut && <KeyCap control={shortcut} />}
    </button>
  );
}

function Doubt({ sitting: { doubt } }: Pick<PuzzleProps, 'sitting'>) {
  return doubt && <p class="puzzle-note">{doubt}</p>;
}

export function PuzzlePause({ parts, sitting, view }: PuzzleProps) {
  const { controls, actions } = parts;
  const { retry, hint, watch, leave } = choicesOf(sitting);
  return (
    <Menu name="pause menu-puzzle" label="Puzzle paused">
      <header>
        <p class="label eyebrow">Paused · {originInWords(sitting)}</p>
        <h1 class="heading">{sitting.name}</h1>
        <p class="lead">{sitting.idea}</p>
      </header>
      <Doubt sitting={sitting} />
      <MarkTiles view={view} marks={NO_MARKS} earlier={sitting.earlier} />
      <div class="buttons">
        <Button label="Resume" control={controls.pause} onPress={actions.resume} />
        {[retry, hint, watch].map((choice) => (
          <ChoiceButton key={choice.label} {...choice} />
        ))}
        <Links menu="paused" links={actions.links} />
        <ChoiceButton {...leave} />
      </div>
      <Legend controls={controls} />
    </Menu>
  );
}

function verdictOf({ parts, sitting, view }: PuzzleProps): [heading: string, lead: string] {
  const moves = movesInWords(movesUsed(view));
  const standing = view.targets.filter(({ isDown }) => !isDown).length;
  const left = standing === 1 ? '1 target stands' : `${standing} targets stand`;
  if (view.outcome !== 'solved') {
    const hasFallen = parts.state.players[0]?.hp === 0;
    return ['No mate', hasFallen ? `The golem fell, and ${left}.` : `${left} after ${moves}.`];
  }
  if (sitting.isWatching) return ['Like so', `That is one way, in ${moves}. Now do it yourself.`];
  if (sitting.isEdited) return ['Mate', 'The overlay changed this attempt, so it earns nothing.'];
  const sharing = sitting.origin.kind === 'draft' ? ' You can now share it from the editor.' : '';
  return ['Mate', `Solved in ${moves}.${sharing}`];
}

export function PuzzleResult(props: PuzzleProps) {
  const { sitting, view } = props;
  const guarded = useMashGuard();
  const counts = !sitting.isWatching && !sitting.isEdited;
  const isEarned = counts && view.outcome === 'solved';
  const [heading, lead] = verdictOf(props);
  const { retry, next, hint, watch, leave } = choicesOf(sitting);
  const onward = next.onPress ? [next, retry, watch, leave] : [leave, retry, watch];
  const [main = retry, ...others] = isEarned ? onward : [retry, hint, watch, next, leave];
  return (
    <Menu name="puzzle menu-puzzle-result" label="Puzzle result">
      <header aria-live="polite" data-earned={isEarned}>
        <p class="label eyebrow">
          {originInWords(sitting)} · {sitting.name}
        </p>
        <h1 class="heading">{heading}</h1>
        <p class="lead">{lead}</p>
      </header>
      <Doubt sitting={sitting} />
      <MarkTiles view={view} marks={counts ? view.marks : NO_MARKS} earlier={sitting.earlier} />
      <div class="buttons">
        <Button
          label={main.label}
          control={(main === retry && retry.shortcut) || 'Enter'}
          onPress={guarded(main.onPress ?? retry.onPress)}
        />
        {others.map(({ onPress, ...choice }) => (
          <ChoiceButton key={choice.label} {...choice} onPress={onPress && guarded(onPress)} />
        ))}
      </div>
    </Menu>
  );
}
