// What keys and buttons are called.

import type { Action } from '../input/bindings';
import type { Prompts } from './model';

type Markings = Pick<Prompts, 'keyLabels' | 'padStyle'>;

export const ACTION_NAMES: Record<Action, string> = {
  forward: 'Forward',
  left: 'Left',
  back: 'Back',
  right: 'Right',
  lookUp: 'Look up',
  lookLeft: 'Look left',
  lookDown: 'Look down',
  lookRight: 'Look right',
  bolt: 'Bolt',
  orb: 'Orb',
  jump: 'Jump',
  dash: 'Dash',
  grab: 'Grab, throw',
  volley: 'Volley',
  pause: 'Pause',
  photo: 'Photo mode',
};

const NAMES: Record<string, string> = {
  '': 'None',
  Escape: 'Esc',
  ShiftLeft: 'Shift',
  ShiftRight: 'R Shift',
  ArrowUp: '↑',
  ArrowLeft: '←',
  ArrowDown: '↓',
  ArrowRight: '→',
  BracketLeft: '[',
  BracketRight: ']',
  Semicolon: ';',
  Quote: "'",
  Comma: ',',
  Period: '.',
  Slash: '/',
  Backslash: '\\',
  Minus: '-',
  Equal: '=',
  Mouse0: 'Left mouse button',
  Mouse1: 'Middle mouse button',
  Mouse2: 'Right mouse button',
  Mouse3: 'Mouse 4',
  Mouse4: 'Mouse 5',
  MouseMotion: 'Mouse',
  Stick0: 'Left stick',
  Stick1: 'Right stick',
};

/** In the order of the standard mapping. */
const PAD_BUTTONS = {
  xbox: 'A,B,X,Y,LB,RB,LT,RT,View,Menu,LS,RS',
  playstation: '✕,○,□,△,L1,R1,L2,R2,Share,Options,L3,R3',
  nintendo: 'B,A,Y,X,L,R,ZL,ZR,−,+,LS,RS',
};
const DIRECTION_PAD = 'Pad ↑,Pad ↓,Pad ←,Pad →';

export function nameOfControl(control: string, markings?: Markings | null): string {
  const { keyLabels = {}, padStyle = 'xbox' } = markings ?? {};
  const [, button] = /^Pad(\d+)$/.exec(control) ?? [];
  if (button) {
    const names = padStyle === 'unknown' ? '' : `${PAD_BUTTONS[padStyle]},${DIRECTION_PAD}`;
    return names.split(',')[Number(button)] || `B${Number(button) + 1}`;
  }

  const [, axis, sign] = /^Axis(\d+)([-+])$/.exec(control) ?? [];
  if (axis) {
    const stick = ['LS', 'RS'][Math.floor(Number(axis) / 2)];
    const arrows = Number(axis) % 2 ? '↑↓' : '←→';
    return stick ? `${stick} ${arrows.charAt(sign === '-' ? 0 : 1)}` : `Axis ${axis}${sign}`;
  }

  const known = [keyLabels, NAMES].find((names) => Object.hasOwn(names, control));
  return known?.[control] ?? control.replace(/^(Key|Digit)/, '').replace('Numpad', 'Num ');
}
