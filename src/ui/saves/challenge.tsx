import './saves.css';
import { formatCount } from '../numbers';
import { ShareButton } from '../share-button';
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

interface ShareProps {
  makeLink: () => Promise<string>;
  guarded: (action: () => void) => () => void;
}

export function ChallengeButton({ makeLink, guarded }: ShareProps) {
  return (
    <ShareButton
      label="Challenge a friend"
      name="Challenge link"
      noun="link"
      done="Link copied: same seed, arena, mode and difficulty, and your score to beat."
      make={makeLink}
      guarded={guarded}
    />
  );
}
