// Keeps the score's notes booked a little ahead of the audio clock.

import { clamp } from '../math/scalar';
import type { Mixer } from './mixer';
import { notesAt, stepSeconds } from './score';

const AHEAD_SECONDS = 0.4;
/** How far the music follows the danger in a step. */
const RISE = 0.08;
const FALL = 0.25;

/** Call the result several times a second, with the context's time. */
export function createMusic(mixer: Mixer): (now: number, danger: number) => void {
  let step = 0;
  let stepTime = 0;
  let followed = 0;

  return (now, danger) => {
    // After a stall it goes on from here, and does not catch up.
    stepTime = Math.max(stepTime, now);
    while (stepTime < now + AHEAD_SECONDS) {
      followed += clamp(danger - followed, -FALL, RISE);
      for (const note of notesAt(step, Math.max(followed, 0))) mixer.playNote(note, stepTime);
      stepTime += stepSeconds(followed);
      step++;
    }
  };
}
