// The music: a theme, to which danger adds one part after another.

import { isBetweenRounds } from '../game/view/party';
import type { WorldView } from '../game/view/world-view';
import { mix } from '../math/scalar';
import type { ScoreInstrument } from './sounds/sounds';
import { PHASE_DANGERS, THEMES, type ThemeName } from './themes';

export interface Note {
  instrument: ScoreInstrument;
  semitones: number;
  gain: number;
}

export interface Mood {
  theme: ThemeName;
  /** From 0, where the music rests, to 1. */
  danger: number;
}

/** Enough for the pulse of a boss's theme, and not for its tune. */
const ENTRANCE_DANGER = 0.15;

/** A boss's theme builds with its phase. Else enemies count most, then a dead core and low health. */
export function moodOf({ phase, round, giant, bots, botQueue, players }: WorldView): Mood {
  if (phase === 'over' || isBetweenRounds(round)) return { theme: 'board', danger: 0 };
  if (giant && giant.act !== 'dead') {
    const danger = giant.act === 'rising' ? ENTRANCE_DANGER : (PHASE_DANGERS[giant.phase - 1] ?? 1);
    return { theme: giant.piece, danger };
  }
  const enemies = bots.filter(({ allyOf }) => allyOf === null).length;
  const health = Math.min(...players.map(({ hp, maxHp, isAway }) => (isAway ? 1 : hp / maxHp)));
  const sweep = round.stage === 'sweep' ? 0.1 : 0;
  const danger = 0.15 + 0.12 * enemies + 0.03 * botQueue.length + sweep + 0.2 * (1 - health);
  return { theme: 'board', danger: Math.min(1, danger) };
}

export function stepSeconds({ theme, danger }: Mood): number {
  return 30 / mix(...THEMES[theme].tempo, danger);
}

export function notesAt(step: number, { theme, danger }: Mood): Note[] {
  const piece = THEMES[theme];
  const { stepsPerBar, bars, melody } = piece;
  const bar = Math.floor(step / stepsPerBar);
  const beat = step % stepsPerBar;
  const [root = 0, ...chord] = bars[bar % bars.length] ?? [];
  const notes: Note[] = [];

  /** A part enters softly at its own level of danger, and then swells. */
  function add(instrument: ScoreInstrument, entry: number, semitones?: number, accent = 1): void {
    if (danger < entry || semitones === undefined) return;
    notes.push({ instrument, semitones, gain: accent * Math.min(1, 0.55 + danger - entry) });
  }

  piece.arrange(add, { beat, root, chord, tune: melody[bar % melody.length]?.[beat] });
  return notes;
}
