// The few SVG elements that the plots are made of, in the game's palette.

export const COLOURS = {
  night: '#090b24',
  panel: '#12163f',
  grid: '#2a3070',
  ivory: '#f6efdf',
  mist: '#b9c6e4',
  met: '#5df29a',
  missed: '#ff2e63',
};

export function element(name, attributes, ...children) {
  const format = (value) => (typeof value === 'number' ? Number(value.toFixed(2)) : value);
  const list = Object.entries(attributes).map(([key, value]) => ` ${key}="${format(value)}"`);
  return `<${name}${list.join('')}>${children.flat(Infinity).join('\n')}</${name}>`;
}

export function text(x, y, words, attributes = {}) {
  const escaped = String(words).replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return element('text', { x, y, fill: COLOURS.mist, ...attributes }, escaped);
}

export function line(points, stroke, attributes = {}) {
  const list = points.map(([x, y]) => `${x.toFixed(1)},${y.toFixed(1)}`).join(' ');
  return element('polyline', { points: list, fill: 'none', stroke, ...attributes });
}

export function dot(cx, cy, r, fill, attributes = {}) {
  return element('circle', { cx, cy, r, fill, ...attributes });
}

/** Draws `children` from the panel's own top left corner. */
export function panel({ x, y, width, height }, title, note, ...children) {
  return element(
    'g',
    { transform: `translate(${x} ${y})` },
    element('rect', { width, height, rx: 10, fill: COLOURS.panel }),
    text(20, 30, title, { fill: COLOURS.ivory, 'font-size': 17, 'font-weight': 700 }),
    text(20, 50, note),
    children,
  );
}

/** Maps the values from `least` to `most` onto the pixels from `start` to `end`. */
export function axis([least, most], [start, end], step) {
  const first = Math.ceil(least / step);
  const count = Math.floor(most / step) - first + 1;
  return {
    start,
    end,
    ticks: Array.from({ length: count }, (_, index) => (first + index) * step),
    at: (value) => start + ((value - least) / (most - least)) * (end - start),
  };
}
