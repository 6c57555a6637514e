// Renders the real mixer on an OfflineAudioContext, and measures what comes out.

import { OFFLINE_SOUND, installMeasures } from './support/offline-sound.js';
import { launchChrome } from './support/site-browser.js';
import { startSourceServer } from './support/source-server.js';

let browser, server, page, sounds;

beforeAll(async () => {
  [browser, server] = await Promise.all([launchChrome(), startSourceServer()]);
  page = await browser.newPage();
  await page.goto(server.url);
  await page.evaluate(OFFLINE_SOUND);
  await page.evaluate(installMeasures);
  sounds = await page.evaluate(async () => {
    const { SOUNDS, LISTENER, render, measure, fingerprint } = window;
    const measured = [];
    for (const name of Object.keys(SOUNDS)) {
      const sides = await render(1.6, (mixer) => mixer.play([{ name }], LISTENER));
      measured.push({ name, ...measure(sides), print: fingerprint(sides) });
    }
    return measured;
  });
});

afterAll(async () => {
  await browser?.close();
  server?.close();
});

function hear(cues, { yaw = 0, volumes } = {}) {
  return page.evaluate(
    async (cues, yaw, volumes) => {
      const act = (mixer) => mixer.play(cues, { ...window.LISTENER, yaw });
      return window.measure(await window.render(1, act, { volumes }));
    },
    cues,
    yaw,
    volumes,
  );
}

function hearMusic(danger, { volumes, theme = 'board' } = {}) {
  return page.evaluate(
    async (mood, volumes) => {
      let music;
      const act = (mixer, now) => (music ??= window.createMusic(mixer))(now, mood);
      const sides = await window.render(10, act, { interval: 0.25, volumes });
      return window.measure(sides.map((side) => side.subarray(side.length / 2)));
    },
    { theme, danger },
    volumes,
  );
}

const at = (x, z, name = 'figureBroke') => [{ name, position: { x, y: 0, z } }];

test('no sound is silent, and none clips', () => {
  expect(sounds.length).toBeGreaterThan(170);
  const faulty = sounds.filter(({ peak }) => !(peak > 0.01 && peak < 0.95));
  expect(faulty.map(({ name, peak }) => [name, peak])).toEqual([]);
});

test('no two sounds have the same spectrum and envelope', () => {
  const pairs = sounds.flatMap((a, index) =>
    sounds.slice(0, index).map((b) => ({
      names: `${a.name} ${b.name}`,
      likeness: a.print.reduce((sum, cell, i) => sum + cell * b.print[i], 0),
    })),
  );
  expect(pairs.filter(({ likeness }) => !(likeness < 0.95))).toEqual([]);
});

test('a sound comes from its side, and changes sides when the camera turns round', async () => {
  const [onRight, onLeft] = [await hear(at(6, -2)), await hear(at(-6, -2))];
  const turned = await hear(at(6, -2), { yaw: Math.PI });
  expect(onRight.right).toBeGreaterThan(2.5 * onRight.left);
  expect(onLeft.left).toBeGreaterThan(2.5 * onLeft.right);
  expect(turned.left).toBeGreaterThan(2.5 * turned.right);
});

test('what is far is softer and what is behind is duller, but a warning carries', async () => {
  const [near, far, behind] = [await hear(at(0, -6)), await hear(at(0, -40)), await hear(at(0, 6))];
  expect(far.left).toBeLessThan(near.left / 3);
  expect(behind.treble / behind.left).toBeLessThan((0.7 * near.treble) / near.left);
  const warning = (z) => hear(at(0, z, 'sniperWindup'));
  expect((await warning(-90)).left).toBeGreaterThan((await warning(-6)).left / 2);
});

test('everything breaking at once, over the loudest music, does not clip', async () => {
  const { peak } = await page.evaluate(async () => {
    const { SOUNDS, LISTENER } = window;
    const loud = Object.keys(SOUNDS).filter((name) => SOUNDS[name].level >= 0.13);
    const cues = [...loud, ...loud].map((name) => ({ name, position: { x: 3, y: 0, z: 0 } }));
    let music;
    function act(mixer, now) {
      mixer.play(cues, LISTENER);
      (music ??= window.createMusic(mixer))(now, { theme: 'king', danger: 1 });
    }
    return window.measure(await window.render(3, act, { interval: 0.2 }));
  });
  expect(peak).toBeGreaterThan(0.5);
  expect(peak).toBeLessThan(1);
});

test('with every voice taken, a warning still plays and debris does not', async () => {
  const { counts, late, limit } = await page.evaluate(async () => {
    const { LISTENER } = window;
    const result = { counts: [], limit: window.MAX_VOICES };
    await window.render(0.1, (mixer) => {
      const names = Object.keys(window.SOUNDS).filter((name) => window.SOUNDS[name].rank === 1);
      const play = (list) =>
        mixer.play(
          list.map((name) => ({ name })),
          LISTENER,
        );
      result.counts.push(play([...names, ...names]).length);
      result.late = play(['shardImpact', 'ringWarned']).map(({ name }) => name);
    });
    return result;
  });
  expect(counts).toEqual([limit]);
  expect(late).toEqual(['ringWarned']);
});

test('the music grows with the danger, and stays below a warning', async () => {
  const [rest, some, most] = [await hearMusic(0), await hearMusic(0.4), await hearMusic(1)];
  expect(rest.left).toBeGreaterThan(0.002);
  expect(some.left).toBeGreaterThan(1.3 * rest.left);
  expect(most.left).toBeGreaterThan(1.3 * some.left);
  expect(most.left).toBeLessThan((await hear(at(0, -6, 'ringWarned'))).left);
});

test.each(['rook', 'knight', 'king'])(
  'the music of the %s grows with each phase, and stays below its warning',
  async (theme) => {
    const levels = [];
    for (const danger of await page.evaluate(() => window.PHASE_DANGERS))
      levels.push((await hearMusic(danger, { theme })).left);
    expect(levels[1]).toBeGreaterThan(1.2 * levels[0]);
    expect(levels[2]).toBeGreaterThan(1.2 * levels[1]);
    expect(levels[2]).toBeLessThan((await hear(at(0, -6, `${theme}Warns`))).left);
  },
);

test('a price is darker than its boon, and both are far softer than a warning', () => {
  const named = (wanted) => sounds.find(({ name }) => name === wanted);
  // The cells of a print run from the lowest band to the highest.
  const brightness = ({ print }) => print.reduce((sum, cell, i) => sum + i * cell * cell, 0);
  for (const family of ['pawn', 'knight', 'bishop', 'rook', 'queen', 'king']) {
    const [boon, price] = [named(`${family}Boon`), named(`${family}Price`)];
    expect(brightness(price)).toBeLessThan(brightness(boon));
    expect(Math.max(boon.left, price.left)).toBeLessThan(named('moveShown').left / 2);
  }
});

test('each volume silences its own sounds only', async () => {
  expect((await hear(at(0, -6), { volumes: { effects: 0 } })).peak).toBe(0);
  expect((await hear(at(0, -6), { volumes: { master: 0 } })).peak).toBe(0);
  expect((await hear(at(0, -6), { volumes: { music: 0, menus: 0 } })).peak).toBeGreaterThan(0.1);
  expect((await hearMusic(1, { volumes: { music: 0 } })).peak).toBe(0);
});
