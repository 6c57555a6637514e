// Runs the lessons over a person's runs, and remembers which are done.

import * as v from 'valibot';
import type { GameEvent } from '../../game/core/events';
import type { GameState } from '../../game/core/state';
import { type StorageAccess, openStored } from '../../storage/storage';
import { type ShownLesson, createCourse, followTick } from '../../ui/lessons/course';
import { LESSON_NAMES, type LessonName } from '../../ui/lessons/lessons';
import type { MenuLink } from '../../ui/model';

export interface Teacher {
  /** Some lesson is yet to be done. */
  isTeaching(): boolean;
  /** On starts from the first lesson, and off skips them all. */
  setTeaching(isOn: boolean): void;
  startRun(): void;
  /** For every tick that a person plays. */
  observe(state: GameState, events: readonly GameEvent[], playerIndex?: number): void;
  shown(): ShownLesson | null;
}

const SCHEMA = v.object({ done: v.array(v.string()) });

/** With `waitsToBeAsked`, as where a program drives the page, a first run has no lessons. */
export function openTeacher(storage: StorageAccess | null, waitsToBeAsked: boolean): Teacher {
  const stored = storage && openStored({ name: 'lessons', schema: SCHEMA }, storage);

  function remembered(): LessonName[] {
    const done: readonly string[] = stored?.read()?.done ?? (waitsToBeAsked ? LESSON_NAMES : []);
    return LESSON_NAMES.filter((name) => done.includes(name));
  }

  let course = createCourse(remembered());
  const isTeaching = () => course.done.size < LESSON_NAMES.length;

  return {
    isTeaching,
    shown: () => course.shown,
    setTeaching(isOn) {
      course = createCourse(isOn ? [] : LESSON_NAMES);
      stored?.write({ done: [...course.done] });
    },
    startRun() {
      course = createCourse(remembered());
    },
    observe(state, events, playerIndex) {
      if (!isTeaching() && !course.shown) return;
      const doneBefore = course.done.size;
      followTick(course, state, events, playerIndex);
      if (course.done.size === doneBefore) return;
      // Another tab may have got further.
      stored?.write({ done: [...new Set([...remembered(), ...course.done])] });
    },
  };
}

/** The pause menu's button, which every device can reach. */
export function lessonsLink(teacher: Teacher, resume: () => void): MenuLink {
  return {
    get label() {
      return teacher.isTeaching() ? 'Skip lessons' : 'Lessons';
    },
    menus: ['paused'],
    open() {
      teacher.setTeaching(!teacher.isTeaching());
      resume();
    },
  };
}
