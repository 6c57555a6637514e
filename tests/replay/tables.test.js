// This file plays a release that has one more kind of coin and of bot, each first in its table.

import { readFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../scripts/lib/paths.js';
import { loadPhysics } from '../../src/physics/engine';
import { createWriter, writtenBytes } from '../../src/replay/bytes';
import { decodeReplay } from '../../src/replay/file';
import { openPlayback } from '../../src/replay/playback';
import { readFrame, writeFrame } from '../../src/replay/track/keyframes';
import { recordRun, throughFile } from './support/recorded-run.js';
// What the release that wrote the file showed of it. Never renew either.
import SHOWN from './version-1-fight.json';

jest.mock('../../src/game/upgrades/coin-kinds', () => {
  const real = jest.requireActual('../../src/game/upgrades/coin-kinds');
  const COINS = { luck: { apply() {}, share: () => 1 }, ...real.COINS };
  return { ...real, COINS, COIN_KINDS: Object.keys(COINS) };
});

jest.mock('../../src/game/bots/kinds/table', () => {
  const real = jest.requireActual('../../src/game/bots/kinds/table');
  const BOTS = { runt: { ...real.BOTS.roller, radius: 0.4 }, ...real.BOTS };
  return { BOTS, BOT_KINDS: Object.keys(BOTS), SHARD_STUFFS: ['runt', ...real.SHARD_STUFFS] };
});

const spawn = (name, x) => ({ type: 'spawn', name, position: { x, y: 0, z: 4 } });
let recorded;

beforeAll(async () => {
  await loadPhysics();
  recorded = recordRun({
    seed: 1,
    ticks: 12,
    edits: { 0: [spawn('runt', 0), spawn('sniper', 3)] },
  });
});

function trackedView(replay, tick) {
  const playback = openPlayback({ ...replay, rulesVersion: 0 });
  playback.seek(tick);
  const { view } = playback;
  playback.close();
  return view;
}

test('a version 1 file shows the same golem, upgrades, held thing and bots, field by field', () => {
  const file = readFileSync(path.join(ROOT, 'tests/replay/version-1-fight.sgreplay'));
  const view = JSON.parse(JSON.stringify(trackedView(decodeReplay(file), SHOWN.tick)));
  const [golem] = view.players;
  const upgrades = { luck: 0, rate: 3, power: 2, jump: 1 };
  expect(golem).toMatchObject({ ...SHOWN.golem, upgrades });
  expect(view.props.find(({ id }) => id === golem.heldId)).toEqual(SHOWN.held);
  expect(view.bots).toEqual(
    SHOWN.bots.map((bot) => ({ ...bot, radius: 0.7, elite: null, allyOf: null })),
  );
  expect(view.bolts).toEqual(SHOWN.bolts.map((bolt) => ({ ...bolt, weight: 1 })));
  expect(view.figures.map(({ coin }) => coin)).toEqual(SHOWN.coins);
});

test('a new file names the new kinds itself', () => {
  const { bots, figures } = trackedView(throughFile(recorded.replay), 12);
  expect(bots).toMatchObject([
    { bot: 'runt', radius: 0.4 },
    { bot: 'sniper', radius: 0.7 },
  ]);
  expect(figures.map(({ coin }) => coin)).toContain('luck');
});

test('what a later release has added is left out, and the rest is shown', () => {
  const { replay } = recorded;
  const later = JSON.stringify(replay.tables)
    .replaceAll('"runt"', '"dragon"')
    .replace('"prop":{', '"constructor":{')
    .replace('"hp":', '"mana":');
  const view = trackedView(throughFile({ ...replay, tables: JSON.parse(later) }), 12);
  expect(view.bots.map(({ bot }) => bot)).toEqual(['sniper']);
  expect(view.props).toEqual([]);
  expect(view.players).toMatchObject([{ hp: 0, maxHp: 12 }]);
});

test('a file with a scale of 0 is refused', () => {
  const { replay } = recorded;
  const tables = { ...replay.tables, actors: { ring: { radius: 0 } } };
  expect(() => throughFile({ ...replay, tables })).toThrow(/tables.actors.ring.radius/);
});

test('an actor can have a channel for each of 60 upgrades', () => {
  const actorOf = (change) => {
    const values = Array.from({ length: 93 }, (_, index) => (index % 7 === 0 ? change : index));
    return { kind: 0, id: 1, values, smoothBits: 0, pace: null };
  };
  const writer = createWriter();
  writeFrame(writer, [actorOf(1)], [actorOf(5)]);
  const reader = { bytes: writtenBytes(writer), offset: 0 };
  expect(readFrame(reader, [actorOf(1)])).toEqual([actorOf(5)]);
});
