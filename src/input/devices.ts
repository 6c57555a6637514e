// Merges any number of sources into the tick's command, and knows which device is in use.

import { BUTTON, type Command, encodeCommand } from '../game/core/command';
import { assistTurn } from './aim-assist';
import { type Look, turnBy } from './look';
import type { Preferences } from './preferences';

export type DeviceName = 'keyboard' | 'pad' | 'touch';

/** What one source asks of one tick. */
export interface Wish {
  /** From -1 to 1. */
  strafe?: number;
  advance?: number;
  /** `BUTTON` bits. */
  buttons?: number;
  /** In radians, leftward and upward. Inversion and aim assist are applied to it. */
  turn?: Look;
}

interface Source {
  /** A source that gives a `turn`, even of zero, gets aim assist while this device is in use. */
  device: DeviceName;
  take(): Wish;
  /** Play begins or ends. Either way, what is held no longer counts. */
  setActive?(isActive: boolean): void;
}

export interface Devices {
  /** The mouse changes it between ticks too. */
  readonly look: Look;
  /** For a frame between two ticks, so that a stick turns the view smoothly on any display. */
  lookAt(blend: number): Look;
  preferences(): Preferences;
  add(source: Source): void;
  /** `targets` gives the looks that would hit something, and is asked only for aim assist. */
  takeCommand(targets?: () => readonly Look[]): Command;
  /** While active the devices steer the golem; otherwise they belong to the menus. */
  setActive(isActive: boolean): void;
  isActive(): boolean;
  /** A press of a hand's button starts its fire, and the next one stops it. */
  setToggleFire(isOn: boolean): void;
  lastUsed(): DeviceName;
  /** Sources call it whenever a person touches them, in menus too. */
  noteUse(device: DeviceName): void;
  onDeviceChange(listener: () => void): void;
}

const HANDS = BUTTON.bolt | BUTTON.orb;
const NO_TURN: Look = { yaw: 0, pitch: 0 };

export function createDevices(preferences: () => Preferences): Devices {
  const look: Look = { yaw: 0, pitch: 0 };
  const sources: Source[] = [];
  const listeners: (() => void)[] = [];
  let lastUsed: DeviceName = 'keyboard';
  let isActive = false;
  let isToggleFire = false;
  let previousButtons = 0;
  let toggledHands = 0;
  let lastTurn = NO_TURN;

  function withToggledHands(buttons: number): number {
    toggledHands ^= buttons & ~previousButtons & HANDS;
    previousButtons = buttons;
    return (buttons & ~HANDS) | toggledHands;
  }

  function stopFiring(): void {
    previousButtons = toggledHands = 0;
  }

  function takeCommand(targets: () => readonly Look[] = () => []): Command {
    const { invertX, invertY, aimAssist } = preferences();
    const wishes = sources.map((source) => source.take());
    const sum = (part: (wish: Wish) => number | undefined) =>
      wishes.reduce((total, wish) => total + (part(wish) ?? 0), 0);

    const strafe = sum((wish) => wish.strafe);
    const advance = sum((wish) => wish.advance);
    const held = wishes.reduce((bits, wish) => bits | (wish.buttons ?? 0), 0);
    const buttons = isToggleFire ? withToggledHands(held) : held;
    let turn = {
      yaw: sum((wish) => wish.turn?.yaw) * (invertX ? -1 : 1),
      pitch: sum((wish) => wish.turn?.pitch) * (invertY ? -1 : 1),
    };

    const wantsHelp = sources.some(({ device }, at) => device === lastUsed && wishes[at]?.turn);
    // The view never moves by itself.
    const isPlaying = [strafe, advance, turn.yaw, turn.pitch, buttons & HANDS].some(Boolean);
    if (wantsHelp && isPlaying && aimAssist > 0) {
      turn = assistTurn(look, turn, targets(), aimAssist);
    }

    const pitchBefore = look.pitch;
    turnBy(look, turn);
    lastTurn = { yaw: turn.yaw, pitch: look.pitch - pitchBefore };
    return encodeCommand({ strafe, advance, buttons, ...look });
  }

  return {
    look,
    preferences,
    takeCommand,
    lookAt: (blend) => ({
      yaw: look.yaw - lastTurn.yaw * (1 - blend),
      pitch: look.pitch - lastTurn.pitch * (1 - blend),
    }),
    add(source) {
      sources.push(source);
      source.setActive?.(isActive);
    },
    isActive: () => isActive,
    setActive(value) {
      isActive = value;
      lastTurn = NO_TURN;
      stopFiring();
      for (const source of sources) source.setActive?.(value);
    },
    setToggleFire(isOn) {
      if (isOn !== isToggleFire) stopFiring();
      isToggleFire = isOn;
    },
    lastUsed: () => lastUsed,
    noteUse(device) {
      if (device === lastUsed) return;
      lastUsed = device;
      for (const listener of listeners) listener();
    },
    onDeviceChange: (listener) => void listeners.push(listener),
  };
}
