import { type Bindings, DEFAULT_BINDINGS } from './bindings';

/** What a person has chosen about the controls. */
export interface Preferences {
  bindings: Bindings;
  /** Multiples of the usual turning speed. The stick's also holds for the look keys. */
  mouseSensitivity: number;
  stickSensitivity: number;
  invertX: boolean;
  invertY: boolean;
  /** The part of a stick's travel that does nothing. */
  deadZone: number;
  /** From 0 to 1, as is `rumble`. */
  aimAssist: number;
  rumble: number;
}

export const RANGES = {
  mouseSensitivity: { min: 0.2, max: 3 },
  stickSensitivity: { min: 0.2, max: 3 },
  deadZone: { min: 0, max: 0.5 },
  aimAssist: { min: 0, max: 1 },
  rumble: { min: 0, max: 1 },
};

export const DEFAULT_PREFERENCES: Preferences = {
  bindings: DEFAULT_BINDINGS,
  mouseSensitivity: 1,
  stickSensitivity: 1,
  invertX: false,
  invertY: false,
  deadZone: 0.15,
  aimAssist: 0.5,
  rumble: 0.7,
};
