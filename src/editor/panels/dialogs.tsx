import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Arena } from '../../arena/arena';
import { DESIGNED_ARENAS } from '../../arena/designed/designed';
import { generateArena } from '../../arena/generator/generate';
import { ArenaMap } from '../../ui/arena-map';
import { ConfirmButton } from '../../ui/controls/confirm-button';
import { Button } from '../../ui/menus/menu';
import { BLANK_ARENA, BLANK_PUZZLE } from '../blank';
import type { EditorSession } from '../editor-session';
import { type SavedDraft, removeDraft } from '../saved-drafts';

interface DialogProps {
  session: EditorSession;
  title: string;
  children: ComponentChildren;
}

function Dialog({ session, title, children }: DialogProps) {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog
      ref={dialog}
      class="editor-panel editor-dialog"
      aria-label={title}
      onClose={() => (session.dialog = null)}
    >
      <h2>{title}</h2>
      {children}
      <Button label="Close" onPress={() => (session.dialog = null)} />
    </dialog>
  );
}

function Card({ arena, label, onPress }: { arena: Arena; label: string; onPress: () => void }) {
  return (
    <button type="button" class="editor-key editor-card" aria-label={label} onClick={onPress}>
      <ArenaMap arena={arena} />
      <span>{label}</span>
    </button>
  );
}

export function OpenDialog({
  session,
  drafts,
}: {
  session: EditorSession;
  drafts: readonly SavedDraft[];
}) {
  const [island] = useState(() => generateArena(Math.floor(Math.random() * 2 ** 32)));
  const starts = [
    { label: 'Blank', arena: BLANK_ARENA },
    { label: 'New puzzle', ...BLANK_PUZZLE },
    ...Object.values(DESIGNED_ARENAS).map((arena) => ({ label: arena.name, arena })),
    { label: 'Random island', arena: island },
  ];

  function remove(draft: SavedDraft): void {
    removeDraft(session.host.store, draft);
    session.showDrafts();
  }

  return (
    <Dialog session={session} title="Start from">
      <div class="editor-cards">
        {starts.map((start) => (
          <Card key={start.label} {...start} onPress={() => session.open(start)} />
        ))}
      </div>
      {drafts.length > 0 && <h2>Your drafts</h2>}
      <ul class="editor-cards">
        {drafts.map((draft) => (
          <li key={draft.id}>
            <Card
              arena={draft.arena}
              label={draft.puzzle ? `Puzzle: ${draft.arena.name}` : draft.arena.name}
              onPress={() => session.open(draft, draft)}
            />
            <ConfirmButton
              class="label editor-remove"
              label="Delete"
              question="For good?"
              onConfirm={() => remove(draft)}
            />
          </li>
        ))}
      </ul>
    </Dialog>
  );
}

export function ShareDialog(props: { session: EditorSession; link: string; isCopied: boolean }) {
  return (
    <Dialog session={props.session} title={props.isCopied ? 'Link copied' : 'Copy this link'}>
      <p>
        {props.session.bench.draft.puzzle
          ? 'The whole puzzle is in the link, with your solution. Whoever opens it can play it.'
          : 'The whole arena is in the link. Whoever opens it can play it, or build on it.'}
      </p>
      <input
        type="text"
        name="link"
        aria-label="Link"
        readOnly
        value={props.link}
        onFocus={(event) => event.currentTarget.select()}
      />
    </Dialog>
  );
}
