import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { hasSomethingToFight, progressOf } from '../../bench/balance/play-run.js';
import { plotBatch } from '../../bench/balance/plots.js';
import { camp } from '../../bench/balance/safe-spots.js';
import { loadResult, saveResult } from '../../bench/balance/saved-results.js';
import { pairedLead } from '../../bench/balance/statistics.js';
import { criticalT, meanWithInterval } from '../../src/balance/statistics';
import { judgeGambit } from '../../bench/balance/gambit-targets.js';
import { judge } from '../../bench/balance/targets.js';
import { placeBot, strike } from '../../src/game/edits/staging';
import { UP, vec3 } from '../../src/math/vec3';
import { emptyGame } from '../game/support/stage.js';

/** Of 100 kills and 100 coins. */
function reportOf(volley, coinsWasted) {
  return {
    kills: { volley, orb: 100 - volley },
    coinsTaken: 100,
    coinsWasted,
    hpLost: { ring: 1 },
  };
}

/** Runs of seeds 1, 2 and so on that got this far. */
function runsTo(progresses, changes = {}) {
  return progresses.map((progress, index) => ({
    seed: index + 1,
    progress,
    round: Math.floor(progress) + 1,
    hasEnded: true,
    roundSeconds: [60],
    longestLullSeconds: 3,
    report: reportOf(20, 1),
    ...changes,
  }));
}

function verdictOn(target, runs, batch = {}) {
  return judge({ runs, camps: [], ...batch }).find((row) => row.target.startsWith(target)).verdict;
}

describe('the statistics', () => {
  test.each([
    [1, 12.706],
    [5, 2.571],
    [9, 2.262],
    [49, 2.01],
  ])('t for %d degrees of freedom is %f', (degreesOfFreedom, t) => {
    expect(criticalT(degreesOfFreedom)).toBeCloseTo(t, 2);
  });

  test('the interval of 1 to 5 is 3 ± 1.963', () => {
    const { mean, low, high } = meanWithInterval([1, 2, 3, 4, 5]);
    expect(mean).toBe(3);
    expect(low).toBeCloseTo(1.037, 2);
    expect(high).toBeCloseTo(4.963, 2);
  });

  test('runs are paired by seed, so a steady lead shows through seeds that differ widely', () => {
    const lead = pairedLead(runsTo([2.5, 9.5, 5.5, 7]), runsTo([2, 9, 5]).reverse());
    expect(lead).toEqual({ mean: 0.5, low: 0.5, high: 0.5, leads: [0.5, 0.5, 0.5] });
  });
});

describe('a verdict', () => {
  const expert = runsTo([10, 11, 12]);

  test.each([
    ['idle never', 'met', { idle: runsTo([0, 1.9]) }],
    ['idle never', 'missed', { idle: runsTo([0, 0, 2.1]) }],
    ["The novice's median is", 'met', { novice: runsTo([1, 4.9, 9]) }],
    ["The novice's median is", 'missed', { novice: runsTo([1, 5.1, 9]) }],
    ["The expert's median is", 'missed', { expert: runsTo([7.9]) }],
    ['Every fighting run', 'missed', { expert, 'only-red': runsTo([9], { hasEnded: false }) }],
    ["The expert's median round", 'met', { expert }],
    ["The expert's median round", 'missed', { expert: runsTo([9], { roundSeconds: [44] }) }],
    ["The expert's median round", 'missed', { expert: runsTo([0], { roundSeconds: [] }) }],
    ['Nothing to do', 'missed', { expert, novice: runsTo([4], { longestLullSeconds: 4.1 }) }],
    ['Volleys make', 'met', { expert }],
    ['Volleys make', 'missed', { expert: runsTo([9], { report: reportOf(14, 1) }) }],
    ['Volleys make', 'missed', { expert: runsTo([9], { report: reportOf(51, 1) }) }],
    ['Under 5%', 'met', { expert }],
    ['Under 5%', 'missed', { expert: runsTo([9], { report: reportOf(20, 5) }) }],
    ['Impacts beat', 'met', { expert, 'only-shoots': runsTo([8, 9.2, 9.9]) }],
    ['Impacts beat', 'not judged', { expert }],
  ])('on "%s" is %s (case %#)', (target, verdict, runs) => {
    expect(verdictOn(target, runs)).toBe(verdict);
  });

  test('a lead that chance could explain is a miss, and so is that of a single seed', () => {
    for (const rivals of [runsTo([7, 11.5, 11]), runsTo([1])]) {
      expect(verdictOn('Impacts beat', { expert, 'only-shoots': rivals })).toBe('missed');
    }
  });

  test('runs that were stopped early say nothing of how far a pilot gets', () => {
    expect(verdictOn("The expert's median is", { expert }, { isCutShort: true })).toBe(
      'not judged',
    );
  });
});

test('progress counts the sphere, and only a core or a bot on the floor is something to fight', () => {
  const game = emptyGame({ tuning: { sphere: { shield: 100, core: 300 } } });
  const { state } = game;
  strike(game, state.sphere, 100, UP);
  expect([progressOf(state), hasSomethingToFight(state)]).toEqual([0.25, true]);
  strike(game, state.sphere, 300, UP);
  expect([progressOf(state), hasSomethingToFight(state)]).toEqual([1, false]);
  placeBot(game, 'roller', vec3(40, -3, 0));
  expect(hasSomethingToFight(state)).toBe(false);
  placeBot(game, 'roller', vec3(5, 0, 0));
  expect(hasSomethingToFight(state)).toBe(true);
});

test('a golem that hops on the wall is hurt, and one safe spot misses the target', () => {
  const onWall = camp({ spot: { name: 'wall', x: 13.5, z: -0.5 }, stance: 'hopping' });
  expect(onWall.height).toBeGreaterThan(1);
  expect(verdictOn('No spot', {}, { camps: [onWall] })).toBe('met');
  expect(verdictOn('No spot', {}, { camps: [onWall, { ...onWall, isHurt: false }] })).toBe(
    'missed',
  );
});

test('a saved result is found by its job, and a damaged one is played again', () => {
  const folder = mkdtempSync(join(tmpdir(), 'balance-'));
  const job = { pilot: 'expert', seed: 1 };
  saveResult(folder, job, { round: 11 });
  expect(loadResult(folder, job)).toEqual({ round: 11 });
  expect(loadResult(folder, { ...job, seed: 2 })).toBeUndefined();
  writeFileSync(join(folder, readdirSync(folder)[0]), '{"res');
  expect(loadResult(folder, job)).toBeUndefined();
  rmSync(folder, { recursive: true });
});

test('the plots of a single seed have only finite coordinates', () => {
  const runs = { expert: runsTo([10.5]), 'only-shoots': runsTo([8]) };
  const svg = plotBatch({ title: 'Seed 1', runs });
  expect(svg).toContain('+2.50 rounds');
  expect(svg).not.toMatch(/NaN|Infinity|undefined/);
});

describe('a verdict on Gambit mode', () => {
  const report = { secondsWithoutFoe: 60, hpLost: { ring: 4, impact: 4, frame: 2, boss: 30 } };
  const run = (hasWon, gambits, changes) => ({
    ...runsTo([9])[0],
    hasWon,
    gambits,
    seconds: 600,
    report,
    ...changes,
  });
  const good = [run(true, ['a', 'b', 'c', 'd']), run(false, ['a', 'x', 'y', 'z'])];

  test.each([
    ['The expert wins', [run(true, []), run(true, [])]],
    ['A win takes', [run(true, [], { seconds: 500 })]],
    ['Two of the', [run(true, ['a', 'b', 'c']), run(true, ['c', 'x', 'y'])]],
    ['No foe', [run(true, [], { seconds: 200 })]],
    [
      'No cause',
      [run(true, [], { report: { ...report, hpLost: { ring: 5, impact: 4, frame: 2 } } })],
    ],
  ])('"%s" can be met and missed', (target, bad) => {
    const verdictOf = (expert) =>
      judgeGambit({ runs: { expert }, bossFights: [] }).find((row) => row.target.startsWith(target))
        .verdict;
    expect([verdictOf(good), verdictOf(bad)]).toEqual(['met', 'missed']);
  });

  const fight = { piece: 'rook', arena: 'court', seed: 1, faults: [], longestStandSeconds: 3 };
  const expertFight = { ...fight, pilot: 'expert', seconds: 50 };
  const shooting = { ...fight, pilot: 'only-shoots', seconds: 100 };

  test.each([
    ['Shots alone take twice as long against the rook', { seconds: 51 }],
    ['Every boss can be beaten', { faults: ['it left the board'] }],
    ['Every boss can be beaten', { longestStandSeconds: 20 }],
  ])('"%s" is missed with %j', (target, fault) => {
    const verdictOf = (other) =>
      judgeGambit({ runs: {}, bossFights: [shooting, other] }).find((row) =>
        row.target.startsWith(target),
      ).verdict;
    expect([verdictOf(expertFight), verdictOf({ ...expertFight, ...fault })]).toEqual([
      'met',
      'missed',
    ]);
  });
});
