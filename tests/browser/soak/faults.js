// What must hold from one view of the page to the next, whatever the step between them was.

import { MAX_RECENT } from '../../../src/app/replays/replay-store';
import { KEY_PREFIX } from '../../../src/storage/storage';
import { beats } from '../../../src/ui/saves/model';
import { PLACES } from './places.js';

/** These ask for nothing, so they may change no run and no setting. */
const IDLE_STEPS = ['resize', 'blur', 'hide', 'reload', 'otherTab', 'closeTab', 'verifyRun'];
/** These grow by themselves, and have rules of their own. */
const PROGRESS = [
  'records',
  'runs',
  'statistics',
  'lessons',
  'drafts',
  'feats',
  'daily-runs',
  'puzzle-marks',
];
/** The overlay's controls of time are above every tab. */
const TIME_CONTROLS =
  /Step|Pause|Run|Rewind|Speed|Take over|Use my tuning|Keep|Back|^[AB]$|Copy A to B|Close|Steer/;

const read = ({ stored }, name) => JSON.parse(stored[KEY_PREFIX + name] ?? '{}');

const asks = ({ controls }, ...questions) => controls.some(({ name }) => questions.includes(name));

function* lostKeys(before, after, step) {
  for (const key of new Set([...Object.keys(before.stored), ...Object.keys(after.stored)])) {
    const [old, now] = [before.stored[key], after.stored[key]];
    const isSetting = old !== undefined && !PROGRESS.includes(key.slice(KEY_PREFIX.length));
    if (now === undefined) yield `${key} is gone`;
    else if (key.includes(':damaged')) yield `the game could not read its own ${key}`;
    else if (isSetting && old !== now && IDLE_STEPS.includes(step.do)) yield `${key} changed`;
  }
}

function* lostRecords(before, after) {
  const bestsOf = (view) => ({
    court: read(view, 'records').best,
    ...read(view, 'records').arenas,
    ...Object.fromEntries(
      (read(view, 'records').bests ?? []).map(({ result, ...category }) => [
        Object.values(category).sort(),
        result,
      ]),
    ),
    ...Object.fromEntries(Object.entries(view.replays).filter(([slot]) => /^best/.test(slot))),
  });
  const now = bestsOf(after);
  for (const [name, old] of Object.entries(bestsOf(before))) {
    if (old && beats(old, now[name])) yield `a record got worse: ${name}`;
  }
  const recent = ({ replays }) => Object.keys(replays).filter((slot) => !/^best/.test(slot));
  const isFull = recent(after).length >= MAX_RECENT;
  if (!isFull && recent(before).some((slot) => !after.replays[slot])) yield 'a replay is gone';
}

function* lostStatistics(before, after) {
  const now = read(after, 'statistics').ledgers ?? {};
  for (const [id, ledger] of Object.entries(read(before, 'statistics').ledgers ?? {})) {
    for (const [name, count] of Object.entries(ledger)) {
      if (!(now[id]?.[name] >= count)) yield `a statistic went down: ${name}`;
    }
  }
}

function* lostProgress(before, after) {
  const [old, now] = [before, after].map((view) => read(view, 'feats'));
  for (const [id, best] of Object.entries(old.bests ?? {})) {
    if (!(now.bests?.[id] >= best)) yield `a feat went back: ${id}`;
  }
  if ((now.rankWon ?? -1) < (old.rankWon ?? -1)) yield 'a rank was lost';
  const days = read(after, 'daily-runs').days ?? {};
  for (const [day, { best }] of Object.entries(read(before, 'daily-runs').days ?? {})) {
    if (best && beats(best, days[day]?.best)) yield `a daily result got worse: ${day}`;
  }
}

function* lostDrafts(before, after) {
  if (asks(before, 'For good?')) return;
  const now = read(after, 'drafts').drafts ?? [];
  for (const { id } of read(before, 'drafts').drafts ?? []) {
    if (!now.some((draft) => draft.id === id)) yield 'a draft is gone';
  }
}

function* lostMarks(before, after) {
  const now = read(after, 'puzzle-marks').puzzles ?? {};
  for (const [id, marks] of Object.entries(read(before, 'puzzle-marks').puzzles ?? {})) {
    const isLost = ([mark, isEarned]) => isEarned && !now[id]?.[mark];
    if (Object.entries(marks).some(isLost)) yield 'a puzzle’s mark is gone';
  }
}

function* lostRuns(before, after) {
  const now = read(after, 'runs').runs ?? [];
  const mayGo = after.phase === 'over' || asks(before, 'Give up?', 'For good?');
  const earned = (read(before, 'runs').runs ?? []).filter(({ from }) => from.round > 1);
  const gone = earned.filter(({ id }) => !now.some((run) => run.id === id));
  if (gone.length > Number(mayGo)) yield 'a saved run is gone';
  for (const { id, mode = 'classic', from } of earned) {
    const run = now.find((other) => other.id === id);
    if (!run) continue;
    if (run.from.round < from.round) yield 'a saved run went back a round';
    if ((run.mode ?? 'classic') !== mode) yield 'a saved run changed its mode';
    const held = run.from.players[0].gambits;
    if (from.players[0].gambits?.some((old) => !held.includes(old)))
      yield 'a saved run lost a gambit';
  }
}

/** The overlay is where a tuning is changed on purpose. */
function* lostTuning(before, after) {
  const isChosen =
    [before, after].some(({ places }) => places.includes('Overlay')) ||
    asks(before, 'Erase your tuning?');
  for (const name of ['tunings', 'b-tunings']) {
    const hasOwn = (view) => Object.keys(read(view, name).changes ?? {}).length > 0;
    if (hasOwn(before) && !hasOwn(after) && !isChosen) yield 'the tuning is gone';
  }
}

function* changedHash(before, after, step) {
  const isSameMoment = after.gameId === before.gameId && after.tick === before.tick;
  const onlyLooks =
    IDLE_STEPS.includes(step.do) || (step.onlyLooks && !TIME_CONTROLS.test(step.name));
  const mayEdit = before.places.includes('Overlay') && !onlyLooks;
  const isStaged = ['winRound', 'loseRun', 'reachDraft', 'winRun'].includes(step.do);
  if (isSameMoment && after.hash !== before.hash && !mayEdit && !isStaged) {
    yield 'the hash changed with no tick';
  }
}

function* unknownPlaces(_before, after) {
  for (const place of after.places) {
    if (!PLACES[place]) yield `the screen "${place}" has no row in soak/places.js`;
  }
}

const CHECKS = [
  lostKeys,
  lostRecords,
  lostStatistics,
  lostProgress,
  lostDrafts,
  lostMarks,
  lostRuns,
  lostTuning,
  changedHash,
  unknownPlaces,
];

export function findFaults(before, after, step) {
  if (after.failure) return [`the failure page shows: ${after.failure}`];
  return CHECKS.flatMap((check) => [...check(before, after, step)]);
}
