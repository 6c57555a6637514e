// The game's four pilots, and the expert with one habit changed. No habit touches a human limit.

import { PILOT_NAMES, createPilot, createSkilledPilot } from '../../src/game/pilots/pilot';
import { EXPERT } from '../../src/game/pilots/skill';

const HABITS = {
  'breaks-none': { appetite: 'none' },
  'breaks-all': { appetite: 'all', botTolerance: Infinity },
  'only-shoots': { throws: false },
  'only-blue': { onlyCoin: 'rate' },
  'only-red': { onlyCoin: 'power' },
  'only-yellow': { onlyCoin: 'jump' },
};

export const HABIT_NAMES = Object.keys(HABITS);
export const ALL_PILOTS = [...PILOT_NAMES, ...HABIT_NAMES];

/** Whether it goes for the sphere, as all but `idle` and `random` do. */
export function isFighter(name) {
  return name !== 'idle' && name !== 'random';
}

export function pilotNamed(name, seed) {
  if (PILOT_NAMES.includes(name)) return createPilot(name, seed);
  return createSkilledPilot({ ...EXPERT, ...HABITS[name] }, seed);
}
