import './editor.css';
import { useRef } from 'preact/hooks';
import { ARENA_LIMITS } from '../../arena/limits';
import { ControlRow } from '../../ui/controls/control-row';
import { KeyCap, usePrompts } from '../../ui/key-cap';
import { Button } from '../../ui/menus/menu';
import { inWords, sortOf } from '../catalog';
import { withName } from '../draft';
import type { EditorSession } from '../editor-session';
import { brushControl, controlsOf } from '../forms';
import { TEST_KEY } from '../host';
import { puzzleControls, targetControls } from '../puzzle-forms';
import { TOOLS } from '../shortcuts';
import { isNeeded } from '../things';
import { PictureButton } from './buttons';
import { OpenDialog, ShareDialog } from './dialogs';
import { Palette } from './palette';

interface Props {
  session: EditorSession;
}

const MAX_LISTED_TROUBLES = 30;

function TopBar({ session }: Props) {
  const { bench } = session;
  const { name, columns, rows } = bench.draft.arena;
  const picker = useRef<HTMLInputElement>(null);

  function importPicked(input: HTMLInputElement): void {
    void session.importFiles([...(input.files ?? [])]);
    // Or the same file could not be picked twice.
    input.value = '';
  }

  function rename(typed: string): void {
    bench.change((draft) => withName(draft, typed), 'name');
  }

  return (
    <header class="editor-top">
      <Button label="Back" onPress={() => session.host.close()} />
      <input
        type="text"
        name="name"
        aria-label={bench.draft.puzzle ? "The puzzle's name" : "The arena's name"}
        maxLength={ARENA_LIMITS.maxNameLength}
        value={name}
        onInput={(event) => rename(event.currentTarget.value)}
        onKeyDown={(event) => event.key === 'Enter' && event.currentTarget.blur()}
        onBlur={() => name.trim() === '' && rename('My arena')}
      />
      <span class="label editor-size">
        {columns} × {rows}
      </span>
      <Button label="New / open" onPress={() => session.showDrafts()} />
      <Button label="Import" onPress={() => picker.current?.click()} />
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        onChange={(event) => importPicked(event.currentTarget)}
      />
      <Button label="Export" onPress={() => session.exportFile()} />
      <Button label="Share" onPress={() => void session.share()} />
      <Button label="Play-test" control={TEST_KEY} onPress={() => session.playTest()} />
    </header>
  );
}

function Tools({ session: { bench } }: Props) {
  const { canUndo, canRedo } = bench.history;
  const actions = [
    { glyph: 'turn', shortcut: 'KeyR', onPress: () => bench.turn() },
    { glyph: 'flip', shortcut: 'KeyF', onPress: () => bench.flip() },
    {
      glyph: 'undo',
      shortcut: 'Ctrl+Z',
      onPress: () => bench.travel('undo'),
      isDisabled: !canUndo,
    },
    {
      glyph: 'redo',
      shortcut: 'Ctrl+Y',
      onPress: () => bench.travel('redo'),
      isDisabled: !canRedo,
    },
  ];
  return (
    <nav class="editor-panel editor-tools" aria-label="Tools">
      {TOOLS.map(({ tool, key }) => (
        <PictureButton
          key={tool}
          glyph={tool}
          label={inWords(tool)}
          shortcut={key}
          isOn={bench.tool === tool}
          onPress={() => bench.use(tool)}
        />
      ))}
      {actions.map((action) => (
        <PictureButton key={action.glyph} label={inWords(action.glyph)} {...action} />
      ))}
    </nav>
  );
}

function formOf(bench: EditorSession['bench']) {
  const { subject, tool, draft } = bench;
  if (subject) {
    const own = controlsOf(subject, (thing, gesture) => bench.changeSubject(thing, gesture));
    return { title: inWords(sortOf(subject)), controls: [...targetControls(bench), ...own] };
  }
  if (tool === 'target' && draft.puzzle)
    return { title: 'Puzzle', controls: puzzleControls(bench) };
  const hasBrush = tool === 'paint' || tool === 'erase';
  return { title: hasBrush ? 'Brush' : null, controls: [brushControl(bench)] };
}

function Properties({ session: { bench } }: Props) {
  const { subject, selected, draft } = bench;
  const { title, controls } = formOf(bench);
  if (!title) return null;
  return (
    <section class="editor-panel editor-form" aria-label="Properties">
      <h2>{title}</h2>
      {controls.map((control) => (
        <div key={control.name} title={control.help}>
          <ControlRow control={control} />
        </div>
      ))}
      {subject && selected !== null && !isNeeded(draft, subject) && (
        <Button label="Delete" onPress={() => bench.deleteSelected()} />
      )}
    </section>
  );
}

function Solved({ session: { bench, solutions } }: Props) {
  if (!bench.draft.puzzle) return null;
  const isSolved = solutions.of(bench.history.present) !== undefined;
  return (
    <p class="editor-panel editor-ready label" role="status" data-solved={isSolved}>
      {isSolved ? 'Solved: ready to share' : 'Solve it to share it'}
    </p>
  );
}

function Troubles({ session }: Props) {
  const { troubles } = session;
  if (troubles.length === 0) {
    return session.bench.draft.puzzle ? null : (
      <p class="editor-panel editor-ready label">Ready to play</p>
    );
  }
  return (
    <section class="editor-panel editor-troubles" aria-label="Problems">
      <h2>{troubles.length === 1 ? '1 problem' : `${troubles.length} problems`}</h2>
      {troubles.slice(0, MAX_LISTED_TROUBLES).map((trouble, index) => (
        <button key={index} type="button" onClick={() => session.goTo(trouble)}>
          <b class={trouble.isFatal ? 'editor-pin editor-pin-fatal' : 'editor-pin'}>{index + 1}</b>
          {trouble.message}
        </button>
      ))}
    </section>
  );
}

/** The problems' numbers, where they are in the picture. */
function Pins({ session }: Props) {
  const { canvas } = session.host;
  return session.troubles.slice(0, MAX_LISTED_TROUBLES).map(({ point, isFatal }, index) => {
    const spot = point && session.camera.project(point, canvas.clientWidth / canvas.clientHeight);
    if (!spot) return null;
    const style = { left: `${50 + spot.x * 50}%`, top: `${50 - spot.y * 50}%` };
    return (
      <b key={index} class={isFatal ? 'editor-pin editor-pin-fatal' : 'editor-pin'} style={style}>
        {index + 1}
      </b>
    );
  });
}

function Hints({ session: { bench } }: Props) {
  const marking = bench.draft.puzzle ? 'Click a figure or a bot to mark it' : 'Make a puzzle first';
  const otherHint = bench.tool === 'target' ? marking : 'Click to place it';
  const hint = TOOLS.find(({ tool }) => tool === bench.tool)?.hint ?? otherHint;
  const byFingers = [{ text: 'Two fingers pan, zoom and turn', controls: [] }];
  const byMouse = [
    { text: 'Orbit', controls: ['Mouse2'] },
    { text: 'Zoom', controls: ['MouseMotion'] },
    { text: 'Pan', controls: ['KeyW', 'KeyA', 'KeyS', 'KeyD'] },
  ];
  const isTouch = usePrompts()?.device === 'touch';
  const hints = [{ text: hint, controls: ['Mouse0'] }, ...(isTouch ? byFingers : byMouse)];
  return (
    <ul class="editor-hints" aria-label="Controls">
      {hints.map(({ text, controls }) => (
        <li key={text}>
          {controls.map((control) => (
            <KeyCap key={control} control={control} />
          ))}
          <span class="label">{text}</span>
        </li>
      ))}
    </ul>
  );
}

export function EditorScreen({ session }: Props) {
  const { dialog, status } = session;

  /** A control changes the session, and its event then bubbles up to have that shown. */
  function refresh({ type, target }: Event): void {
    // A box or a radio button acts on `change`. Drawing before that would take its tick back.
    const isTicking = target instanceof HTMLInputElement && /checkbox|radio/.test(target.type);
    if (type === 'change' || !isTicking) session.host.refresh();
  }

  return (
    <section
      class="editor"
      aria-label="Arena editor"
      onClick={refresh}
      onInput={refresh}
      onChange={refresh}
    >
      <Pins session={session} />
      <TopBar session={session} />
      <Tools session={session} />
      <p class={status?.isBad ? 'editor-status editor-status-bad' : 'editor-status'} role="status">
        {status?.text}
      </p>
      <div class="editor-side">
        <Properties session={session} />
        <Troubles session={session} />
        <Solved session={session} />
      </div>
      <footer class="editor-bottom">
        <Hints session={session} />
        <Palette session={session} />
      </footer>
      {dialog?.kind === 'open' && <OpenDialog session={session} drafts={dialog.drafts} />}
      {dialog?.kind === 'share' && <ShareDialog session={session} {...dialog} />}
    </section>
  );
}
