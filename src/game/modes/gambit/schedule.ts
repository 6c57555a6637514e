// In which rounds of Gambit mode the giants come. After the last of them they begin again.

import type { Tuning } from '../../tuning/tuning-schema';
import { GIANTS, type GiantPiece } from '../../view/names';

export function giantOfRound({ gambit }: Tuning, round: number): GiantPiece | undefined {
  const { bossInterval } = gambit;
  if (round % bossInterval !== 0) return undefined;
  return GIANTS[(round / bossInterval - 1) % GIANTS.length];
}

export function firstRoundOf({ gambit }: Tuning, piece: GiantPiece): number {
  return (GIANTS.indexOf(piece) + 1) * gambit.bossInterval;
}

/** That of the last giant. Clearing it wins the run. */
export function winningRound({ gambit }: Tuning): number {
  return GIANTS.length * gambit.bossInterval;
}
