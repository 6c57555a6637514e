import type { Family } from '../view/gambit-view';
import type { CoinKind, ModeKind } from '../view/kinds';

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
  /** The charge at which it lets a throw go. */
  charge: number;
  /** In a draft it takes a card of the family that it holds most of, any card, none, or one of this family. */
  drafts: 'kin' | 'any' | 'none' | Family;
  /** What it does otherwise in a mode. */
  byMode?: Partial<Record<ModeKind, Partial<Skill>>>;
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
  charge: 1,
  drafts: 'kin',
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
  charge: 0.7,
  drafts: 'any',
  byMode: { gambit: { throws: true, firesOrbit: true, botTolerance: 2 } },
};
