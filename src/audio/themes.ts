// The pieces of music, all in D: one for the board, and one for each boss.

import type { GiantPiece } from '../game/view/names';
import type { ScoreInstrument } from './sounds/sounds';

export type ThemeName = 'board' | GiantPiece;

/** What the bar holds at one step. */
interface Step {
  beat: number;
  root: number;
  chord: number[];
  tune: number | undefined;
}

/** Sounds a note, if it has a pitch and the danger has reached `entry`. */
type Add = (instrument: ScoreInstrument, entry: number, pitch?: number, accent?: number) => void;

interface Theme {
  stepsPerBar: number;
  /** A step is half a beat. In beats a minute, at no danger and at the most. */
  tempo: readonly [number, number];
  /** The bass, then the chord's three notes. */
  bars: readonly (readonly [number, number, number, number])[];
  /** For each bar, the pitch at each step that has a note. */
  melody: readonly Record<number, number>[];
  arrange(add: Add, step: Step): void;
}

/** The danger in each phase of a boss. */
export const PHASE_DANGERS = [0.35, 0.65, 1] as const;
/** A part enters a little below its phase. */
const [FIRST, SECOND, THIRD] = [0.2, 0.5, 0.8];

const ARPEGGIO = [0, 1, 2, 1, 0, 2, 1, 2];

const board: Theme = {
  stepsPerBar: 8,
  tempo: [80, 112],
  // Dm, B flat, F, C, Dm, B flat, Gm, Am.
  bars: [
    [0, -5, 0, 3],
    [-4, -4, 0, 3],
    [3, -5, -2, 3],
    [-2, -7, -2, 2],
    [0, -5, 0, 3],
    [-4, -4, 0, 3],
    [5, -4, 0, 5],
    [-5, -5, -2, 2],
  ],
  // Two verses that take turns.
  melody: [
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
  ],
  arrange(add, { beat, root, chord, tune }) {
    if (beat === 0) chord.forEach((pitch) => add('choir', 0, pitch));
    add('musicBox', 0.08, tune);
    if ([0, 3, 6].includes(beat)) add('bass', beat === 0 ? 0.22 : 0.55, root);
    add('harp', beat % 2 === 0 ? 0.34 : 0.48, chord[ARPEGGIO[beat] ?? 0]);
    if ([0, 4, 7].includes(beat)) add('drum', beat === 7 ? 0.85 : 0.6, 0);
    add('shaker', 0.72, 0, beat % 2 === 0 ? 0.6 : 1);
  },
};

/** A march on bare fifths, with a horn that moves in straight lines. */
const rook: Theme = {
  stepsPerBar: 8,
  tempo: [92, 128],
  // D, D, E flat, D, G, G, E flat, C.
  bars: [
    [0, -5, 0, 7],
    [0, -5, 0, 7],
    [1, -4, 1, 8],
    [0, -5, 0, 7],
    [5, -7, 0, 5],
    [5, -7, 0, 5],
    [1, -4, 1, 8],
    [-2, -7, -2, 5],
  ],
  melody: [
    { 0: 0, 3: 0, 4: 0, 6: 1 },
    { 0: 3, 4: 0 },
    { 0: 1, 3: 1, 4: 1, 6: 3 },
    { 0: 0, 4: -5 },
    { 0: 5, 3: 5, 4: 5, 6: 7 },
    { 0: 8, 4: 5 },
    { 0: 8, 2: 7, 4: 5, 6: 3 },
    { 0: 1, 4: -2 },
  ],
  arrange(add, { beat, root, chord, tune }) {
    if (beat === 0) add('choir', 0, chord[1]);
    if (beat % 4 === 0) add('drum', 0.1, 0, 0.8);
    add('horn', FIRST, tune);
    add('bass', beat % 2 === 0 ? FIRST : THIRD, root, 0.6);
    if (beat % 4 === 2) add('anvil', SECOND, 0);
    add('harp', SECOND, chord[beat % 2 === 0 ? 0 : 2], 0.8);
    add('musicBox', THIRD, tune);
    if (beat > 5) add('drum', THIRD, 5, 0.7);
  },
};

/** A gallop in six-eight. Like the piece, its tune goes two steps one way and then leaps aside. */
const knight: Theme = {
  stepsPerBar: 6,
  tempo: [135, 180],
  // Dm, G, Dm, C, F, G, B flat, A.
  bars: [
    [0, -5, 0, 3],
    [5, -3, 0, 5],
    [0, -5, 0, 3],
    [-2, -2, 2, 5],
    [3, -2, 3, 7],
    [5, -3, 0, 5],
    [-4, -4, 0, 3],
    [-5, -5, -1, 2],
  ],
  melody: [
    { 0: 0, 2: 2, 3: 3, 5: 12 },
    { 0: 9, 3: 5 },
    { 0: 7, 2: 5, 3: 3, 5: -5 },
    { 0: -2, 3: 2 },
    { 0: 3, 2: 5, 3: 7, 5: 15 },
    { 0: 12, 3: 9 },
    { 0: 12, 2: 10, 3: 8, 5: 0 },
    { 0: 2, 3: -1 },
  ],
  arrange(add, { beat, root, chord, tune }) {
    if (beat === 0) add('choir', 0, chord[1], 0.8);
    if (beat % 3 !== 1) add('hoof', 0.1, beat % 3 === 0 ? 0 : 4);
    add('glassHarp', FIRST, tune);
    if (beat % 3 === 0) add('bass', beat === 0 ? FIRST : SECOND, root + (beat === 0 ? 0 : 7), 0.8);
    add('harp', SECOND, chord[beat % 3]);
    if (beat % 3 === 0) add('drum', THIRD, 2, 0.7);
    add('shaker', THIRD, 0);
    add('horn', THIRD, tune, 0.8);
  },
};

/** A slow procession in three, for organ and bells, over a bass that steps down as a king does. */
const king: Theme = {
  stepsPerBar: 12,
  tempo: [96, 150],
  // Dm, A, C, G, B flat, Dm, E diminished, A.
  bars: [
    [0, -5, 0, 3],
    [-1, -5, -1, 2],
    [-2, -7, -2, 2],
    [-3, -7, -3, 0],
    [-4, -4, 0, 3],
    [-5, -5, 0, 3],
    [2, -4, 2, 5],
    [-5, -5, -1, 2],
  ],
  melody: [
    { 0: 12, 4: 12, 10: 14 },
    { 0: 11, 4: 7 },
    { 0: 10, 4: 10, 10: 12 },
    { 0: 9, 4: 5 },
    { 0: 8, 4: 7, 8: 8 },
    { 0: 7, 4: 3, 8: 0 },
    { 0: 2, 4: 5, 8: 8 },
    { 0: 7, 4: 11 },
  ],
  arrange(add, { beat, root, chord, tune }) {
    if (beat === 0) chord.forEach((pitch) => add('organ', 0, pitch));
    add('bell', FIRST, tune);
    if (beat % 4 === 0) add('bass', beat === 0 ? FIRST : SECOND, root, 0.8);
    if ([0, 4, 10, 11].includes(beat)) add('drum', beat < 10 ? SECOND : THIRD, -2, 0.8);
    add('harp', beat % 2 === 0 ? SECOND : THIRD, 12 + (chord[ARPEGGIO[beat % 4] ?? 0] ?? 0), 0.8);
    if (beat === 0) chord.forEach((pitch) => add('choir', THIRD, pitch + 12));
    add('horn', THIRD, tune);
    if (beat === 8) add('anvil', THIRD, -5);
  },
};

export const THEMES: Record<ThemeName, Theme> = { board, rook, knight, king };
