// Where live play is seen from.

import type { Game } from '../../game/game';
import { clearanceProbe } from '../../game/weapons/aim';
import type { Look } from '../../input/look';
import { mix } from '../../math/scalar';
import { wrapAngle } from '../../math/trig';
import type { Viewpoint } from '../../render/view';
import type { Session } from '../runs/session';

export interface Looks {
  /** The golem's, one tick ago. */
  previous: Look;
  /** The mouse's, now; null while it has no say. */
  device: Look | null;
}

export function lookOfGolem(game: Game, playerIndex = 0): Look {
  const { yaw = 0, pitch = 0 } = game.state.players[playerIndex] ?? {};
  return { yaw, pitch };
}

export function blendLooks(from: Look, to: Look, blend: number): Look {
  const yaw = from.yaw + wrapAngle(to.yaw - from.yaw) * blend;
  return { yaw, pitch: mix(from.pitch, to.pitch, blend) };
}

export function viewpointOf(session: Session, looks: Looks, blend: number): Viewpoint {
  const { phase, game, playerIndex } = session;
  if (phase === 'title') return { kind: 'showcase' };
  const look = looks.device ?? blendLooks(looks.previous, lookOfGolem(game, playerIndex), blend);
  return { kind: 'follow', playerIndex, ...look, probe: clearanceProbe(game) };
}
