// Puts a room's state, and its changes, into words.

import type { RoomView } from '../../net/lockstep/types';

type Standing = Pick<RoomView<unknown>, 'members' | 'hostId' | 'isHost' | 'status'>;

export function hostNameOf({ members, hostId }: Standing): string {
  return members.find(({ id }) => id === hostId)?.name ?? 'the host';
}

export function lobbyStatusOf(view: Standing): string {
  if (view.status === 'connecting') return 'Waiting for the host to answer…';
  if (view.status !== 'lobby') return 'A run is going on. Catching up with it…';
  if (!view.isHost) return `Waiting for ${hostNameOf(view)} to start.`;
  return view.members.length > 1
    ? 'Start when everyone is here.'
    : 'Send the link or the code to up to three friends.';
}

/** What happened to the others between two looks at the room, one notice each. */
export function newsBetween(before: Standing, now: Standing, selfId: string): string[] {
  if (before.members.length === 0 || now.members.length === 0) return [];
  const news = before.members
    .filter(({ id }) => now.members.every((member) => member.id !== id))
    .map(({ name }) => `${name} left.`);

  for (const { id, name, isAway } of now.members) {
    const earlier = before.members.find((member) => member.id === id);
    if (id === selfId) continue;
    if (!earlier) news.push(`${name} joined.`);
    else if (earlier.isAway !== isAway)
      news.push(`${name} ${isAway ? 'is away' : 'enters the arena'}.`);
  }
  if (now.isHost && !before.isHost) news.push('You are the host now.');
  return news;
}
