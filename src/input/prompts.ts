// What the interface shows for each action: it follows the device in use and the keyboard's layout.

import { type Action, shownControls } from './bindings';
import type { DeviceName, Devices } from './devices';

/** How a pad's buttons are marked. One with an unknown layout has only numbers. */
export type PadStyle = 'xbox' | 'playstation' | 'nintendo' | 'unknown';

interface Prompts {
  device: DeviceName;
  /** The control to show for each action. */
  controls: Record<Action, string>;
  /** Every control that does something in a run. */
  boundControls: readonly string[];
  /** The keyboard is in use, and aims with keys instead of a mouse. */
  isKeysOnly: boolean;
  /** What is printed on each key, by its code, as far as is known. */
  keyLabels: Readonly<Record<string, string>>;
  padStyle: PadStyle;
}

type Facts = Pick<Prompts, 'isKeysOnly' | 'keyLabels' | 'padStyle'>;

export interface Prompter {
  /** The same object for as long as nothing changes. */
  current(): Prompts;
  note(facts: Partial<Facts>): void;
}

export function createPrompter(devices: Devices): Prompter {
  let facts: Facts = { isKeysOnly: false, keyLabels: {}, padStyle: 'xbox' };
  let known: { inputs: unknown[]; prompts: Prompts } | undefined;

  return {
    note(news) {
      facts = { ...facts, ...news };
    },
    current() {
      const device = devices.lastUsed();
      const { bindings } = devices.preferences();
      const inputs = [device, bindings, ...Object.values(facts)];
      if (known?.inputs.every((input, at) => input === inputs[at])) return known.prompts;

      const keyboardHands = facts.isKeysOnly ? 'keys' : 'mouse';
      const controls = shownControls(bindings, device === 'pad' ? 'pad' : keyboardHands);
      const boundControls = Object.values(bindings).flat();
      known = { inputs, prompts: { ...facts, device, controls, boundControls } };
      return known.prompts;
    },
  };
}
