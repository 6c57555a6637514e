import { checkHash, checkSeen, withHashes } from '../../../scripts/lib/pinned-hashes.js';
import { PINNED_RUNS, playPinnedRun } from '../../../scripts/lib/pinned-runs.js';
import { RULES_VERSION } from '../../../src/game/core/hash';
import PINNED from '../../../src/game/core/pinned-hashes.json';
import { loadPhysics } from '../../../src/physics/engine';
import SEEN from './pinned-seen.json';

/** What a run must show for its hash to say anything about those rules. */
const MUST_SHOW = {
  court: ['threw', 'botKilled', 'coreDied', 'roundCleared', 'coinTaken'],
  'random-pilot': ['jumped', 'dashed'],
  'saved-round': ['threw', 'botKilled', 'ringFired', 'erupted'],
  'gambit-opening': ['threw', 'moveEnded', 'coreDied', 'gambitTaken'],
  'gambit-rook': ['giantMoved', 'gambitActed'],
  'gambit-knight': ['giantMoved', 'gambitActed'],
  'gambit-king': ['giantMoved', 'gambitActed'],
  benchmark: ['threw', 'blast', 'botAttacked', 'botKilled'],
};

beforeAll(loadPhysics);

test.each(Object.keys(PINNED_RUNS))('the run "%s" plays as its rules version pins', (name) => {
  const { hash, seen, eventTypes } = playPinnedRun(name);
  checkSeen(SEEN, name, seen);
  checkHash(PINNED, RULES_VERSION, name, hash);
  const needed = MUST_SHOW[name] ?? ['figureBroke', 'botForming', 'impact'];
  expect([...eventTypes]).toEqual(expect.arrayContaining(needed));
});

test('a run that looks different fails, and names the second in which it began to', () => {
  const table = { court: 'aa bb cc' };
  expect(() => checkSeen(table, 'court', ['aa', 'xx', 'yy'])).toThrow(/second 1 .*--seen/);
  expect(() => checkSeen(table, 'rink', ['aa'])).toThrow(/second 0/);
});

describe('the table of hashes', () => {
  const table = { 2: { court: 'aa' } };

  test('another hash under the same version fails, and asks for a new version', () => {
    expect(() => checkHash(table, 2, 'court', 'bb')).toThrow(/raise RULES_VERSION.*pin-rules/);
  });

  test('a version with no hashes fails, and names the command', () => {
    expect(() => checkHash(table, 3, 'court', 'aa')).toThrow(/no hash.*pin-rules/);
  });

  test('a new version, or a new run, is added beside what is there', () => {
    expect(withHashes(table, 3, { court: 'bb' })).toEqual({ ...table, 3: { court: 'bb' } });
    const more = { court: 'aa', rink: 'cc' };
    expect(withHashes(table, 2, more)).toEqual({ 2: more });
  });

  test('a pinned hash is changed or dropped only when overwriting is asked for', () => {
    expect(() => withHashes(table, 2, { court: 'bb' })).toThrow(/--overwrite/);
    expect(() => withHashes(table, 2, { rink: 'cc' })).toThrow(/--overwrite/);
    const overwritten = withHashes(table, 2, { court: 'bb' }, { overwrite: true });
    expect(overwritten).toEqual({ 2: { court: 'bb' } });
  });
});
