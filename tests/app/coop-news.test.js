import { lobbyStatusOf, newsBetween } from '../../src/app/coop/news';

const ana = { id: 'a', name: 'Ana', isAway: false };
const bo = { id: 'b', name: 'Bo', isAway: false };
const roomOf = (members, more) => ({
  status: 'lobby',
  members,
  hostId: 'a',
  isHost: false,
  ...more,
});

test('the others’ comings and goings are told by name', () => {
  const away = roomOf([ana, { ...bo, isAway: true }]);
  expect(newsBetween(roomOf([ana]), roomOf([ana, bo]), 'a')).toEqual(['Bo joined.']);
  expect(newsBetween(roomOf([ana, bo]), away, 'a')).toEqual(['Bo is away.']);
  expect(newsBetween(away, roomOf([ana, bo]), 'a')).toEqual(['Bo enters the arena.']);
  expect(newsBetween(roomOf([ana, bo]), roomOf([bo], { isHost: true }), 'b')).toEqual([
    'Ana left.',
    'You are the host now.',
  ]);
});

test('a player is not told of their own absence, nor of those who were there first', () => {
  expect(newsBetween(roomOf([ana, bo]), roomOf([ana, { ...bo, isAway: true }]), 'b')).toEqual([]);
  expect(newsBetween(roomOf([]), roomOf([ana, bo]), 'b')).toEqual([]);
});

test('a guest in the lobby is told who starts', () => {
  expect(lobbyStatusOf(roomOf([ana, bo]))).toBe('Waiting for Ana to start.');
});
