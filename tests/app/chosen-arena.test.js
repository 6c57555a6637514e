import { openChosenArena } from '../../src/app/arenas/chosen-arena';
import { arenaOfCode, customArena, dailyArena } from '../../src/arena/catalog';
import { utcDay } from '../../src/storage/utc-day';
import { createMemoryStore } from '../storage/memory-store';

const visit = (store, visiting = null) =>
  openChosenArena({ getStore: () => store, notify: () => undefined }, visiting);

test.each(['rink', 'island-7-40'])('the choice of %s is there on the next visit', (code) => {
  const store = createMemoryStore();
  visit(store).choose(arenaOfCode(code));
  expect(visit(store).current()).toEqual(arenaOfCode(code));
});

test("whoever chose the daily arena gets the new day's on a later visit", () => {
  const store = createMemoryStore();
  visit(store).choose(dailyArena('2001-01-01'));
  expect(visit(store).current().code).toBe(`daily-${utcDay()}`);
});

test('the day turns at midnight UTC, wherever the player is', () => {
  expect(utcDay(new Date('2030-01-01T23:30:00-05:00'))).toBe('2030-01-02');
});

test('an arena from the address or the editor leaves the remembered choice alone', () => {
  const store = createMemoryStore();
  visit(store).choose(arenaOfCode('rink'));
  const arenas = visit(store, arenaOfCode('isles'));
  expect(arenas.current().code).toBe('isles');
  arenas.choose(customArena(arenaOfCode('garden').arena));
  expect(visit(store).current().code).toBe('rink');
});

test('a remembered code that names nothing gives the Court', () => {
  const store = createMemoryStore({ 'shard-gambit:arena-choices': '{"version":1,"code":"moon"}' });
  expect(visit(store).current().code).toBe('court');
});

describe('at midnight', () => {
  let day;
  const visitOn = (visiting, options) => {
    day = '2030-01-01';
    const store = createMemoryStore();
    return openChosenArena({ getStore: () => store, notify() {} }, visiting, {
      today: () => day,
      ...options,
    });
  };

  test('the daily arena becomes the new day’s', () => {
    const arenas = visitOn(null);
    arenas.choose(dailyArena(day));
    day = '2030-01-02';
    expect(arenas.current().code).toBe('daily-2030-01-02');
  });

  test('the arena of a day that a link names stays', () => {
    const arenas = visitOn(dailyArena('2030-01-01'), { isDayFixed: true });
    day = '2030-01-02';
    expect(arenas.current().code).toBe('daily-2030-01-01');
  });

  test('yesterday’s arena, once chosen, is named by its date', () => {
    const codes = [];
    const arenas = visitOn(null, { onChoose: (_listed, code) => codes.push(code) });
    arenas.choose(dailyArena('2030-01-01'));
    day = '2030-01-02';
    arenas.choose(dailyArena('2030-01-01'));
    expect(codes).toEqual(['daily', 'daily-2030-01-01']);
  });
});
