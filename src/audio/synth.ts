// Turns a recipe into samples. Each sound is worked out once, so playing it costs only a few nodes.

interface Shape {
  /** When it starts, how long it rises, and how long it lasts in all, in seconds. */
  at: number;
  attack: number;
  seconds: number;
  gain: number;
  /** It glides from the one pitch to the other, in hertz. */
  hz: number;
  toHz: number;
  /** How often a second it pulses; 0 for not at all. */
  flutter: number;
}

export interface Layer extends Shape {
  wave: 'tone' | 'noise';
  /** From 0 to 1: a tone's overtones, or how narrow and ringing a noise's band is. */
  edge: number;
}

export interface Recipe {
  /** The RMS of its loudest moment, so that recipes are mixed by one number each. */
  level: number;
  layers: readonly Layer[];
}

const TURN = 2 * Math.PI;
const SINE_STEPS = 1 << 14;
const SINES = Float32Array.from({ length: SINE_STEPS }, (_, i) =>
  Math.sin((TURN * i) / SINE_STEPS),
);
/** What is left of a layer at its end. */
const SILENCE = 0.002;
const MOMENT_SECONDS = 0.05;
const HIGHEST_PEAK = 0.7;

function sine(turns: number): number {
  return SINES[(turns * SINE_STEPS) & (SINE_STEPS - 1)] ?? 0;
}

function addLayer(samples: Float32Array, layer: Layer, sampleRate: number): void {
  const { wave, edge, flutter, gain } = layer;
  const start = Math.floor(layer.at * sampleRate);
  const length = Math.floor(layer.seconds * sampleRate);
  const rise = Math.max(1, layer.attack * sampleRate);
  const decay = SILENCE ** (1 / (length - rise));
  const glide = (layer.toHz / layer.hz) ** (1 / length);
  const damping = 1.2 - 1.1 * edge;
  let seed = Math.round(layer.hz * 7919 + start) | 1;
  let turnsPerSample = layer.hz / sampleRate;
  let [phase, low, band, fade] = [0, 0, 0, 1];

  for (let i = 0; i < length; i++) {
    let value: number;
    if (wave === 'tone') {
      phase += turnsPerSample;
      value = sine(phase + 0.5 * edge * sine(phase));
    } else {
      // White noise through a state-variable filter, which is stable only up to this pitch.
      const step = Math.min(TURN * turnsPerSample, 1);
      seed = (Math.imul(seed, 1664525) + 1013904223) | 0;
      low += step * band;
      band += step * (seed / 2 ** 31 - low - damping * band);
      value = band * Math.sqrt(damping / step);
    }
    turnsPerSample *= glide;
    if (i >= rise) fade *= decay;
    const envelope = i < rise ? (i / rise) ** 1.5 : fade;
    const pulse = flutter ? 0.55 + 0.45 * sine((flutter * i) / sampleRate) : 1;
    samples[start + i] = (samples[start + i] ?? 0) + value * envelope * pulse * gain;
  }
}

function scaleTo(samples: Float32Array, level: number, sampleRate: number): void {
  const span = Math.floor(MOMENT_SECONDS * sampleRate);
  let [peak, energy, mostEnergy] = [0, 0, 0];
  for (let i = 0; i < samples.length; i++) {
    const value = samples[i] ?? 0;
    const leaving = i < span ? 0 : (samples[i - span] ?? 0);
    energy += value * value - leaving * leaving;
    mostEnergy = Math.max(mostEnergy, energy);
    peak = Math.max(peak, Math.abs(value));
  }
  const factor = Math.min(level / Math.sqrt(mostEnergy / span), HIGHEST_PEAK / peak);
  for (let i = 0; i < samples.length; i++) samples[i] = (samples[i] ?? 0) * factor;
}

export function synthesise({ level, layers }: Recipe, sampleRate: number) {
  const seconds = Math.max(...layers.map((layer) => layer.at + layer.seconds));
  const samples = new Float32Array(Math.ceil(seconds * sampleRate));
  for (const layer of layers) addLayer(samples, layer, sampleRate);
  scaleTo(samples, level, sampleRate);
  return samples;
}
