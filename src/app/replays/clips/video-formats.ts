export interface VideoFormat {
  name: string;
  width: number;
  height: number;
  /** A frame lasts a whole number of ticks. */
  frameRate: 30 | 60;
  /** In bits a second. Browsers' encoders are made for calls, and smear a fight at the usual rates. */
  bitrate: number;
}

export const USUAL_FORMAT: VideoFormat = {
  name: '720p',
  width: 1280,
  height: 720,
  frameRate: 30,
  bitrate: 10_000_000,
};

export const VIDEO_FORMATS: readonly VideoFormat[] = [
  { name: '360p', width: 640, height: 360, frameRate: 30, bitrate: 4_000_000 },
  USUAL_FORMAT,
  { name: '1080p60', width: 1920, height: 1080, frameRate: 60, bitrate: 24_000_000 },
];
