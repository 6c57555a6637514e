// The Touch tab, and the screen for moving the controls, which it opens.

import { h } from 'preact';
import { type Control, optionsOf } from '../../ui/controls/control';
import type { SettingsTab } from '../../ui/menus/settings';
import { Arranger } from '../../ui/touch/arranger';
import { TOUCH_RANGES, type ChosenTouch, type TouchChoices } from './touch-choices';

const AIM_FIRES_LABELS = [
  ['nothing', 'Off'],
  ['bolt', 'Bolt'],
  ['both', 'Both'],
] as const;

export function createTouchSettings(touch: ChosenTouch, refresh: () => void) {
  let isArranging = false;

  function choose(change: Partial<TouchChoices>): void {
    touch.choose(change);
    refresh();
  }

  function setArranging(value: boolean): void {
    isArranging = value;
    refresh();
  }

  function slider(name: keyof typeof TOUCH_RANGES, label: string, help: string): Control {
    const value = touch.choices()[name];
    return {
      kind: 'slider',
      name,
      label,
      help,
      value,
      ...TOUCH_RANGES[name],
      step: 0.05,
      readout: `${Math.round(value * 100)}%`,
      onChange: (chosen) => choose({ [name]: chosen }),
    };
  }

  function tab(): SettingsTab {
    const controls: Control[] = [
      {
        kind: 'button',
        name: 'arrange',
        label: 'Layout',
        help: 'Drag the sticks and buttons to where your thumbs are.',
        caption: 'Arrange',
        onPress: () => setArranging(true),
      },
      slider('scale', 'Size', 'Of the sticks and buttons, as far as the screen has room.'),
      slider('opacity', 'Opacity', 'Of the controls that no finger holds.'),
      slider('aimSpeed', 'Aim speed', 'For the aim stick, and for dragging the view.'),
      {
        kind: 'choice',
        name: 'aimFires',
        label: 'Aim stick fires',
        help: 'One hand or both can fire for as long as you hold the aim stick.',
        options: optionsOf(AIM_FIRES_LABELS, touch.choices().aimFires, (aimFires) =>
          choose({ aimFires }),
        ),
      },
      {
        kind: 'toggle',
        name: 'hasVolleyButton',
        label: 'Volley button',
        help: 'Even without one, grab fires the volley when there is nothing to grab.',
        isOn: touch.choices().hasVolleyButton,
        onChange: (hasVolleyButton) => choose({ hasVolleyButton }),
      },
    ];
    return { label: 'Touch', controls };
  }

  function arranger() {
    if (!isArranging) return null;
    return h(Arranger, {
      layout: touch.layout(),
      onMove(name, place) {
        const { orientation, places } = touch.layout();
        choose({ [orientation]: { ...places, [name]: place } });
      },
      onReset: () => choose({ [touch.layout().orientation]: {} }),
      onDone: () => setArranging(false),
    });
  }

  return { tab, arranger };
}
