// An MP4 file that is written a frame at a time, with the first codecs that the browser can encode.

import {
  AudioBufferSource,
  BufferTarget,
  CanvasSource,
  Mp4OutputFormat,
  Output,
  Quality,
  getFirstEncodableAudioCodec,
  getFirstEncodableVideoCodec,
} from 'mediabunny';
import { SOUND_FORMAT } from '../../../audio/soundtrack';
import type { VideoFormat } from './video-formats';

const NO_ENCODER =
  'This browser cannot encode video. A recent Chrome, Edge, Firefox or Safari can, on a site with HTTPS.';
const SOUND_BITRATE = 128_000;

export type VideoFile = Awaited<ReturnType<typeof startVideoFile>>;

/** The canvas has the format's size. */
export async function startVideoFile(canvas: HTMLCanvasElement, video: VideoFormat) {
  const { width, height, frameRate, bitrate } = video;
  const format = new Mp4OutputFormat({ fastStart: 'in-memory' });
  const picture = { quality: new Quality({ bitrate }) };
  const sound = { quality: new Quality({ bitrate: SOUND_BITRATE }) };
  const [videoCodec, audioCodec] = await Promise.all([
    getFirstEncodableVideoCodec(format.getSupportedVideoCodecs(), {
      ...picture,
      width,
      height,
      frameRate,
    }),
    getFirstEncodableAudioCodec(format.getSupportedAudioCodecs(), { ...sound, ...SOUND_FORMAT }),
  ]);
  if (!videoCodec || !audioCodec) throw new Error(NO_ENCODER);

  const output = new Output({ format, target: new BufferTarget() });
  const frames = new CanvasSource(canvas, { ...picture, codec: videoCodec });
  const samples = new AudioBufferSource({ ...sound, codec: audioCodec });
  output.addVideoTrack(frames, { frameRate });
  output.addAudioTrack(samples);
  await output.start();
  let frameCount = 0;

  return {
    /** What the canvas shows now. It resolves once the encoder has room for more. */
    addFrame: () => frames.add(frameCount++ / frameRate, 1 / frameRate),
    async finish(soundtrack: AudioBuffer): Promise<Blob> {
      await samples.add(soundtrack);
      await output.finalize();
      return new Blob([output.target.buffer ?? ''], { type: format.mimeType });
    },
    /** Frees the encoders. */
    cancel: () => output.cancel(),
  };
}
