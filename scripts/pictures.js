// `npm run pictures`: redraws the pictures of the docs and the arena menu, or only those named.

/* global window -- in the functions that run in the page */

import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { setUpBrowserScript } from './lib/browser-script.js';
import { EDITOR_PICTURE } from './lib/editor-picture.js';
import { OVERLAY_PICTURES } from './lib/overlay-pictures.js';
import { ROOT } from './lib/paths.js';
import { runScript } from './lib/processes.js';

const IMAGES_DIR = path.join(ROOT, 'docs/images');
const STILL_SIZE = { width: 1280, height: 720 };
/** Pictures of tools, which are staged by working them. */
const STAGED = [OVERLAY_PICTURES, EDITOR_PICTURE];
/** The scene `arena-CODE` is the menu's picture of a designed arena. */
const ARENA_CARDS = {
  name: 'arena-cards',
  folder: path.join(ROOT, 'public/arenas'),
  size: { width: 800, height: 600 },
  savedWidth: 480,
};
/** A stretch of an autopilot's run. */
const ANIMATION = {
  name: 'play',
  query: 'seed=3&pilot=expert&manual&quality=medium',
  size: { width: 720, height: 405 },
  firstTick: 420,
  frames: 72,
  ticksPerFrame: 4,
};

/** Every `images/NAME.jpg` in the README and the docs. */
function namesInDocs() {
  const docs = readdirSync(path.join(ROOT, 'docs')).filter((file) => file.endsWith('.md'));
  const pages = ['README.md', ...docs.map((file) => `docs/${file}`)];
  const text = pages.map((page) => readFileSync(path.join(ROOT, page), 'utf8')).join('\n');
  return [...new Set([...text.matchAll(/images\/([\w-]+)\.jpg/g)].map(([, name]) => name))];
}

async function withPage(siteBrowser, query, size, use) {
  const { page, problems, close } = await siteBrowser.open(query, size);
  await use(page);
  await close();
  if (problems.length > 0) throw new Error(`the page had problems: ${problems.join('; ')}`);
}

async function saveStill(page, sharp, name) {
  await sharp(await page.screenshot())
    .jpeg({ quality: 84, mozjpeg: true, chromaSubsampling: '4:4:4' })
    .toFile(path.join(IMAGES_DIR, `${name}.jpg`));
  console.log(`${name}.jpg`);
}

function drawStills(siteBrowser, sharp, names) {
  return withPage(siteBrowser, `scene=${names[0]}&quality=high`, STILL_SIZE, async (page) => {
    for (const name of names) {
      await page.evaluate((scene) => window.gameInternals.showScene(scene), name);
      await saveStill(page, sharp, name);
    }
  });
}

function drawStaged(siteBrowser, sharp, { query, stage }) {
  return withPage(siteBrowser, query, STILL_SIZE, (page) =>
    stage(page, (name) => saveStill(page, sharp, name)),
  );
}

function drawArenaCards(siteBrowser, sharp, codes) {
  const { folder, size, savedWidth } = ARENA_CARDS;
  return withPage(siteBrowser, `scene=arena-${codes[0]}&quality=high`, size, async (page) => {
    for (const code of codes) {
      await page.evaluate((scene) => window.gameInternals.showScene(scene), `arena-${code}`);
      await sharp(await page.screenshot())
        .resize(savedWidth)
        .webp({ quality: 80 })
        .toFile(path.join(folder, `${code}.webp`));
      console.log(`${code}.webp`);
    }
  });
}

function drawAnimation(siteBrowser, sharp) {
  const { name, query, size, firstTick, frames, ticksPerFrame } = ANIMATION;
  return withPage(siteBrowser, query, size, async (page) => {
    const shots = [];
    for (let frame = 0; frame < frames; frame++) {
      await page.evaluate((ticks) => window.game.step(ticks), frame ? ticksPerFrame : firstTick);
      shots.push(await page.screenshot());
    }
    const delay = shots.map(() => Math.round((ticksPerFrame * 1000) / 60));
    await sharp(shots, { join: { animated: true } })
      .webp({ quality: 62, delay })
      .toFile(path.join(IMAGES_DIR, `${name}.webp`));
    console.log(`${name}.webp`);
  });
}

await runScript(async () => {
  await setUpBrowserScript();
  const { default: sharp } = await import('sharp');
  const { SCENES } = await import('../src/scenes/scenes.ts');
  const { DESIGNED_CODES } = await import('../src/arena/designed/designed.ts');
  const { startSiteBrowser } = await import('../tests/browser/support/site-browser.js');

  const scenes = namesInDocs().filter((name) => Object.hasOwn(SCENES, name));
  const known = [...scenes, ANIMATION.name, ...STAGED.map(({ name }) => name), ARENA_CARDS.name];
  const names = process.argv.length > 2 ? process.argv.slice(2) : known;
  const unknown = names.find((name) => !known.includes(name));
  if (unknown)
    throw new Error(`the docs show no scene "${unknown}"; they show ${known.join(', ')}`);

  const stills = names.filter((name) => scenes.includes(name));
  const siteBrowser = await startSiteBrowser();
  try {
    if (stills.length > 0) await drawStills(siteBrowser, sharp, stills);
    if (names.includes(ANIMATION.name)) await drawAnimation(siteBrowser, sharp);
    for (const staged of STAGED.filter(({ name }) => names.includes(name))) {
      await drawStaged(siteBrowser, sharp, staged);
    }
    if (names.includes(ARENA_CARDS.name)) await drawArenaCards(siteBrowser, sharp, DESIGNED_CODES);
  } finally {
    await siteBrowser.close();
  }
});
