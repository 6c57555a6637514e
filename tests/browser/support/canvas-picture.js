import { PNG } from 'pngjs';

export function decodePicture(dataUrl) {
  return PNG.sync.read(Buffer.from(dataUrl.split(',')[1], 'base64'));
}

/** Draws a frame after so many ticks, and returns the canvas without the interface over it. */
export async function drawPicture(page, ticks = 0) {
  const dataUrl = await page.evaluate(async (count) => {
    await window.game.step(count);
    return document.getElementById('view').toDataURL();
  }, ticks);
  return decodePicture(dataUrl);
}

/** The mean of red, green and blue, from 0 to 255, over the pixels that `includes(x, y)`. */
export function brightness({ width, height, data }, includes = () => true) {
  let sum = 0;
  let count = 0;
  for (let pixel = 0; pixel < width * height; pixel++) {
    if (!includes(pixel % width, Math.floor(pixel / width))) continue;
    sum += data[pixel * 4] + data[pixel * 4 + 1] + data[pixel * 4 + 2];
    count += 3;
  }
  return sum / count;
}

/** How far the colours of two pictures lie apart on average, from 0 to 255. */
export function meanDifference(first, second, includes) {
  const data = first.data.map((value, index) => Math.abs(value - second.data[index]));
  return brightness({ width: first.width, height: first.height, data }, includes);
}

/** How far apart, from 0 to 255, the mean colours lie in the square where they differ most. */
export function worstSquareDifference(first, second, side) {
  const { width, height } = first;
  const columns = Math.ceil(width / side);
  const sums = new Float64Array(columns * Math.ceil(height / side) * 4);
  for (let byte = 0; byte < first.data.length; byte++) {
    const [x, y] = [(byte >> 2) % width, Math.floor((byte >> 2) / width)];
    const square = Math.floor(y / side) * columns + Math.floor(x / side);
    sums[square * 4 + (byte % 4)] += first.data[byte] - second.data[byte];
  }
  return Math.max(...sums.map(Math.abs)) / side ** 2;
}

/** Each pixel is the mean of a square, so that grain and compression hardly count. */
export function shrink({ width, height, data }, side) {
  const small = { width: width / side, height: height / side };
  const sums = new Float64Array(small.width * small.height * 4);
  for (let byte = 0; byte < data.length; byte++) {
    const [x, y] = [(byte >> 2) % width, ((byte >> 2) / width) | 0];
    const square = ((y / side) | 0) * small.width + ((x / side) | 0);
    sums[square * 4 + (byte % 4)] += data[byte] / (side * side);
  }
  return { ...small, data: sums };
}
