// Merges any number of sources into the tick's command, and knows which device is in use.

import { BUTTON, type Command, encodeCommand } from '../game/core/command';
import { assistTurn } from './aim-assist';
import { type Grasp, createChargeLatch, createGrabOrVolley } from './grab-button';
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
  takeCommand(targets?: () => readonly Look[], grasp?: Grasp): Command;
  /** In place of a command, while time is held: the view turns, and presses wait for the next. */
  lookAround(targets?: () => readonly Look[], grasp?: Grasp): void;
  /** A source has lost its buttons, as with the focus. A throw that is charging then waits. */
  keepCharge(): void;
  /** While active the devices steer the golem; otherwise they belong to the menus. */
  setActive(isActive: boolean): void;
  isActive(): boolean;
  /** A press of a hand's button starts its fire, and the next one stops it. */
  setToggleFire(isOn: boolean): void;
  /** A press of grab starts a charge, and the next one throws. */
  setToggleCharge(isOn: boolean): void;
  /** Shots are few, so only a press that is meant as one fires: no toggle, and no shot by the way. */
  setSparing(isOn: boolean): void;
  isSparing(): boolean;
  lastUsed(): DeviceName;
  /** Sources call it whenever a person touches them, in menus too. */
  noteUse(device: DeviceName): void;
  onDeviceChange(listener: () => void): void;
}

const HANDS = BUTTON.bolt | BUTTON.orb;
const AIMED = HANDS | BUTTON.grab | BUTTON.volley;
const EMPTY_GRASP: Grasp = { heldId: null, grabbableId: null, charge: 0 };
const NO_TURN: Look = { yaw: 0, pitch: 0 };

export function createDevices(preferences: () => Preferences): Devices {
  const look: Look = { yaw: 0, pitch: 0 };
  const sources: Source[] = [];
  const listeners: (() => void)[] = [];
  const grabOrVolley = createGrabOrVolley();
  const chargeLatch = createChargeLatch();
  let lastUsed: DeviceName = 'keyboard';
  let isActive = false;
  let isToggleFire = false;
  let isToggleCharge = false;
  let isSparing = false;
  let waitingButtons = 0;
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

  function heldButtons(wishes: readonly Wish[], grasp: Grasp): number {
    let [ofKeyboard, ofOthers] = [0, 0];
    wishes.forEach(({ buttons = 0 }, at) => {
      if (sources[at]?.device === 'keyboard') ofKeyboard |= buttons;
      else ofOthers |= buttons;
    });
    return ofKeyboard | grabOrVolley(ofOthers, grasp);
  }

  function takeCommand(targets: () => readonly Look[] = () => [], grasp = EMPTY_GRASP): Command {
    const { invertX, invertY, aimAssist } = preferences();
    const wishes = sources.map((source) => source.take());
    const sum = (part: (wish: Wish) => number | undefined) =>
      wishes.reduce((total, wish) => total + (part(wish) ?? 0), 0);

    const strafe = sum((wish) => wish.strafe);
    const advance = sum((wish) => wish.advance);
    const held = heldButtons(wishes, grasp);
    const meant = isToggleFire && !isSparing ? withToggledHands(held) : held;
    const buttons = chargeLatch.apply(meant, grasp, isToggleCharge) | waitingButtons;
    waitingButtons = 0;
    let turn = {
      yaw: sum((wish) => wish.turn?.yaw) * (invertX ? -1 : 1),
      pitch: sum((wish) => wish.turn?.pitch) * (invertY ? -1 : 1),
    };

    const wantsHelp = sources.some(({ device }, at) => device === lastUsed && wishes[at]?.turn);
    // The view never moves by itself.
    const isPlaying = [strafe, advance, turn.yaw, turn.pitch, meant & AIMED].some(Boolean);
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
    lookAround: (targets, grasp) => void (waitingButtons = takeCommand(targets, grasp).buttons),
    keepCharge: () => chargeLatch.interrupt(),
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
      waitingButtons = 0;
      chargeLatch.interrupt();
      stopFiring();
      for (const source of sources) source.setActive?.(value);
    },
    setToggleFire(isOn) {
      if (isOn !== isToggleFire) stopFiring();
      isToggleFire = isOn;
    },
    setToggleCharge: (isOn) => void (isToggleCharge = isOn),
    setSparing: (isOn) => void (isSparing = isOn),
    isSparing: () => isSparing,
    lastUsed: () => lastUsed,
    noteUse(device) {
      if (device === lastUsed) return;
      lastUsed = device;
      for (const listener of listeners) listener();
    },
    onDeviceChange: (listener) => void listeners.push(listener),
  };
}
