// What recipes are made of. Each takes a pitch in hertz and a length in seconds.

import type { Layer, Recipe } from '../synth';

type Options = Partial<Omit<Layer, 'wave' | 'hz' | 'seconds'>>;
type Instrument = (hz: number, seconds: number, options?: Options) => Layer[];

/** When voices run out, a sound takes the place only of one of its own rank or below. */
export const RANK = { debris: 0, action: 1, news: 2, warning: 3 } as const;

export interface Sound extends Recipe {
  rank: number;
  /** Its visual cue, for the sounds that tell what may be out of sight. */
  caption?: string;
  /** It may come several times a second. It keeps its pitch, and softens as it repeats. */
  isFrequent?: boolean;
}

export function sound(rank: keyof typeof RANK, level: number, ...parts: Layer[][]): Sound {
  return { rank: RANK[rank], level, layers: parts.flat() };
}

export function captioned(caption: string, plain: Sound): Sound {
  return { ...plain, caption };
}

export function frequent(plain: Sound): Sound {
  return { ...plain, isFrequent: true };
}

/** Semitones from the D above middle C. Chimes keep to D minor, as the score does. */
export function note(semitones: number): number {
  return 293.66 * 2 ** (semitones / 12);
}

function plain(wave: Layer['wave']): Instrument {
  const defaults = { wave, at: 0, attack: 0.002, gain: 1, flutter: 0, edge: 0 };
  return (hz, seconds, options) => [{ ...defaults, hz, toHz: hz, seconds, ...options }];
}

export const tone = plain('tone');
export const noise = plain('noise');

/** A struck body rings at these multiples of its pitch. The higher ones are softer and shorter. */
function struck(...ratios: number[]): Instrument {
  return (hz, seconds, options = {}) =>
    ratios.flatMap((ratio, index) => {
      const { toHz = hz, gain = 1, attack = 0 } = options;
      const length = attack + (seconds - attack) / (1 + 0.6 * index);
      return tone(hz * ratio, length, {
        ...options,
        toHz: toHz * ratio,
        gain: gain * 0.55 ** index,
      });
    });
}

export const chime = struck(1, 2, 3.01, 4.17);
export const glass = struck(1, 2.32, 3.9);
export const metal = struck(1, 1.51, 2.76, 4.07, 5.43);
export const wood = struck(1, 2.57, 4.6);

/** A dull knock with grit on it. */
export const stone: Instrument = (hz, seconds, options = {}) => [
  ...tone(hz, seconds, { toHz: hz * 0.55, edge: 0.25, ...options }),
  ...noise(hz * 6, seconds * 0.6, { toHz: hz * 3, ...options }),
];

/** Notes one after another, `gap` seconds apart. */
export function run(instrument: Instrument, notes: number[], gap: number, seconds: number) {
  return notes.flatMap((pitch, index) => instrument(note(pitch), seconds, { at: index * gap }));
}

/** Pieces that fall ever more thinly and softly, pitched within an octave above `hz`. */
export function scatter(instrument: Instrument, hz: number, count: number, seconds: number) {
  return Array.from({ length: count }, (_, index) => {
    const part = (index + 1) / count;
    const pitch = hz * 2 ** ((index * 0.618) % 1);
    return instrument(pitch, 0.18, { at: seconds * part ** 1.6, gain: 0.5 - 0.4 * part });
  }).flat();
}
