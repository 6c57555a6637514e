import { lessonsLink, openTeacher } from '../../src/app/live/teacher';
import { BUTTON } from '../../src/game/core/command';
import { reportState } from '../../src/game/core/report';
import { placeCoin, placeProp } from '../../src/game/edits/staging';
import { stepGame } from '../../src/game/game';
import { createPilot } from '../../src/game/pilots/pilot';
import { vec3 } from '../../src/math/vec3';
import { PATIENCE_SECONDS, courseAt, createCourse, followTick } from '../../src/ui/lessons/course';
import { emptyGame, golemOf, newGame, standFigure, tick } from '../game/support/stage';
import { createMemoryStore } from '../storage/memory-store';

function follow(course, game, seconds, intent = () => ({})) {
  for (let i = 0; i < seconds * 60; i++) followTick(course, game.state, tick(game, intent()));
}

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
    placeProp(game, 'crate', vec3(9, 1, 9));
    follow(course, game, 0.1);
    expect(course.shown.name).toBe('throw');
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

  test('one button skips and replays, and either is remembered', () => {
    const visit = visits();
    const link = lessonsLink(visit(), () => {});
    link.open();
    expect([link.label, visit().isTeaching()]).toEqual(['Lessons', false]);
    link.open();
    expect([link.label, visit().isTeaching()]).toEqual(['Skip lessons', true]);
  });
});
