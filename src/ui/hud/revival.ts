import { isReviving } from '../../game/view/party';
import type { Seat } from '../party';

export interface RevivalPrompt {
  text: string;
  /** The golem that is down. */
  seat: Seat;
}

export function isDown({ player }: Seat): boolean {
  return player.hp === 0 && !player.isAway;
}

/** What the local player is told while a golem is down. */
export function revivalPromptOf(seats: readonly Seat[]): RevivalPrompt | null {
  const me = seats.find(({ isLocal }) => isLocal);
  const standing = seats.filter(({ player }) => player.hp > 0 && !player.isAway);
  if (!me || standing.length === 0) return null;
  if (isDown(me)) {
    const friend = standing.find(({ player }) => isReviving(player, me.player));
    const text = friend
      ? `${friend.name} is reviving you`
      : 'You are down: a friend can revive you';
    return { text, seat: me };
  }
  const downed = seats.filter(isDown);
  const near = downed.find(({ player }) => isReviving(me.player, player));
  if (near) return { text: `Reviving ${near.name}: stay close`, seat: near };
  const [seat] = downed;
  return seat ? { text: `${seat.name} is down: stand in the ring`, seat } : null;
}
