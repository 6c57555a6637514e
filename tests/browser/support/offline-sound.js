// Both run in a page of the source server.

/** As text, because Jest would turn its imports into `require`. */
export const OFFLINE_SOUND = `(async () => {
  const { createMixer, MAX_VOICES } = await import('/src/audio/mixer');
  const { createMusic } = await import('/src/audio/music');
  const { SOUNDS } = await import('/src/audio/sounds/sounds');
  const { PHASE_DANGERS } = await import('/src/audio/themes');
  Object.assign(window, { PHASE_DANGERS, createMixer, createMusic, MAX_VOICES, SOUNDS });
})()`;

export function installMeasures() {
  const RATE = 32_000;
  /** The limiter opens over its first moments. */
  const LEAD_SECONDS = 0.3;
  const BANDS = Array.from({ length: 20 }, (_, band) => 70 * 2 ** (band / 2.8));
  const SLICE_ENDS = [0.04, 0.1, 0.2, 0.35, 0.55, 0.8, 1.2, 1.6];

  /** Calls `act(mixer, now)` at every `interval`, or once. Returns the left and right samples. */
  window.render = async (seconds, act, { volumes, interval = Infinity } = {}) => {
    const context = new OfflineAudioContext(2, (LEAD_SECONDS + seconds) * RATE, RATE);
    const full = { master: 1, effects: 1, music: 1, menus: 1 };
    const mixer = window.createMixer(context, { ...full, ...volumes });
    for (let time = 0; time < seconds - 0.01; time += interval) {
      context.suspend(LEAD_SECONDS + time).then(() => {
        act(mixer, context.currentTime);
        return context.resume();
      });
    }
    const buffer = await context.startRendering();
    return [0, 1].map((side) => buffer.getChannelData(side).subarray(LEAD_SECONDS * RATE));
  };

  function rms(samples) {
    let energy = 0;
    for (let i = 0; i < samples.length; i++) energy += samples[i] * samples[i];
    return Math.sqrt(energy / samples.length);
  }

  function bandPass(samples, hz) {
    const angle = (2 * Math.PI * hz) / RATE;
    const width = Math.sin(angle) / 8;
    const feedback = 2 * Math.cos(angle);
    const out = new Float32Array(samples.length);
    for (let i = 2; i < samples.length; i++) {
      const input = width * (samples[i] - samples[i - 2]);
      out[i] = (input + feedback * out[i - 1] - (1 - width) * out[i - 2]) / (1 + width);
    }
    return out;
  }

  window.measure = (sides) => ({
    left: rms(sides[0]),
    right: rms(sides[1]),
    treble: rms(bandPass(sides[0], 7000)),
    peak: Math.max(
      ...sides.map((side) => side.reduce((most, x) => Math.max(most, Math.abs(x)), 0)),
    ),
  });

  /** A coarse spectrogram of length 1, so that loudness alone tells no two sounds apart. */
  window.fingerprint = ([left]) => {
    const cells = BANDS.flatMap((hz) => {
      const band = bandPass(left, hz);
      return SLICE_ENDS.map((end, i) =>
        rms(band.subarray((SLICE_ENDS[i - 1] ?? 0) * RATE, end * RATE)),
      );
    });
    const length = Math.hypot(...cells);
    return cells.map((cell) => cell / length);
  };
  window.LISTENER = { eye: { x: 0, y: 0, z: 0 }, yaw: 0 };
}
