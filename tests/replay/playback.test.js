import { readFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../scripts/lib/paths.js';
import { RULES_VERSION, hashGame } from '../../src/game/core/hash';
import { distance } from '../../src/math/vec3';
import { loadPhysics } from '../../src/physics/engine';
import { createCheckpoints } from '../../src/replay/checkpoints';
import { decodeReplay } from '../../src/replay/file';
import { openPlayback } from '../../src/replay/playback';
import { verifyReplay } from '../../src/replay/verify';
import { BUSY_RUN, recordRun, throughFile, withChangedCommand } from './support/recorded-run.js';

const MOVERS = ['players', 'bots', 'coins', 'orbs', 'frames', 'props', 'toys', 'blocks', 'shards'];

let replay;
let playback;
/** By tick. */
const states = [];
const hashes = [];
const eventLists = [];

beforeAll(async () => {
  await loadPhysics();
  const onTick = (game, events) => {
    const { tick } = game.state;
    eventLists[tick] = events;
    if (tick % 15 !== 0) return;
    states[tick] = JSON.parse(JSON.stringify(game.state));
    hashes[tick] = hashGame(game);
  };
  replay = throughFile(recordRun({ ...BUSY_RUN, onTick }).replay);
});

afterEach(() => {
  playback?.close();
  playback = null;
});

/** With a tuning value and an edit that this release does not know. */
function fromOtherRules() {
  return throughFile({
    ...replay,
    rulesVersion: RULES_VERSION + 1,
    start: { ...replay.start, tuning: { weather: { rain: 1 } } },
    edits: [{ tick: 3, edit: { type: 'summonDragon' } }],
  });
}

function keysIn(value, prefix = '') {
  if (typeof value !== 'object' || value === null) return [prefix];
  return Object.entries(value).flatMap(([key, member]) => keysIn(member, `${prefix}.${key}`));
}

test('seeking either way gives the very state, and a part already seen takes few ticks', () => {
  playback = openPlayback(replay);
  expect(playback.seek(300, 100)).toBe(false);
  expect([playback.source, playback.view.tick]).toEqual(['track', 300]);
  while (playback.source === 'track') playback.step();
  expect(playback.tick).toBeLessThan(400);
  for (const tick of [15, 255, 120, 105, 375]) {
    expect(playback.seek(tick, 120)).toBe(true);
    expect(hashGame(playback.game)).toBe(hashes[tick]);
  }
  expect(playback.step()).toEqual(eventLists[376]);
  expect(playback.notice).toBeNull();
});

test('checkpoints thin out to stay within their budget', () => {
  const checkpoints = createCheckpoints(0, 10, 8);
  const ticks = Array.from({ length: 1000 }, (_, tick) => tick);
  for (const tick of ticks) checkpoints.offer(tick, () => ({ saved: tick, bytes: 1 }));
  const kept = new Set(ticks.map((tick) => checkpoints.before(tick).saved));
  expect([...kept]).toEqual([0, 160, 320, 480, 640, 800, 960]);
});

test('under other rules a replay says that it cannot be verified, and shows every event', () => {
  const foreign = fromOtherRules();
  const message = expect.stringMatching(/cannot be verified.*rules version/);
  expect(verifyReplay(foreign)).toEqual({ status: 'unverifiable', message });
  playback = openPlayback(foreign);
  expect([playback.source, playback.notice]).toEqual(['track', message]);
  // Only the rules' hooks read these two.
  const isShown = (key) => !/^\.(launch|traits)\b/.test(key);
  const shapeOf = (event) => [event.type, ...keysIn(event).filter(isShown).sort()].join();
  for (let tick = 1; tick <= replay.lastTick; tick++) {
    expect(playback.step().map(shapeOf)).toEqual(eventLists[tick].map(shapeOf));
  }
});

test('the track shows every actor where it was, seeking backwards', () => {
  playback = openPlayback(fromOtherRules());
  const seen = new Set();
  for (let tick = replay.lastTick; tick > 0; tick -= 30) {
    playback.seek(tick);
    const [shown, real] = [playback.view, states[tick]];
    for (const list of MOVERS) {
      expect(shown[list].map(({ id }) => id).sort()).toEqual(real[list].map(({ id }) => id).sort());
      // Half a step on each axis.
      const misses = real[list].map(({ id, motion }) =>
        distance(motion.position, shown[list].find((each) => each.id === id).motion.position),
      );
      expect(Math.max(0, ...misses)).toBeLessThan(list === 'shards' ? 0.13 : 0.04);
    }
    for (const { id, bot, mode, dome = null, leap = null, beams = [] } of real.bots) {
      const copy = shown.bots.find((each) => each.id === id);
      expect(copy).toMatchObject({ bot, mode });
      expect(keysIn([copy.dome, copy.leap, copy.beams])).toEqual(
        expect.arrayContaining(keysIn([dome, leap, beams])),
      );
      seen.add(bot);
    }
    const facts = ({ score, round, figures, fields, rings, botQueue, bolts, chess }) => [
      [score, round.number, rings.length, botQueue, chess.eruption?.squares],
      figures.map(({ piece, coin }) => piece + coin),
      fields.map(({ phase }) => phase),
      bolts
        .filter(({ live }) => live)
        .map(({ bornTick }) => bornTick)
        .sort(),
    ];
    expect(facts(shown)).toEqual(facts(real));
  }
  expect(seen.size).toBe(5);
});

test('between two frames the track blends, and knows the velocity', () => {
  playback = openPlayback(fromOtherRules());
  const misses = [];
  for (let tick = 15; tick < replay.lastTick; tick += 30) {
    playback.seek(tick);
    const [shown, real] = [playback.view, states[tick]].map(({ players }) => players[0].motion);
    misses.push([distance(shown.position, real.position), distance(shown.velocity, real.velocity)]);
  }
  const mean = (column) => misses.reduce((sum, miss) => sum + miss[column], 0) / misses.length;
  expect(mean(0)).toBeLessThan(0.05);
  expect(mean(1)).toBeLessThan(1);
});

test('a replay that fails on the way goes on from its track, and says where it failed', () => {
  playback = openPlayback(
    withChangedCommand(replay, 20, ({ buttons }) => ({ buttons: buttons ^ 4 })),
  );
  expect(playback.seek(300)).toBe(true);
  expect([playback.source, playback.notice]).toEqual(['track', expect.stringMatching(/tick 20/)]);
  expect(playback.view.score).toBe(states[300].score);
});

// Never record this file anew: it stands for those that players keep.
test('a file of the first version still opens and shows the same run', () => {
  const file = readFileSync(path.join(ROOT, 'tests/replay/version-1.sgreplay'));
  playback = openPlayback({ ...decodeReplay(new Uint8Array(file)), rulesVersion: 0 });
  playback.seek(240);
  const { round, players, bots, figures, shards } = playback.view;
  expect({
    round: round.number,
    golem: players[0].motion.position,
    bots: bots.map(({ bot, mode }) => `${bot} ${mode}`).join(),
    pieces: figures
      .slice(0, 3)
      .map(({ side, piece }) => `${side} ${piece}`)
      .join(),
    shards: shards.length,
  }).toEqual({
    round: 6,
    golem: { x: expect.closeTo(4.2, 1), y: expect.closeTo(1.0, 1), z: expect.closeTo(6.66, 1) },
    bots: 'framer overturned,leaper overturned,sniper windup,warden hunting,warden forming',
    pieces: 'white pawn,black rook,white pawn',
    shards: 14,
  });
});
