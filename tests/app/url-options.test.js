import { modeOfVisit, readUrlOptions } from '../../src/app/page/url-options';
import { RULES_VERSION } from '../../src/game/core/hash';
import { GAMBIT_IDS } from '../../src/game/gambits/table';
import { SCENES } from '../../src/scenes/scenes';

const DEFAULTS = {
  seed: null,
  arena: null,
  difficulty: null,
  mode: null,
  gambits: [],
  beat: null,
  pilot: null,
  play: false,
  manual: false,
  sound: false,
  daily: false,
  rank: null,
  debug: false,
  benchmark: false,
  scene: null,
  quality: null,
  notices: [],
};

test('a bare address gives the title with the remembered settings', () => {
  expect(readUrlOptions('')).toEqual(DEFAULTS);
});

test('every parameter is read', () => {
  const [scene] = Object.keys(SCENES);
  const gambits = GAMBIT_IDS.slice(5, 7);
  expect(
    readUrlOptions(
      `?seed=0&arena=Island-7-40&difficulty=hard&mode=gambit&gambits=${gambits}&rank=2&daily&beat=3-2500&pilot=novice&play&manual=1&sound&debug&benchmark&quality=low&scene=${scene}`,
    ),
  ).toEqual({
    seed: 0,
    arena: expect.objectContaining({ code: 'island-7-40' }),
    difficulty: 'hard',
    mode: 'gambit',
    gambits,
    rank: 2,
    daily: true,
    beat: { round: 3, score: 2500 },
    pilot: 'novice',
    play: true,
    manual: true,
    sound: true,
    debug: true,
    benchmark: true,
    scene,
    quality: 'low',
    notices: [],
  });
});

test.each([
  'seed=',
  'seed=abc',
  'seed=-1',
  'seed=1.5',
  'seed=1e3',
  'seed=4294967296',
  'arena=constructor',
  'arena=island-7-129',
  'arena=island-4294967296',
  'arena=daily-2030-13-01',
  'mode=chess',
  'gambits=constructor',
  'pilot=ace',
  'pilot=constructor',
  'scene=toString',
  'quality=ultra',
  'manual=maybe',
])('%s is ignored with a notice that names it', (query) => {
  expect(readUrlOptions(query)).toEqual({ ...DEFAULTS, notices: [expect.stringContaining(query)] });
});

test('a bad value leaves the good ones in force', () => {
  expect(readUrlOptions('seed=7&quality=ultra')).toMatchObject({ seed: 7, quality: null });
});

test('a challenge from other rules stands, with a notice', () => {
  const under = (rules) => readUrlOptions(`seed=7&rules=${rules}&beat=3-2500`);
  expect(under(RULES_VERSION).notices).toEqual([]);
  expect(under(RULES_VERSION + 1)).toMatchObject({
    beat: { round: 3, score: 2500 },
    notices: [expect.stringContaining('another version')],
  });
});

test('a notice quotes only the start of a long value', () => {
  expect(readUrlOptions(`pilot=${'x'.repeat(5000)}`).notices[0].length).toBeLessThan(120);
});

test('parameters that a host adds cause no notice', () => {
  expect(readUrlOptions('utm_source=feed&v=3')).toEqual(DEFAULTS);
});

test.each([
  ['play', 'classic'],
  ['pilot=expert', 'classic'],
  ['seed=7&beat=3-2500', 'classic'],
  ['play&mode=gambit', 'gambit'],
  ['seed=7&arena=rink', null],
])('%s asks for the mode %s', (query, mode) => {
  expect(modeOfVisit(readUrlOptions(query))).toBe(mode);
});
