// The effects and the music of a stretch of play, mixed offline for a video.

import { TICK_SECONDS } from '../game/core/command';
import type { Volumes } from './buses';
import type { Cue, Listener } from './cue';
import { createMixer } from './mixer';
import { createMusic } from './music';
import type { Mood } from './score';

export interface TickOfSound {
  cues: readonly Cue[];
  mood: Mood;
  listener: Listener;
}

export const SOUND_FORMAT = { numberOfChannels: 2, sampleRate: 48_000 };

/** Whoever watches it has a volume of their own, so the settings have no say. */
const VOLUMES: Volumes = { master: 0.9, effects: 1, music: 0.8, menus: 0 };
const FADE_SECONDS = { in: 0.02, out: 0.25 };

function fade(samples: Float32Array): void {
  const { sampleRate } = SOUND_FORMAT;
  const [rise, fall] = [FADE_SECONDS.in * sampleRate, FADE_SECONDS.out * sampleRate];
  samples.forEach((value, at) => {
    samples[at] = value * Math.min(1, at / rise, (samples.length - at) / fall);
  });
}

/** The first `leadTicks` are cut off, so that the music and the hall already sound at the start. */
export async function mixSoundtrack(
  ticks: readonly TickOfSound[],
  leadTicks: number,
): Promise<AudioBuffer> {
  const samplesIn = (count: number) => Math.round(count * TICK_SECONDS * SOUND_FORMAT.sampleRate);
  const context = new OfflineAudioContext({ ...SOUND_FORMAT, length: samplesIn(ticks.length) });
  let now = 0;
  const mixer = createMixer(context, VOLUMES, () => now);
  const music = createMusic(mixer);
  ticks.forEach(({ cues, mood, listener }, at) => {
    now = at * TICK_SECONDS;
    music(now, mood);
    mixer.play(cues, listener);
  });

  const whole = await context.startRendering();
  const cut = new AudioBuffer({ ...SOUND_FORMAT, length: samplesIn(ticks.length - leadTicks) });
  for (let channel = 0; channel < cut.numberOfChannels; channel++) {
    const samples = cut.getChannelData(channel);
    whole.copyFromChannel(samples, channel, samplesIn(leadTicks));
    fade(samples);
  }
  return cut;
}
