// `npm run icons`: draws the app's icons from the favicon, and the link preview from the logotype
// and a picture of the docs.

import { mkdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import sharp from 'sharp';
import { ROOT } from './lib/paths.js';
import { PREVIEW } from './webpack/link-preview.js';

const PUBLIC_DIR = path.join(ROOT, 'public');
const readPublic = (file) => readFileSync(path.join(PUBLIC_DIR, file), 'utf8');

// The system cuts a full-bleed icon to shape. A maskable one is safe in a circle of 80% only.
const ICONS = [
  { name: '192', pixels: 192, pawnScale: 0.9, isFullBleed: false },
  { name: '512', pixels: 512, pawnScale: 0.9, isFullBleed: false },
  { name: 'apple', pixels: 180, pawnScale: 0.85, isFullBleed: true },
  { name: 'maskable', pixels: 512, pawnScale: 0.72, isFullBleed: true },
];

function iconSvg({ pixels, pawnScale, isFullBleed }) {
  const [tile, ...pawn] = readPublic('favicon.svg').match(/<path[^>]*>/g);
  const outline = isFullBleed ? 'M0 0h64v64H0z' : /\sd="([^"]*)"/.exec(tile)[1];
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${pixels}" height="${pixels}" viewBox="0 0 64 64">
    <radialGradient id="night" cy="1.05" r="1.1">
      <stop stop-color="#14788a"/><stop offset="0.55" stop-color="#191c52"/><stop offset="1" stop-color="#090b24"/>
    </radialGradient>
    <path fill="url(#night)" d="${outline}"/>
    <g transform="translate(32 32) scale(${pawnScale}) translate(-33 -32)">${pawn.join('')}</g>
  </svg>`;
}

function captionSvg({ width, height }) {
  const [, art] = /<svg id="art"[^>]*>([^]*?)<\/svg>/.exec(readPublic('index.html'));
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${art}
    <radialGradient id="shade" cx="0.08" cy="0.05" r="0.62">
      <stop offset="0.4" stop-color="#090b24" stop-opacity="0.92"/><stop offset="1" stop-color="#090b24" stop-opacity="0"/>
    </radialGradient>
    <rect width="100%" height="100%" fill="url(#shade)"/>
    <use href="#logotype" x="36" y="32" width="430" height="178"/>
  </svg>`;
}

mkdirSync(path.join(PUBLIC_DIR, 'icons'), { recursive: true });
for (const icon of ICONS) {
  await sharp(Buffer.from(iconSvg(icon))).toFile(path.join(PUBLIC_DIR, `icons/${icon.name}.png`));
}
await sharp(path.join(ROOT, 'docs/images/boss-rook.jpg'))
  .resize(PREVIEW.width, PREVIEW.height)
  .composite([{ input: Buffer.from(captionSvg(PREVIEW)) }])
  .jpeg({ quality: 84, mozjpeg: true })
  .toFile(path.join(PUBLIC_DIR, PREVIEW.file));
