// A goal with its progress, and what the end of a run says of goals.

import './goal.css';
import { GAMBIT_LOOKS } from '../../game/view/gambit-looks';
import { RANK_PRICES } from '../../game/view/ranks';
import type { Goal, Outlook } from './model';

export function Progress({ name, reached, goal, unit }: Goal) {
  const words = `${reached} of ${goal}${unit ? ` ${unit}` : ''}`;
  return (
    <span class="goal-progress">
      <span
        class="goal-bar"
        role="meter"
        aria-label={name}
        aria-valuemax={goal}
        aria-valuenow={reached}
        aria-valuetext={words}
        style={{ '--reached': reached / goal }}
      />
      <b class="numeral" aria-hidden="true">
        {words}
      </b>
    </span>
  );
}

export const priceOfRank = (rank: number) => GAMBIT_LOOKS.get(RANK_PRICES[rank - 1] ?? '')?.price;

/** Outside a real run of Gambit, it says where goals are met. */
export function NextGoal({ outlook, counts }: { outlook: Outlook; counts: boolean }) {
  const { earned, openedRank, nearest } = outlook;
  return (
    <div class="outlook">
      {openedRank !== null && (
        <p class="outlook-gain">
          <span class="label">Rank {openedRank} is open</span>{' '}
          <span>{priceOfRank(openedRank)}</span>
        </p>
      )}
      {earned.length > 0 && (
        <p class="outlook-gain">
          <span class="label">{earned.length > 1 ? 'Feats earned' : 'Feat earned'}</span>{' '}
          <span>{earned.join(', ')}</span>
        </p>
      )}
      <p class="outlook-goal">
        <span class="label">{counts ? 'Nearest goal' : 'Nearest goal, in a Gambit run'}</span>{' '}
        <span>
          <b>{nearest.name}:</b> {nearest.text}
        </span>{' '}
        {nearest.goal > 1 && <Progress {...nearest} />}{' '}
        {nearest.reward && <span class="goal-reward">Unlocks {nearest.reward}</span>}
      </p>
    </div>
  );
}
