// What a first run teaches. A lesson only reads the game.

import { canBeLifted } from '../../arena/props';
import type { GameEvent } from '../../game/core/events';
import type { WorldView, PlayerView } from '../../game/view/world-view';
import { clamp } from '../../math/scalar';
import { type ReadonlyVec3, flatDistance, lerp } from '../../math/vec3';
import { grabUseOf } from '../hud/grab-use';
import { ringAlertOf } from '../hud/warning';

export const LESSON_NAMES = [
  ...(['move', 'throw', 'charge', 'shoot', 'figure', 'coin', 'bot'] as const),
  ...(['orbit', 'volley', 'uproot', 'refill', 'ring'] as const),
  ...(['capture', 'draft'] as const),
];
export type LessonName = (typeof LESSON_NAMES)[number];

export interface Prompt {
  task: string;
  reason: string;
  /** Whose control to show. */
  action: 'move' | 'bolt' | 'orb' | 'jump' | 'grab' | 'volley';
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
  /** Its card, if it came up now, would be ticked off before it was read. */
  isTooLate?(state: WorldView, isBehindPraise: boolean): boolean;
  /** Shown with the tick, where the last task would read as a new one. */
  praise?: string;
  /** Its chance is brief, so it goes before the others. */
  isFleeting?: boolean;
  /** It tells a fact, so doing it unprompted teaches nothing. */
  mustBeSeen?: boolean;
  /** The only mode that has it. */
  mode?: WorldView['mode'];
}

const METRES_TO_WALK = 4;
/** Fewer would not look like a volley. */
const SHARDS_TO_FIRE = 4;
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

function foesOf({ bots }: WorldView) {
  return bots.filter(({ allyOf }) => allyOf === null);
}

function nearestFoe(state: WorldView, player: PlayerView) {
  const { sphere } = state;
  if (sphere.isSealed) return sphere.position;
  const free = foesOf(state).filter(({ id }) => id !== player.heldId);
  return nearestBody(free, player) ?? (sphere.core > 0 ? sphere.position : undefined);
}

function nearestFigure({ figures, round }: WorldView, player: PlayerView) {
  const standing = figures.filter(({ forming }) => round.stage === 'fight' && forming.left <= 0);
  const aimedAt = standing.filter(({ id }) => id === player.grabbableId);
  const points = (aimedAt.length > 0 ? aimedAt : standing).map(({ position }) => ({
    ...position,
    y: position.y + FIGURE_MARK_HEIGHT,
  }));
  return nearest(points, player);
}

function nearestCoin({ coins }: WorldView, player: PlayerView, isCapped: boolean) {
  const wanted = coins.filter(({ coin }) => (player.stats.capped[coin] === true) === isCapped);
  return nearestBody(wanted, player);
}

function throwPrompt(state: WorldView, player: PlayerView): Prompt | null {
  const { isSealed } = state.sphere;
  if (player.heldId !== null) {
    const release = isSealed ? 'Aim at the sphere, and let go' : 'Aim, and let go';
    return {
      task: player.charge > 0 ? release : 'Press again to throw',
      reason: player.charge > 0 ? 'Whatever flies fast hurts' : 'Hold to charge, then let go',
      action: 'grab',
      target: nearestFoe(state, player),
    };
  }
  const liftable = state.props.filter(canBeLifted);
  const inReach = liftable.find(({ id }) => id === player.grabbableId);
  return about(inReach?.motion.position ?? nearestBody(liftable, player), {
    task: inReach ? 'Grab this' : 'Walk up to this, and grab it',
    reason: isSealed
      ? 'Only a throw breaks this first shield'
      : 'A throw does far more than a shot',
    action: 'grab',
  });
}

function chargePrompt(state: WorldView, player: PlayerView): Prompt | null {
  const { heldId, charge } = player;
  if (heldId === null) return null;
  return {
    task: charge < 1 ? 'Hold until the circle is full' : 'Now let go',
    reason:
      charge > 0 ? 'In front of you, it is a shield' : 'A heavy load slows you, and hurts more',
    action: 'grab',
    target: nearestFoe(state, player),
  };
}

function uprootPrompt(state: WorldView, player: PlayerView): Prompt | null {
  if (player.heldId !== null) return null;
  const isInReach = grabUseOf(state, player) === 'uproot';
  return about(nearestFigure(state, player), {
    task: isInReach ? 'Uproot it' : 'Uproot a chess piece',
    reason: isInReach ? 'Then throw it whole' : 'Go close, and aim at it',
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

export function hasClearedRing({
  state,
  player,
  events,
}: Omit<Happening, 'metresWalked'>): boolean {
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
  throw: {
    prompt: throwPrompt,
    praise: 'Well thrown',
    // Before a sealed shield, it stays until a throw has broken that.
    isDone: ({ state, events }) =>
      !state.sphere.isSealed &&
      events.some(
        (event) =>
          event.type === 'threw' || (event.type === 'shieldBroke' && state.mode === 'gambit'),
      ),
  },
  charge: {
    prompt: chargePrompt,
    isDone: ({ events }) => events.some((event) => event.type === 'threw' && event.charge === 1),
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
          event.type === 'hit' &&
          event.target === 'sphere' &&
          event.damage > 0 &&
          (event.cause === 'bolt' || event.cause === 'blast'),
      ),
  },
  figure: {
    prompt: (state, player) =>
      about(nearestFigure(state, player), {
        task: player.stats.lacks.orb ? 'Shoot a chess piece' : 'Blast a chess piece',
        reason: 'Each one holds a coin',
        action: player.stats.lacks.orb ? 'bolt' : 'orb',
      }),
    isDone: happened('figureBroke'),
    mustBeSeen: true,
  },
  coin: {
    prompt: (state, player) =>
      about(nearestCoin(state, player, false), {
        task: 'Catch the coin',
        reason: 'It makes you stronger. Jump if it is high',
        action: 'jump',
      }),
    isDone: happened('coinTaken'),
    isFleeting: true,
  },
  bot: {
    prompt: (state, player) =>
      about(nearestBody(foesOf(state), player), {
        task: 'Destroy the bot',
        reason: 'Every piece you break summons one',
        action: 'bolt',
      }),
    isDone: happened('botKilled'),
    mustBeSeen: true,
  },
  orbit: {
    prompt({ shards }, player) {
      if (player.orbit.length >= player.stats.orbit.size) return null;
      const lying = shards.filter(({ isFired }) => !isFired);
      return about(nearestBody(lying, player), {
        task: 'Walk over shards',
        reason: player.stats.lacks.guard
          ? 'They rise, and orbit you'
          : 'They orbit you. A full orbit blocks one hit a round',
        action: 'move',
      });
    },
    isDone: ({ player, events }) =>
      events.some((event) => event.type === 'shardRose' && event.count >= player.stats.orbit.size),
    mustBeSeen: true,
  },
  volley: {
    prompt(state, player) {
      const enough = clamp(player.stats.orbit.size, 1, SHARDS_TO_FIRE);
      if (player.heldId !== null || player.orbit.length < enough) return null;
      return about(nearestFoe(state, player), {
        task: 'Fire a volley',
        reason: 'The shards around you fly at the crosshair',
        action: 'volley',
      });
    },
    isDone: happened('shardFired'),
  },
  uproot: { prompt: uprootPrompt, isDone: happened('uprooted') },
  refill: {
    prompt: (state, player) =>
      about(nearestCoin(state, player, true), {
        task: 'Catch this coin too',
        reason: 'Its kind is at its most, so it refills your orbit',
        action: 'jump',
      }),
    isDone: ({ events }) => events.some((event) => event.type === 'coinTaken' && event.isRefill),
    isFleeting: true,
  },
  ring: {
    prompt(state, player) {
      const alert = ringAlertOf(state, player);
      return alert && ringPrompt(state, player, alert === 'now');
    },
    isDone: hasClearedRing,
    isFleeting: true,
  },
  capture: {
    prompt: ({ pieceMove, sphere }) =>
      about(sphere.isSealed ? undefined : pieceMove?.to, {
        task: 'Keep off this square',
        reason: 'The sphere moves a piece there',
        action: 'move',
      }),
    isDone: ({ events }) =>
      events.some(({ type }) => type === 'moveEnded' || type === 'paidDouble'),
    isTooLate: ({ pieceMove }, isBehindPraise) =>
      pieceMove !== null &&
      (isBehindPraise || pieceMove.warning.left < pieceMove.warning.total / 2),
    isFleeting: true,
    mustBeSeen: true,
    mode: 'gambit',
  },
  draft: {
    prompt: (_state, { offer }) =>
      offer.length === 0
        ? null
        : {
            task: 'Boon and price both last for the run',
            reason: 'Take three of a family, and its promotion is free',
            action: 'move',
          },
    isDone: ({ events }) =>
      events.some(({ type }) => type === 'gambitTaken' || type === 'gambitDeclined'),
    mustBeSeen: true,
    mode: 'gambit',
  },
};

export function lessonsOf(mode: WorldView['mode']): LessonName[] {
  return LESSON_NAMES.filter((name) => (LESSONS[name].mode ?? mode) === mode);
}
