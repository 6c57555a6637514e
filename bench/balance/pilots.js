// The game's four pilots, and the expert with one habit changed. No habit touches a human limit.

import { PIECE_KINDS } from '../../src/arena/shapes/sizes';
import { PILOT_NAMES, createPilot, createSkilledPilot } from '../../src/game/pilots/pilot';
import { EXPERT } from '../../src/game/pilots/skill';

const HABITS = {
  'breaks-none': { appetite: 'none' },
  'breaks-all': { appetite: 'all', botTolerance: Infinity },
  'only-shoots': { throws: false, firesOrbit: false },
  'keeps-orbit': { firesOrbit: false },
  'only-blue': { onlyCoin: 'rate' },
  'only-red': { onlyCoin: 'power' },
  'only-yellow': { onlyCoin: 'jump' },
};

const GAMBIT_HABITS = {
  declines: { drafts: 'none' },
  ...Object.fromEntries(PIECE_KINDS.map((family) => [`drafts-${family}`, { drafts: family }])),
};

const NO_USE = { rate: { rateStep: 0 }, power: { powerFactor: 1 }, jump: { jumpStep: 0 } };

const HABIT_NAMES = Object.keys(HABITS);
export const PILOTS_OF_MODE = {
  classic: [...PILOT_NAMES, ...HABIT_NAMES],
  gambit: ['expert', 'novice', ...Object.keys(GAMBIT_HABITS)],
};
export const ALL_PILOTS = [...PILOTS_OF_MODE.classic, ...Object.keys(GAMBIT_HABITS)];

/** Whether it goes for the sphere, as all but `idle` and `random` do. */
export function isFighter(name) {
  return name !== 'idle' && name !== 'random';
}

/** A pilot also walks into coins by chance, so for one of a single colour the others give nothing. */
export function tuningFor(name, tuning) {
  const onlyCoin = HABITS[name]?.onlyCoin;
  if (!onlyCoin) return tuning;
  const others = Object.keys(NO_USE).filter((coin) => coin !== onlyCoin);
  const coins = Object.assign({ ...tuning?.coins }, ...others.map((coin) => NO_USE[coin]));
  return { ...tuning, coins };
}

/** Stray shots and throws break dozens of figures in a run, so for `breaks-none` none can break. */
export function enforceHabit(name, { state }) {
  if (HABITS[name]?.appetite !== 'none') return;
  for (const figure of state.figures) figure.hp = Number.MAX_SAFE_INTEGER;
}

export function pilotNamed(name, seed) {
  if (PILOT_NAMES.includes(name)) return createPilot(name, seed);
  return createSkilledPilot({ ...EXPERT, ...HABITS[name], ...GAMBIT_HABITS[name] }, seed);
}
