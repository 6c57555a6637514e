// The Controls tab: how the devices feel, and what each key and button does.

import { captureControl } from '../../input/binding-capture';
import {
  ACTIONS,
  type Action,
  PAD_SLOT,
  type Slot,
  UNBOUND,
  actionsOf,
  withBinding,
} from '../../input/bindings';
import type { Pad } from '../../input/pad/pad';
import { DEFAULT_PREFERENCES, RANGES } from '../../input/preferences';
import type { Prompter } from '../../input/prompts';
import { ACTION_NAMES, nameOfControl } from '../../ui/control-names';
import type { BindingControl, Control } from '../../ui/controls/control';
import type { SettingsTab } from '../../ui/menus/settings';
import type { ControlChoices } from './control-choices';

export interface ControlSources {
  controlChoices: ControlChoices;
  pad: Pad;
  prompter: Prompter;
}

const ACTION_HELP: Partial<Record<Action, string>> = {
  grab: 'Press to grab. Then hold to charge, and let go to throw.',
  volley: 'On a gamepad, grab fires it too when there is nothing to grab.',
};

const SLOTS = [0, 1, PAD_SLOT] as const;
const SLOT_NAMES = ['Key or mouse', 'Second key', 'Gamepad'] as const;
const STEP = 0.05;

const PAD_STATES = {
  none: 'Press a button on a gamepad to connect it.',
  blocked: 'This page is not allowed to use gamepads.',
  standard: '',
  unmapped: 'This pad’s layout is unknown: check its column below.',
};

export function createControlsTab(sources: ControlSources, refresh: () => void) {
  const { controlChoices: choices, pad, prompter } = sources;
  let waiting: { action: Action; slot: Slot; refusal: string; giveUp: () => void } | null = null;

  const nameOf = (control: string) => nameOfControl(control, prompter.current());

  function change(changes: Parameters<typeof choices.change>[0]): void {
    choices.change(changes);
    if ('rumble' in changes) pad.rumble({ strong: 0.6, weak: 0.6, seconds: 0.15 });
    refresh();
  }

  function rebind(action: Action, slot: Slot): void {
    waiting?.giveUp();
    const giveUp = captureControl(slot, pad, {
      onEnd(control) {
        waiting = null;
        if (control === null) refresh();
        else change({ bindings: withBinding(choices.current().bindings, action, slot, control) });
      },
      onRefusal(control) {
        const name = nameOf(control).replace(/Left|Right/, '');
        if (waiting) waiting.refusal = `${name || 'That key'} cannot be bound here. `;
        refresh();
      },
    });
    waiting = { action, slot, giveUp, refusal: '' };
    refresh();
  }

  function conflictOf(action: Action, control: string): string | null {
    const others = actionsOf(choices.current().bindings, control).filter((one) => one !== action);
    if (others.length === 0) return null;
    return `${nameOf(control)} is also ${others.map((other) => ACTION_NAMES[other]).join(' and ')}.`;
  }

  function bindingRow(action: Action): BindingControl {
    const controls = choices.current().bindings[action];
    const slots = SLOTS.map((slot) => ({
      label: SLOT_NAMES[slot],
      control: controls[slot],
      conflict: conflictOf(action, controls[slot]),
      isWaiting: waiting?.action === action && waiting.slot === slot,
      onPress: () => rebind(action, slot),
    }));
    const hasNoKey = controls[0] === UNBOUND && controls[1] === UNBOUND && action !== 'pause';
    const warnings = [...slots.map(({ conflict }) => conflict), hasNoKey && 'It has no key.'];
    return {
      kind: 'binding',
      name: `bind-${action}`,
      label: ACTION_NAMES[action],
      help:
        instruction() ?? ACTION_HELP[action] ?? 'Choose a slot, then press what you want for it.',
      warning: warnings.filter(Boolean).join(' '),
      hasHeadings: action === ACTIONS[0],
      slots,
    };
  }

  function instruction(): string | null {
    if (!waiting) return null;
    const wanted =
      waiting.slot === PAD_SLOT ? 'a gamepad button or tilt a stick' : 'a key or mouse button';
    return `${waiting.refusal}Press ${wanted}. Esc cancels, Delete clears.`;
  }

  function slider(name: keyof typeof RANGES, label: string, help: string): Control {
    const value = choices.current()[name];
    const readout = value === 0 ? 'Off' : `${Math.round(value * 100)}%`;
    const onChange = (next: number) => change({ [name]: next });
    const step = name === 'deadZone' ? 0.01 : STEP;
    return { kind: 'slider', name, label, help, value, readout, onChange, step, ...RANGES[name] };
  }

  function toggle(name: 'invertX' | 'invertY', label: string, help: string): Control {
    const onChange = (isOn: boolean) => change({ [name]: isOn });
    return { kind: 'toggle', name, label, help, isOn: choices.current()[name], onChange };
  }

  function tab(): SettingsTab {
    const forPad = (help: string) => `${help} ${PAD_STATES[pad.status()]}`;
    const controls: Control[] = [
      slider('mouseSensitivity', 'Mouse speed', 'How far the view turns as the mouse moves.'),
      slider('stickSensitivity', 'Stick speed', 'How fast a stick or the look keys turn the view.'),
      toggle('invertY', 'Invert up, down', 'Pushing forward looks down, as in an aircraft.'),
      toggle('invertX', 'Invert sideways', 'Pushing right looks left.'),
      slider(
        'aimAssist',
        'Aim assist',
        'The view slows over a target and leans to it. Never for a mouse.',
      ),
      slider('deadZone', 'Dead zone', forPad('Raise it if the golem drifts.')),
      slider('rumble', 'Rumble', forPad('Hits, blasts, throws and volleys.')),
      ...ACTIONS.map(bindingRow),
      {
        kind: 'button',
        name: 'reset-controls',
        label: 'All controls',
        help: 'Every key, button and setting of this tab goes back to how it came.',
        caption: 'Reset',
        onPress: () => change(DEFAULT_PREFERENCES),
      },
    ];
    return { label: 'Controls', controls };
  }

  return { tab, close: () => waiting?.giveUp() };
}
