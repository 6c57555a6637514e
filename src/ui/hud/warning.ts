// The one danger that the HUD names.

import { BOARD, GIANT, GOLEM } from '../../arena/shapes/sizes';
import type { PlayerView, WorldView } from '../../game/view/world-view';
import { type ReadonlyVec3, flatDistance } from '../../math/vec3';
import { BOSS_WORDS } from './boss';

export interface Warning {
  /** `ring` is on its way, and `jump` is about to arrive. */
  kind: 'ring' | 'jump' | 'hazard';
  text: string;
}

/** About the time to react and leave the ground. */
const JUMP_CUE_TICKS = 30;
const ROOK_MARGIN = 0.2;
const RING: Warning = { kind: 'ring', text: 'Shock ring: get ready to jump!' };
const JUMP: Warning = { kind: 'jump', text: 'Jump!' };

/** `coming` from a ring's warning on, and `now` just before it reaches the golem. */
export function ringAlertOf(state: WorldView, player: PlayerView): 'coming' | 'now' | null {
  let isComing = state.sphere.ringWarning.left > 0;
  for (const ring of state.rings) {
    const gap = flatDistance(player.motion.position, ring.center) - ring.radius;
    if (gap < 0) continue;
    if (gap < (ring.radius - ring.previousRadius) * JUMP_CUE_TICKS) return 'now';
    isComing = true;
  }
  return isComing ? 'coming' : null;
}

/** A boss or a piece is about to strike where the golem stands. */
function strikeOf(
  { giant, pieceMove, figures, round }: WorldView,
  player: PlayerView,
): Warning | null {
  if (round.stage !== 'fight') return null;
  const { x, z } = player.motion.position;
  const isWithin = (reach: number) => (square: ReadonlyVec3) =>
    Math.abs(square.x - x) <= reach && Math.abs(square.z - z) <= reach;
  const isUnderfoot = isWithin(BOARD.squareSide / 2);

  // The Rook is wider than its lane.
  const isStruck =
    giant?.piece === 'rook' ? isWithin(GIANT.radius + GOLEM.radius + ROOK_MARGIN) : isUnderfoot;
  if (giant?.squares.some(isStruck))
    return { kind: 'hazard', text: BOSS_WORDS[giant.piece].warning };
  if (!pieceMove || !isUnderfoot(pieceMove.to)) return null;
  const piece = figures.find(({ id }) => id === pieceMove.figureId)?.piece ?? 'piece';
  return { kind: 'hazard', text: `A ${piece} takes your square: move!` };
}

/** What to do about the eruption or the gravity well that is announced. */
function hazardOf({ chess, fields }: WorldView): Warning | null {
  if (chess.eruption) {
    return {
      kind: 'hazard',
      text: `Check by the ${chess.eruption.pattern}: leave the lit squares!`,
    };
  }
  const isWellDue = fields.some(({ phase }) => phase === 'warning');
  return isWellDue ? { kind: 'hazard', text: 'The gravity well bursts: take cover!' } : null;
}

/** The most urgent first. A golem that is down gets none. */
function warningsOf(state: WorldView, player: PlayerView): Warning[] {
  if (player.hp <= 0) return [];
  const ring = ringAlertOf(state, player);
  const warnings = [
    ring === 'now' && JUMP,
    strikeOf(state, player),
    hazardOf(state),
    ring === 'coming' && RING,
  ];
  return warnings.flatMap((warning) => warning || []);
}

/** One is shown. For a player who knows rings, theirs is left to screen readers. */
export function chooseWarning(state: WorldView, player: PlayerView, knowsRings: boolean) {
  const warnings = warningsOf(state, player);
  const isQuiet = ({ kind }: Warning) => knowsRings && kind !== 'hazard';
  return { shown: warnings.find((warning) => !isQuiet(warning)), quiet: warnings.find(isQuiet) };
}
