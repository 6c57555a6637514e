import { meanWithInterval } from '../../src/balance/statistics';

/** How much further `runs` got than `rivals`, in rounds, taken seed by seed. */
export function pairedLead(runs, rivals) {
  const rivalProgress = new Map(rivals.map(({ seed, progress }) => [seed, progress]));
  const leads = runs
    .filter(({ seed }) => rivalProgress.has(seed))
    .map(({ seed, progress }) => progress - rivalProgress.get(seed));
  return { ...meanWithInterval(leads), leads };
}
