import { PILOT_NAMES } from '../../game/pilots/pilot';
import { countRuleChanges } from '../../game/tuning/tuning';
import { DIFFICULTIES, MODES } from '../../game/view/names';
import { Binding, choiceOf } from '../binding';
import { SLOTS } from '../game-link';
import type { DebugTab } from '../host';
import { Buttons } from '../widgets';
import './compare.css';
import { Results } from './results';
import { type Plan, SeedRuns } from './seed-runs';

const MOST_SEEDS = 500;
const whole = (label: string, min: number, max: number) => ({ label, min, max, step: 1 });

const FIELDS = {
  mode: choiceOf('Mode', MODES),
  pilot: choiceOf('Pilot', PILOT_NAMES),
  difficulty: choiceOf('Difficulty', DIFFICULTIES),
  seedCount: whole('Seeds', 2, MOST_SEEDS),
  firstSeed: whole('First seed', 0, 1_000_000),
  seconds: whole('Seconds, at most', 1, 3600),
} satisfies Record<keyof Plan, object>;

function describe({ status, failure, pairs, plan }: SeedRuns): string {
  const played = `${pairs.length} of ${plan.seedCount} seeds`;
  if (status === 'playing') return `Playing: ${played}.`;
  if (status === 'cancelled') return `Cancelled after ${played}.`;
  if (status === 'failed') return `Stopped after ${played}. ${failure}`;
  return `Done: ${plan.seedCount} seeds by the ${plan.pilot} pilot, on the Court.`;
}

export const COMPARE_TAB: DebugTab = {
  title: 'Compare',
  create(host) {
    const { tuning } = host;
    const plan: Plan = {
      mode: host.game().state.mode,
      pilot: 'expert',
      difficulty: 'normal',
      seedCount: 10,
      firstSeed: 1,
      seconds: 120,
    };
    let runs: SeedRuns | null = null;

    function start(): void {
      runs = new SeedRuns({ ...plan }, { A: tuning.of('A'), B: tuning.of('B') }, host.renderPanel);
    }

    function Outcome({ shown }: { shown: SeedRuns }) {
      const isStale = SLOTS.some(
        (slot) => countRuleChanges(tuning.of(slot), shown.tunings[slot]) > 0,
      );
      const errorClass = shown.status === 'failed' ? 'debug-error' : '';
      return (
        <>
          {shown.status === 'playing' && (
            <progress class="debug-progress" aria-label="Progress" value={shown.progress()} />
          )}
          <p class={`debug-note debug-outcome ${errorClass}`} role="status">
            {describe(shown)}
            {isStale && ' A or B has changed since.'}
          </p>
          <Results plan={shown.plan} pairs={shown.pairs} />
        </>
      );
    }

    function Panel() {
      const isPlaying = runs?.status === 'playing';
      return (
        <>
          <p class="debug-how-to">An autopilot plays each seed twice: with A, and with B.</p>
          {(Object.keys(FIELDS) as (keyof Plan)[]).map((name) => (
            <Binding
              value={plan[name]}
              params={FIELDS[name]}
              ariaLabel={FIELDS[name].label}
              onChange={(value) => void Object.assign(plan, { [name]: value })}
            />
          ))}
          <Buttons>
            <button class="debug-main" disabled={isPlaying} onClick={start}>
              Compare A and B
            </button>
            <button disabled={!isPlaying} onClick={() => runs?.cancel()}>
              Cancel
            </button>
          </Buttons>
          {countRuleChanges(tuning.of('A'), tuning.of('B')) === 0 && (
            <p class="debug-note">A and B have the same rules, so they will play alike.</p>
          )}
          {runs && <Outcome shown={runs} />}
        </>
      );
    }

    return { Panel };
  },
};
