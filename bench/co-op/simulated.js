// Pilots play the real game over a poor simulated link. Each guest's pilot sees what a guest is shown.

import { BUTTON, TICKS_PER_SECOND, encodeCommand } from '../../src/game/core/command';
import { createPilot } from '../../src/game/pilots/pilot';
import { distance } from '../../src/math/vec3';
import { REAL_GAME } from '../../tests/net/support/lockstep-games.js';
import { compareHashes, createParty } from '../../tests/net/support/lockstep-party.js';
import { POOR_LINK } from '../../tests/net/support/simulated-network.js';
import { mean, percentile } from '../averages.js';
import { guestRows, row, sampleOf } from './samples.js';

const FIGHTS = [
  { mode: 'classic', size: 2, seed: 101, seconds: 180 },
  { mode: 'gambit', size: 2, seed: 102, seconds: 180 },
  { mode: 'classic', size: 4, seed: 103, seconds: 120 },
  { mode: 'gambit', size: 4, seed: 104, seconds: 120 },
];
const KEY_PRESSES = 30;
const DRILL = { seed: 105, seconds: 600, controlSeconds: 120 };
/** Only rings, one every 2 s. A fight has too few hits by rings to compare. */
const DRILL_TUNING = {
  rings: { firstRoundDelay: 1, interval: 2, minInterval: 2 },
  figures: { firstCount: 0 },
  sphere: { shield: 100_000, core: 100_000 },
};

/** The golems are kept alive, so that all of the time is a fight. */
function play(game, agreed) {
  for (const player of game.state.players) player.hp = player.maxHp;
  return REAL_GAME.play(game, agreed);
}

function startParty({ size = 2, seed, mode = 'classic', tuning, predicts = true, steer }) {
  const kind = { ...REAL_GAME, start: { ...REAL_GAME.start, seed, mode, tuning }, play, steer };
  const hashEvery = TICKS_PER_SECOND;
  const party = createParty({ size, seed, link: POOR_LINK, kind, hashEvery, predicts });
  party.start();
  while (party.peers.some(({ game }) => !game)) party.play(1 / TICKS_PER_SECOND);
  return party;
}

const pilots = (name, seed) => (index) => createPilot(name, seed, index).command;

function playTicks(party, seconds, afterTick) {
  for (let left = seconds * TICKS_PER_SECOND; left > 0; left--) {
    party.play(1 / TICKS_PER_SECOND);
    afterTick();
  }
}

function end(party) {
  for (const peer of [...party.peers]) party.leave(peer);
}

/** Notes each call's time in ms: the lesser of the clock's and the processor's. */
function timePrediction({ predictor }) {
  const { advance } = predictor;
  const times = [];
  predictor.advance = (outlook) => {
    const [cpu, clock] = [process.cpuUsage(), performance.now()];
    const events = advance(outlook);
    const { user, system } = process.cpuUsage(cpu);
    times.push(Math.min(performance.now() - clock, (user + system) / 1000));
    return events;
  };
  return times;
}

function measureFight(fight) {
  const party = startParty({ ...fight, steer: pilots('expert', fight.seed) });
  const { peers, network } = party;
  const [host, ...guests] = peers;
  const samples = guests.map(() => []);
  const times = timePrediction(guests[0]);
  playTicks(party, fight.seconds, () =>
    guests.forEach(({ game, shown, events, room }, at) => {
      const { playerIndex: index, inputDelayTicks: delay } = room.view();
      samples[at].push(
        sampleOf({ confirmed: game.state, shown: shown.state, events, index, delay }),
      );
    }),
  );

  const name = `${fight.size} in ${fight.mode}, to round ${host.game.state.round.number}`;
  const { shared, differing } = compareHashes(peers);
  const neededNoState = peers.every(({ causes }) => causes.length === 1);
  const isInStep = neededNoState && differing.length === 0 && shared >= fight.seconds - 1;
  const rateOf = ({ id }) => network.bytesSent[id] / fight.seconds / 1000;
  const [byHost, byGuest] = [rateOf(host), Math.max(...guests.map(rateOf))];
  const cost = `mean ${mean(times).toFixed(1)}, p99 ${percentile(times, 0.99).toFixed(1)} ms`;
  end(party);
  return [
    ...guestRows(name, samples),
    row(`${name}: hashes that differ`, `${differing.length} of ${shared}`, 'none', isInStep),
    row(`${name}: sent by the host`, `${byHost.toFixed(1)} kB/s`, 'under 40', byHost < 40),
    row(`${name}: sent by a guest`, `${byGuest.toFixed(1)} kB/s`, 'under 15', byGuest < 15),
    row(`${name}: prediction in a tick`, cost, 'report', null),
  ];
}

/** A guest that stands still walks, jumps or fires, and the slowest answer counts. */
function measureKeys() {
  let intent = {};
  const steer = (index) => () => encodeCommand(index === 1 ? intent : {});
  const party = startParty({ seed: 106, tuning: { rings: { firstRoundDelay: 600 } }, steer });
  const guest = party.peers[1];
  const placeOf = () => ({ ...guest.shown.state.players[1].motion.position });
  const hasMoved = (from) => distance(placeOf(), from) > 0.001;
  const hasFired = () => guest.shownEvents.some(({ type }) => type === 'shot');
  const presses = [
    [{ strafe: 1 }, hasMoved],
    [{ buttons: BUTTON.jump }, hasMoved],
    [{ strafe: -1 }, hasMoved],
    [{ buttons: BUTTON.bolt, pitch: 1 }, hasFired],
  ];
  let slowest = 0;
  for (let count = 0; count < KEY_PRESSES; count++) {
    const [pressed, isAnswered] = presses[count % presses.length];
    intent = {};
    party.play(2);
    const from = placeOf();
    intent = pressed;
    let ticks = 0;
    for (; !isAnswered(from) && ticks < TICKS_PER_SECOND; ticks++) party.play(1 / TICKS_PER_SECOND);
    slowest = Math.max(slowest, ticks || Infinity);
  }
  end(party);
  const measure = `From key to the picture, slowest of ${KEY_PRESSES}`;
  return row(measure, `${slowest} tick`, '1 tick', slowest === 1);
}

function measureRings(pilot, predicts) {
  const { seed } = DRILL;
  const party = startParty({ seed, predicts, tuning: DRILL_TUNING, steer: pilots(pilot, seed) });
  const [host] = party.peers;
  const ids = host.game.state.players.map(({ id }) => id);
  const lost = [0, 0];
  let rings = 0;
  playTicks(party, predicts ? DRILL.seconds : DRILL.controlSeconds, () => {
    for (const { type, cause, playerId } of host.events) {
      if (type === 'ringFired') rings++;
      if (type === 'golemHurt' && cause === 'ring') lost[ids.indexOf(playerId)]++;
    }
  });
  end(party);
  const ratio = lost[1] / lost[0];
  const result = `${ratio.toFixed(2)}x (${lost[1]} against ${lost[0]}, of ${rings} rings)`;
  const measure = `HP that the ${pilot} loses to rings, as guest against host`;
  if (!predicts) return row(`${measure}, with no prediction`, result, 'report', null);
  return row(measure, result, 'at most 1.25x', ratio <= 1.25);
}

export function measureLockstep({ only = '' }) {
  const parts = {
    keys: measureKeys,
    ...Object.fromEntries(
      FIGHTS.map((fight) => [`${fight.mode}-${fight.size}`, () => measureFight(fight)]),
    ),
    'rings-expert': () => [measureRings('expert', true), measureRings('expert', false)],
    'rings-novice': () => [measureRings('novice', true), measureRings('novice', false)],
  };
  return Object.entries(parts).flatMap(([name, measure]) => (name.includes(only) ? measure() : []));
}
