// The gamepad as a source. Of several, the one that was last pressed plays.

import { TICK_SECONDS } from '../../game/core/command';
import { type Action, PAD_SLOT } from '../bindings';
import type { Devices, Wish } from '../devices';
import { turnOfStick } from '../look';
import { createPresses, press, release, releaseAll, takeIntent } from '../presses';
import type { Prompter } from '../prompts';
import { type PadReading, createPadReader, styleOf } from './pad-reading';
import type { Rumble } from './rumble';

interface PadListener {
  /** Once for each press, in play and in menus. */
  onPress(control: string): void;
  /** After each look at the pad, with all that is down. */
  onHeld(controls: ReadonlySet<string>): void;
  onUnplug(): void;
}

export interface Pad {
  /** `blocked`: the page may not use pads, as in some frames. */
  status(): 'none' | 'standard' | 'unmapped' | 'blocked';
  /** Looks at the pads now. Browsers send no events for their buttons. */
  poll(): void;
  /** How far an action's control is pushed, from 0 to 1. */
  amount(action: Action): number;
  /** From -1 to 1. */
  axis(negative: Action, positive: Action): number;
  listen(listener: PadListener): void;
  /** Gives the next press to `take` and to nothing else. Null ends the wait. */
  divert(take: ((control: string) => void) | null): void;
  rumble(rumble: Rumble): void;
}

interface Plugged {
  gamepad: Gamepad;
  read: ReturnType<typeof createPadReader>;
  reading: PadReading;
  down: Set<string>;
}

/** A control counts as down from the first, until it falls below the second. */
const PRESSED = 0.5;
const RELEASED = 0.3;
/** Beyond what a worn stick does by itself. */
const NUDGED = 0.2;

export function createPad(
  { devices, prompter }: { devices: Devices; prompter: Prompter },
  getGamepads: () => readonly (Gamepad | null)[],
): Pad {
  const plugged = new Map<number, Plugged>();
  const presses = createPresses();
  let current: Plugged | undefined;
  let listener: PadListener | undefined;
  let diverted: ((control: string) => void) | null = null;
  let isBlocked = false;

  function connectedPads(): Gamepad[] {
    try {
      return isBlocked ? [] : [...getGamepads()].flatMap((pad) => (pad?.connected ? [pad] : []));
    } catch {
      isBlocked = true;
      return [];
    }
  }

  function adopt(pad: Plugged): void {
    current = pad;
    prompter.note({ padStyle: styleOf(pad.gamepad) });
    devices.noteUse('pad');
  }

  function onPress(pad: Plugged, control: string): void {
    adopt(pad);
    if (diverted) return diverted(control);
    if (devices.isActive()) press(presses, control);
    listener?.onPress(control);
  }

  function update(gamepad: Gamepad): void {
    const pad = plugged.get(gamepad.index) ?? {
      gamepad,
      read: createPadReader(gamepad),
      reading: new Map<string, number>(),
      down: new Set<string>(),
    };
    plugged.set(gamepad.index, pad);
    current ??= pad;
    pad.gamepad = gamepad;
    const before = pad.reading;
    pad.reading = pad.read(gamepad, devices.preferences().deadZone);
    const isNudged = ([control, value]: [string, number]) =>
      value >= NUDGED && (before.get(control) ?? 0) < NUDGED;
    if ([...pad.reading].some(isNudged)) adopt(pad);

    for (const control of pad.down) {
      if ((pad.reading.get(control) ?? 0) >= RELEASED) continue;
      pad.down.delete(control);
      release(presses, control);
    }
    for (const [control, value] of pad.reading) {
      if (value < PRESSED || pad.down.has(control)) continue;
      pad.down.add(control);
      onPress(pad, control);
    }
  }

  function poll(): void {
    const gamepads = connectedPads();
    for (const [index, pad] of plugged) {
      if (gamepads.some((gamepad) => gamepad.index === index)) continue;
      plugged.delete(index);
      if (pad !== current) continue;
      current = undefined;
      releaseAll(presses);
      devices.keepCharge();
      if (devices.lastUsed() === 'pad') listener?.onUnplug();
    }
    gamepads.forEach(update);
    if (current) listener?.onHeld(current.down);
  }

  function amount(action: Action): number {
    // A worn stick must not steer someone who plays with another device.
    if (devices.lastUsed() !== 'pad') return 0;
    return current?.reading.get(devices.preferences().bindings[action][PAD_SLOT]) ?? 0;
  }

  const axis = (negative: Action, positive: Action) => amount(positive) - amount(negative);

  function take(): Wish {
    if (!current) return {};
    poll();
    const { bindings, stickSensitivity } = devices.preferences();
    const seconds = TICK_SECONDS * stickSensitivity;
    return {
      buttons: takeIntent(presses, bindings).buttons,
      strafe: axis('left', 'right'),
      advance: axis('back', 'forward'),
      turn: turnOfStick(axis('lookLeft', 'lookRight'), axis('lookDown', 'lookUp'), seconds),
    };
  }

  function rumble({ strong, weak, seconds }: Rumble): void {
    const { rumble: strength } = devices.preferences();
    if (devices.lastUsed() !== 'pad' || strength === 0) return;
    const effect = {
      duration: seconds * 1000,
      strongMagnitude: strong * strength,
      weakMagnitude: weak * strength,
    };
    // Many pads and browsers have no motors, whatever the types say.
    const motors = current?.gamepad.vibrationActuator as Partial<GamepadHapticActuator> | undefined;
    motors?.playEffect?.('dual-rumble', effect).catch(() => undefined);
  }

  devices.add({ device: 'pad', take, setActive: () => releaseAll(presses) });
  return {
    poll,
    amount,
    axis,
    rumble,
    status() {
      if (!current) return isBlocked ? 'blocked' : 'none';
      return current.gamepad.mapping === 'standard' ? 'standard' : 'unmapped';
    },
    listen: (value) => void (listener = value),
    divert: (value) => void (diverted = value),
  };
}
