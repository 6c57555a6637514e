import type { Texels } from './gpu/read-back';

/** A WebGL canvas keeps its picture only until the task that drew it ends. */
export function canvasToPng(canvas: HTMLCanvasElement): Promise<Blob> {
  return new Promise((resolve, reject) => {
    canvas.toBlob((png) => (png ? resolve(png) : reject(new Error('The picture is too large.'))));
  });
}

/** Takes bytes, with the top row first. */
export function texelsToPng({ width, height, values }: Texels): Promise<Blob> {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const image = new ImageData(new Uint8ClampedArray(values.buffer), width, height);
  canvas.getContext('2d')?.putImageData(image, 0, 0);
  return canvasToPng(canvas);
}
