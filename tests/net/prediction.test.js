import { DESIGNED_ARENAS } from '../../src/arena/designed/designed';
import { BUTTON, encodeCommand } from '../../src/game/core/command';
import { hashGame } from '../../src/game/core/hash';
import { setVelocity, teleport } from '../../src/game/core/motion';
import {
  clearFigures,
  jumpToRound,
  placeBot,
  placeFigure,
  placeProp,
} from '../../src/game/edits/staging';
import { giveGambit } from '../../src/game/gambits/draft';
import { GAMBIT_IDS } from '../../src/game/gambits/table';
import { fillOrbit } from '../../src/game/weapons/orbit';
import { addScaled, distance, flatDistance, vec3 } from '../../src/math/vec3';
import { GAME_RULES } from '../../src/net/lockstep/game-rules';
import { MAX_LEAD_TICKS, createPredictor } from '../../src/prediction/predictor';
import { PLAIN, newGame, nonFiniteKeys } from '../game/support/stage.js';
import { REAL_GAME } from './support/lockstep-games.js';
import { compareHashes, createParty } from './support/lockstep-party.js';
import { POOR_LINK } from './support/simulated-network.js';

const TICK = 1 / 60;
const STEADY_LINK = { roundTripMs: 250, jitterMs: 0, loss: 0 };
const NO_RINGS = { rings: { firstRoundDelay: 600 } };

let party;
afterEach(() => [...(party?.peers ?? [])].forEach(party.leave));

/** On a bare floor the host stands still. The guest does what `hold` says, and notes its events. */
function startGuest({ stage = () => {}, tuning = NO_RINGS, link = STEADY_LINK, predicts = true }) {
  function create(...start) {
    const game = GAME_RULES.create(...start);
    clearFigures(game);
    teleport(game, game.state.players[0], vec3(-20, 1, 20));
    stage(game, game.state.players[1]);
    return game;
  }
  let intent = {};
  const kind = {
    ...REAL_GAME,
    rules: { ...GAME_RULES, create },
    start: { ...REAL_GAME.start, arena: PLAIN, tuning },
    steer: (index) => () => encodeCommand(index === 1 ? intent : {}),
  };
  party = createParty({ size: 2, link, kind, hashEvery: 30, predicts });
  party.start();
  const guest = party.peers[1];
  const [shown, confirmed] = [[], []];
  function hold(wanted, ticks = 1) {
    intent = wanted;
    for (let left = ticks; left > 0; left--) {
      party.play(TICK);
      shown.push(...guest.shownEvents);
      confirmed.push(...guest.events);
    }
  }
  hold({}, 75);
  const golem = () => guest.shown.state.players[1];
  return { guest, hold, golem, shown, confirmed, realGolem: guest.game.state.players[1] };
}

const typesOf = (events) => events.map(({ type }) => type);
const near = ({ motion }, x, z) => vec3(motion.position.x + x, 0, motion.position.z + z);

describe('a guest’s golem', () => {
  test('moves in the tick of the key, to where the confirmed game then has it', () => {
    const { hold, golem, realGolem } = startGuest({});
    const start = { ...realGolem.motion.position };
    hold({ strafe: 1 });
    expect(golem().motion.position.x).toBeGreaterThan(start.x + 0.001);
    expect(realGolem.motion.position.x).toBe(start.x);

    hold({ strafe: 1, buttons: BUTTON.jump | BUTTON.dash }, 8);
    const predicted = { ...golem().motion.position };
    expect(distance(predicted, start)).toBeGreaterThan(2);
    hold({}, party.peers[1].room.view().inputDelayTicks);
    expect(distance(realGolem.motion.position, predicted)).toBeLessThan(0.01);
  });

  test('stops at a figure, and shoves a crate before it', () => {
    let crate;
    const { hold, golem, guest } = startGuest({
      stage(game, own) {
        placeFigure(game, {
          piece: 'rook',
          side: 'white',
          coin: 'rate',
          position: near(own, 0, 2),
        });
        crate = placeProp(game, 'crate', near(own, 0, -2));
      },
    });
    const { z } = golem().motion.position;
    hold({ advance: -1 }, 25);
    expect(golem().motion.position.z).toBeLessThan(z + 1.3);
    hold({ advance: 1 }, 60);
    const shownCrate = guest.shown.state.props.find(({ id }) => id === crate.id);
    expect(shownCrate.motion.position.z).toBeLessThan(golem().motion.position.z - 0.5);
    expect(golem().motion.position.z).toBeLessThan(z - 2);
  });

  test('glides to its place after a shove that nobody foresaw, and is put there after a fall', () => {
    const { hold, golem, guest, realGolem } = startGuest({});
    const moves = [];
    setVelocity(guest.game, realGolem, vec3(9, 0, 0));
    for (let tick = 0; tick < 28; tick++) {
      const before = { ...golem().motion.position };
      hold({});
      moves.push(distance(before, golem().motion.position));
    }
    expect(moves.reduce((sum, move) => sum + move)).toBeGreaterThan(1.2);
    expect(Math.max(...moves)).toBeLessThan(0.35);
    expect(distance(golem().motion.position, realGolem.motion.position)).toBeLessThan(0.05);

    teleport(guest.game, realGolem, addScaled(realGolem.motion.position, vec3(10, 0, 0), 1));
    hold({}, 5);
    expect(distance(golem().motion.position, realGolem.motion.position)).toBeLessThan(0.05);
  });

  test('goes only so far while the host is silent', () => {
    const { hold, golem, guest } = startGuest({});
    party.peers[0].isFrozen = true;
    hold({ strafe: 1 }, MAX_LEAD_TICKS);
    const { x } = golem().motion.position;
    expect(x).toBeGreaterThan(guest.game.state.players[1].motion.position.x + 1);
    hold({ strafe: 1 }, 10);
    expect([golem().motion.position.x, guest.predictor.isAhead()]).toEqual([x, false]);
  });
});

describe('a guest’s deeds', () => {
  const isOwnDeed = ({ playerId, type }) => playerId && !/coin|Spent/.test(type);

  test('are shown in the tick of the key, and once each, on a poor link', () => {
    const { hold, guest, golem, shown, confirmed } = startGuest({
      link: POOR_LINK,
      stage(game, own) {
        placeProp(game, 'crate', near(own, 0, -2));
        fillOrbit(game, own, vec3());
      },
    });
    const press = (buttons) => (hold({ buttons }), typesOf(guest.shownEvents));
    const { state } = guest.game;

    expect(press(BUTTON.grab)).toContain('grabbed');
    hold({}, 20);
    expect(press(BUTTON.grab)).toContain('chargeBegan');
    hold({ buttons: BUTTON.grab }, 45);
    expect(golem().arc).not.toBeNull();
    expect(press(0)).toContain('threw');
    hold({}, 8);
    const [flying, held] = [guest.shown.state, state].map(({ props }) => props[0].motion.position);
    expect(flying.z).toBeLessThan(held.z - 2);

    expect(press(BUTTON.bolt | BUTTON.orb)).toEqual(['shot', 'shot']);
    const shotsIn = ({ bolts, orbs }) => [bolts.filter(({ live }) => live).length, orbs.length];
    expect([shotsIn(guest.shown.state), shotsIn(state)]).toEqual([
      [1, 1],
      [0, 0],
    ]);
    // The recoil starts now, by the clock that is shown.
    expect(golem().boltTick).toBe(guest.shown.state.tick);
    expect(press(BUTTON.volley)).toContain('shardFired');
    expect(guest.shown.state.shards).toMatchObject([{ isFired: true }]);

    hold({ buttons: BUTTON.bolt }, 60);
    hold({}, 180);
    const [early, real] = [shown, confirmed].map((events) => typesOf(events.filter(isOwnDeed)));
    expect(early.toSorted()).toEqual(real.toSorted());
    expect(real.length).toBeGreaterThan(15);
  });

  test('an uprooted figure is in one place at a time', () => {
    const { hold, guest, golem } = startGuest({
      stage: (game, own) =>
        placeFigure(game, {
          piece: 'king',
          side: 'white',
          coin: 'rate',
          position: near(own, 1, -2),
        }),
    });
    hold({ pitch: -0.3 }, 2);
    for (let tick = 0; tick < 30; tick++) {
      hold({ pitch: -0.3, buttons: BUTTON.grab });
      const { figures, uprooted } = guest.shown.state;
      expect([figures.length, uprooted.map(({ id }) => id)]).toEqual([0, [golem().heldId]]);
    }
    expect(guest.game.state.uprooted).toHaveLength(1);
  });

  test('harm is shown only once it is confirmed', () => {
    const { hold, guest, shown } = startGuest({
      stage: (game, own) =>
        placeFigure(game, {
          piece: 'king',
          side: 'white',
          coin: 'rate',
          position: near(own, 1, -4),
        }),
    });
    const harmOf = ({ state }) => state.figures[0].maxHp - state.figures[0].hp;
    hold({ pitch: -0.2, buttons: BUTTON.bolt });
    hold({}, 10);
    expect([harmOf(guest.shown), typesOf(shown).includes('hit')]).toEqual([0, false]);
    hold({}, 20);
    expect([harmOf(guest.shown) > 0, typesOf(shown).includes('hit')]).toEqual([true, true]);
  });
});

describe('a threat is shown as it will be when the command lands', () => {
  test.each([
    [true, 0],
    [false, 1],
  ])('with prediction %s, a late jump over a ring costs %i HP', (predicts, cost) => {
    const tuning = { rings: { firstRoundDelay: 1, interval: 60 } };
    const { hold, guest, golem, realGolem } = startGuest({ tuning, predicts, link: POOR_LINK });
    const gap = ({ center, radius }) => flatDistance(golem().motion.position, center) - radius;
    for (
      let left = 600;
      left > 0 && !guest.shown.state.rings.some((ring) => gap(ring) < 2);
      left--
    ) {
      hold({});
    }
    expect(guest.shown.state.rings).toHaveLength(1);
    hold({ buttons: BUTTON.jump }, 60);
    expect(realGolem.maxHp - realGolem.hp).toBe(cost);
  });

  test('a leaper lands, and is heard to, that much sooner', () => {
    const { hold, guest, shown, confirmed } = startGuest({
      stage: (game, own) => placeBot(game, 'leaper', near(own, 0, -7)),
    });
    const hasLanded = (events) => typesOf(events).includes('botLanded');
    for (let left = 300; left > 0 && !hasLanded(shown); left--) hold({});
    const [{ mode, motion }] = guest.shown.state.bots;
    const landing = { ...motion.position };
    expect([mode, guest.game.state.bots[0].mode]).toEqual(['recovering', 'attacking']);
    hold({}, guest.room.view().inputDelayTicks - 1);
    expect(hasLanded(confirmed)).toBe(false);
    hold({});
    expect(hasLanded(confirmed)).toBe(true);
    expect(distance(guest.game.state.bots[0].motion.position, landing)).toBeLessThan(0.05);
  });
});

describe('prediction changes nothing', () => {
  const FIGHTS = [
    ['classic', 'garden', 9, []],
    ['gambit', 'court', 3, GAMBIT_IDS.filter((_, at) => at % 2 === 0)],
    ['gambit', 'isles', 8, GAMBIT_IDS.filter((_, at) => at % 2 === 1)],
  ];

  test.each(FIGHTS)('in %s on the %s, in round %i', (mode, arenaCode, round, gambits) => {
    function create(...start) {
      const game = GAME_RULES.create(...start);
      for (const id of gambits) giveGambit(game, game.state.players[1], id);
      jumpToRound(game, round);
      return game;
    }
    const start = { ...REAL_GAME.start, mode, arena: DESIGNED_ARENAS[arenaCode] };
    const kind = { ...REAL_GAME, rules: { ...GAME_RULES, create }, start };
    party = createParty({ size: 2, link: POOR_LINK, kind, hashEvery: 10, predicts: true });
    party.start();
    party.play(6);
    const [host, guest] = party.peers;
    expect(guest.shown.state).not.toBe(guest.game.state);
    expect(nonFiniteKeys(guest.shown.state)).toEqual([]);
    const { shared, differing } = compareHashes([host, guest]);
    expect([differing, guest.causes]).toEqual([[], ['start']]);
    expect(shared).toBeGreaterThan(30);
  });

  test('in the state or in Rapier’s world, though the golem fires and dashes', () => {
    const game = newGame({ playerCount: 2, mode: 'gambit' });
    const worldOf = () => Buffer.from(game.physics.world.takeSnapshot());
    const [hash, world] = [hashGame(game), worldOf()];
    const predictor = createPredictor(game, 1);
    const command = encodeCommand({ advance: 1, buttons: BUTTON.bolt | BUTTON.orb | BUTTON.dash });
    const events = predictor.advance({ first: 0, commands: Array(30).fill(command), agreed: [] });
    predictor.free();
    expect(typesOf(events)).toEqual(expect.arrayContaining(['shot', 'dashed']));
    expect([hashGame(game), game.events.some(({ type }) => type === 'shot')]).toEqual([
      hash,
      false,
    ]);
    expect(worldOf().equals(world)).toBe(true);
  });
});
