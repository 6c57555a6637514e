import type { Launch } from '../credit';
import type { EntityId, Motion } from '../state';

export type ToyPartKind = 'link' | 'wreckingBall' | 'gate' | 'ram' | 'bumper' | 'lantern';

/** One moving body of a toy. */
export interface ToyPart {
  kind: 'toy';
  id: EntityId;
  part: ToyPartKind;
  /** Its toy's place in `toysOf(arena)`, and its own among that toy's parts. */
  toy: number;
  index: number;
  motion: Motion;
  /** False once its joint has broken. */
  isJoined: boolean;
  /** When a bumper last kicked. */
  kickTick: number;
  launch: Launch | null;
}
