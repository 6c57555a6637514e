import { lessonsLink, openTeacher } from '../../src/app/live/teacher';
import { BUTTON, buttonsForChoice } from '../../src/game/core/command';
import { reportState } from '../../src/game/core/report';
import { jumpToRound, placeBot, placeCoin, placeProp } from '../../src/game/edits/staging';
import { openDraft } from '../../src/game/gambits/draft';
import { stepGame } from '../../src/game/game';
import { createPilot } from '../../src/game/pilots/pilot';
import { vec3 } from '../../src/math/vec3';
import { ringAlertOf } from '../../src/ui/hud/warning';
import { PATIENCE_SECONDS, courseAt, createCourse, followTick } from '../../src/ui/lessons/course';
import { LESSON_NAMES } from '../../src/ui/lessons/lessons';
import { emptyGame, golemOf, lookAt, newGame, standFigure, tick } from '../game/support/stage';
import { createMemoryStore } from '../storage/memory-store';

function follow(course, game, seconds, intent = () => ({})) {
  for (let i = 0; i < seconds * 60; i++) followTick(course, game.state, tick(game, intent()));
}

const courseWithOnly = (...left) =>
  createCourse(LESSON_NAMES.filter((name) => !left.includes(name)));

describe('the lessons of the moves', () => {
  const hold = (course, game, seconds, buttons = 0, look = {}) =>
    follow(course, game, seconds, () => ({ buttons, ...look }));

  test('throwing comes second: grab, hold and let go, and then charge in full', () => {
    const game = emptyGame();
    const course = createCourse(['move']);
    const tasks = [];
    placeProp(game, 'crate', vec3(0, 0.6, -2));
    for (const buttons of [0, BUTTON.grab, 0, BUTTON.grab]) {
      hold(course, game, 0.2, buttons);
      tasks.push(course.shown.task);
    }
    expect([...new Set(tasks)]).toEqual(['Grab this', 'Press again to throw', 'Aim, and let go']);
    hold(course, game, 0.2);
    expect(course.shown).toMatchObject({ task: 'Well thrown', isDone: true });
    hold(course, game, 1.3);
    expect([...course.done]).toEqual(['move', 'throw']);

    placeProp(game, 'crate', vec3(0, 0.6, -2));
    for (const buttons of [0, BUTTON.grab, 0]) hold(course, game, 0.6, buttons);
    expect(course.shown.name).toBe('charge');
    hold(course, game, 1, BUTTON.grab);
    hold(course, game, 0.1);
    expect(course.shown).toMatchObject({ name: 'charge', isDone: true });
  });

  test('a capped coin has a lesson of its own, and its orbit brings the volley’s', () => {
    const game = emptyGame({ tuning: { coins: { rateCap: 1 } } });
    const course = courseWithOnly('coin', 'refill', 'volley');
    hold(course, game, 0.1);
    expect(course.shown).toBeNull();
    placeCoin(game, 'rate', vec3(0, 1, -4));
    hold(course, game, 0.1);
    expect(course.shown.name).toBe('refill');
    follow(course, game, 2, () => ({ advance: 1 }));
    expect(course.done.has('refill')).toBe(true);
    expect(course.shown.name).toBe('volley');
    hold(course, game, 0.1, BUTTON.volley);
    expect(course.shown).toMatchObject({ name: 'volley', isDone: true });
  });

  test('a piece is uprooted, and its shards teach the orbit', () => {
    const game = emptyGame({ tuning: { orbit: { size: 2, reach: 10 } } });
    const course = courseWithOnly('uproot', 'orbit');
    standFigure(game, 'pawn', 0.5, -2.5);
    const look = lookAt(game, vec3(0.5, 0.6, -2.5));
    hold(course, game, 0.1, 0, look);
    expect(course.shown.task).toBe('Uproot it');
    for (const buttons of [BUTTON.grab, 0, BUTTON.grab]) hold(course, game, 0.2, buttons, look);
    expect(course.done.has('uproot')).toBe(true);
    hold(course, game, 6, 0, look);
    expect(course.done.has('orbit')).toBe(true);
  });
});

describe('the course', () => {
  test('a lesson waits until it is done, says so, and makes way for the next', () => {
    const game = emptyGame();
    const course = createCourse();
    follow(course, game, 3);
    expect(course.shown).toMatchObject({ name: 'move', isDone: false });
    follow(course, game, 1, () => ({ advance: 1 }));
    expect(course.shown).toMatchObject({ name: 'move', isDone: true });
    follow(course, game, 1);
    expect(course.shown).toMatchObject({ name: 'shoot', target: game.state.sphere.position });
  });

  test('a lesson whose thing is missing holds up no other, and returns with it', () => {
    const game = emptyGame();
    const course = courseAt('figure');
    placeBot(game, 'roller', vec3(9, 0, 9));
    follow(course, game, 0.1);
    expect(course.shown.name).toBe('bot');
    standFigure(game, 'pawn', 8, -8);
    standFigure(game, 'pawn', 3, -3);
    follow(course, game, 0.1);
    expect(course.shown).toMatchObject({ name: 'figure', target: { x: 3, z: -3 } });
  });

  test('a coin takes the prompt while it lasts, and a missed one is not held against you', () => {
    const game = emptyGame();
    const course = courseAt('shoot');
    placeCoin(game, 'rate', vec3(9, 1, 9));
    follow(course, game, 0.1);
    expect(course.shown.name).toBe('coin');
    follow(course, game, 20);
    expect(course.shown.name).toBe('shoot');
    expect(course.done.has('coin')).toBe(false);
  });

  test('an ignored lesson makes way, without counting as done', () => {
    const course = createCourse();
    follow(course, emptyGame(), PATIENCE_SECONDS + 1);
    expect(course.shown.name).toBe('shoot');
    expect(course.done.size).toBe(0);
  });

  test.each([
    ['ends when you jump as it says', true],
    ['stays when the ring hits you', false],
  ])('the lesson of the ring %s', (_title, jumps) => {
    const game = emptyGame({ tuning: { rings: { firstRoundDelay: 1 } } });
    const course = courseAt('ring');
    let ticksTold = 0;
    follow(course, game, 8, () => {
      if (course.shown?.task === 'Jump now!') ticksTold++;
      return { buttons: jumps && ticksTold === 14 ? BUTTON.jump : 0 };
    });
    expect(ticksTold).toBeGreaterThan(14);
    expect(golemOf(game).hp === golemOf(game).maxHp).toBe(jumps);
    expect(course.done.has('ring')).toBe(jumps);
  });

  test('lessons never change the run', () => {
    const hashes = [createCourse(), null].map((course) => {
      const game = newGame();
      const pilot = createPilot('expert', 1);
      for (let i = 0; i < 400; i++) {
        const events = stepGame(game, [pilot.command(game)]);
        if (course) followTick(course, game.state, events);
      }
      return reportState(game).hash;
    });
    expect(hashes[0]).toBe(hashes[1]);
  });
});

describe('the lessons of Gambit', () => {
  test('the opening asks for the throw at once, and for nothing that a sealed shield ignores', () => {
    const game = newGame({ mode: 'gambit' });
    const [first, returning] = [createCourse(), createCourse(['move', 'throw'])];
    follow(first, game, 0.5);
    expect(first.shown).toMatchObject({ name: 'throw', reason: expect.stringMatching(/shield/) });
    follow(returning, game, 0.1);
    expect(returning.shown).toBeNull();
  });

  test('no lesson asks for an orb that a price took away', () => {
    const game = newGame({ mode: 'gambit', gambits: ['shortFuse'] });
    const course = courseWithOnly('figure');
    game.state.sphere.isSealed = false;
    follow(course, game, 2);
    expect(course.shown).toMatchObject({ name: 'figure', action: 'bolt' });
  });

  test('a piece that breaks before its lesson has shown does not teach it', () => {
    const game = newGame({ mode: 'gambit' });
    const course = courseWithOnly('figure');
    followTick(course, game.state, [{ type: 'figureBroke' }]);
    expect(course.done.has('figure')).toBe(false);
  });

  test('a move that is all but over is not taught, and the next one is', () => {
    const game = newGame({ mode: 'gambit', tuning: { opponent: { moveSeconds: 2 } } });
    const { state } = game;
    const course = courseWithOnly('capture');
    while (!state.pieceMove || state.pieceMove.warning.left > 5) follow(course, game, 1 / 60);
    state.sphere.isSealed = false;
    while (state.pieceMove) follow(course, game, 1 / 60);
    expect([course.shown, course.done.has('capture')]).toEqual([null, false]);
    follow(course, game, 7);
    expect(course.done.has('capture')).toBe(true);
  });

  test('a lesson that can wait does not hide how to beat a boss', () => {
    const game = newGame({ mode: 'gambit' });
    const course = courseWithOnly('move', 'coin');
    follow(course, game, 0.1);
    expect(course.shown.name).toBe('move');
    jumpToRound(game, 3);
    placeCoin(game, 'rate', vec3(9, 1, 9));
    follow(course, game, 0.5);
    expect([game.state.giant.piece, course.shown]).toEqual(['rook', null]);
  });

  test('the sphere’s move and the draft are each taught once', () => {
    const game = newGame({ mode: 'gambit', tuning: { opponent: { moveSeconds: 2 } } });
    const course = courseWithOnly('capture', 'draft');
    game.state.sphere.isSealed = false;
    follow(course, game, 7);
    expect(course.done.has('capture')).toBe(true);
    openDraft(game);
    follow(course, game, 0.1);
    expect(course.shown.name).toBe('draft');
    follow(course, game, 0.1, () => ({ buttons: buttonsForChoice('decline') }));
    expect([course.shown, course.done.size]).toEqual([null, LESSON_NAMES.length]);
  });
});

describe('the teacher', () => {
  function visits() {
    const store = createMemoryStore();
    return (waits = false) => openTeacher({ getStore: () => store, notify() {} }, waits);
  }

  test('a first visit is taught, unless a program drives the page', () => {
    expect(visits()().isTeaching()).toBe(true);
    expect(visits()(true).isTeaching()).toBe(false);
  });

  test('the next visit goes on where the last one stopped', () => {
    const visit = visits();
    const game = emptyGame();
    const first = visit();
    for (let i = 0; i < 70; i++) first.observe(game.state, tick(game, { advance: 1 }));
    const second = visit();
    second.observe(game.state, tick(game));
    expect(second.shown().name).toBe('shoot');
  });

  test('a returning player gets only the lessons that are new', () => {
    const done = ['move', 'shoot', 'figure', 'coin', 'bot', 'throw', 'ring'];
    const store = createMemoryStore({
      'shard-gambit:lessons': JSON.stringify({ version: 1, done }),
    });
    const teacher = openTeacher({ getStore: () => store, notify() {} }, false);
    const game = emptyGame();
    standFigure(game, 'pawn', 8, -8);
    placeProp(game, 'crate', vec3(9, 1, 9));
    teacher.observe(game.state, tick(game));
    expect(teacher.shown()).toMatchObject({ name: 'uproot', doneCount: done.length });
  });

  test('rings are known after the third that is jumped, over any number of visits', () => {
    const visit = visits();
    visit().setTeaching(false);
    const known = [true, false, true, true].map((jumps) => {
      const teacher = visit();
      const game = emptyGame({ tuning: { rings: { firstRoundDelay: 1 } } });
      for (let ticks = 0, ticksTold = 0; ticks < 8 * 60; ticks++) {
        if (ringAlertOf(game.state, golemOf(game)) === 'now') ticksTold++;
        const buttons = jumps && ticksTold === 14 ? BUTTON.jump : 0;
        teacher.observe(game.state, tick(game, { buttons }));
      }
      return visit().knowsRings();
    });
    expect(known).toEqual([false, false, false, true]);
    visit().setTeaching(true);
    expect(visit().knowsRings()).toBe(false);
  });

  test('one button skips and replays, and either is remembered', () => {
    const visit = visits();
    const link = lessonsLink(visit(), () => {});
    link.open();
    expect([link.label, visit().isTeaching()]).toEqual(['Lessons', false]);
    link.open();
    expect([link.label, visit().isTeaching()]).toEqual(['Skip lessons', true]);
  });
});
