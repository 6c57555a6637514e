import './puzzle-hud.css';
import { memo } from 'preact/compat';
import { MOVES, type Move, type PuzzleView } from '../../game/view/puzzle-view';
import type { PlayerView } from '../../game/view/world-view';
import { flatDistance } from '../../math/vec3';
import { hintText } from '../hud/hud';
import { Sights } from '../hud/sights';
import { bearingOffScreen } from '../hud/threats';
import { KeyCap, usePrompts } from '../key-cap';
import { Marker } from '../lessons/lesson-card';
import { TouchGlyph } from '../touch/touch-face';
import { type PuzzleProps, type ShownHint, originInWords } from './model';

const FOOTWORK_NOTES = { free: '', noJumping: 'No jumping', rooted: 'No walking' };
/** Within this many metres the golem stands where the hint asks. */
const IN_THE_RING = 0.6;

const actionOf = (move: Move) => (move === 'throw' ? 'grab' : move);

function ControlOf({ move }: { move: Move }) {
  const prompts = usePrompts();
  if (!prompts || prompts.device === 'touch') return <TouchGlyph name={actionOf(move)} />;
  return <KeyCap control={prompts.controls[actionOf(move)]} />;
}

const MoveTile = memo(({ move, left, control }: { move: Move; left: number; control: string }) => (
  <li class={`ability hand-${move}`} data-move={move} data-limit={left ? undefined : 'lost'}>
    <span class="label">{move}</span>
    <div class="ability-tile">
      <TouchGlyph name={actionOf(move)} />
      <b class="numeral">{left}</b>
    </div>
    <KeyCap control={control} />
  </li>
));

function Targets({ view }: { view: PuzzleView }) {
  const standing = view.targets.filter(({ isDown }) => !isDown).length;
  return (
    <div class="puzzle-targets">
      <p role="status">
        <span class="label">Targets left</span> <b class="numeral">{standing}</b>
      </p>
      <p aria-hidden="true">
        {view.targets.map((_, index) => (
          <i key={index} data-standing={index < standing} />
        ))}
      </p>
    </div>
  );
}

function HintCard(props: { hint: ShownHint; isRooted: boolean; isTimed: boolean }) {
  const { hint, isRooted, isTimed } = props;
  const { move, takenFrom, charge, isInAir } = hint;
  const charged = charge < 1 ? `to ${Math.round(charge * 10) * 10}%` : 'fully';
  const steps = [
    takenFrom && 'grab what is in brackets',
    !isRooted && 'stand in the ring',
    'aim at the cross',
    move === 'throw' && charge >= 0.05 && `hold to charge ${charged}`,
    isInAir && 'do it in mid-air',
    isTimed && `about ${Math.ceil(hint.seconds)} s after the start`,
  ];
  return (
    <p class="puzzle-hint">
      <ControlOf move={move} /> <b>{move}</b> <span>{steps.filter(Boolean).join(', ')}.</span>
    </p>
  );
}

/** What the hint asks for next. */
function stepOf({ takenFrom, feet, aimPoint }: ShownHint, { heldId, motion }: PlayerView) {
  if (takenFrom && heldId === null) return takenFrom;
  return flatDistance(motion.position, feet) > IN_THE_RING ? feet : aimPoint;
}

function Tool(props: { label: string; shortcut: string | null; onPress?: () => void }) {
  const { label, shortcut, onPress } = props;
  if (!onPress) return null;
  return (
    <button
      type="button"
      class="button"
      onClick={onPress}
      // It is no shot, and must not keep the focus, where a jump would press it again.
      onMouseDown={(event) => {
        event.preventDefault();
        event.stopPropagation();
      }}
      // A second finger makes no click.
      onTouchEnd={(event) => {
        event.preventDefault();
        onPress();
      }}
    >
      {label}
      {shortcut && <KeyCap control={shortcut} />}
    </button>
  );
}

export function PuzzleHud({ parts, sitting, view }: PuzzleProps) {
  const { state, feedback, controls, project, aspect } = parts;
  const { hint, keys, actions, isWatching, origin } = sitting;
  const [player] = state.players;
  if (!player) return null;

  const threats = view.targets.flatMap(({ bodyId: id, position, isDown }) => {
    const degrees = isDown ? null : bearingOffScreen(position, project, aspect);
    return degrees === null ? [] : [{ id, degrees, isAttacking: false }];
  });
  const step = hint && stepOf(hint, player);
  const isTimed = state.fields.some(({ progress }) => progress !== null);
  const facts = [originInWords(sitting), `Par ${view.par}`, FOOTWORK_NOTES[view.footwork]];
  const notes = [
    isWatching && 'This is the solution. Watching it earns no marks.',
    sitting.isEdited && 'The overlay has changed this attempt, so it earns nothing.',
    sitting.doubt,
  ];

  return (
    <>
      <div class={isWatching ? 'hud hud-puzzle' : 'hud hud-puzzle hud-steered'}>
        <Sights {...{ state, player, feedback, threats, controls }} />
        {step && bearingOffScreen(step, project, aspect) !== null && <Marker {...project(step)} />}
        {parts.hint && !isWatching && <p class="hint">{hintText(parts.hint)}</p>}
      </div>
      <section class="puzzle-hud" aria-label="Puzzle">
        <header>
          <p class="label eyebrow">{facts.filter(Boolean).join(' · ')}</p>
          <h1>{sitting.name}</h1>
          <p>{sitting.idea}</p>
        </header>
        <Targets view={view} />
        <ul class="puzzle-moves" aria-label="Moves left">
          {MOVES.filter((move) => view.allowed[move] > 0).map((move) => (
            <MoveTile
              key={move}
              move={move}
              left={view.left[move]}
              control={controls[actionOf(move)]}
            />
          ))}
        </ul>
        <div class="puzzle-tools">
          <Tool
            label={isWatching ? 'Try it' : 'Retry'}
            shortcut={keys.retry}
            onPress={actions.retry}
          />
          {!isWatching && <Tool label="Hint" shortcut={keys.hint} onPress={actions.hint} />}
          {origin.kind === 'draft' && (
            <Tool label="Editor" shortcut={keys.leave} onPress={actions.leave} />
          )}
        </div>
        <div class="puzzle-notes" role="status">
          {hint && <HintCard hint={hint} isRooted={view.footwork === 'rooted'} isTimed={isTimed} />}
          {notes.filter(Boolean).map((note) => (
            <p key={note} class="puzzle-note">
              {note}
            </p>
          ))}
        </div>
      </section>
    </>
  );
}
