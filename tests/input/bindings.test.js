import { DEFAULT_BINDINGS, actionsOf, fitsSlot, withBinding } from '../../src/input/bindings';
import { withKeyLabel } from '../../src/input/keyboard-layout';
import { openControlChoices } from '../../src/settings/controls/control-choices';
import { fixtureJson } from '../formats/fixtures';
import { createMemoryStore } from '../storage/memory-store';

test('a control that is bound twice belongs to both actions', () => {
  const bindings = withBinding(DEFAULT_BINDINGS, 'jump', 0, 'KeyE');
  expect(actionsOf(bindings, 'KeyE')).toEqual(['jump', 'grab']);
  expect(actionsOf(bindings, 'Space')).toEqual([]);
});

test('Ctrl cannot be bound, nor a control of the wrong device', () => {
  const refused = [fitsSlot('ControlLeft', 0), fitsSlot('Pad3', 1), fitsSlot('KeyF', 2)];
  expect(refused).toEqual([false, false, false]);
  expect([fitsSlot('Mouse3', 1), fitsSlot('Axis2-', 2)]).toEqual([true, true]);
});

test('stored bindings may lack an action, but one that holds Ctrl is set aside', () => {
  function load(bindings) {
    const text = JSON.stringify({ version: 1, bindings });
    const store = {
      getItem: (key) => (key.endsWith('controls') ? text : null),
      setItem() {},
      removeItem() {},
    };
    return openControlChoices({ getStore: () => store, notify() {} }).current().bindings;
  }
  const jump = ['KeyF', '', 'Pad2'];
  expect(load({ jump })).toEqual({ ...DEFAULT_BINDINGS, jump });
  expect(load({ jump: ['ControlLeft', '', ''] })).toEqual(DEFAULT_BINDINGS);
});

describe('a returning player keeps every key, and the volley gets', () => {
  const KEY = 'shard-gambit:controls';
  const released = JSON.parse(fixtureJson('set-1/local-storage.json')[KEY]);
  const crowded = {
    jump: ['KeyQ', 'KeyF', ''],
    dash: ['KeyR', 'KeyC', ''],
    orb: ['KeyV', 'KeyX', ''],
  };

  test.each([
    ['Q', {}, 'KeyQ', []],
    [
      'a free key, with one notice',
      { dash: ['KeyF', 'KeyQ', 'Pad4'] },
      'KeyR',
      [/Volley.*the Q key.*on R/],
    ],
    ['none, with one notice', crowded, '', [/Volley.*none yet/]],
  ])('%s', (_name, changes, key, notices) => {
    const bindings = { ...released.bindings, ...changes };
    const store = createMemoryStore({ [KEY]: JSON.stringify({ ...released, bindings }) });
    const told = [];
    const visit = () =>
      openControlChoices({ getStore: () => store, notify: (text) => told.push(text) });
    const expected = { invertY: true, bindings: { ...bindings, volley: [key, '', ''] } };
    expect([visit().current(), visit().current()]).toMatchObject([expected, expected]);
    expect(told).toEqual(notices.map((notice) => expect.stringMatching(notice)));
  });
});

test('one key of AZERTY names the others, and a US key teaches nothing', () => {
  const none = {};
  expect(withKeyLabel(none, 'KeyW', 'z')).toMatchObject({ KeyW: 'Z', KeyA: 'Q' });
  expect(withKeyLabel(none, 'Minus', 'ß')).toEqual({ Minus: 'ß' });
  for (const [code, key] of [
    ['KeyW', 'w'],
    ['Space', ' '],
    ['Digit1', '&'],
    ['BracketLeft', 'Dead'],
  ]) {
    expect(withKeyLabel(none, code, key)).toBe(none);
  }
});
