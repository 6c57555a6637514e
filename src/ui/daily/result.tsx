import { pageToShare } from '../links/share-link';
import { formatCount } from '../numbers';
import type { DailyView } from '../saves/model';
import { ShareButton } from '../share-button';
import { describeStreak, resultToPaste } from './words';

/** The day's best, and the streak. */
export function DailyStanding({ daily: { best, tries, streak } }: { daily: DailyView }) {
  return (
    <p class="challenge daily-standing">
      {best && (
        <span>
          <span class="label">{tries > 1 ? `Best of ${tries} tries` : 'Your result'}</span>{' '}
          <b class="numeral">
            {`${best.hasWon ? 'Won · ' : ''}Round ${best.round} · ${formatCount(best.score)}`}
          </b>
        </span>
      )}{' '}
      <span>
        <span class="label">Streak</span> <b class="numeral">{describeStreak(streak)}</b>
      </span>
    </p>
  );
}

interface CopyProps {
  daily: DailyView;
  guarded?: (action: () => void) => () => void;
}

export function CopyResultButton({ daily, guarded }: CopyProps) {
  const { best } = daily;
  if (!best) return null;
  const link = `${pageToShare().replace(/[?#].*/, '')}?daily`;
  return (
    <ShareButton
      label="Copy result"
      name="Daily result"
      noun="result"
      done="Copied: the day’s best, your streak, and a link to the daily run."
      make={() => Promise.resolve(resultToPaste(daily, best, link))}
      guarded={guarded}
    />
  );
}
