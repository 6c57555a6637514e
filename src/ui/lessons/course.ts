// Which lesson shows, tick by tick. None waits for another, so there is no dead end.

import { TICKS_PER_SECOND } from '../../game/core/command';
import type { GameEvent } from '../../game/core/events';
import type { WorldView, PlayerView } from '../../game/view/world-view';
import { flatDistance } from '../../math/vec3';
import { ownEvents } from '../own-events';
import { LESSONS, LESSON_NAMES, type LessonName, type Prompt, lessonsOf } from './lessons';

export interface ShownLesson extends Prompt {
  name: LessonName;
  /** It has just been done, and stays a moment to say so. */
  isDone: boolean;
  doneCount: number;
  /** Of the lessons that this mode has. */
  count: number;
}

/** One run's way through the lessons. */
export interface Course {
  done: Set<LessonName>;
  shown: ShownLesson | null;
  ticksShown: Partial<Record<LessonName, number>>;
  praiseTicksLeft: number;
  metresWalked: number;
}

/** A lesson that is ignored this long makes way, until the next run. */
export const PATIENCE_SECONDS = 40;
const PRAISE_TICKS = 50;

/** The ring hurts, so it goes before the coin. */
const FLEETING = LESSON_NAMES.filter((name) => LESSONS[name].isFleeting).reverse();
const BY_URGENCY = [...new Set([...FLEETING, ...LESSON_NAMES])];
/** Until a throw has broken the first shield, nothing else gets the player on. */
const WHILE_SEALED: readonly LessonName[] = [...FLEETING, 'throw', 'move'];

function candidates(
  { sphere, giant }: WorldView,
  player: PlayerView,
  isPraising: boolean,
): readonly LessonName[] {
  if (player.offer.length > 0) return ['draft'];
  // A card hides the objective, which alone says how to beat a boss.
  if (giant) return ['ring'];
  if (isPraising) return FLEETING;
  return sphere.isSealed ? WHILE_SEALED : BY_URGENCY;
}

function countsOf({ done }: Course, { mode }: WorldView) {
  const names = lessonsOf(mode);
  return { doneCount: names.filter((name) => done.has(name)).length, count: names.length };
}

export function createCourse(done: readonly LessonName[] = []): Course {
  return { done: new Set(done), shown: null, ticksShown: {}, praiseTicksLeft: 0, metresWalked: 0 };
}

export function courseAt(name: LessonName): Course {
  return createCourse(LESSON_NAMES.slice(0, LESSON_NAMES.indexOf(name)));
}

function firstPossible(
  course: Course,
  state: WorldView,
  player: PlayerView,
  names: readonly LessonName[],
) {
  const { shown } = course;
  for (const name of names) {
    const isIgnored = (course.ticksShown[name] ?? 0) >= PATIENCE_SECONDS * TICKS_PER_SECOND;
    if (isIgnored || course.done.has(name)) continue;
    if (shown?.name !== name && LESSONS[name].isTooLate?.(state, shown?.isDone === true)) continue;
    const prompt = LESSONS[name].prompt(state, player);
    if (prompt) return { ...prompt, name, isDone: false, ...countsOf(course, state) };
  }
  return null;
}

export function followTick(
  course: Course,
  state: WorldView,
  allEvents: readonly GameEvent[],
  playerIndex = 0,
): void {
  const player = state.players[playerIndex];
  if (!player) return;
  const events = ownEvents(state, allEvents, playerIndex);
  course.metresWalked += flatDistance(player.motion.previousPosition, player.motion.position);
  const happening = { state, player, events, metresWalked: course.metresWalked };
  for (const name of LESSON_NAMES) {
    const counts = !LESSONS[name].mustBeSeen || course.shown?.name === name;
    if (counts && LESSONS[name].isDone(happening)) course.done.add(name);
  }

  const { shown, done } = course;
  if (shown && !shown.isDone && done.has(shown.name)) {
    const task = LESSONS[shown.name].praise ?? shown.task;
    course.shown = { ...shown, task, target: undefined, isDone: true, ...countsOf(course, state) };
    // The draft's went with its cards.
    course.praiseTicksLeft = shown.name === 'draft' ? 0 : PRAISE_TICKS;
  }

  const isPraising = course.shown?.isDone === true && course.praiseTicksLeft-- > 0;
  const next = firstPossible(course, state, player, candidates(state, player, isPraising));
  // The draft waits, and so does its lesson.
  if (next && next.name !== 'draft')
    course.ticksShown[next.name] = (course.ticksShown[next.name] ?? 0) + 1;
  if (next || !isPraising) course.shown = next;
}
