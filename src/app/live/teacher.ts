// Runs the lessons over a person's runs, and remembers which are done and how many rings were jumped.

import * as v from 'valibot';
import type { GameEvent } from '../../game/core/events';
import type { GameState } from '../../game/core/state';
import { type StorageAccess, openStored, wholeFrom } from '../../storage/storage';
import { type ShownLesson, createCourse, followTick } from '../../ui/lessons/course';
import { LESSON_NAMES, type LessonName, hasClearedRing, lessonsOf } from '../../ui/lessons/lessons';
import type { MenuLink } from '../../ui/model';
import { ownEvents } from '../../ui/own-events';

export interface Teacher {
  /** Some lesson is yet to be done. */
  isTeaching(): boolean;
  /** On starts from the first lesson, and off skips them all. */
  setTeaching(isOn: boolean): void;
  startRun(): void;
  /** For every tick that a person plays. */
  observe(state: GameState, events: readonly GameEvent[], playerIndex?: number): void;
  shown(): ShownLesson | null;
  /** Enough rings have been jumped that the mark at the golem's feet will do. */
  knowsRings(): boolean;
}

const SCHEMA = v.object({ done: v.array(v.string()), ringsJumped: v.optional(wholeFrom(0), 0) });
const RINGS_TO_LEARN = 3;

/** With `waitsToBeAsked`, as where a program drives the page, a first run has no lessons. */
export function openTeacher(storage: StorageAccess | null, waitsToBeAsked: boolean): Teacher {
  const stored = storage && openStored({ name: 'lessons', schema: SCHEMA }, storage);

  function remembered(): LessonName[] {
    const done: readonly string[] = stored?.read()?.done ?? (waitsToBeAsked ? LESSON_NAMES : []);
    return LESSON_NAMES.filter((name) => done.includes(name));
  }

  const rememberedRings = () => stored?.read()?.ringsJumped ?? 0;
  let course = createCourse(remembered());
  let ringsJumped = rememberedRings();
  /** Those of the mode that was last played. */
  let names: readonly LessonName[] = LESSON_NAMES;
  const isTeaching = () => names.some((name) => !course.done.has(name));
  const knowsRings = () => ringsJumped >= RINGS_TO_LEARN;

  function hasJumpedRing(state: GameState, events: readonly GameEvent[], playerIndex: number) {
    const player = state.players[playerIndex];
    if (!player || player.hp <= 0 || state.rings.length === 0) return false;
    return hasClearedRing({ state, player, events: ownEvents(state, events, playerIndex) });
  }

  return {
    isTeaching,
    knowsRings,
    shown: () => course.shown,
    setTeaching(isOn) {
      course = createCourse(isOn ? [] : LESSON_NAMES);
      if (isOn) ringsJumped = 0;
      stored?.write({ done: [...course.done], ringsJumped });
    },
    startRun() {
      course = createCourse(remembered());
      ringsJumped = rememberedRings();
    },
    observe(state, events, playerIndex = 0) {
      names = lessonsOf(state.mode);
      const doneBefore = course.done.size;
      if (isTeaching() || course.shown) followTick(course, state, events, playerIndex);
      const hasJumped = !knowsRings() && hasJumpedRing(state, events, playerIndex);
      if (course.done.size === doneBefore && !hasJumped) return;
      // Another tab may have got further.
      ringsJumped = Math.max(ringsJumped, rememberedRings()) + Number(hasJumped);
      stored?.write({ done: [...new Set([...remembered(), ...course.done])], ringsJumped });
    },
  };
}

/** The pause menu's button, which every device can reach. */
export function lessonsLink(
  teacher: Teacher,
  resume: () => void,
  hasLessons: () => boolean,
): MenuLink {
  return {
    get label() {
      return teacher.isTeaching() ? 'Skip lessons' : 'Lessons';
    },
    get menus() {
      return hasLessons() ? (['paused'] as const) : [];
    },
    open() {
      teacher.setTeaching(!teacher.isTeaching());
      resume();
    },
  };
}
