import { seatsOf } from '../../src/ui/party';

const golem = (isAway) => ({ hp: 12, isAway, offer: [] });
const state = { phase: 'playing', players: [false, false, false, true].map(golem) };
const party = [null, 40, 90, null].map((pingMs) => ({ name: 'A', pingMs, status: null }));
const pingsSeenBy = (index) => seatsOf(state, index, party).map(({ pingMs }) => pingMs);

test('the host sees the ping of each guest who is there', () => {
  expect(pingsSeenBy(0)).toEqual([null, 40, 90, null]);
});

test('a guest sees their ping beside the host, which leaves their own seat room for "You"', () => {
  expect(pingsSeenBy(1)).toEqual([40, null, 90, null]);
});
