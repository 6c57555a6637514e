import { TOTAL_TICKS, addUpDamage } from '../../src/render/effect-state/damage-totals';

function hit(targetId, damage, changes) {
  const position = { x: targetId, y: 1, z: 0 };
  return { type: 'hit', cause: 'bolt', target: 'bot', targetId, damage, position, ...changes };
}

/** `eventsAt` gives each tick's events. */
function play(ticks, eventsAt) {
  let totals = [];
  for (let tick = 0; tick < ticks; tick++) totals = addUpDamage(totals, eventsAt(tick), tick);
  return totals;
}

const damagesOf = (totals) => totals.map(({ damage }) => damage);

test('the twelve hits of a volley are one number', () => {
  const totals = play(60, (tick) => (tick % 5 === 0 ? [hit(1, 7, { cause: 'impact' })] : []));
  expect(totals).toMatchObject([{ damage: 84, isHeavy: true }]);
});

test('each target has its own number', () => {
  expect(damagesOf(play(3, () => [hit(1, 10), hit(2, 4)]))).toEqual([30, 12]);
});

test('a hit after a pause starts a new number', () => {
  expect(damagesOf(play(41, (tick) => (tick % 40 === 0 ? [hit(1, 10)] : [])))).toEqual([10, 10]);
});

test('steady fire starts a new number every three seconds', () => {
  const totals = play(200, (tick) => (tick % 10 === 0 ? [hit(1, 1)] : []));
  expect(damagesOf(totals)).toEqual([19, 1]);
});

test('a number goes soon after its last hit', () => {
  const once = (tick) => (tick === 0 ? [hit(1, 10)] : []);
  expect(play(TOTAL_TICKS, once)).toHaveLength(1);
  expect(play(TOTAL_TICKS + 2, once)).toEqual([]);
});

test('harmless hits, and hits on walls, show nothing', () => {
  expect(play(1, () => [hit(1, 0), hit(2, 9, { target: 'block' })])).toEqual([]);
});
