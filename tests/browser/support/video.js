// Reads a video file with ffmpeg, which shares no code with the game.

import { execFileSync } from 'node:child_process';
import { PNG } from 'pngjs';

const read = (program, args) =>
  execFileSync(program, ['-v', 'error', ...args], { maxBuffer: 2 ** 26 });

/** Its `seconds`, and its streams as `video` and `audio`. */
export function probeVideo(file) {
  const args = ['-show_streams', '-show_format', '-count_packets', '-of', 'json', file];
  const { streams, format } = JSON.parse(read('ffprobe', args));
  const byType = Object.fromEntries(streams.map((stream) => [stream.codec_type, stream]));
  return { ...byType, container: format.format_name, seconds: Number(format.duration) };
}

/** Frames are counted from 0. */
export function frameOf(file, number) {
  const choice = ['-vf', `select=eq(n\\,${number})`, '-frames:v', '1'];
  return PNG.sync.read(
    read('ffmpeg', ['-i', file, ...choice, '-c:v', 'png', '-f', 'image2pipe', '-']),
  );
}

/** The RMS of the sound in each `1 / perSecond` of a second, from 0 to 1. */
export function loudnessOf(file, perSecond) {
  const SAMPLES_EACH = 200;
  const format = ['-ac', '1', '-ar', String(perSecond * SAMPLES_EACH), '-f', 'f32le'];
  const bytes = read('ffmpeg', ['-i', file, ...format, '-']);
  const samples = new Float32Array(Uint8Array.from(bytes).buffer);
  return Array.from({ length: Math.floor(samples.length / SAMPLES_EACH) }, (_, at) => {
    const part = samples.subarray(at * SAMPLES_EACH, (at + 1) * SAMPLES_EACH);
    return Math.hypot(...part) / Math.sqrt(SAMPLES_EACH);
  });
}
