// Keeps the score's notes booked a little ahead of the audio clock.

import { clamp } from '../math/scalar';
import type { Mixer } from './mixer';
import { type Mood, notesAt, stepSeconds } from './score';
import type { ThemeName } from './themes';

const AHEAD_SECONDS = 0.4;
/** How far the music follows the danger in a step. */
const RISE = 0.08;
const FALL = 0.25;

/** Call the result several times a second, with the context's time. */
export function createMusic(mixer: Mixer): (now: number, mood: Mood) => void {
  let step = 0;
  let stepTime = 0;
  let followed = 0;
  let playing: ThemeName = 'board';

  return (now, { theme, danger }) => {
    if (theme !== playing) [playing, step] = [theme, 0];
    // After a stall it goes on from here, and does not catch up.
    stepTime = Math.max(stepTime, now);
    while (stepTime < now + AHEAD_SECONDS) {
      followed += clamp(danger - followed, -FALL, RISE);
      const mood = { theme, danger: Math.max(followed, 0) };
      for (const note of notesAt(step, mood)) mixer.playNote(note, stepTime);
      stepTime += stepSeconds(mood);
      step++;
    }
  };
}
