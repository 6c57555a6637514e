// What a first run teaches. A lesson only reads the game.

import { canBeLifted } from '../../arena/props';
import type { GameEvent } from '../../game/core/events';
import type { WorldView, PlayerView } from '../../game/view/world-view';
import { type ReadonlyVec3, flatDistance, lerp } from '../../math/vec3';
import { ringAlertOf } from '../hud/objective';

export const LESSON_NAMES = ['move', 'shoot', 'figure', 'coin', 'bot', 'throw', 'ring'] as const;
export type LessonName = (typeof LESSON_NAMES)[number];

export interface Prompt {
  task: string;
  reason: string;
  /** Whose control to show. */
  action: 'move' | 'bolt' | 'orb' | 'jump' | 'grab';
  /** The thing meant. */
  target?: ReadonlyVec3;
}

interface Happening {
  state: WorldView;
  player: PlayerView;
  events: readonly GameEvent[];
  metresWalked: number;
}

interface Lesson {
  /** Null while it cannot be done, as when the thing meant is not there. */
  prompt(state: WorldView, player: PlayerView): Prompt | null;
  isDone(happening: Happening): boolean;
  /** Its chance is brief, so it goes before the others. */
  isFleeting?: boolean;
  /** It tells a fact, so doing it unprompted teaches nothing. */
  mustBeSeen?: boolean;
}

const METRES_TO_WALK = 4;
const FIGURE_MARK_HEIGHT = 1.2;

function nearest(
  points: readonly ReadonlyVec3[],
  { motion }: PlayerView,
): ReadonlyVec3 | undefined {
  const gap = (point: ReadonlyVec3) => flatDistance(point, motion.position);
  return points.toSorted((a, b) => gap(a) - gap(b))[0];
}

function nearestBody(bodies: readonly Pick<PlayerView, 'motion'>[], player: PlayerView) {
  const points = bodies.map(({ motion }) => motion.position);
  return nearest(points, player);
}

function about(target: ReadonlyVec3 | undefined, prompt: Prompt): Prompt | null {
  return target ? { ...prompt, target } : null;
}

function happened(type: GameEvent['type']): Lesson['isDone'] {
  return ({ events }) => events.some((event) => event.type === type);
}

function throwPrompt(state: WorldView, player: PlayerView): Prompt | null {
  if (player.heldId !== null) {
    const bots = state.bots.filter(({ id }) => id !== player.heldId);
    const target = nearestBody(bots, player) ?? state.sphere.position;
    return {
      task: 'Aim, and throw it',
      reason: 'Whatever flies fast hurts',
      action: 'grab',
      target,
    };
  }
  const liftable = state.props.filter(canBeLifted);
  const inReach = [...liftable, ...state.shards].find(({ id }) => id === player.grabbableId);
  return about(inReach?.motion.position ?? nearestBody(liftable, player), {
    task: inReach ? 'Grab this' : 'Walk up to this, and grab it',
    reason: 'A throw does far more than a shot',
    action: 'grab',
  });
}

function ringPrompt({ rings, sphere }: WorldView, player: PlayerView, isNow: boolean): Prompt {
  const { position } = player.motion;
  const ring = rings.find(({ center, radius }) => flatDistance(position, center) > radius);
  const share = ring ? ring.radius / flatDistance(position, ring.center) : 0;
  return {
    task: isNow ? 'Jump now!' : 'Jump the ring as it reaches you',
    reason: 'The sphere sends it along the floor',
    action: 'jump',
    target: { ...lerp(sphere.position, position, share), y: 0 },
  };
}

function hasClearedRing({ state, player, events }: Happening): boolean {
  const { position, previousPosition } = player.motion;
  const hasPassed = state.rings.some(
    ({ center, radius, previousRadius }) =>
      flatDistance(previousPosition, center) >= previousRadius &&
      flatDistance(position, center) < radius,
  );
  const wasCaught = events.some((event) => event.type === 'hit' && event.cause === 'ring');
  return hasPassed && !player.grounded && !wasCaught;
}

export const LESSONS: Record<LessonName, Lesson> = {
  move: {
    prompt: () => ({ task: 'Move, and look around', reason: 'Mind the edge', action: 'move' }),
    isDone: ({ metresWalked }) => metresWalked >= METRES_TO_WALK,
  },
  shoot: {
    prompt: ({ sphere }) =>
      about(sphere.core > 0 ? sphere.position : undefined, {
        task: 'Shoot the sphere',
        reason: 'Destroy it to win the round',
        action: 'bolt',
      }),
    isDone: ({ events }) =>
      events.some(
        (event) =>
          event.type === 'hit' && event.target === 'sphere' && event.cause !== 'boardClear',
      ),
  },
  figure: {
    prompt({ figures, round }, player) {
      const points = figures
        .filter(({ forming }) => round.stage === 'fight' && forming.left <= 0)
        .map(({ position }) => ({ ...position, y: position.y + FIGURE_MARK_HEIGHT }));
      return about(nearest(points, player), {
        task: 'Blast a chess piece',
        reason: 'Each one holds a coin',
        action: 'orb',
      });
    },
    isDone: happened('figureBroke'),
  },
  coin: {
    prompt: ({ coins }, player) =>
      about(nearestBody(coins, player), {
        task: 'Catch the coin',
        reason: 'It makes you stronger. Jump as it rises',
        action: 'jump',
      }),
    isDone: happened('coinTaken'),
    isFleeting: true,
  },
  bot: {
    prompt: ({ bots }, player) =>
      about(nearestBody(bots, player), {
        task: 'Destroy the bot',
        reason: 'Every piece you break summons one',
        action: 'bolt',
      }),
    isDone: happened('botKilled'),
    mustBeSeen: true,
  },
  throw: { prompt: throwPrompt, isDone: happened('threw') },
  ring: {
    prompt(state, player) {
      const alert = ringAlertOf(state, player);
      return alert && ringPrompt(state, player, alert === 'now');
    },
    isDone: hasClearedRing,
    isFleeting: true,
  },
};
