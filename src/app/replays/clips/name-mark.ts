// The game's name, for a corner of a clip.

import { elementById } from '../../../ui/page/elements';

/** As shares of the picture's height. */
const MARK = { height: 0.085, margin: 0.03, shadow: 0.008 };
const ASPECT = 570 / 236;
const OPACITY = 0.85;

/** The page's own logotype, as an image of that size. */
function loadLogotype(width: number, height: number): Promise<HTMLImageElement> {
  const art = elementById('art').innerHTML;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${art}<use href="#logotype"/></svg>`;
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  // `decode` waits for as long as the page is hidden.
  return new Promise((resolve, reject) => {
    image.onload = () => resolve(image);
    image.onerror = () => reject(new Error('The game’s name could not be drawn.'));
  });
}

/** Gives a function that paints it over whatever the canvas shows. */
export async function loadNameMark(pen: CanvasRenderingContext2D): Promise<() => void> {
  const { canvas } = pen;
  const height = Math.round(canvas.height * MARK.height);
  const width = Math.round(height * ASPECT);
  const margin = Math.round(canvas.height * MARK.margin);
  const logotype = await loadLogotype(width, height);
  return () => {
    pen.save();
    pen.globalAlpha = OPACITY;
    pen.shadowColor = '#05061a';
    pen.shadowBlur = canvas.height * MARK.shadow;
    pen.drawImage(logotype, canvas.width - width - margin, canvas.height - height - margin);
    pen.restore();
  };
}
