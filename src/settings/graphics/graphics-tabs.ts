// The Graphics and Display tabs, as descriptions of their controls.

import {
  type GraphicsSettings,
  MAX_LAMPS,
  MIN_RESOLUTION,
  canvasSize,
  pictureSize,
} from '../../render/settings';
import { type Control, optionsOf } from '../../ui/controls/control';
import type { SettingsTab } from '../../ui/menus/settings';
import {
  type Choices,
  type Edit,
  FOV_DEGREES,
  FRAME_CAPS,
  graphicsOf,
  isCustom,
  withChange,
  withPreset,
} from './choices';

export interface GraphicsForm {
  choices: Choices;
  settings: GraphicsSettings;
  /** The window, in the display's pixels. */
  native: { width: number; height: number };
  edit: (edit: Edit) => void;
}

const PRESET_LABELS = [
  ['low', 'Low'],
  ['medium', 'Medium'],
  ['high', 'High'],
  ['auto', 'Auto'],
] as const;

const LEVEL_LABELS = [
  ['off', 'Off'],
  ['low', 'Low'],
  ['medium', 'Medium'],
  ['high', 'High'],
] as const;

const MSAA_LABELS = [
  [1, 'Off'],
  [2, '2×'],
  [4, '4×'],
] as const;

const SCALING_LABELS = [
  ['smooth', 'Smooth'],
  ['crisp', 'Crisp'],
] as const;

const CAP_LABELS = [
  ...FRAME_CAPS.map((cap) => [cap, String(cap)] as const),
  [null, 'Off'] as const,
];

function setter<Name extends keyof GraphicsSettings>({ edit }: GraphicsForm, name: Name) {
  return (value: GraphicsSettings[Name]) => edit((old) => withChange(old, { [name]: value }));
}

export function graphicsTab(form: GraphicsForm): SettingsTab {
  const { choices, edit } = form;
  // As chosen and not as drawn, so that no control moves by itself under Auto.
  const settings = graphicsOf(choices);

  function level(name: 'shadows' | 'reflections' | 'grass' | 'particles') {
    const options = optionsOf(LEVEL_LABELS, settings[name], setter(form, name));
    return { kind: 'choice', name, options } as const;
  }

  const controls: Control[] = [
    {
      kind: 'choice',
      name: 'preset',
      label: isCustom(choices) ? 'Preset: custom' : 'Preset',
      help: 'Sets everything below. Auto is Medium, and lowers pixels and effects when it is slow.',
      options: optionsOf(PRESET_LABELS, isCustom(choices) ? null : choices.preset, (preset) =>
        edit((old) => withPreset(old, preset)),
      ),
    },
    {
      kind: 'choice',
      name: 'msaa',
      label: 'Anti-aliasing',
      help: 'MSAA smooths jagged edges.',
      options: optionsOf(MSAA_LABELS, settings.msaa, setter(form, 'msaa')),
    },
    { ...level('shadows'), label: 'Shadows', help: 'Cast by the moon and the sun.' },
    {
      ...level('reflections'),
      label: 'Bounce light, reflections',
      help: 'Things take colour from what is near them, and show in marble and ice.',
    },
    { ...level('grass'), label: 'Grass', help: 'How thickly the blades grow.' },
    { ...level('particles'), label: 'Particles', help: 'How many sparks, trails and motes fly.' },
    {
      kind: 'slider',
      name: 'lamps',
      label: 'Lamps',
      help: 'How many lamps cast light. Those nearest the golem do.',
      min: 0,
      max: MAX_LAMPS,
      step: 1,
      value: settings.lamps,
      readout: String(settings.lamps),
      onChange: setter(form, 'lamps'),
    },
    {
      kind: 'toggle',
      name: 'bloom',
      label: 'Bloom',
      help: 'A soft glow around lamps and magic.',
      isOn: settings.bloom,
      onChange: setter(form, 'bloom'),
    },
  ];
  return { label: 'Graphics', controls };
}

function resolutionControls(form: GraphicsForm): Control[] {
  const { choices, settings, native } = form;
  const { resolution } = settings;
  const canvas = canvasSize(settings, native);
  const size = pictureSize(settings, canvas);
  const areaShare = (size.width * size.height) / (native.width * native.height);
  const scale =
    typeof resolution === 'number'
      ? (resolution * canvas.width) / native.width
      : Math.sqrt(areaShare);
  const percent = Math.round(scale * 100);
  const setResolution = setter(form, 'resolution');

  return [
    {
      kind: 'slider',
      name: 'resolution',
      label: choices.preset === 'auto' ? 'Resolution: auto' : 'Resolution',
      help: 'Fewer pixels draw faster. Menus and the HUD stay sharp. Choosing one ends Auto.',
      min: 0,
      max: 100,
      step: 1,
      value: percent,
      readout: percent === 0 ? 'Least' : `${percent}%`,
      onChange: (value) => setResolution(value / 100),
    },
    {
      kind: 'size',
      name: 'size',
      label: 'Size in pixels',
      help: `Type any size from ${MIN_RESOLUTION} × ${MIN_RESOLUTION} to ${native.width} × ${native.height}, then press Enter.`,
      min: MIN_RESOLUTION,
      max: native,
      value: size,
      onChange: setResolution,
    },
    {
      kind: 'choice',
      name: 'scaling',
      label: 'Scaling',
      help: 'How a smaller picture fills the window: blended, or as hard pixels.',
      options: optionsOf(SCALING_LABELS, settings.scaling, setter(form, 'scaling')),
    },
  ];
}

export function displayTab(form: GraphicsForm, fullscreen: readonly Control[]): SettingsTab {
  const { choices, settings, edit } = form;
  const controls: Control[] = [
    ...resolutionControls(form),
    {
      kind: 'slider',
      name: 'fov',
      label: 'Field of view',
      help: 'From the top of the screen to the bottom, during a run.',
      ...FOV_DEGREES,
      step: 1,
      value: settings.fovDegrees,
      readout: `${settings.fovDegrees}°`,
      onChange: setter(form, 'fovDegrees'),
    },
    {
      kind: 'choice',
      name: 'frameCap',
      label: 'Frame cap',
      help: 'The most frames a second. Fewer save power; the game runs at the same speed.',
      options: optionsOf(CAP_LABELS, choices.frameCap, (frameCap) =>
        edit((old) => ({ ...old, frameCap })),
      ),
    },
    ...fullscreen,
  ];
  return { label: 'Display', controls };
}
