// A short soak that reaches every screen, and proof that its checks fire. `npm run soak` is the long one.

import { createRandom } from '../../src/math/random';
import { PLACES, stepsTo } from './soak/places.js';
import { describeVisit, startSoak } from './soak/soak.js';
import { createUser } from './soak/user.js';

const SHRINK_SECONDS = 90;
const STEPS_IN_PLACE = 8;
const OPENING = { do: 'play', hold: ['KeyW', 'KeyU'], ticks: 240 };

let soak;

beforeAll(async () => {
  soak = await startSoak();
});
afterAll(() => soak?.close());

async function tour(start, seed, places) {
  const wander = createUser(createRandom(seed));
  const visit = await soak.visit(start, function* (look) {
    yield* stepsTo('Fight', look);
    yield OPENING;
    yield* wander(look, places, STEPS_IN_PLACE);
  });
  if (visit.fault) throw new Error(describeVisit(await soak.shorten(visit, SHRINK_SECONDS)));
  return { ...visit, missed: places.filter((place) => !visit.places.has(place)) };
}

const everySecond = (offset) => Object.keys(PLACES).filter((_, at) => at % 2 === offset);

test.each([
  { who: 'a new player', seed: 1, query: 'manual&sound', places: everySecond(0) },
  {
    who: 'a returning player',
    seed: 2,
    query: 'manual',
    isReturning: true,
    places: everySecond(1),
  },
  {
    who: 'a designer who watches a pilot',
    seed: 3,
    query: 'manual&seed=7&mode=gambit&pilot=expert&debug&quality=low',
    places: Object.keys(PLACES).filter((place) => place.startsWith('Overlay')),
  },
])('$who can do anything in any order', async ({ who: _who, seed, places, ...start }) => {
  const { missed, fightTicks } = await tour(start, seed, places);
  expect(fightTicks).toBeGreaterThanOrEqual(OPENING.ticks);
  // Random steps can close a way, as by ending the only saved run. A fresh profile has them all.
  for (const place of missed) {
    expect((await tour({ ...start, isReturning: true }, seed, [place])).missed).toEqual([]);
  }
});

describe('a game that is broken on purpose', () => {
  const play = { do: 'play', hold: ['KeyW'], ticks: 70 };
  const blur = { do: 'blur' };
  const startWith = (onBlur) => ({
    query: 'manual&play&arena=court&quality=low',
    isReturning: true,
    script: `addEventListener('blur', () => { ${onBlur} })`,
  });
  const golem = 'gameInternals.game().state.players[0]';

  test.each([
    ["localStorage.removeItem('shard-gambit:drafts')", /drafts is gone/],
    [`${golem}.hp--`, /hash changed with no tick/],
    // This is no part of the state, so it shows only in the ticks that follow.
    [
      `gameInternals.game().physics.bodies.get(${golem}.id).rigid.setTranslation({ x: 1, y: 4, z: 9 })`,
      /looking changed the run/,
    ],
  ])('by %s fails the soak', async (onBlur, fault) => {
    const steps = [play, blur, { do: 'click', name: 'Resume' }, play, { do: 'verifyRun' }];
    expect((await soak.visit(startWith(onBlur), () => steps)).fault).toMatch(fault);
  });

  test('by an error fails the soak, which finds the one step that matters', async () => {
    const visit = await soak.visit(startWith("throw new Error('on purpose')"), () => [play, blur]);
    const { fault, steps } = await soak.shorten(visit, SHRINK_SECONDS);
    expect(fault).toMatch(/on purpose/);
    expect(steps).toEqual([blur]);
  });
});
