import './run-row.css';
import type { ComponentChildren } from 'preact';
import { formatCount } from '../numbers';

interface RunRowProps {
  name: string;
  round: number;
  score: number;
  hasWon?: boolean;
  facts: readonly string[];
  /** In milliseconds since 1970. */
  time: number;
  isBest?: boolean;
  /** Its buttons. */
  children: ComponentChildren;
}

const TIME = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeStyle: 'short' });

/** An imported time may be past the last that a `Date` can hold. */
const wordsFor = (time: number) => (Number.isNaN(+new Date(time)) ? [] : [TIME.format(time)]);

/** A run in a list of saves or of replays. */
export function RunRow(props: RunRowProps) {
  const { name, round, score, hasWon, facts, time, isBest, children } = props;
  return (
    <li class={isBest ? 'run-row run-best' : 'run-row'} aria-label={name}>
      <div class="run-words">
        <p class="label">{name}</p>
        <p class="run-result">
          <b class="numeral">Round {round}</b> {formatCount(score)} points
          {hasWon && <b class="numeral"> · Won</b>}
        </p>
        <p class="run-facts">{[...facts, ...wordsFor(time)].join(' · ')}</p>
      </div>
      <div class="run-buttons">{children}</div>
    </li>
  );
}
