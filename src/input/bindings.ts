/**
 * An action's controls: two on keyboard or mouse, and one on the pad. A control is a key's
 * `event.code`, which names a place and so suits every layout; `Mouse` or `Pad` and a button's
 * number; or `Axis`, a number and a sign for one way of a stick.
 */
export type Slots = readonly [main: string, other: string, pad: string];
export type Slot = 0 | 1 | 2;

export const PAD_SLOT = 2;
export const UNBOUND = '';

// Never bind Ctrl: with W it closes the tab.
const DEFAULTS = {
  forward: ['KeyW', 'ArrowUp', 'Axis1-'],
  left: ['KeyA', 'ArrowLeft', 'Axis0-'],
  back: ['KeyS', 'ArrowDown', 'Axis1+'],
  right: ['KeyD', 'ArrowRight', 'Axis0+'],
  lookUp: ['KeyI', UNBOUND, 'Axis3-'],
  lookLeft: ['KeyJ', UNBOUND, 'Axis2-'],
  lookDown: ['KeyK', UNBOUND, 'Axis3+'],
  lookRight: ['KeyL', UNBOUND, 'Axis2+'],
  bolt: ['Mouse0', 'KeyU', 'Pad6'],
  orb: ['Mouse2', 'KeyO', 'Pad7'],
  jump: ['Space', UNBOUND, 'Pad0'],
  dash: ['ShiftLeft', 'ShiftRight', 'Pad4'],
  grab: ['KeyE', UNBOUND, 'Pad5'],
  volley: ['KeyQ', UNBOUND, UNBOUND],
  pause: ['Escape', UNBOUND, 'Pad9'],
  photo: ['KeyP', UNBOUND, 'Pad8'],
} satisfies Record<string, Slots>;

export type Action = keyof typeof DEFAULTS;
export type Bindings = Readonly<Record<Action, Slots>>;

export const DEFAULT_BINDINGS: Bindings = DEFAULTS;
export const ACTIONS = Object.keys(DEFAULTS) as Action[];

/** The browser, the system or the tuning overlay has a use for these. */
const RESERVED = /^(Control|Meta|Alt|OS|Tab$|Backquote$|F5$|F11$|F12$|Unidentified$)/;

/** Near the left hand, and alike on AZERTY and QWERTZ. */
const SPARE_KEYS = ['KeyF', 'KeyR', 'KeyC', 'KeyV', 'KeyX'];

export function isPadControl(control: string): boolean {
  return /^(Pad|Axis)\d/.test(control);
}

export function fitsSlot(control: string, slot: Slot): boolean {
  if (control === UNBOUND) return true;
  return !RESERVED.test(control) && isPadControl(control) === (slot === PAD_SLOT);
}

/** More than one is a conflict, and the control then does them all. */
export function actionsOf(bindings: Bindings, control: string): Action[] {
  if (control === UNBOUND) return [];
  return ACTIONS.filter((action) => bindings[action].includes(control));
}

/** Gives each action that has no entry its usual controls, or a spare key where one is taken. */
export function completeBindings(chosen: Partial<Bindings>): Bindings {
  const bindings = { ...chosen };
  const isFree = (control: string) => !Object.values(bindings).flat().includes(control);
  const spareKey = () => SPARE_KEYS.find(isFree) ?? UNBOUND;
  for (const action of ACTIONS) {
    const [main, other, pad] = DEFAULTS[action];
    const orUnbound = (control: string) => (isFree(control) ? control : UNBOUND);
    bindings[action] ??= [isFree(main) ? main : spareKey(), orUnbound(other), orUnbound(pad)];
  }
  return bindings as Bindings;
}

export function withBinding(
  bindings: Bindings,
  action: Action,
  slot: Slot,
  control: string,
): Bindings {
  const slots = bindings[action].map((old, index) => {
    if (index === slot) return control;
    return old === control ? UNBOUND : old;
  });
  return { ...bindings, [action]: slots };
}

/** Of each action, the control that a prompt shows: its pad's, else its first, else its first key. */
export function shownControls(
  bindings: Bindings,
  hands: 'pad' | 'mouse' | 'keys',
): Record<Action, string> {
  function shown([main, other, pad]: Slots): string {
    if (hands === 'pad') return pad;
    const bound = [main, other].filter((control) => control !== UNBOUND);
    const key = hands === 'keys' && bound.find((control) => !control.startsWith('Mouse'));
    return key || (bound[0] ?? UNBOUND);
  }
  const entries = ACTIONS.map((action) => [action, shown(bindings[action])]);
  const controls = Object.fromEntries(entries) as Record<Action, string>;
  if (hands === 'pad') controls.volley ||= controls.grab;
  return controls;
}
