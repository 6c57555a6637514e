import { memo } from 'preact/compat';
import { useState } from 'preact/hooks';
import { type Difference, type SeedPair, compareRuns } from '../../balance/comparison';
import { inkOf } from '../colors';
import { SLOTS, type Slot } from '../game-link';
import { FILE_NAMES } from '../tuning/transfer';
import { Folder } from '../widgets';
import type { Plan } from './seed-runs';

const fixed = (value: number) => value.toFixed(Math.abs(value) < 100 ? 2 : 0);
const SIGNED = new Intl.NumberFormat('en', {
  signDisplay: 'exceptZero',
  minimumFractionDigits: 2,
  maximumFractionDigits: 2,
});

function commandFor({ pilot, seconds, mode, difficulty }: Plan, seed: number, slot: Slot): string {
  const run = `--seed ${seed} --mode ${mode} --pilot ${pilot} --difficulty ${difficulty} --seconds ${seconds}`;
  return `npx shard-gambit simulate ${run} --tuning ${FILE_NAMES[slot]} --json`;
}

function Heads() {
  return SLOTS.map((slot) => <th style={inkOf(slot)}>{slot}</th>);
}

function DifferenceRow({ name, isPart, A, B, lead }: Difference) {
  const isClear = lead.low > 0 || lead.high < 0;
  const reach = lead.high - lead.mean;
  return (
    <tr class={isClear ? 'debug-differs' : ''}>
      <th class={isPart ? 'debug-part' : ''}>{name}</th>
      <td>{fixed(A)}</td>
      <td>{fixed(B)}</td>
      <td>{SIGNED.format(lead.mean)}</td>
      <td>± {Number.isFinite(reach) ? fixed(reach) : '∞'}</td>
    </tr>
  );
}

function SeedDetails({ plan, pair }: { plan: Plan; pair: SeedPair }) {
  return SLOTS.map((slot) => {
    const { round, tick, hash, report } = pair[slot];
    return (
      <div class="debug-seed" data-slot={slot}>
        <p>
          <b style={inkOf(slot)}>{slot}</b>, seed {pair.seed}. Export {slot}, then run this for the
          figures below it:
        </p>
        <code>
          {commandFor(plan, pair.seed, slot)
            .split(/( )/)
            .map((word) => (
              <span>{word}</span>
            ))}
        </code>
        <samp>{JSON.stringify({ round, tick, hash, report })}</samp>
      </div>
    );
  });
}

export const Results = memo(({ plan, pairs }: { plan: Plan; pairs: readonly SeedPair[] }) => {
  const [chosenSeed, chooseSeed] = useState<number | null>(null);
  const chosen = pairs.find(({ seed }) => seed === chosenSeed) ?? pairs[0];
  if (!chosen) return null;
  return (
    <>
      <Folder title="Means, with the 95% interval of B − A">
        <table class="debug-table debug-means">
          <tr>
            <td />
            <Heads />
            <th colSpan={2}>B − A</th>
          </tr>
          {compareRuns(pairs).map((difference) => (
            <DifferenceRow {...difference} />
          ))}
        </table>
        <p class="debug-how-to">A row is amber where its interval leaves out 0.</p>
      </Folder>
      <Folder title="Round and hash of each seed">
        <table class="debug-table debug-seeds">
          <tr>
            <td />
            <Heads />
          </tr>
          {pairs.map((pair) => (
            <tr aria-current={pair === chosen}>
              <th>
                <button onClick={() => chooseSeed(pair.seed)}>Seed {pair.seed}</button>
              </th>
              {SLOTS.map((slot) => (
                <td>
                  {pair[slot].round} <small>{pair[slot].hash}</small>
                </td>
              ))}
            </tr>
          ))}
        </table>
        <SeedDetails plan={plan} pair={chosen} />
      </Folder>
    </>
  );
});
