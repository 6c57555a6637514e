// Every screen, and the way into it. The soak test fails on a screen that has no row here.

import { SHIPPED_PUZZLES } from '../../../src/game/puzzles/shipped/table';

const MAX_STEPS_TO_PLACE = 12;

const click = (name) => ({ do: 'click', name });
const key = (name) => ({ do: 'key', key: name });

const tabsOf = (from, names, prefix = '') =>
  Object.fromEntries(names.map((name) => [prefix + name, { from, step: click(name) }]));

const SETTINGS_TABS = [
  'Graphics',
  'Display',
  'Sound',
  'Controls',
  'Touch',
  'Access',
  'Online',
  'Data',
];
const OVERLAY_TABS = [
  'Tuning',
  'Range',
  'Compare',
  'Layers',
  'Bodies',
  'Probe',
  'Impacts',
  'Stats',
];

const EXITS = ['Title', 'Leave', 'All puzzles', 'To the editor'];

const STAGED = { from: 'Fight', notFrom: ['Overlay', 'Shared fight'], needsGambit: true };

/**
 * `step` leads there from the place `from`, once those in `notFrom` are left. Of a list of names,
 * the first that is on screen is used.
 */
export const PLACES = {
  Title: {},
  Fight: { from: 'Title', step: click(['Continue', 'Play']) },
  Paused: { from: 'Fight', step: key('Escape'), notFrom: ['Overlay'] },
  'Run summary': { from: 'Fight', step: { do: 'loseRun' }, notFrom: ['Overlay', 'Shared fight'] },
  Draft: { ...STAGED, step: { do: 'reachDraft' } },
  Victory: { ...STAGED, step: { do: 'winRun' } },
  'Photo mode': { from: 'Paused', step: click('Photo'), notFrom: ['Overlay'] },
  Arenas: { from: 'Title', step: click('Arenas') },
  Records: { from: 'Title', step: click('Records') },
  'Daily run': { from: 'Title', step: click('Daily run') },
  Progress: { from: 'Title', step: click('Feats') },
  ...tabsOf('Progress', ['Feats', 'Looks', 'Ranks']),
  Replays: { from: 'Title', step: click('Replays') },
  Replay: { from: 'Title', step: { do: 'drop', file: 'replay' } },
  'Arena editor': { from: 'Title', step: click('Editor') },
  Dialog: { from: 'Arena editor', step: click('New / open') },
  'Play-test': { from: 'Arena editor', step: click('Play-test') },
  'Puzzle editor': { from: 'Dialog', step: click('New puzzle') },
  'Puzzle test': { from: 'Puzzle editor', step: click('Play-test') },
  Puzzles: { from: 'Title', step: click('Puzzles') },
  Puzzle: { from: 'Puzzles', step: click(SHIPPED_PUZZLES[0].name) },
  'Puzzle paused': { from: 'Puzzle', step: key('Escape'), notFrom: ['Overlay'] },
  'Puzzle result': {
    from: 'Puzzle paused',
    step: { do: 'watchSolution' },
    notFrom: ['Puzzle test'],
  },
  'Play together': { from: 'Title', step: click('Play together') },
  'Shared fight': { from: 'Play together', step: click('Start') },
  Settings: { from: 'Paused', step: click('Settings'), notFrom: ['Overlay'] },
  ...tabsOf('Settings', SETTINGS_TABS),
  'Touch layout': { from: 'Touch', step: click('Arrange') },
  Benchmark: { from: 'Graphics', step: click('Run') },
  Overlay: { from: 'Fight', step: key('Backquote'), notFrom: ['Shared fight'] },
  ...tabsOf('Overlay', OVERLAY_TABS, 'Overlay: '),
  'Saved runs': { from: 'Title', step: click('Saved runs'), needsSave: true },
  Clip: { from: 'Replay', step: click('Clip') },
  'Saving video': { from: 'Clip', step: click('Save video') },
};

const hasSave = ({ stored }) =>
  JSON.parse(stored['shard-gambit:runs'] ?? '{}').runs?.some(({ from }) => from.round > 1);

function stepBack({ places, controls }) {
  if (places.includes('Overlay')) return key('Backquote');
  const exit = controls.find(({ name }) => EXITS.includes(name));
  // By keyboard, as the summary ignores clicks for a moment.
  return exit ? { do: 'choose', name: exit.name } : key('Escape');
}

/** Null in a run of Gambit mode. */
function stepToGambit(view) {
  if (view.mode === 'gambit' && ['playing', 'paused'].includes(view.phase)) return null;
  if (!view.places.includes('Title')) return stepBack(view);
  if (view.chosenMode !== 'Gambit') return click('Gambit');
  return click(view.controls.some(({ name }) => name === 'New run') ? 'New run' : 'Play');
}

/** The next step on the way to a place, or null once it is on screen. */
function stepTowards(place, view) {
  if (view.places.includes(place)) return null;
  const { from, step, needsSave, needsGambit } = PLACES[place];
  const toGambit = needsGambit && stepToGambit(view);
  if (toGambit) return toGambit;
  if (needsSave && !hasSave(view)) return stepTowards('Fight', view) ?? { do: 'winRound' };
  if (!from) return stepBack(view);
  const canResume = view.places.includes('Paused') && !view.isInRoom;
  if (place === 'Fight' && canResume) return click('Resume');
  if (place === 'Fight' && view.places.includes('Draft')) return { do: 'takeCard' };
  if (place === 'Fight' && view.places.includes('Victory'))
    return { do: 'choose', name: 'Play on' };
  if (PLACES[place].notFrom?.some((other) => view.places.includes(other))) return stepBack(view);
  const onTheWay = stepTowards(from, view);
  if (onTheWay || !step.name) return onTheWay ?? step;
  const names = [step.name].flat();
  const isShown = (wanted) => view.controls.some(({ name }) => name === wanted);
  return { ...step, name: names.find(isShown) ?? names[0] };
}

/** Gives up where the way is closed. `look()` gives the latest view. */
export function* stepsTo(place, look) {
  for (let count = 0; count < MAX_STEPS_TO_PLACE; count++) {
    const step = stepTowards(place, look());
    if (!step) return;
    yield step;
  }
}
