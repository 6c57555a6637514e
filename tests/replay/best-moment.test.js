import { loadPhysics } from '../../src/physics/engine';
import {
  LEAD_IN_TICKS,
  TAIL_TICKS,
  TELLING_TYPES,
  findBestMoment,
  fitSpan,
} from '../../src/replay/best-moment';
import { decodeReplay } from '../../src/replay/file';
import { listEvents } from '../../src/replay/track/listing';
import { fixtureBytes } from '../formats/fixtures.js';
import { BUSY_RUN, recordRun, throughFile } from './support/recorded-run.js';

const RUN_TICKS = 36_000;

const at = (tick, type, more) => ({ tick, event: { type, ...more } });
const kill = (tick, style, more) =>
  at(tick, 'botKilled', { style, links: 0, playerId: 1, ...more });
const bestOf = (...events) => findBestMoment(events, RUN_TICKS);
const firstTickOf = ({ span }) => span.from + LEAD_IN_TICKS;

test('a moment has a lead-in before its first event and a tail after its last', () => {
  const { span } = bestOf(kill(1000, 'impact'), kill(1100, 'shot'));
  expect(span).toEqual({ from: 1000 - LEAD_IN_TICKS, ticks: LEAD_IN_TICKS + 100 + TAIL_TICKS });
});

test.each([
  ['a shot beats a broken figure', [kill(1000, 'shot')], [at(5000, 'figureBroke')]],
  [
    'a physics kill beats two shots',
    [kill(1000, 'ringOut')],
    [kill(5000, 'shot'), kill(5010, 'shot')],
  ],
  ['a chain beats a plain hit', [kill(1000, 'chain', { links: 1 })], [kill(5000, 'impact')]],
  [
    'a combo beats more kills that lie far apart',
    [kill(1000, 'impact'), kill(1200, 'impact')],
    [5000, 5400, 5800].map((tick) => kill(tick, 'impact')),
  ],
  [
    'a boss’s death beats a combo of three',
    [at(1000, 'giantDied', { piece: 'rook' }), at(1000, 'coreDied')],
    [5000, 5050, 5100].map((tick) => kill(tick, 'impact')),
  ],
  [
    'the win beats a later boss',
    [at(1000, 'giantDied', { piece: 'king' }), at(1060, 'won')],
    [at(5000, 'giantDied', { piece: 'rook' })],
  ],
  [
    'bots that die by accident beat nothing',
    [at(1000, 'figureBroke')],
    [5000, 5001, 5002].map((tick) => kill(tick, 'accident')),
  ],
])('%s', (_rule, better, worse) => {
  expect(firstTickOf(bestOf(...better, ...worse))).toBe(1000);
});

test('of equal moments the later wins', () => {
  expect(firstTickOf(bestOf(kill(1000, 'impact'), kill(5000, 'impact')))).toBe(5000);
});

test('a moment tells what happened, and whose it mostly was', () => {
  const moment = bestOf(
    kill(1000, 'shot'),
    kill(1010, 'shot'),
    kill(1020, 'chain', { links: 2, playerId: 7 }),
    at(1030, 'giantDied', { piece: 'knight' }),
  );
  expect(moment).toMatchObject({
    playerId: 7,
    fallenBoss: 'knight',
    kills: 3,
    physicsKills: 1,
    hasChain: true,
  });
});

test('a run in which nothing happened offers its end', () => {
  const ticks = LEAD_IN_TICKS + TAIL_TICKS;
  expect(bestOf()).toMatchObject({ span: { from: RUN_TICKS - ticks, ticks }, playerId: null });
});

test('a span is moved into the run, and cut only where the run is shorter', () => {
  expect(fitSpan({ from: -50, ticks: 300 }, 1000)).toEqual({ from: 0, ticks: 300 });
  expect(fitSpan({ from: 900, ticks: 300 }, 1000)).toEqual({ from: 700, ticks: 300 });
  expect(findBestMoment([kill(20, 'impact')], 90).span).toEqual({ from: 0, ticks: 90 });
});

describe('the events of a replay', () => {
  beforeAll(() => loadPhysics());
  const facts = ({ tick, event: { type, style, links, playerId } }) => ({
    tick,
    type,
    style,
    links,
    playerId,
  });

  test('are listed from its file as they happened', () => {
    const happened = [];
    const { replay } = recordRun({
      ...BUSY_RUN,
      onTick: ({ state: { tick } }, events) =>
        happened.push(...events.map((event) => ({ tick, event }))),
    });
    const kills = happened.filter(({ event }) => event.type === 'botKilled');
    expect(kills.length).toBeGreaterThan(0);
    expect(listEvents(throughFile(replay), ['botKilled']).map(facts)).toEqual(kills.map(facts));
  });

  test('are listed from a file of the first release too', () => {
    const replay = decodeReplay(fixtureBytes('set-1/rink.sgreplay'));
    expect(listEvents(replay, TELLING_TYPES)).toMatchObject([{ event: { type: 'figureBroke' } }]);
  });
});
