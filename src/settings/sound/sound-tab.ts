import type { Control } from '../../ui/controls/control';
import type { SettingsTab } from '../../ui/menus/settings';
import type { SoundChoices } from './sound-choices';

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
