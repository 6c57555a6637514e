import type { BotView, EntityId, Frame, WorldView } from '../../game/view/world-view';
import { type ReadonlyVec3, dot, subtract } from '../../math/vec3';
import type { Projector } from '../model';

export interface Threat {
  id: EntityId;
  /** Clockwise from straight up. */
  degrees: number;
  isAttacking: boolean;
}

function isAttacking(source: BotView | Frame): boolean {
  return source.kind === 'frame' || source.mode === 'windup' || source.mode === 'attacking';
}

/** In degrees clockwise from straight up, or null for a point on screen. */
export function bearingOffScreen(point: ReadonlyVec3, project: Projector, aspect: number) {
  const { x, y, isBehind } = project(point);
  if (!isBehind && Math.abs(x) <= 1 && Math.abs(y) <= 1) return null;
  // An arrow that points up would read as "ahead".
  const upward = isBehind ? -Math.abs(y) : y;
  return Math.round((Math.atan2(x * aspect, upward) * 180) / Math.PI);
}

/** The bots and their shots that are off screen. `aspect` is the screen's width over its height. */
export function findThreats(
  state: WorldView,
  project: Projector,
  aspect: number,
  playerIndex = 0,
): Threat[] {
  const threats: Threat[] = [];
  const golem = state.players[playerIndex]?.motion.position;
  // A frame that has passed the golem is no threat.
  const nearingFrames = state.frames.filter(
    ({ motion }) => golem && dot(motion.velocity, subtract(golem, motion.position)) > 0,
  );

  for (const source of [...state.bots.filter(({ allyOf }) => !allyOf), ...nearingFrames]) {
    const degrees = bearingOffScreen(source.motion.position, project, aspect);
    if (degrees !== null)
      threats.push({ id: source.id, degrees, isAttacking: isAttacking(source) });
  }
  return threats;
}
