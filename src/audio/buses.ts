// voices -> effects, menus or music -> a little reverb -> limiter -> master

import { noise } from './sounds/instruments';
import { synthesise } from './synth';

export type Bus = 'effects' | 'menus' | 'music';
/** Each from 0 to 1. */
export type Volumes = Record<Bus | 'master', number>;

const REVERB_SECONDS = 1.6;
const REVERB_SHARES: Record<Bus, number> = { effects: 0.25, menus: 0.15, music: 0.7 };

/** Noise that darkens as it fades, different in each ear. */
function createReverb(context: BaseAudioContext): ConvolverNode {
  const { sampleRate } = context;
  const buffer = context.createBuffer(2, REVERB_SECONDS * sampleRate, sampleRate);
  [2300, 2400].forEach((hz, channel) => {
    const layers = noise(hz, REVERB_SECONDS, { toHz: 350, attack: 0.03 });
    buffer.copyToChannel(synthesise({ level: 0.1, layers }, sampleRate), channel);
  });
  return new ConvolverNode(context, { buffer });
}

export function createBuses(context: BaseAudioContext): Record<keyof Volumes, GainNode> {
  const limits = { threshold: -10, knee: 3, ratio: 20, attack: 0.001, release: 0.2 };
  const limiter = new DynamicsCompressorNode(context, limits);
  const master = new GainNode(context);
  const reverb = createReverb(context);
  reverb.connect(limiter).connect(master).connect(context.destination);

  function createBus(name: Bus): GainNode {
    const bus = new GainNode(context);
    bus.connect(limiter);
    bus.connect(new GainNode(context, { gain: REVERB_SHARES[name] })).connect(reverb);
    return bus;
  }

  return {
    master,
    effects: createBus('effects'),
    menus: createBus('menus'),
    music: createBus('music'),
  };
}
