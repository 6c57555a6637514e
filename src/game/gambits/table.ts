// Every gambit. The last of each family is its promotion, which has no price.

import { mapValues } from '../../math/records';
import type { Content, GambitDef } from '../core/context';
import type { Family } from '../view/gambit-view';
import { BISHOP_GAMBITS, BISHOP_SETTINGS } from './families/bishop';
import { KING_GAMBITS, KING_SETTINGS } from './families/king';
import { KNIGHT_GAMBITS, KNIGHT_SETTINGS } from './families/knight';
import { PAWN_GAMBITS, PAWN_SETTINGS } from './families/pawn';
import { QUEEN_GAMBITS, QUEEN_SETTINGS } from './families/queen';
import { ROOK_GAMBITS, ROOK_SETTINGS } from './families/rook';

function ofFamily(
  family: Family,
  defs: Record<string, Omit<GambitDef, 'family'>>,
): Content['gambits'] {
  return mapValues(defs, (def) => ({ ...def, family }));
}

export const GAMBITS: Content['gambits'] = {
  ...ofFamily('pawn', PAWN_GAMBITS),
  ...ofFamily('knight', KNIGHT_GAMBITS),
  ...ofFamily('bishop', BISHOP_GAMBITS),
  ...ofFamily('rook', ROOK_GAMBITS),
  ...ofFamily('queen', QUEEN_GAMBITS),
  ...ofFamily('king', KING_GAMBITS),
};

export const GAMBIT_IDS = Object.keys(GAMBITS);

export const GAMBIT_SETTINGS = {
  pawnGambits: PAWN_SETTINGS,
  knightGambits: KNIGHT_SETTINGS,
  bishopGambits: BISHOP_SETTINGS,
  rookGambits: ROOK_SETTINGS,
  queenGambits: QUEEN_SETTINGS,
  kingGambits: KING_SETTINGS,
};
