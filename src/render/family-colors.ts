import type { Family } from '../game/view/gambit-view';
import { PALETTE, type Rgb, rgb } from './palette';

export const FAMILY_COLORS: Record<Family, Rgb> = {
  pawn: PALETTE.ivory,
  knight: PALETTE.leaf,
  bishop: PALETTE.cyan,
  rook: rgb(0xff8a3c),
  queen: PALETTE.violet,
  king: PALETTE.yellow,
};
