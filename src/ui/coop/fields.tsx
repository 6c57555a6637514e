// The lobby's parts that deal in text: the invitation, the name and a friend's code.

import { useRef, useState } from 'preact/hooks';
import { Button } from '../menus/menu';
import { copyText } from '../page/clipboard';

export function Invitation({ link, code }: { link: string; code: string }) {
  const field = useRef<HTMLInputElement>(null);
  const [caption, setCaption] = useState('Copy link');

  async function copy(): Promise<void> {
    if (await copyText(link)) return setCaption('Copied');
    field.current?.focus();
    setCaption('Press Ctrl+C');
  }

  return (
    <div class="invitation">
      <p>
        <span class="label">Room code</span>{' '}
        <b class="room-code numeral" translate={false}>
          {code}
        </b>
      </p>
      <div class="lobby-row" aria-live="polite">
        <input
          ref={field}
          type="text"
          name="link"
          aria-label="Link to this room"
          readOnly
          value={link}
          onFocus={(event) => event.currentTarget.select()}
        />
        <Button label={caption} onPress={() => void copy()} />
      </div>
    </div>
  );
}

interface NameFieldProps {
  name: string;
  maxLength: number;
  rename: (name: string) => void;
  onEnter?: () => void;
}

export function NameField({ name, maxLength, rename, onEnter }: NameFieldProps) {
  // What is typed stays as it is, spaces and all, while the room gets it tidied.
  const [draft, setDraft] = useState(name);

  function onInput(typed: string): void {
    setDraft(typed);
    rename(typed);
  }

  return (
    <label class="lobby-field">
      <span class="label">Your name</span>
      <input
        type="text"
        name="player-name"
        autocomplete="off"
        spellcheck={false}
        maxLength={maxLength}
        value={draft}
        onKeyDown={(event) => event.key === 'Enter' && onEnter?.()}
        onInput={(event) => onInput(event.currentTarget.value)}
      />
    </label>
  );
}

export function JoinField({ join }: { join: (typed: string) => boolean }) {
  const [typed, setTyped] = useState('');
  const [isRefused, setRefused] = useState(false);

  function submit(): void {
    const isCode = join(typed);
    setRefused(!isCode);
    if (isCode) setTyped('');
  }

  return (
    <div class="lobby-row">
      <label class="lobby-field">
        <span class="label" aria-live="polite">
          {isRefused ? 'That is no room code' : 'A friend’s code'}
        </span>
        <input
          type="text"
          name="room-code"
          autocomplete="off"
          spellcheck={false}
          aria-invalid={isRefused}
          value={typed}
          onKeyDown={(event) => event.key === 'Enter' && submit()}
          onInput={(event) => {
            setTyped(event.currentTarget.value);
            setRefused(false);
          }}
        />
      </label>
      <Button label="Join" onPress={submit} />
    </div>
  );
}
