import fc from 'fast-check';
import { isPractice } from '../../src/app/runs/live-run';
import { editSession, replaceGame, resume, tickSession } from '../../src/app/runs/session';
import { openChosenTuning } from '../../src/app/tuning/chosen-tuning';
import { TimeMachine } from '../../src/debug/time-machine';
import { MAX_TIMELINE_TICKS, REWIND_TICKS } from '../../src/debug/timeline';
import { hashGame } from '../../src/game/core/hash';
import { strike } from '../../src/game/edits/staging';
import { saveGame } from '../../src/game/snapshot';
import { DEFAULT_TUNING, changeTuning } from '../../src/game/tuning/tuning';
import { loadPhysics } from '../../src/physics/engine';
import { decodeReplay, encodeReplay } from '../../src/replay/file';
import { verifyReplay } from '../../src/replay/verify';
import { openSession } from '../app/open-session';
import { createMemoryStore } from '../storage/memory-store';

beforeAll(loadPhysics);

const ignore = () => undefined;
const gravityEdit = (gravity) => ({ type: 'retune', changes: { world: { gravity } } });

function openMachine(setup = { pilot: 'expert' }) {
  const session = openSession(setup);
  const link = {
    tuning: openChosenTuning({ getStore: createMemoryStore, notify: ignore }),
    game: () => session.run.game,
    edit: (edit) => editSession(session, edit),
    tick: (command) => tickSession(session, command),
    replaceGame: (game) => replaceGame(session, game),
    noteFirstSave: () => session.setup.recording.noteSave(session.run.game),
    noteGap: () => session.setup.recording.noteGap(),
    resume: () => resume(session),
    markPractice: () => (session.run.isAssisted = true),
  };
  const machine = new TimeMachine(link, ignore);
  /** Returns the hash after each tick. */
  function run(ticks) {
    return Array.from({ length: ticks }, () => {
      machine.tick();
      return hashGame(session.run.game);
    });
  }
  return { session, link, machine, run };
}

test('any tick of the last ten seconds is reached as it was, edits and all', () => {
  const { session, machine, run } = openMachine();
  const hashes = [null];
  const edits = [
    [175, gravityEdit(9)],
    [360, { type: 'spawn', name: 'roller', position: { x: 3, y: 0, z: 6 } }],
    [500, { type: 'invulnerable', isOn: true }],
    [710, gravityEdit(30)],
  ];
  // One edit falls on a tick that has a save, and the others between.
  for (const [tick, edit] of edits) {
    hashes.push(...run(tick - session.run.game.state.tick));
    machine.edit(edit);
    hashes[tick] = hashGame(session.run.game);
  }

  const { first, last } = machine.timeline.range();
  expect(last - first).toBeGreaterThanOrEqual(REWIND_TICKS);
  expect(last - first).toBeLessThanOrEqual(MAX_TIMELINE_TICKS);
  const property = fc.property(fc.integer({ min: first, max: last }), (tick) => {
    machine.seek(tick);
    expect(hashGame(session.run.game)).toBe(hashes[tick]);
  });
  fc.assert(property, { seed: 1, numRuns: 20, examples: [[360], [359], [last], [first]] });
});

test('a pilot plays on after a rewind as if there had been none', () => {
  const straight = openMachine().run(300);
  const { machine, run } = openMachine();
  run(200);
  machine.seek(75);
  expect(run(125)).toEqual(straight.slice(75, 200));
  expect(machine.isHeld).toBe(true);
  expect(run(100)).toEqual(straight.slice(200));
});

test('a change in the past overrules later ones, and leaves ghosts where things were', () => {
  const { session, link, machine, run } = openMachine();
  run(100);
  machine.edit(gravityEdit(40));
  run(100);
  expect(machine.ghosts.lines(200)).toEqual([]);

  machine.seek(50);
  expect(session.run.game.tuning).toEqual(DEFAULT_TUNING);
  expect(machine.isTuningBehind()).toBe(true);
  const ghosts = machine.ghosts.lines(50);
  expect(ghosts.length).toBeGreaterThan(20);

  machine.edit(gravityEdit(2));
  const hash = run(150).at(-1);
  expect(session.run.game.tuning.world.gravity).toBe(2);
  expect(link.tuning.current().world.gravity).toBe(2);
  expect(machine.ghosts.lines(200).slice(0, ghosts.length)).toEqual(ghosts);

  machine.seek(190);
  expect(run(10).at(-1)).toBe(hash);
});

test('taking over forgets what followed', () => {
  const { machine, run } = openMachine();
  run(90);
  machine.seek(40);
  machine.takeOver();
  run(5);
  expect(machine.timeline.range()).toEqual({ first: 0, last: 45 });
});

test.each([
  ['is only watched', ignore, true],
  ['is tuned', (machine) => machine.edit(gravityEdit(9)), false],
  ['is rewound', (machine) => machine.seek(5), false],
  ['is stepped', (machine) => machine.stepForward(), false],
])('whether a run that %s sets a record', (_name, act, isRecorded) => {
  const { session, machine, run } = openMachine({});
  run(10);
  act(machine);
  strike(session.run.game, session.run.game.state.players[0], 99, { x: 1, y: 0, z: 0 });
  run(1);
  expect(session.run.phase).toBe('over');
  expect(session.setup.records.best() !== null).toBe(isRecorded);

  machine.seek(0);
  expect(session.run.phase).toBe('playing');
});

test('a run that is edited, rewound, wound on and taken over leaves a replay that verifies', () => {
  const { session, link, machine, run } = openMachine();
  const verify = () => verifyReplay(session.setup.recording.replay(session.run.game));
  run(70);
  machine.edit(gravityEdit(9));
  run(130);
  machine.seek(40);
  machine.seek(150);
  machine.takeOver();
  run(20);
  machine.edit({ type: 'spawn', name: 'roller', position: { x: 3, y: 0, z: 6 } });

  // Opened again at once, its first save holds that edit.
  const reopened = new TimeMachine(link, ignore);
  for (let played = 0; played < 20; played++) reopened.tick();
  reopened.seek(175);
  expect(verify()).toMatchObject({
    status: 'verified',
    report: { tick: 175, hash: hashGame(session.run.game) },
  });
});

function choose({ link, machine }, changes) {
  const before = link.tuning.current();
  link.tuning.choose(changeTuning(before, changes));
  machine.followChoice(before);
}

test('a change of feel leaves every hash, a run that counts, and a replay that verifies', () => {
  const plain = openMachine().run(120);
  const opened = openMachine();
  const { session, link, run } = opened;
  const before = run(60);
  choose(opened, { feel: { shake: 3, longStop: 200 } });
  expect(link.game().tuning.feel.shake).toBe(3);
  expect([...before, ...run(60)]).toEqual(plain);
  expect(isPractice(session.run)).toBe(false);
  const replay = session.setup.recording.replay(link.game());
  expect(verifyReplay(replay)).toMatchObject({
    status: 'verified',
    report: { hash: plain.at(-1) },
  });
  expect(replay.isTuned).toBe(false);
});

test('a change of feel in the past overrules no later change of the rules', () => {
  const opened = openMachine();
  const { machine, run } = opened;
  run(40);
  machine.edit(gravityEdit(9));
  const hash = run(40).at(-1);
  machine.seek(20);
  choose(opened, { feel: { kick: 0 } });
  expect(run(60).at(-1)).toBe(hash);
});

test('rules that were chosen away from the run stay out of it, also on closing', () => {
  const opened = openMachine();
  const { session, link, machine } = opened;
  link.tuning.choose(changeTuning(DEFAULT_TUNING, { grab: { weight: 0.8 } }));
  choose(opened, { feel: { kick: 0 } });
  machine.takeOver();
  expect(link.game().tuning.grab).toEqual(DEFAULT_TUNING.grab);
  expect(isPractice(session.run)).toBe(false);
});

test('a kept moment is returned to again and again, past the rewind, with the chosen tuning', () => {
  const opened = openMachine({});
  const { session, link, machine, run } = opened;
  run(30);
  const kept = saveGame(link.game());
  const hashes = run(MAX_TIMELINE_TICKS + 60);
  expect(machine.timeline.range().first).toBeGreaterThan(30);
  for (let time = 0; time < 2; time++) {
    machine.returnTo(kept);
    expect(run(20)).toEqual(hashes.slice(0, 20));
  }
  expect(isPractice(session.run)).toBe(true);

  choose(opened, { world: { gravity: 9 } });
  machine.returnTo(kept);
  expect([link.game().state.tick, link.game().tuning.world.gravity]).toEqual([30, 9]);
  run(10);
  expect(decodeReplay(encodeReplay(session.setup.recording.replay(link.game()))).lastTick).toBe(40);
});
