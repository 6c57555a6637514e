// A seeded random user, who prefers whatever they have tried least.

import { between, chance, nextFraction, nextIndex, pick } from '../../../src/math/random';
import { PLACES, stepsTo } from './places.js';
import { FILES, LINKS } from './tabs.js';

const KEYS = [
  ...[
    'Escape',
    'Escape',
    'Enter',
    'Space',
    'Tab',
    'Backquote',
    'Delete',
    'Home',
    'Comma',
    'Period',
  ],
  ...['ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight', 'Slash', 'Digit1', 'Digit2', 'Digit4'],
  ...[...'BEFGHIMPQRTVX'].map((letter) => `Key${letter}`),
];
const HELD = [
  'KeyW',
  'KeyA',
  'KeyS',
  'KeyD',
  'KeyJ',
  'KeyE',
  'Space',
  'ShiftLeft',
  'KeyU',
  'KeyO',
  'KeyQ',
];
const TEXTS = ['', '0', '-1', '0.5', '3', '40', '4,5', '1e99', 'NaN', 'grav', '<b>é</b> ♞'];
const SIZES = [
  [640, 360],
  [900, 600],
  [390, 700],
  [320, 500],
  [1100, 420],
];

function pickWeighted(random, choices, weightOf) {
  const weights = choices.map(weightOf);
  let left = nextFraction(random) * weights.reduce((sum, weight) => sum + weight, 0);
  return choices.find((_, at) => (left -= weights[at]) < 0);
}

export function createUser(random) {
  const tried = new Map();
  const share = () => Math.floor(nextFraction(random) * 100) / 100;
  const point = () => [share(), share()];
  const ticks = (most) => 1 + nextIndex(random, most);

  function pickFresh(choices, keyOf = String) {
    const choice = pickWeighted(random, choices, (it) => (1 + (tried.get(keyOf(it)) ?? 0)) ** -3);
    tried.set(keyOf(choice), (tried.get(keyOf(choice)) ?? 0) + 1);
    return choice;
  }

  function useControl({ controls, places }) {
    const usable = controls.filter(({ namesServer }) => !namesServer);
    const control = pickFresh(usable, ({ name, kind }) => `${kind} ${name}`);
    const { name, kind, isInOverlay } = control;
    const nth = usable.filter((other) => other.name === name).indexOf(control);
    const onlyLooks = isInOverlay && /Range|Compare|Layers|Probe|Impacts|Stats/.test(places.join());
    const target = { name, ...(nth > 0 && { nth }), ...(onlyLooks && { onlyLooks }) };
    if (kind === 'list') return { do: 'select', ...target, share: share() };
    if (kind === 'slider') return { do: 'slide', ...target, share: share() };
    if (kind === 'field') {
      const end = pick(random, ['Enter', 'Enter', 'Tab', 'Escape']);
      return { do: 'type', ...target, text: pick(random, TEXTS), end };
    }
    if (chance(random, 0.08)) return { do: 'click', ...target, count: 2 };
    return { do: pick(random, ['click', 'click', 'click', 'choose', 'tap']), ...target };
  }

  function play() {
    const hold = [...HELD, 'left', 'right'].filter(() => chance(random, 0.25));
    return { do: 'play', hold, ticks: ticks(180) };
  }

  function pad() {
    const axes = [0, 1, 2, 3].map(() =>
      chance(random, 0.5) ? 0 : Math.round(between(random, -1, 1)),
    );
    return { do: 'pad', button: nextIndex(random, 16), axes, ticks: ticks(30) };
  }

  function resize() {
    const [width, height] = pick(random, SIZES);
    return { do: 'resize', width, height };
  }

  const button = () => pick(random, ['left', 'left', 'left', 'right', 'middle']);

  function anyStep(view) {
    const isFighting = view.places.includes('Fight');
    const isHeld = view.controls.some(
      ({ name, isInOverlay }) => isInOverlay && /^Run( again)?$/.test(name),
    );
    const hasControls = !view.isCaptured && view.controls.some(({ namesServer }) => !namesServer);
    // Keys would go into the fields for servers.
    const keys = view.places.includes('Online') ? 0 : 1;
    const choices = [
      [hasControls ? 50 : 0, () => useControl(view)],
      [keys * (isFighting || view.places.includes('Puzzle') ? 40 : 6), play],
      [keys * (isFighting ? 6 : 0), () => ({ do: 'play', hold: ['KeyE'], ticks: ticks(50) })],
      [isHeld ? 25 : 0, () => ({ do: 'key', key: 'KeyT' })],
      [keys * 10, () => ({ do: 'key', key: pick(random, KEYS) })],
      [keys * 2, () => ({ do: 'key', key: pick(random, ['z', 'y']), hold: ['Control'] })],
      [4, () => ({ do: 'clickAt', at: point(), button: button() })],
      [6, () => ({ do: 'drag', at: point(), to: point(), button: button() })],
      [1, () => ({ do: 'hover', at: point() })],
      [1, () => ({ do: 'wheel', deltaY: pick(random, [-400, -100, 100, 400]) })],
      [3, () => ({ do: 'swipe', at: point(), to: point(), ticks: ticks(30) })],
      [4, pad],
      [0.5, () => ({ do: 'unplugPad' })],
      [isFighting ? 4 : 0, () => ({ do: 'winRound' })],
      [isFighting ? 2 : 0, () => ({ do: 'reachDraft' })],
      [isFighting ? 0.5 : 0, () => ({ do: 'winRun' })],
      [view.phase === 'title' ? 0 : 1, () => ({ do: 'verifyRun' })],
      [2, resize],
      [1, () => ({ do: 'blur' })],
      [1, () => ({ do: 'hide' })],
      [0.7, () => ({ do: 'reload' })],
      [0.7, () => ({ do: 'back' })],
      [1.2, () => ({ do: 'otherTab' })],
      [0.3, () => ({ do: 'closeTab' })],
      [0.7, () => ({ do: 'followLink', link: pick(random, Object.keys(LINKS)) })],
      [1, () => ({ do: 'drop', file: pick(random, Object.keys(FILES)) })],
    ];
    return pickWeighted(random, choices, ([weight]) => weight)[1]();
  }

  /** Goes to each place in turn, and does a few things there. `look()` gives the latest view. */
  return function* wander(look, places = Array.from({ length: 16 }), stepsInPlace = 12) {
    for (const wanted of places) {
      const place = wanted ?? pickFresh(Object.keys(PLACES));
      yield* stepsTo(place, look);
      for (let count = 0; count < stepsInPlace; count++) yield anyStep(look());
    }
    yield { do: 'verifyRun' };
  };
}
