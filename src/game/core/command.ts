import { clamp } from '../../math/scalar';
import { TURN, wrapAngle } from '../../math/trig';

export const TICKS_PER_SECOND = 60;
export const TICK_SECONDS = 1 / TICKS_PER_SECOND;

/** All that a player says in one tick. Small integers, so it is the same wherever it is sent. */
export interface Command {
  /** -127 (left) to 127 (right). */
  strafe: number;
  /** -127 (back) to 127 (forward). */
  advance: number;
  /** Where the player looks, in 65,536ths of a turn. */
  yaw: number;
  pitch: number;
  /** The `BUTTON` bits that are down. */
  buttons: number;
}

export const BUTTON = { bolt: 1, orb: 2, jump: 4, dash: 8, grab: 16, volley: 32 } as const;

export const FULL_STICK = 127;
export const MAX_PITCH_RADIANS = 1.2;
export const RADIANS_PER_STEP = TURN / 65536;

export const NO_COMMAND: Readonly<Command> = Object.freeze(encodeCommand({}));

/** What a device or a pilot wants: sticks from -1 to 1, and angles in radians. */
export type Intent = Partial<Command>;

export function encodeCommand(intent: Intent): Command {
  const { strafe = 0, advance = 0, yaw = 0, pitch = 0, buttons = 0 } = intent;
  return {
    strafe: whole(clamp(strafe, -1, 1) * FULL_STICK),
    advance: whole(clamp(advance, -1, 1) * FULL_STICK),
    yaw: whole(wrapAngle(yaw) / RADIANS_PER_STEP),
    pitch: whole(clamp(pitch, -MAX_PITCH_RADIANS, MAX_PITCH_RADIANS) / RADIANS_PER_STEP),
    buttons,
  };
}

/** Also turns NaN and -0 into 0. */
function whole(value: number): number {
  return Math.round(value) | 0;
}

/** A draft's choice travels in the bits of `buttons` above those of `BUTTON`. */
const CHOICE_SHIFT = 6;
export const CHOICE_BITS = 7 << CHOICE_SHIFT;
export const CARDS_IN_A_DRAFT = 3;

/** The place of a card in the offer, or none of them. */
export type DraftChoice = number | 'decline';

export function buttonsForChoice(choice: DraftChoice): number {
  return (1 + (choice === 'decline' ? CARDS_IN_A_DRAFT : choice)) << CHOICE_SHIFT;
}

export function choiceIn({ buttons }: Command): DraftChoice | null {
  const place = ((buttons & CHOICE_BITS) >> CHOICE_SHIFT) - 1;
  if (place === CARDS_IN_A_DRAFT) return 'decline';
  return place >= 0 && place < CARDS_IN_A_DRAFT ? place : null;
}
