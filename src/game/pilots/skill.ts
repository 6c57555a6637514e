import type { CoinKind } from '../view/kinds';

/** Which figures a pilot breaks. */
type Appetite = 'none' | 'chosen' | 'all';

export interface Skill {
  /** With the aim error, a fixed human limit that balancing must not touch. */
  reactionSeconds: number;
  aimErrorDegrees: number;
  /** The fastest turn of the view, in rad/s. */
  turnRate: number;
  appetite: Appetite;
  /** If set, it goes after no other colour of coin. */
  onlyCoin?: CoinKind;
  /** It breaks no figure while this many bots are about. */
  botTolerance: number;
  dashes: boolean;
  /** Whether it grabs and uproots things, and throws them. */
  throws: boolean;
  firesOrbit: boolean;
}

export const EXPERT: Skill = {
  reactionSeconds: 0.2,
  aimErrorDegrees: 1.5,
  turnRate: 6,
  appetite: 'chosen',
  botTolerance: 3,
  dashes: true,
  throws: true,
  firesOrbit: true,
};

export const NOVICE: Skill = {
  reactionSeconds: 0.45,
  aimErrorDegrees: 5,
  turnRate: 3,
  appetite: 'all',
  botTolerance: 4,
  dashes: false,
  throws: false,
  firesOrbit: false,
};
