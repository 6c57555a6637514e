import * as v from 'valibot';
import type { Volumes } from '../../audio/buses';
import { type Remembered, openRemembered } from '../../storage/remembered';
import { type StorageAccess, within } from '../../storage/storage';

export type SoundChoices = Volumes & { hasCaptions: boolean };

const VOLUME = within({ min: 0, max: 1 });

const CHOICES = v.object({
  master: v.optional(VOLUME, 0.9),
  effects: v.optional(VOLUME, 1),
  music: v.optional(VOLUME, 0.8),
  menus: v.optional(VOLUME, 0.8),
  hasCaptions: v.optional(v.boolean(), false),
});

export function openSoundChoices(storage: StorageAccess | null): Remembered<SoundChoices> {
  return openRemembered({ name: 'sound-settings', schema: CHOICES }, v.parse(CHOICES, {}), storage);
}
