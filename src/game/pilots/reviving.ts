import { type ReadonlyVec3, distance } from '../../math/vec3';
import { downedPlayers } from '../core/entities';
import { REVIVE_RADIUS } from '../view/party';
import { type Situation, nearestFirst } from './situation';

/** Well inside the ring, and not so near that it shoves the friend about. */
const STAND_OFF = 0.7 * REVIVE_RADIUS;

/** Where to stand for the nearest downed friend, if there is one. */
export function placeToReviveFrom(situation: Situation): ReadonlyVec3 | undefined {
  const here = situation.me.motion.position;
  const downed = downedPlayers(situation.game.state).map(({ motion }) => motion);
  const [friend] = nearestFirst(situation, downed);
  return friend && (distance(friend.position, here) < STAND_OFF ? here : friend.position);
}
