// The tuning values that only the picture and the clock read. They never change a run or its hash.

import { mapValues } from '../../math/records';
import { setting } from '../tuning/setting';

declare module './kinds' {
  interface SettingGroups {
    feel: typeof FEEL_SETTINGS;
  }
}

export const FEEL_SETTINGS = {
  cameraDistance: setting(5.8, 2, 12, 'm', 'How far behind the golem the camera stays.'),
  chargeZoom: setting(4, 0, 20, '°', 'How much the view narrows for a full charge.'),
  shake: setting(1, 0, 3, 'x', 'Multiplies the shaking of the camera.'),
  kick: setting(1, 0, 3, 'x', 'Multiplies the jolt that a heavy impact gives the camera.'),
  lightImpulse: setting(250, 10, 5000, 'N·s', 'The lightest impact that stops time and kicks.'),
  heavyImpulse: setting(900, 20, 10000, 'N·s', 'From here on, an impact has its full effect.'),
  shortStop: setting(40, 0, 200, 'ms', 'Hit-stop for a light impact.'),
  longStop: setting(90, 0, 300, 'ms', 'Hit-stop for a heavy impact.'),
};

export type Feel = Readonly<Record<keyof typeof FEEL_SETTINGS, number>>;

/** For what is drawn without a run's tuning. */
export const PLAIN_FEEL: Feel = mapValues(FEEL_SETTINGS, ({ value }) => value);

/** From 0 for the lightest impact that is felt to 1 for a heavy one. Null for one that is not felt. */
export function weightOfImpact(
  impulse: number,
  { lightImpulse, heavyImpulse }: Feel,
): number | null {
  if (impulse < lightImpulse) return null;
  return impulse >= heavyImpulse ? 1 : (impulse - lightImpulse) / (heavyImpulse - lightImpulse);
}
