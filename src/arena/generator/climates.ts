// What sets one island's character apart from another's, and its name.

import { type Random, pick } from '../../math/random';
import type { Glow } from '../placing';

export interface Climate {
  /** The densities that the automaton is sown with. Below 0.4 little survives, above 0.6 most. */
  land: number;
  meadows: number;
  ponds: number;
  /** The share of the coast that is fenced. */
  fenced: number;
  /** Pairs of walls, on an island of the usual size. */
  walls: number;
  glow: Glow;
  epithets: readonly string[];
}

export const CLIMATES: readonly Climate[] = [
  {
    land: 0.76,
    meadows: 0.6,
    ponds: 0.48,
    fenced: 0.8,
    walls: 2,
    glow: 'amber',
    epithets: ['Mossy', 'Verdant', 'Drowsy', 'Clover', 'Willow', 'Firefly'],
  },
  {
    land: 0.72,
    meadows: 0.4,
    ponds: 0.62,
    fenced: 0.55,
    walls: 1,
    glow: 'teal',
    epithets: ['Frozen', 'Glassy', 'Winter', 'Pale', 'Silver', 'Bitter'],
  },
  {
    land: 0.8,
    meadows: 0.52,
    ponds: 0.48,
    fenced: 0.85,
    walls: 4,
    glow: 'amber',
    epithets: ['Ruined', 'Ancient', 'Ivory', 'Silent', 'Fallen', 'Marble'],
  },
  {
    land: 0.6,
    meadows: 0.58,
    ponds: 0.52,
    fenced: 0.45,
    walls: 1,
    glow: 'teal',
    epithets: ['Broken', 'Windy', 'Ragged', 'Drifting', 'Sundered', 'Hollow'],
  },
];

const OWNERS = ['King', 'Queen', 'Bishop', 'Knight', 'Rook', 'Pawn'];
const PLACES = ['Reach', 'Perch', 'Rest', 'Crown', 'Terrace', 'Watch', 'Haven', 'Folly', 'Keep'];

export function nameIsland({ epithets }: Climate, random: Random): string {
  return `${pick(random, OWNERS)}'s ${pick(random, epithets)} ${pick(random, PLACES)}`;
}
