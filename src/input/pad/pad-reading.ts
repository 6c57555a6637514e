// One look at a pad, as controls with values from 0 to 1.

import { progress } from '../../math/scalar';
import type { PadStyle } from '../prompts';
import { HAT_REST, watchAxis } from './pad-axes';

export type PadState = Pick<Gamepad, 'id' | 'mapping' | 'axes' | 'buttons'>;

/** Only the controls that are not at rest. */
export type PadReading = ReadonlyMap<string, number>;

/** Few sticks reach 1 in every direction. */
const FULL_TILT = 0.95;
/** The standard mapping's numbers for the triggers, and for up, down, left and right. */
const FIRST_TRIGGER = 6;
const HAT_BUTTONS = { up: 12, down: 13, left: 14, right: 15 };
/** Where the buttons go whose numbers the triggers have taken. */
const DISPLACED = 2;

/** Radial, so that no direction is favoured, and rescaled, so that the slowest walk is not lost. */
export function withDeadZone(x: number, y: number, deadZone: number): [number, number] {
  const tilt = Math.hypot(x, y);
  if (!(tilt > deadZone)) return [0, 0];
  const scale = progress(deadZone, FULL_TILT, tilt) / tilt;
  return [x * scale, y * scale];
}

export function styleOf({ id, mapping }: PadState): PadStyle {
  if (mapping !== 'standard') return 'unknown';
  if (/054c|dualshock|dualsense|playstation/i.test(id)) return 'playstation';
  return /057e|pro controller|joy-con/i.test(id) ? 'nintendo' : 'xbox';
}

/** A hat reports eight ways, clockwise from up, as one axis from -1 to 1. It rests beyond 1. */
function hatButtons(value: number): number[] {
  if (Math.abs(value) > HAT_REST) return [];
  const way = Math.round((value + 1) * 3.5);
  const { up, right, down, left } = HAT_BUTTONS;
  return [up, right, down, left].filter((_, side) => (way - 2 * side + 9) % 8 <= 2);
}

/** Reads one pad. Where the browser knows no mapping, its axes are told apart by where they rest. */
export function createPadReader(first: PadState): (pad: PadState, deadZone: number) => PadReading {
  const watchers = first.axes.map((_, axis) => watchAxis(first, axis));

  return ({ axes, buttons }, deadZone) => {
    const reading = new Map<string, number>();
    const note = (control: string, value: number) => value > 0 && reading.set(control, value);
    const uses = watchers.map((watcher, axis) => watcher(axes[axis] ?? 0));
    const axesOf = (role: string) => axes.filter((_, axis) => uses[axis]?.role === role);
    const triggers = uses.flatMap((use) => (use.role === 'trigger' ? use : []));

    buttons.forEach(({ pressed, value }, index) => {
      const number = triggers.length > 0 && index >= FIRST_TRIGGER ? index + DISPLACED : index;
      note(`Pad${number}`, value || Number(pressed));
    });
    const leftmost = FIRST_TRIGGER + Number(triggers.length === 1 && triggers[0]?.seemsRight);
    triggers.slice(0, DISPLACED).forEach(({ pull }, index) => note(`Pad${leftmost + index}`, pull));
    for (const button of axesOf('hat').flatMap(hatButtons)) note(`Pad${button}`, 1);

    const sticks = axesOf('stick');
    for (let axis = 0; axis < sticks.length; axis += 2) {
      withDeadZone(sticks[axis] ?? 0, sticks[axis + 1] ?? 0, deadZone).forEach((value, side) => {
        note(`Axis${axis + side}${value < 0 ? '-' : '+'}`, Math.abs(value));
      });
    }
    return reading;
  };
}
