import * as v from 'valibot';
import type { Volumes } from '../../audio/buses';
import type { Control } from '../../ui/controls/control';
import type { SettingsTab } from '../../ui/menus/settings';
import type { StoredFormat } from '../storage/storage';

export type SoundChoices = Volumes & { hasCaptions: boolean };

export const DEFAULT_SOUND: SoundChoices = {
  master: 0.9,
  effects: 1,
  music: 0.8,
  menus: 0.8,
  hasCaptions: false,
};

function volume(name: keyof Volumes) {
  return v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(1)), DEFAULT_SOUND[name]);
}

export const SOUND_FORMAT: StoredFormat<SoundChoices> = {
  name: 'sound-settings',
  version: 1,
  schema: v.object({
    master: volume('master'),
    effects: volume('effects'),
    music: volume('music'),
    menus: volume('menus'),
    hasCaptions: v.optional(v.boolean(), false),
  }),
};

const SLIDERS = [
  ['master', 'Volume', 'All sound. The game is always silent while its tab is hidden.'],
  ['effects', 'Effects', 'Shots, impacts, and the warning before each attack.'],
  ['music', 'Music', 'It builds with the danger, and rests between rounds.'],
  ['menus', 'Menus', 'The ticks and chimes of buttons.'],
] as const;

export function soundTab(
  choices: SoundChoices,
  edit: (change: Partial<SoundChoices>) => void,
): SettingsTab {
  const sliders = SLIDERS.map(([name, label, help]): Control => {
    const percent = Math.round(choices[name] * 100);
    return {
      kind: 'slider',
      name: `${name}-volume`,
      label,
      help,
      value: percent,
      min: 0,
      max: 100,
      step: 5,
      readout: percent === 0 ? 'Off' : `${percent}%`,
      onChange: (value) => edit({ [name]: value / 100 }),
    };
  });
  const captions: Control = {
    kind: 'toggle',
    name: 'sound-captions',
    label: 'Visual cues',
    help: 'Names each warning sound on screen, with an arrow to where it comes from.',
    isOn: choices.hasCaptions,
    onChange: (hasCaptions) => edit({ hasCaptions }),
  };
  return { label: 'Sound', controls: [...sliders, captions] };
}
