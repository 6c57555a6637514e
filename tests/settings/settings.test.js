import { PRESETS } from '../../src/render/settings';
import {
  DEFAULT_CHOICES,
  graphicsOf,
  isCustom,
  openChoices,
  withChange,
  withPreset,
} from '../../src/settings/graphics/choices';
import { displayTab, graphicsTab } from '../../src/settings/graphics/graphics-tabs';
import { createMemoryStore } from '../storage/memory-store';

const KEY = 'shard-gambit:settings';

function visit(store, override = null) {
  const notices = [];
  const storage = { getStore: () => store, notify: (notice) => notices.push(notice) };
  return { ...openChoices(storage, override), notices };
}

const change = (what) => (choices) => withChange(choices, what);

test('a first visit is on auto, which starts from medium', () => {
  const choices = visit(createMemoryStore()).current();
  expect(choices.preset).toBe('auto');
  expect(graphicsOf(choices)).toEqual({ ...PRESETS.medium, maxPixels: 1920 * 1080 });
});

test('a preset undoes changes of quality, and keeps those of taste', () => {
  const changed = withChange(DEFAULT_CHOICES, { grass: 'off', fovDegrees: 80, scaling: 'crisp' });
  const expected = { ...PRESETS.high, fovDegrees: 80, scaling: 'crisp' };
  expect(graphicsOf(withPreset(changed, 'high'))).toEqual(expected);
});

test('changing a value back leaves the preset as it was', () => {
  const changed = withChange(DEFAULT_CHOICES, { bloom: false });
  expect(isCustom(changed)).toBe(true);
  expect(withChange(changed, { bloom: true })).toEqual(DEFAULT_CHOICES);
});

test('only choosing a resolution ends auto', () => {
  expect(withChange(DEFAULT_CHOICES, { shadows: 'off' }).preset).toBe('auto');
  expect(withChange(DEFAULT_CHOICES, { resolution: 1 }).preset).toBe('medium');
});

test('a quality in the address holds for the visit, and only edits are saved', () => {
  const store = createMemoryStore();
  visit(store).edit((choices) => withPreset(choices, 'high'));
  const overridden = visit(store, 'low');
  overridden.edit(change({ fovDegrees: 70 }));
  expect(graphicsOf(overridden.current())).toEqual({ ...PRESETS.low, fovDegrees: 70 });
  expect(graphicsOf(visit(store).current())).toEqual({ ...PRESETS.high, fovDegrees: 70 });
});

test('one tab does not undo the edits of another', () => {
  const store = createMemoryStore();
  const [first, second] = [visit(store), visit(store)];
  first.edit(change({ grass: 'off' }));
  second.edit(change({ lamps: 4 }));
  expect(visit(store).current().changes).toEqual({ grass: 'off', lamps: 4 });
});

test('whatever a control can choose is there on the next visit', () => {
  const store = createMemoryStore();
  const { current, edit } = visit(store);
  const native = { width: 1920, height: 1080 };
  const form = { choices: current(), settings: graphicsOf(current()), native, edit };
  const gestures = [graphicsTab(form), displayTab(form, [])]
    .flatMap(({ controls }) => controls)
    .flatMap(({ kind, options, onChange, min, max }) => {
      if (kind === 'choice') return options.map(({ choose }) => choose);
      const values = {
        toggle: [false, true],
        slider: [min, max],
        size: [{ width: min, height: min }, max],
      };
      return values[kind].map((value) => () => onChange(value));
    });

  expect(gestures.length).toBeGreaterThan(30);
  for (const gesture of gestures) {
    gesture();
    expect(visit(store).current()).toEqual(current());
  }
});

test.each([
  { lamps: 17 },
  { msaa: 8 },
  { fovDegrees: 0 },
  { resolution: 2 },
  { resolution: { width: 31, height: 32 } },
  { shadows: null },
])('settings out of range are set aside: %j', (changes) => {
  const text = JSON.stringify({ version: 1, ...DEFAULT_CHOICES, changes });
  const store = createMemoryStore({ [KEY]: text });
  const { current, notices } = visit(store);
  expect(current()).toEqual(DEFAULT_CHOICES);
  expect(store.getItem(`${KEY}:damaged`)).toBe(text);
  expect(notices).toEqual([expect.stringMatching(/settings could not be read/)]);
});

test('settings that a newer version saves meanwhile are not overwritten', () => {
  const store = createMemoryStore();
  const { current, edit } = visit(store);
  store.setItem(KEY, '{"version":2}');
  edit(change({ lamps: 4 }));
  expect(current().changes).toEqual({ lamps: 4 });
  expect(store.getItem(KEY)).toBe('{"version":2}');
});
