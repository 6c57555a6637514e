import type { Group } from '../physics/groups';
import { cssColor } from '../ui/css-color';
import type { Slot } from './game-link';

export const COLORS = {
  white: 0xffffff,
  slate: 0x9aa7cc,
  red: 0xff4d6d,
  orange: 0xff9440,
  yellow: 0xffe14d,
  lime: 0xb6f24a,
  green: 0x4cf0a0,
  cyan: 0x45e0ff,
  blue: 0x6fa5ff,
  violet: 0xb088ff,
  pink: 0xff7ae0,
  sand: 0xd9b98c,
};

export const GROUP_COLORS: Record<Group, number> = {
  ground: COLORS.slate,
  post: COLORS.blue,
  wall: COLORS.sand,
  figure: COLORS.yellow,
  sphere: COLORS.violet,
  player: COLORS.green,
  bot: COLORS.red,
  prop: COLORS.orange,
  shard: COLORS.cyan,
  orb: COLORS.lime,
  held: COLORS.pink,
};

export const SLOT_COLORS: Record<Slot, number> = { A: COLORS.cyan, B: COLORS.pink };

export function inkOf(slot: Slot) {
  return { color: cssColor(SLOT_COLORS[slot]) };
}
