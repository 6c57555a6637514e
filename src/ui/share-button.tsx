import './saves/saves.css';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Button } from './menus/menu';
import { copyText } from './page/clipboard';

/** For a browser that will not copy. */
function TextToCopy({ text, name }: { text: string; name: string }) {
  const field = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    field.current?.focus();
    field.current?.select();
  }, []);
  return <input ref={field} readOnly value={text.replaceAll('\n', ' ')} aria-label={name} />;
}

interface ShareProps {
  label: string;
  /** Of what is shared, for a screen reader. */
  name: string;
  /** What it is called in a sentence. */
  noun: string;
  /** Said once it is copied. */
  done: string;
  make: () => Promise<string>;
  guarded?: (action: () => void) => () => void;
}

export function ShareButton({ label, name, noun, done, make, guarded }: ShareProps) {
  const [outcome, setOutcome] = useState<{ words: string; text?: string }>();

  async function copy(): Promise<void> {
    const making = make();
    const [text, isCopied] = await Promise.all([making.catch(() => null), copyText(making)]);
    if (text === null) setOutcome({ words: `No ${noun} could be made. Check the connection.` });
    else setOutcome(isCopied ? { words: done } : { words: `Copy this ${noun}:`, text });
  }

  const press = () => void copy();
  return (
    <>
      <Button label={label} onPress={guarded?.(press) ?? press} />
      <p class="share-status" role="status">
        {outcome?.words} {outcome?.text && <TextToCopy text={outcome.text} name={name} />}
      </p>
    </>
  );
}
