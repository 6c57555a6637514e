import './saves.css';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Button } from '../menus/menu';
import { formatCount } from '../numbers';
import { copyText } from '../page/clipboard';
import { type RunResult, beats } from './model';

function verdictOf(challenge: RunResult, result?: RunResult): string {
  if (!result) return 'A friend’s challenge: beat';
  return beats(result, challenge) ? 'Challenge won! You beat' : 'The challenge stands:';
}

/** With a `result`, it tells how the challenge went. */
export function Challenge({ challenge, result }: { challenge: RunResult; result?: RunResult }) {
  return (
    <p class="challenge">
      <span class="label">{verdictOf(challenge, result)}</span>{' '}
      <b class="numeral">
        Round {challenge.round} · {formatCount(challenge.score)}
      </b>
    </p>
  );
}

function LinkField({ link }: { link: string }) {
  const field = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    field.current?.focus();
    field.current?.select();
  }, []);
  return <input ref={field} readOnly value={link} aria-label="Challenge link" />;
}

interface ShareProps {
  makeLink: () => Promise<string>;
  guarded: (action: () => void) => () => void;
}

export function ChallengeButton({ makeLink, guarded }: ShareProps) {
  const [outcome, setOutcome] = useState<{ words: string; link?: string }>();

  async function copy(): Promise<void> {
    const making = makeLink();
    const [link, isCopied] = await Promise.all([making.catch(() => null), copyText(making)]);
    if (link === null) return setOutcome({ words: 'No link could be made. Check the connection.' });
    if (!isCopied) return setOutcome({ words: 'Copy this link:', link });
    setOutcome({
      words: 'Link copied: same seed, arena, mode and difficulty, and your score to beat.',
    });
  }

  return (
    <>
      <Button label="Challenge a friend" onPress={guarded(() => void copy())} />
      <p class="share-status" role="status">
        {outcome?.words} {outcome?.link && <LinkField link={outcome.link} />}
      </p>
    </>
  );
}
