// The music: eight bars in D minor, to which danger adds one part after another.

import type { WorldView } from '../game/view/world-view';
import type { ScoreInstrument } from './sounds/sounds';

export interface Note {
  instrument: ScoreInstrument;
  semitones: number;
  gain: number;
}

const STEPS_PER_BAR = 8;

/** Dm, B flat, F, C, Dm, B flat, Gm, Am: the bass, then the chord's three notes. */
const BARS = [
  [0, -5, 0, 3],
  [-4, -4, 0, 3],
  [3, -5, -2, 3],
  [-2, -7, -2, 2],
  [0, -5, 0, 3],
  [-4, -4, 0, 3],
  [5, -4, 0, 5],
  [-5, -5, -2, 2],
] as const;

/** Two verses that take turns. For each bar, the pitch at each step that has a note. */
const MELODY: readonly Record<number, number>[] = [
  { 0: 7, 3: 3, 6: 5 },
  { 0: 3, 4: 0 },
  { 0: 7, 3: 10, 6: 7 },
  { 0: 5, 4: 2 },
  { 0: 7, 3: 12, 6: 10 },
  { 0: 8, 4: 7 },
  { 0: 5, 3: 3, 6: 0 },
  { 0: 2 },
  { 2: 0, 4: 3, 6: 7 },
  { 0: 12, 6: 10 },
  { 0: 7, 4: 3 },
  { 2: 2, 4: 5, 6: 10 },
  { 0: 12, 3: 15, 6: 14 },
  { 0: 12, 4: 8 },
  { 0: 5, 4: 8 },
  { 0: 7, 4: -2 },
];

const ARPEGGIO = [0, 1, 2, 1, 0, 2, 1, 2];
const BASS_STEPS = [0, 3, 6];
const DRUM_STEPS = [0, 4, 7];

/** From 0, where the music rests, to 1. Bots count most, then a dead core and low health. */
export function dangerOf({ phase, round, bots, botQueue, players }: WorldView): number {
  if (phase === 'over' || round.stage === 'breather') return 0;
  const health = Math.min(...players.map(({ hp, maxHp, isAway }) => (isAway ? 1 : hp / maxHp)));
  const sweep = round.stage === 'sweep' ? 0.1 : 0;
  return Math.min(
    1,
    0.15 + 0.12 * bots.length + 0.03 * botQueue.length + sweep + 0.2 * (1 - health),
  );
}

/** A step is an eighth note, at 80 to 112 beats a minute. */
export function stepSeconds(danger: number): number {
  return 30 / (80 + 32 * danger);
}

export function notesAt(step: number, danger: number): Note[] {
  const bar = Math.floor(step / STEPS_PER_BAR);
  const beat = step % STEPS_PER_BAR;
  const [root, ...chord] = BARS[bar % BARS.length] ?? BARS[0];
  const notes: Note[] = [];

  /** A part enters softly at its own level of danger, and then swells. */
  function add(instrument: ScoreInstrument, entry: number, semitones: number, accent = 1): void {
    if (danger < entry) return;
    notes.push({ instrument, semitones, gain: accent * Math.min(1, 0.55 + danger - entry) });
  }

  if (beat === 0) chord.forEach((pitch) => add('choir', 0, pitch));
  const tune = MELODY[bar % MELODY.length]?.[beat];
  if (tune !== undefined) add('musicBox', 0.08, tune);
  if (BASS_STEPS.includes(beat)) add('bass', beat === 0 ? 0.22 : 0.55, root);
  add('harp', beat % 2 === 0 ? 0.34 : 0.48, chord[ARPEGGIO[beat] ?? 0] ?? 0);
  if (DRUM_STEPS.includes(beat)) add('drum', beat === 7 ? 0.85 : 0.6, 0);
  add('shaker', 0.72, 0, beat % 2 === 0 ? 0.6 : 1);
  return notes;
}
