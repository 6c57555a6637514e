// The balance targets of Gambit mode, and the verdict on each.

import { DEFAULT_ARENA, islandArena } from '../../src/arena/catalog';
import { DESIGNED_ARENAS } from '../../src/arena/designed/designed';
import { PIECE_KINDS } from '../../src/arena/shapes/sizes';
import { DEFAULT_TUNING } from '../../src/game/tuning/tuning';
import { GIANTS } from '../../src/game/view/names';
import { mean, median } from '../averages.js';
import { expertLeads, isWithin, medianRoundIn, row } from './targets.js';

/** A boss that has neither moved nor been stunned for longer is stuck. */
const LONGEST_STAND_SECONDS = 12;
/** A fight by shots alone is long, and its length varies little. */
const SHOOTING_SEEDS = 5;
const USUAL_ARENA = DEFAULT_ARENA.code;
const PICKS_COMPARED = 8;

const percent = (share) => `${(100 * share).toFixed(0)}%`;
const sum = (values) => values.reduce((total, value) => total + value, 0);

/** Both pilots on the usual arena, and the expert on the other designed ones and on each seed's island. */
export function planBossFights(seeds) {
  const others = Object.keys(DESIGNED_ARENAS).filter((code) => code !== USUAL_ARENA);
  const fights = [
    ...seeds
      .slice(0, SHOOTING_SEEDS)
      .flatMap((seed) =>
        ['expert', 'only-shoots'].map((pilot) => ({ pilot, seed, arena: USUAL_ARENA })),
      ),
    ...seeds.map((seed) => ({ pilot: 'expert', seed, arena: islandArena(seed).code })),
    ...others.map((arena) => ({ pilot: 'expert', seed: seeds[0], arena })),
  ];
  return fights.flatMap((fight) => GIANTS.map((piece) => ({ piece, ...fight })));
}

export function judgeGambit({ runs, bossFights }) {
  const { expert, novice, declines } = runs;
  const families = PIECE_KINDS.map((family) => runs[`drafts-${family}`]);
  return [
    row('The expert wins 40-80% of its runs', winsOften, expert),
    row(
      'A win takes 9-15 minutes',
      winsInTime,
      expert?.filter(({ hasWon }) => hasWon),
    ),
    row("The novice's median is round 3-6", (all) => medianRoundIn([3, 6], all), novice),
    row("The novice's first draft comes within 75 s", draftsSoon, novice),
    row("Two of the expert's runs share under a third of their picks", sharesFewPicks, expert),
    row('No foe for under 25% of the time', isSeldomAlone, expert),
    row('No cause but bosses does over 40% of the harm', hasManyThreats, expert),
    row('Drafting beats declining', expertLeads, expert, declines),
    row('No family is always best', hasNoBestFamily, ...families),
    ...GIANTS.map((piece) =>
      row(
        `Shots alone take twice as long against the ${piece}`,
        shootingIsSlow,
        bossFights.filter((fight) => fight.piece === piece && fight.arena === USUAL_ARENA),
      ),
    ),
    row(
      'Every boss can be beaten anywhere, and behaves',
      allBehave,
      bossFights.filter(({ pilot }) => pilot === 'expert'),
    ),
  ];
}

function winsOften(runs) {
  const wins = runs.filter(({ hasWon }) => hasWon).length;
  return { measured: `${wins} of ${runs.length}`, isMet: isWithin([0.4, 0.8], wins / runs.length) };
}

function winsInTime(wins) {
  const minutes = wins.map(({ seconds }) => seconds / 60);
  const [least, middle, most] = [Math.min(...minutes), median(minutes), Math.max(...minutes)];
  const measured = `median ${middle.toFixed(1)}, from ${least.toFixed(1)} to ${most.toFixed(1)}`;
  return { measured, isMet: isWithin([9, 15], middle) };
}

function draftsSoon(runs) {
  const latest = Math.max(
    ...runs.map(
      ({ roundSeconds }) => (roundSeconds[0] ?? Infinity) + DEFAULT_TUNING.round.breatherSeconds,
    ),
  );
  return { measured: `${latest.toFixed(0)} s at most`, isMet: latest <= 75 };
}

/** Of each pair, as many picks are compared as both made. */
function sharesFewPicks(runs) {
  const shares = runs.flatMap(({ gambits: own }, index) =>
    runs.slice(index + 1).flatMap(({ gambits: other }) => {
      const count = Math.min(PICKS_COMPARED, own.length, other.length);
      const shared = own.slice(0, count).filter((id) => other.slice(0, count).includes(id));
      return count > 0 ? shared.length / count : [];
    }),
  );
  return { measured: percent(mean(shares)), isMet: mean(shares) < 1 / 3 };
}

function isSeldomAlone(runs) {
  const share =
    sum(runs.map(({ report }) => report.secondsWithoutFoe)) /
    sum(runs.map(({ seconds }) => seconds));
  return { measured: percent(share), isMet: share < 0.25 };
}

function hasManyThreats(runs) {
  const causes = Object.keys(runs[0].report.hpLost).filter((cause) => cause !== 'boss');
  const totals = causes.map((cause) => sum(runs.map(({ report }) => report.hpLost[cause])));
  const most = Math.max(...totals);
  const share = most / sum(totals);
  return { measured: `${causes[totals.indexOf(most)]} ${percent(share)}`, isMet: share <= 0.4 };
}

/** On each seed the best got furthest, or won soonest. */
function hasNoBestFamily(...families) {
  const bests = families[0].map((_, seed) => {
    const ranked = families.toSorted(
      (a, b) => b[seed].progress - a[seed].progress || a[seed].seconds - b[seed].seconds,
    );
    return PIECE_KINDS[families.indexOf(ranked[0])];
  });
  const counts = [...new Set(bests)].map(
    (family) => `${family} ${bests.filter((best) => best === family).length}`,
  );
  return { measured: counts.join(', '), isMet: counts.length > 1 };
}

function shootingIsSlow(fights) {
  const [shooting, throwing] = ['only-shoots', 'expert'].map((name) =>
    median(fights.filter(({ pilot }) => pilot === name).map(({ seconds }) => seconds)),
  );
  return {
    measured: `${(shooting / throwing).toFixed(1)}x (${shooting.toFixed(0)} against ${throwing.toFixed(0)} s)`,
    isMet: shooting >= 2 * throwing,
  };
}

function allBehave(fights) {
  const faults = fights.flatMap(({ piece, arena, seed, faults, longestStandSeconds }) =>
    [...faults, ...(longestStandSeconds > LONGEST_STAND_SECONDS ? ['it got stuck'] : [])].map(
      (fault) => `${piece}, ${arena}, seed ${seed}: ${fault}`,
    ),
  );
  const arenas = new Set(fights.map(({ arena }) => arena)).size;
  const measured = faults.join('; ') || `all ${fights.length} fights, on ${arenas} arenas`;
  return { measured, isMet: faults.length === 0 };
}
