// The balance targets, and the verdict on each. `runs` holds the runs of each pilot that played.

import { median } from '../averages.js';
import { isFighter } from './pilots.js';
import { LONGEST_SAFETY_SECONDS, describeCamp } from './safe-spots.js';
import { pairedLead } from './statistics.js';

export const ROUND_SECONDS = [45, 120];
const MEDIAN_ROUNDS = { novice: [3, 5], expert: [9, 14] };
const LAST_ROUND_WITHOUT_A_FIGHT = 2;
const LONGEST_LULL_SECONDS = 4;

/** A colour dominates unless the expert, who takes all three, beats the habit of taking it alone. */
export const CLAIMS = {
  'breaks-none': 'Choosing beats breaking no figures',
  'breaks-all': 'Choosing beats breaking all at once',
  'only-shoots': 'Impacts beat only shooting',
  'keeps-orbit': 'Volleys beat keeping the orbit',
  'only-blue': 'Mixed coins beat blue alone',
  'only-red': 'Mixed coins beat red and green alone',
  'only-yellow': 'Mixed coins beat yellow alone',
};

/**
 * One `{target, measured, verdict}` a target. The verdict is `met`, `missed`, or `not judged` when
 * the batch lacks the runs for it. `isCutShort` says that runs were stopped after some round.
 */
export function judge({ runs, camps, isCutShort }) {
  const wholeRuns = isCutShort ? {} : runs;
  const fighting = (byPilot) =>
    Object.entries(byPilot).flatMap(([name, ofPilot]) => (isFighter(name) ? ofPilot : []));
  return [
    ...['idle', 'random'].map((name) =>
      row(`${name} never passes round ${LAST_ROUND_WITHOUT_A_FIGHT}`, getsNowhere, wholeRuns[name]),
    ),
    ...Object.entries(MEDIAN_ROUNDS).map(([name, range]) =>
      row(
        `The ${name}'s median is round ${range.join('-')}`,
        (ofPilot) => medianRoundIn(range, ofPilot),
        wholeRuns[name],
      ),
    ),
    row('Every fighting run ends', allEnd, fighting(wholeRuns)),
    ...Object.keys(MEDIAN_ROUNDS).map((name) =>
      row(`The ${name}'s median round takes ${ROUND_SECONDS.join('-')} s`, isPaced, runs[name]),
    ),
    row(`Nothing to do for ${LONGEST_LULL_SECONDS} s at most`, hasShortLulls, fighting(runs)),
    row("Volleys make 15-50% of the expert's kills", killsByVolley, runs.expert),
    row("Under 5% of the expert's coins give nothing", wastesFewCoins, runs.expert),
    ...Object.entries(CLAIMS).map(([habit, claim]) =>
      row(claim, expertLeads, wholeRuns.expert, wholeRuns[habit]),
    ),
    row(`No spot is safe for ${LONGEST_SAFETY_SECONDS} s`, noneIsSafe, camps),
  ];
}

/** A claim holds only if the whole interval is above zero. */
export function isShown(lead) {
  return lead.low > 0;
}

export function describeLead({ mean, low, high }) {
  const signed = (value) => (value > 0 ? '+' : '') + value.toFixed(2);
  const interval = Number.isFinite(low) ? `${signed(low)} to ${signed(high)}` : 'one seed';
  return `${signed(mean)} rounds (${interval})`;
}

export function row(target, measure, ...samples) {
  if (!samples.every((sample) => sample?.length > 0)) {
    return { target, measured: '', verdict: 'not judged' };
  }
  const { measured, isMet } = measure(...samples);
  return { target, measured, verdict: isMet ? 'met' : 'missed' };
}

export function isWithin([least, most], value) {
  return value >= least && value <= most;
}

function getsNowhere(runs) {
  const best = Math.max(...runs.map(({ round }) => round));
  return { measured: `round ${best} at best`, isMet: best <= LAST_ROUND_WITHOUT_A_FIGHT };
}

export function medianRoundIn(range, runs) {
  const round = median(runs.map((run) => run.round));
  return { measured: `round ${round}`, isMet: isWithin(range, round) };
}

function allEnd(runs) {
  const ended = runs.filter(({ hasEnded }) => hasEnded).length;
  return { measured: `${ended} of ${runs.length}`, isMet: ended === runs.length };
}

function isPaced(runs) {
  const seconds = median(runs.flatMap((run) => run.roundSeconds));
  if (seconds === undefined) return { measured: 'no round cleared', isMet: false };
  return { measured: `${seconds.toFixed(1)} s`, isMet: isWithin(ROUND_SECONDS, seconds) };
}

function hasShortLulls(runs) {
  const longest = Math.max(...runs.map((run) => run.longestLullSeconds));
  return { measured: `${longest.toFixed(2)} s`, isMet: longest <= LONGEST_LULL_SECONDS };
}

/** Of all the runs together. */
function shareOf(runs, part, whole) {
  const total = (of) => runs.reduce((sum, { report }) => sum + of(report), 0);
  const share = total(part) / total(whole);
  return { share, measured: `${(100 * share).toFixed(1)}% of ${total(whole)}` };
}

function killsByVolley(runs) {
  const allKills = ({ kills }) => Object.values(kills).reduce((sum, count) => sum + count);
  const { share, measured } = shareOf(runs, ({ kills }) => kills.volley, allKills);
  return { measured, isMet: isWithin([0.15, 0.5], share) };
}

function wastesFewCoins(runs) {
  const { share, measured } = shareOf(
    runs,
    ({ coinsWasted }) => coinsWasted,
    ({ coinsTaken }) => coinsTaken,
  );
  return { measured, isMet: share < 0.05 };
}

export function expertLeads(expertRuns, habitRuns) {
  const lead = pairedLead(expertRuns, habitRuns);
  return { measured: describeLead(lead), isMet: isShown(lead) };
}

function noneIsSafe(camps) {
  const safe = camps.filter(({ isHurt }) => !isHurt);
  if (safe.length > 0) {
    const measured = `${safe.length} of ${camps.length} safe, as ${describeCamp(safe[0])}`;
    return { measured, isMet: false };
  }
  const longest = Math.max(...camps.map(({ seconds }) => seconds));
  return { measured: `all ${camps.length} hurt within ${longest.toFixed(0)} s`, isMet: true };
}
