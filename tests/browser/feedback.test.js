// The effects that remember, proven by reading their render targets back.

import { firstPlacement } from '../../src/arena/arena';
import { COURT } from '../../src/arena/court';
import { cellCenter, cellsWhere } from '../../src/arena/grid';
import { GOLEM, SPHERE_RADIUS } from '../../src/arena/shapes/sizes';
import { add, distance, subtract, vec3 } from '../../src/math/vec3';
import { PRESETS } from '../../src/render/settings';
import { openGame } from './support/open-game.js';
import {
  configure,
  mean,
  readTexels,
  runEffects,
  showScene,
  spyOnGl,
  unpackMotion,
} from './support/renderer-probe.js';

const SPHERE = firstPlacement(COURT, 'sphere').position;
const GOLEM_SPOT = vec3(0, 0, 10);
const ON_ICE = vec3(-19, 0, 5);
const ON_GRASS = vec3(-20, 0, -5);
const CLEAR_FIGURES = { do: 'clearFigures' };
const QUIET = { ticks: 4, cues: [CLEAR_FIGURES], camera: 'showcase' };

let page;

beforeAll(async () => {
  const options = { width: 64, height: 64, beforeLoad: spyOnGl({ carriesOut: 'feedback' }) };
  ({ page } = await openGame('play&manual&quality=low', options));
});

function placeGolem({ x, z }, at = 0) {
  return { at, do: 'placeGolem', on: [x, z] };
}

function shieldHit(direction) {
  const { x, y, z } = direction;
  const radius = SPHERE_RADIUS.shield;
  const position = add(SPHERE, vec3(x * radius, y * radius, z * radius));
  const hit = { type: 'hit', target: 'sphere', cause: 'bolt', shielded: true, damage: 1 };
  return { ...hit, position, normal: direction };
}

describe.each([
  { tile: 'ice', target: 'iceMarks', spot: ON_ICE },
  { tile: 'grass', target: 'grassTrails', spot: ON_GRASS },
])('a footstep on $tile', ({ tile, target, spot }) => {
  const cells = cellsWhere(COURT, (each) => each === tile).map(({ column, row }) =>
    cellCenter(COURT, column, row),
  );

  /** The target covers the cells' centres with a metre to spare. */
  function alongAxis(axis, share) {
    const low = Math.min(...cells.map((cell) => cell[axis])) - 1;
    const high = Math.max(...cells.map((cell) => cell[axis])) + 1;
    return low + (high - low) * share;
  }

  async function readMarks() {
    const texels = await readTexels(page, target);
    const { column: lastColumn, row: lastRow } = texels.at(-1);
    return texels
      .filter(({ channels }) => channels.some((value) => value > 0))
      .map(({ column, row, channels: [strength] }) => ({
        strength,
        x: alongAxis('x', (column + 0.5) / (lastColumn + 1)),
        z: alongAxis('z', (row + 0.5) / (lastRow + 1)),
      }));
  }

  const peak = (marks) => Math.max(...marks.map(({ strength }) => strength));
  let fresh;

  // The golem walks about a metre towards -z, and is then lifted away.
  beforeEach(async () => {
    await showScene(page, {
      ...QUIET,
      ticks: 24,
      cues: [
        placeGolem(add(spot, vec3(0, 0, 0.5))),
        { do: 'command', intent: { advance: 1 } },
        { at: 20, do: 'command', intent: {} },
        placeGolem(GOLEM_SPOT, 20),
      ],
    });
    fresh = await readMarks();
  });

  test('marks it where the foot fell, and nowhere else', () => {
    const gaps = (marks) => marks.map(({ x, z }) => distance(vec3(x, 0, z), spot));
    expect(Math.min(...gaps(fresh.filter(({ strength }) => strength > 150)))).toBeLessThan(0.4);
    expect(Math.max(...gaps(fresh))).toBeLessThan(2.5);
  });

  test('spreads, and fades to nothing', async () => {
    await runEffects(page, { ticks: 40 });
    const spread = await readMarks();
    expect(spread.length).toBeGreaterThan(fresh.length * 1.2);
    expect(peak(spread)).toBeLessThan(peak(fresh));

    await runEffects(page, { ticks: 330, framesPerSecond: 2 });
    expect((await readMarks()).length).toBe(0);
  });

  // The pass rests once its memory has run out, so whatever was left then would stay for ever.
  test('is gone in the end, even with a blast on top of it', async () => {
    await runEffects(page, { ticks: 2, events: [{ type: 'blast', position: spot, radius: 5 }] });
    expect((await readMarks()).length).toBeGreaterThan(fresh.length * 2);
    await runEffects(page, { ticks: 370, framesPerSecond: 2 });
    expect((await readMarks()).length).toBe(0);
  });
});

test('the flag moves away from the golem’s head', async () => {
  const pole = firstPlacement(COURT, 'flag').position;
  const feet = add(pole, vec3(-1.6, 0, 0));
  const head = subtract(add(feet, vec3(0, GOLEM.halfHeight * 1.85, 0)), pole);

  async function gapToCloth(golemSpot) {
    await showScene(page, { ...QUIET, ticks: 90, cues: [placeGolem(golemSpot, 60)] });
    const limits = { metres: 8, metresPerSecond: 16 };
    const knots = await readTexels(page, 'flagCloth');
    const gaps = knots.map(({ channels }) =>
      distance(unpackMotion(channels, limits).position, head),
    );
    return Math.min(...gaps);
  }

  expect(await gapToCloth(GOLEM_SPOT)).toBeLessThan(0.35);
  expect(await gapToCloth(feet)).toBeGreaterThan(0.5);
});

test('a hit tile of the sphere glows, and a far one does not', async () => {
  // A row is a ring: the shield's 15 come first, from the bottom up.
  const glowOf = (tiles, ring) =>
    tiles
      .filter(({ row, column }) => row === ring && column < 30)
      .map(({ channels }) => channels[0]);
  await showScene(page, QUIET);
  await runEffects(page, { ticks: 2, events: [shieldHit(vec3(0, 0, 1))] });
  const tiles = await readTexels(page, 'sphereMemory');

  // The rings have hardly turned, so tile 0 of the equator still faces +z and tile 15 faces away.
  const equator = glowOf(tiles, 7);
  expect(equator[0]).toBeGreaterThan(200);
  expect(equator[15]).toBe(0);
  expect(equator.filter((glow) => glow > 0).length).toBeLessThan(6);
  expect(Math.max(...glowOf(tiles, 1), ...glowOf(tiles, 13))).toBe(0);
});

test('every effect decays alike at 30 and 144 frames a second', async () => {
  const fading = ['iceMarks', 'grassTrails', 'sphereMemory'];
  const events = [
    { type: 'landed', position: ON_ICE },
    { type: 'landed', position: ON_GRASS },
    shieldHit(vec3(0, 0, 1)),
  ];

  async function targetsAfter(ticks, framesPerSecond) {
    await showScene(page, QUIET);
    await runEffects(page, { ticks, events, framesPerSecond });
    const targets = {};
    for (const name of [...fading, 'flagCloth', 'particles']) {
      targets[name] = (await readTexels(page, name)).flatMap(({ channels }) => channels);
    }
    return targets;
  }

  const slow = await targetsAfter(40, 30);
  const fast = await targetsAfter(40, 144);
  for (const [name, values] of Object.entries(slow)) {
    const differing = values.filter((value, index) => value !== fast[name][index]).length;
    expect({ name, differing }).toEqual({ name, differing: 0 });
  }
  for (const name of fading) {
    const peak = slow[name].reduce((most, value) => Math.max(most, value));
    expect(peak).toBeGreaterThan(20);
    expect(peak).toBeLessThan(240);
  }
});

describe('particles on high', () => {
  const LIMITS = { metres: 80, metresPerSecond: 32 };
  /** The game's own motes come and go, so a test follows only the texels that its events filled. */
  let texelsOfBurst;

  async function readParticles() {
    const texels = await readTexels(page, 'particles');
    return texels.map(({ channels }) => {
      const isAlive = channels[3] !== 0;
      return isAlive ? unpackMotion(channels, LIMITS) : undefined;
    });
  }

  /** Returns the new particles of `count` like events. */
  async function emit(event, count) {
    await showScene(page, { ...QUIET, cues: [CLEAR_FIGURES, placeGolem(GOLEM_SPOT)] });
    await runEffects(page, { ticks: 2, events: Array(count).fill(event) });
    const particles = await readParticles();
    const isOfBurst = (particle) => particle && distance(particle.position, event.position) < 1.5;
    texelsOfBurst = [...particles.keys()].filter((texel) => isOfBurst(particles[texel]));
    return texelsOfBurst.map((texel) => particles[texel]);
  }

  /** Returns those of the emitted particles that still live. */
  async function after(ticks) {
    await runEffects(page, { ticks, framesPerSecond: 2 });
    const particles = await readParticles();
    const survivors = texelsOfBurst.map((texel) => particles[texel]).filter(Boolean);
    expect(survivors.length).toBeGreaterThan(200);
    return survivors;
  }

  /** Sparks that fly along `direction` at 14 m/s, give or take 7. */
  function sparks(position, { x, y, z }) {
    const hit = { type: 'hit', target: 'prop', cause: 'bolt', damage: 1 };
    return { ...hit, position, normal: vec3(x * 4, y * 4, z * 4) };
  }

  const meanOf = (particles, field, axis) => mean(particles.map((each) => each[field][axis]));

  beforeAll(() => configure(page, { ...PRESETS.low, particles: PRESETS.high.particles }));

  test('are more than 20,000 at once when the core dies', async () => {
    const strike = (at, share) => ({ at, do: 'strike', target: 'sphere', share });
    await showScene(page, { ...QUIET, ticks: 16, cues: [strike(2, 1), strike(6, 9)] });
    expect((await readParticles()).filter(Boolean).length).toBeGreaterThan(20_000);
  });

  test('bounce off the floor', async () => {
    const fresh = await emit(sparks(vec3(0, 1.5, 0), vec3(0, -1, 0)), 10);
    expect(meanOf(fresh, 'velocity', 'y')).toBeLessThan(-10);
    const later = await after(12);
    expect(meanOf(later, 'velocity', 'y')).toBeGreaterThan(2);
    expect(Math.min(...later.map(({ position }) => position.y))).toBeGreaterThan(0);
  });

  test('bounce off the fence', async () => {
    const fresh = await emit(sparks(vec3(1.5, 0.5, 11.8), vec3(0, 0, 1)), 10);
    expect(meanOf(fresh, 'velocity', 'z')).toBeGreaterThan(10);
    const later = await after(10);
    const low = later.filter(({ position }) => position.y < 0.7);
    expect(low.filter(({ velocity }) => velocity.z < 0).length).toBeGreaterThan(low.length * 0.8);
  });

  test('bounce off the sphere', async () => {
    const start = add(SPHERE, vec3(0, 0, SPHERE_RADIUS.shield + 1.5));
    const fresh = await emit(sparks(start, vec3(0, 0, -1)), 10);
    expect(meanOf(fresh, 'velocity', 'z')).toBeLessThan(-10);
    const later = await after(12);
    expect(meanOf(later, 'velocity', 'z')).toBeGreaterThan(2);
    const nearest = Math.min(...later.map(({ position }) => distance(position, SPHERE)));
    expect(nearest).toBeGreaterThan(SPHERE_RADIUS.shield - 0.01);
  });

  test('drift with the wind, which blows towards -x', async () => {
    await emit({ type: 'blockBroke', position: vec3(16, 6, 8) }, 40);
    expect(meanOf(await after(30), 'velocity', 'x')).toBeLessThan(-0.15);
  });

  test('circle a vortex: one way on its near side, the other way on its far side', async () => {
    async function sidewaysSpeedAt(z) {
      await emit({ type: 'shardDissolved', position: add(SPHERE, vec3(0, 0, z)) }, 20);
      return meanOf(await after(20), 'velocity', 'x');
    }
    const outside = await sidewaysSpeedAt(14);
    expect(await sidewaysSpeedAt(5)).toBeLessThan(outside - 0.7);
    expect(await sidewaysSpeedAt(-5)).toBeGreaterThan(outside + 0.7);
  });

  test('of a taken coin are drawn to the golem', async () => {
    const position = add(GOLEM_SPOT, vec3(0, 2, -6));
    await emit({ type: 'coinTaken', coin: 'rate', position }, 4);
    expect(meanOf(await after(32), 'position', 'z')).toBeGreaterThan(position.z + 2);
  });
});
