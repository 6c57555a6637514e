// What is noted of a guest after each tick of its clock, and the figures that follow from that.

import { TICKS_PER_SECOND } from '../../src/game/core/command';
import { distance } from '../../src/math/vec3';
import { percentile } from '../averages.js';

/** A knock's error is still decaying for this long after it is confirmed. */
const KNOCK_TICKS = 30;
/** The first commands wait for the run to reach everyone. */
const START_TICKS = TICKS_PER_SECOND;

/** A knock is a hit, or a bump with a friend or a bot. This also runs in a page, so it stands alone. */
export function sampleOf({ confirmed, shown, events, index, delay }) {
  const { id, motion } = confirmed.players[index];
  const isKnock = (event) =>
    (event.type === 'hit' && event.targetId === id) ||
    (['golemHurt', 'orbitSpent'].includes(event.type) && event.playerId === id);
  const { x, y, z } = motion.position;
  const touches = ({ id: otherId, radius = 0.5, motion: { position } }) =>
    otherId !== id && Math.hypot(position.x - x, position.y - y, position.z - z) < radius + 0.55;
  return {
    delay,
    tick: confirmed.tick,
    confirmed: { ...motion.position },
    shown: { ...shown.players[index].motion.position },
    isKnocked: events.some(isKnock) || [...confirmed.players, ...confirmed.bots].some(touches),
  };
}

function delaysMs(samples) {
  return samples.slice(START_TICKS).map(({ delay }) => (1000 * delay) / TICKS_PER_SECOND);
}

/**
 * From where the golem was drawn right after a command, to where the confirmed game has it after that
 * command. That is the sum of all corrections in between.
 */
function correctionsOf(samples) {
  const corrections = { all: [], calm: [] };
  let knockedAt = -Infinity;
  samples.forEach(({ delay, tick, confirmed, isKnocked }, at) => {
    if (isKnocked) knockedAt = at;
    if (at < START_TICKS || tick === samples[at - 1].tick) return;
    const metres = distance(samples[at - delay].shown, confirmed);
    corrections.all.push(metres);
    if (at - knockedAt > KNOCK_TICKS) corrections.calm.push(metres);
  });
  return corrections;
}

function spread(values, digits, unit) {
  const [middle, worst] = [0.5, 0.99].map((share) => percentile(values, share).toFixed(digits));
  return `median ${middle}, p99 ${worst} ${unit}`;
}

export function row(measure, result, target, isMet) {
  return { measure, result, target, isMet };
}

/** Of all guests together. */
export function guestRows(name, samplesByGuest) {
  const delays = samplesByGuest.flatMap(delaysMs);
  const corrections = samplesByGuest.map(correctionsOf);
  const [all, calm] = ['all', 'calm'].map((part) => corrections.flatMap((each) => each[part]));
  const knocked = `${(100 * (1 - calm.length / all.length)).toFixed(0)}% of ticks`;
  const stalled = 100 * (1 - all.length / delays.length);
  return [
    row(
      `${name}: from key to confirmed`,
      spread(delays, 0, 'ms'),
      'at most 300',
      percentile(delays, 0.99) <= 300,
    ),
    row(
      `${name}: correction outside knocks`,
      spread(calm, 2, 'm'),
      'under 0.3 at p99',
      percentile(calm, 0.99) < 0.3,
    ),
    row(`${name}: correction with knocks (${knocked})`, spread(all, 2, 'm'), 'report', null),
    row(`${name}: ticks stalled`, `${stalled.toFixed(2)}%`, 'under 1%', stalled < 1),
  ];
}
