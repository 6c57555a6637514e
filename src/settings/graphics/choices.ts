// What a person has chosen about the picture: a preset, and what they changed on top of it.

import * as v from 'valibot';
import { type GraphicsSettings, MAX_LAMPS, MIN_RESOLUTION, PRESETS } from '../../render/settings';
import { type StorageAccess, openStored, within } from '../../storage/storage';
import { STARTING_LEVEL } from './auto-levels';

export const FOV_DEGREES = { min: 40, max: 100 };
export const FRAME_CAPS = [30, 60, 120] as const;

/** After a longer gap the game slows down, and does not leap ahead or fall ever further behind. */
export const MAX_FRAME_SECONDS = 0.1;

const PIXELS = v.pipe(v.number(), v.safeInteger(), v.minValue(MIN_RESOLUTION));
const LEVEL = v.picklist(['off', 'low', 'medium', 'high']);

const CHOICES = v.object({
  preset: v.picklist(['auto', 'low', 'medium', 'high']),
  changes: v.object({
    resolution: v.exactOptional(
      v.union([within({ min: 0, max: 1 }), v.object({ width: PIXELS, height: PIXELS })]),
    ),
    scaling: v.exactOptional(v.picklist(['smooth', 'crisp'])),
    msaa: v.exactOptional(v.picklist([1, 2, 4])),
    shadows: v.exactOptional(LEVEL),
    bloom: v.exactOptional(v.boolean()),
    reflections: v.exactOptional(LEVEL),
    lamps: v.exactOptional(v.pipe(within({ min: 0, max: MAX_LAMPS }), v.integer())),
    grass: v.exactOptional(LEVEL),
    particles: v.exactOptional(LEVEL),
    fovDegrees: v.exactOptional(within(FOV_DEGREES)),
  }),
  /** Frames a second, or null for as many as the display shows. */
  frameCap: v.nullable(v.picklist(FRAME_CAPS)),
});

export type Choices = v.InferOutput<typeof CHOICES>;
export type Preset = Choices['preset'];
export type Edit = (choices: Choices) => Choices;

export const DEFAULT_CHOICES: Choices = { preset: 'auto', changes: {}, frameCap: null };

/** These are a matter of taste and not of speed, so no preset touches them. */
const TASTES: readonly string[] = ['scaling', 'fovDegrees'] satisfies (keyof GraphicsSettings)[];

function settingsOfPreset(preset: Preset): GraphicsSettings {
  return PRESETS[preset === 'auto' ? 'medium' : preset];
}

/** Auto leaves alone the effects that a person has changed. */
export function graphicsOf(
  { preset, changes }: Choices,
  autoLevel = STARTING_LEVEL,
): GraphicsSettings {
  if (preset !== 'auto') return { ...PRESETS[preset], ...changes };
  return { ...PRESETS.medium, ...autoLevel, ...changes, resolution: autoLevel.resolution };
}

export function isCustom({ changes }: Choices): boolean {
  return Object.keys(changes).some((name) => !TASTES.includes(name));
}

export function withPreset(choices: Choices, preset: Preset): Choices {
  const kept = Object.entries(choices.changes).filter(([name]) => TASTES.includes(name));
  return { ...choices, preset, changes: Object.fromEntries(kept) };
}

export function withChange(choices: Choices, change: Partial<GraphicsSettings>): Choices {
  // Choosing a resolution takes it out of auto's hands.
  const preset = choices.preset === 'auto' && 'resolution' in change ? 'medium' : choices.preset;
  const base = settingsOfPreset(preset);
  const differences = Object.entries({ ...choices.changes, ...change }).filter(
    ([name, value]) => value !== base[name as keyof GraphicsSettings],
  );
  return { ...choices, preset, changes: Object.fromEntries(differences) };
}

export interface ChoiceStore {
  current(): Choices;
  edit(edit: Edit): void;
}

/** `override` holds for this visit. Edits are saved, but it is not. No storage gives the defaults. */
export function openChoices(storage: StorageAccess | null, override: Preset | null): ChoiceStore {
  const stored = storage && openStored({ name: 'settings', schema: CHOICES }, storage);
  const saved = () => stored?.read() ?? DEFAULT_CHOICES;
  let current = override ? withPreset(saved(), override) : saved();

  return {
    current: () => current,
    edit(edit) {
      current = edit(current);
      stored?.write(edit(saved()));
    },
  };
}
