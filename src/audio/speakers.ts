// The live AudioContext. Browsers start one only on a gesture and may stop it at any time, so every
// gesture tries again, and nothing waits for it.

import type { Volumes } from './buses';
import { type Mixer, createMixer } from './mixer';
import { createMusic } from './music';
import type { Mood } from './score';

export interface Speakers {
  /** Null while nothing can be heard. What is played meanwhile is dropped, not kept for later. */
  mixer(): Mixer | null;
  noteVolumes(): void;
  close(): void;
}

interface SpeakerInputs {
  volumes(): Volumes;
  mood(): Mood;
}

const GESTURES = ['keydown', 'mousedown', 'pointerup', 'touchend', 'click'];
const POLL_MS = 80;

export function openSpeakers(inputs: SpeakerInputs): Speakers {
  const listening = new AbortController();
  let live:
    { context: AudioContext; mixer: Mixer; music: ReturnType<typeof createMusic> } | undefined;
  let canPollWake = true;

  const isWanted = () => !document.hidden && inputs.volumes().master > 0;
  const audible = () => (live?.context.state === 'running' && isWanted() ? live : null);
  const ignore = () => undefined;

  function connect(): typeof live {
    let context: AudioContext | undefined;
    try {
      context = new AudioContext();
      const mixer = createMixer(context, inputs.volumes());
      return { context, mixer, music: createMusic(mixer) };
    } catch {
      // There is no Web Audio, or no device. The game goes on in silence.
      context?.close().catch(ignore);
      return undefined;
    }
  }

  function wake(): void {
    if (!isWanted()) return;
    if (!live || live.context.state === 'closed') live = connect();
    if (live?.context.state !== 'running') live?.context.resume().catch(ignore);
  }

  function resumeOrSuspend(): void {
    if (!live) return;
    if (isWanted()) return void live.context.resume().catch(ignore);
    live.mixer.hush();
    live.context.suspend().catch(ignore);
  }

  function poll(): void {
    // A pad's button sends no event, but may count as a gesture. Older browsers cannot tell.
    const isActive = 'userActivation' in navigator && navigator.userActivation.isActive;
    if (isActive && canPollWake) wake();
    canPollWake = !isActive;

    const playing = audible();
    playing?.mixer.prepare();
    if (inputs.volumes().music > 0) playing?.music(playing.context.currentTime, inputs.mood());
  }

  const { signal } = listening;
  for (const type of GESTURES) window.addEventListener(type, wake, { capture: true, signal });
  document.addEventListener('visibilitychange', resumeOrSuspend, { signal });
  const timer = setInterval(poll, POLL_MS);

  return {
    mixer: () => audible()?.mixer ?? null,
    noteVolumes() {
      live?.mixer.setVolumes(inputs.volumes());
      resumeOrSuspend();
    },
    close() {
      listening.abort();
      clearInterval(timer);
      live?.context.close().catch(ignore);
      live = undefined;
    },
  };
}
