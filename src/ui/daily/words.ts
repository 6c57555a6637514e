// The daily run in words.

import { GAMBIT_LOOKS } from '../../game/view/gambit-looks';
import { formatCount } from '../numbers';
import type { DailyResult, DailyView } from '../saves/model';

export const DAILY_RUN = 'Daily run';

/** More would not fit one line of a message. */
const MAX_SQUARES = 18;

export function describeStreak(streak: number): string {
  return streak === 1 ? '1 day' : `${streak} days`;
}

/** A few lines to paste into a message. A square is a cleared round, and a crown the King. */
export function resultToPaste(
  { day, gambit = '', streak }: DailyView,
  best: DailyResult,
  link: string,
) {
  const { round, score, hasWon, attempt, speedPercent } = best;
  const squares = Array.from({ length: Math.min(round - 1, MAX_SQUARES) }, (_, at) =>
    at % 2 ? '⬛' : '⬜',
  );
  const facts = [
    `${hasWon ? 'Won, round' : 'Round'} ${round}`,
    `${formatCount(score)} points`,
    `try ${attempt}`,
    speedPercent && `${speedPercent}% speed`,
    streak > 1 && `${streak}-day streak`,
  ];
  return [
    `Shard Gambit daily ${day} · ${GAMBIT_LOOKS.get(gambit)?.name}`,
    `${squares.join('')}${hasWon ? '👑' : '💥'}`,
    facts.filter(Boolean).join(' · '),
    link,
  ].join('\n');
}
