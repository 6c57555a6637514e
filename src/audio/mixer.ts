// Plays sounds on a context, live or offline, within a limit of voices.

import { type Bus, type Volumes, createBuses } from './buses';
import { type Cue, type Listener, type Placement, placeCue } from './cue';
import type { Note } from './score';
import { RANK } from './sounds/instruments';
import { SOUNDS, type SoundName } from './sounds/sounds';
import { synthesise } from './synth';

export interface Mixer {
  /** Plays those of one frame's cues that matter most, and returns them. */
  play(cues: readonly Cue[], listener: Listener): Cue[];
  playInMenu(name: SoundName): void;
  playNote(note: Note, time: number): void;
  /** Fades out every effect that still sounds. */
  hush(): void;
  setVolumes(volumes: Volumes): void;
  /** Synthesises one more sound, so that its first use costs nothing. */
  prepare(): void;
}

interface Voice {
  rank: number;
  endTime: number;
  stop(): void;
}

/** @public A browser test imports it by its address. */
export const MAX_VOICES = 24;
/** More copies of one sound in a frame would only be louder. */
const MAX_COPIES = 2;
const FAINTEST_GAIN = 0.03;
const FADE_SECONDS = 0.012;
const OPEN_HZ = 16_000;
/** What is straight behind is this much duller, which two speakers can tell no other way. */
const BEHIND_DULLING = 0.15;

/** With a `clock` of its own, all can be booked before an offline context starts. */
export function createMixer(
  context: BaseAudioContext,
  volumes: Volumes,
  clock = () => context.currentTime,
): Mixer {
  const buses = createBuses(context);
  const buffers = new Map<SoundName, AudioBuffer>();
  const unprepared = Object.keys(SOUNDS) as SoundName[];
  let voices: Voice[] = [];
  let playedCount = 0;

  function bufferOf(name: SoundName): AudioBuffer {
    const known = buffers.get(name);
    if (known) return known;
    const samples = synthesise(SOUNDS[name], context.sampleRate);
    const buffer = context.createBuffer(1, samples.length, context.sampleRate);
    buffer.copyToChannel(samples, 0);
    buffers.set(name, buffer);
    return buffer;
  }

  function start({ name, rate = 1 }: Cue, place: Placement, bus: Bus, time: number): Voice {
    const buffer = bufferOf(name);
    const source = new AudioBufferSourceNode(context, { buffer, playbackRate: rate });
    const frequency = Math.min(OPEN_HZ * BEHIND_DULLING ** place.behind, context.sampleRate / 2);
    const filter = new BiquadFilterNode(context, { frequency, Q: -3 });
    const fader = new GainNode(context, { gain: place.gain });
    const panner = new StereoPannerNode(context, { pan: place.pan });
    source.connect(filter).connect(fader).connect(panner).connect(buses[bus]);
    source.onended = () => panner.disconnect();
    source.start(time);
    return {
      rank: SOUNDS[name].rank,
      endTime: time + buffer.duration / rate,
      stop() {
        fader.gain.setTargetAtTime(0, clock(), FADE_SECONDS);
        source.stop(clock() + 6 * FADE_SECONDS);
      },
    };
  }

  /** Frees a voice if need be: the oldest of the lowest rank, unless that outranks the newcomer. */
  function makeRoom(rank: number, older: Voice[]): boolean {
    if (voices.length < MAX_VOICES) return true;
    const weakest = older[0];
    if (!weakest || weakest.rank > rank) return false;
    older.shift();
    weakest.stop();
    voices.splice(voices.indexOf(weakest), 1);
    return true;
  }

  /** No two knocks are quite alike. News, warnings and gambits stay in tune. */
  function varied(cue: Cue): Cue {
    const { rank, isFrequent } = SOUNDS[cue.name];
    if (rank > RANK.action || isFrequent) return cue;
    const detune = 0.96 + 0.08 * ((playedCount++ * 0.618) % 1);
    return { ...cue, rate: (cue.rate ?? 1) * detune };
  }

  function play(cues: readonly Cue[], listener: Listener): Cue[] {
    if (cues.length === 0) return [];
    const now = clock();
    voices = voices.filter(({ endTime }) => endTime > now);
    const older = [...voices].sort((a, b) => a.rank - b.rank);
    const candidates = cues
      .map((cue) => ({ cue, rank: SOUNDS[cue.name].rank, place: placeCue(cue, listener) }))
      .filter(({ place }) => place.gain >= FAINTEST_GAIN)
      .sort((a, b) => b.rank - a.rank || b.place.gain - a.place.gain);

    const played: Cue[] = [];
    for (const { cue, rank, place } of candidates) {
      const copies = played.filter(({ name }) => name === cue.name).length;
      if (copies >= MAX_COPIES || !makeRoom(rank, older)) continue;
      voices.push(start(varied(cue), place, 'effects', now + copies * 0.023));
      played.push(cue);
    }
    return played;
  }

  /** Squared, since that is nearer to how loud it seems. */
  function eachGain(wanted: Volumes, set: (gain: AudioParam, value: number) => void): void {
    for (const name of Object.keys(buses) as (keyof Volumes)[])
      set(buses[name].gain, wanted[name] ** 2);
  }

  eachGain(volumes, (gain, value) => (gain.value = value));
  return {
    play,
    playInMenu: (name) => void start({ name }, { gain: 1, pan: 0, behind: 0 }, 'menus', 0),
    playNote({ instrument, semitones, gain }, time) {
      const cue = { name: instrument, rate: 2 ** (semitones / 12) };
      start(
        cue,
        { gain, pan: instrument === 'bass' ? 0 : semitones / 40, behind: 0 },
        'music',
        time,
      );
    },
    hush: () => voices.splice(0).forEach((voice) => voice.stop()),
    setVolumes(wanted) {
      eachGain(wanted, (gain, value) => gain.setTargetAtTime(value, clock(), 0.02));
    },
    prepare() {
      const name = unprepared.shift();
      if (name) bufferOf(name);
    },
  };
}
