// A giant is a chess piece that the sphere builds around itself. This is what sets one apart.

import { forwardOf } from '../../../math/heading';
import { fromYawPitchRoll, type ReadonlyQuat } from '../../../math/quat';
import { TURN } from '../../../math/trig';
import { atHeight, scale, vec3, type ReadonlyVec3 } from '../../../math/vec3';
import type { BossDef, Game } from '../../core/context';
import type { Giant, Player } from '../../core/state';
import { setting } from '../../tuning/setting';
import type { GiantPiece } from '../../view/names';

declare module '../../view/kinds' {
  interface SettingGroups {
    giants: typeof GIANT_SETTINGS;
  }
}

export const GIANT_SETTINGS = {
  figures: setting(6, 0, 32, 'count', 'Figures on the board in a boss’s round.'),
  riseSeconds: setting(3.5, 1, 10, 's', 'Length of a boss’s entrance.'),
  restSeconds: setting(1.3, 0.2, 10, 's', 'Its rest between attacks, in its first phase.'),
  phasePace: setting(0.2, 0, 1, 'x', 'How much quicker each later phase is.'),
  stunSeconds: setting(
    3.5,
    0.5,
    10,
    's',
    'How long it is helpless after a crash, a toppling or a checkmate.',
  ),
  stunnedFrailty: setting(2, 1, 5, 'x', 'Multiplies damage to a stunned boss.'),
  shotShare: setting(
    0.5,
    0,
    1,
    'x',
    'The share of a bolt’s or a blast’s damage that its core takes.',
  ),
  armourShare: setting(0.7, 0, 1, 'x', 'The share of a blow on its armour that reaches the core.'),
  slabHp: setting(120, 1, 2000, 'HP', 'Damage that breaks a block of armour off.'),
  slabMass: setting(32, 5, 200, 'kg', 'Mass of a block.'),
  lobSeconds: setting(1.4, 0.5, 4, 's', 'Flight of a block that it lobs.'),
};

/** Where a slab sits on a giant that faces -z, from the middle of its foot. */
export interface Slot {
  offset: ReadonlyVec3;
  rotation: ReadonlyQuat;
}

export interface GiantDef extends Pick<BossDef, 'settings' | 'overhang'> {
  piece: GiantPiece;
  /** From the bottom up. */
  slots: readonly Slot[];
  /** How many moves it makes in a row. */
  movesIn(phase: number): number;
  /** Sets `target`, and the `squares` to warn of. Gives the seconds of warning, or null if it makes no move. */
  plan(game: Game, giant: Giant, prey: Player): number | null;
  moveSeconds(game: Game, giant: Giant): number;
  /** `progress` runs from 0 to 1. It may stun the giant, which ends the move. */
  move(game: Game, giant: Giant, progress: number): void;
  arrive(game: Game, giant: Giant): void;
  /** A thrown thing has struck it hard. */
  onStruck?(game: Game, giant: Giant): void;
  onTick?(game: Game, giant: Giant): void;
}

/** With a `flare`, in radians, the slabs lean outward. */
export function ringOfSlots(
  count: number,
  radius: number,
  height: number,
  turn = 0,
  flare = 0,
): Slot[] {
  return Array.from({ length: count }, (_, index) => {
    const yaw = ((index + turn) * TURN) / count;
    const offset = atHeight(scale(forwardOf(yaw), radius), height);
    return { offset, rotation: fromYawPitchRoll(yaw, -flare) };
  });
}

/** The foot, and the wall around the core, which every giant has. */
export const TRUNK_SLOTS: readonly Slot[] = [
  ...ringOfSlots(9, 1.55, 0.46),
  ...[1.32, 2.18, 3.04].flatMap((height, row) => ringOfSlots(7, 1.28, height, (row + 1) / 2)),
];

export function slotAt(x: number, y: number, z: number, yaw = 0, roll = 0): Slot {
  return { offset: vec3(x, y, z), rotation: fromYawPitchRoll(yaw, 0, roll) };
}
