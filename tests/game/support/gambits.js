// Stages what a gambit does, once with it and once without.

import { strikeGolem } from '../../../src/game/combat/strikes';
import { BUTTON, TICKS_PER_SECOND } from '../../../src/game/core/command';
import { removeEntity } from '../../../src/game/core/entities';
import { placeBot, placeProp } from '../../../src/game/edits/staging';
import { giveGambit } from '../../../src/game/gambits/draft';
import { GAMBITS, GAMBIT_IDS } from '../../../src/game/gambits/table';
import { fillOrbit } from '../../../src/game/weapons/orbit';
import { flatDistance, vec3 } from '../../../src/math/vec3';
import { emptyGame, golemOf, grab, lookAt, ofType, play, stun, throwAt, tick } from './stage.js';

/** Every golem holds them. In Gambit mode no bot comes by itself. */
export function gameWith(ids, { tuning, ...options } = {}) {
  const game = emptyGame({ ...options, tuning: { ...tuning, gambit: { leastBots: 0 } } });
  for (const bot of [...game.state.bots]) removeEntity(game, bot);
  for (const player of game.state.players) for (const id of ids) giveGambit(game, player, id);
  jest.spyOn(game.events, 'splice');
  return game;
}

/** Those of a type that `stepGame` has returned so far, in a game from `gameWith`. */
export function eventsOf(game, type) {
  return ofType(
    game.events.splice.mock.results.flatMap(({ value }) => value),
    type,
  );
}

/**
 * Makes a test of each boon and price, named by its line. Each is given `compare(scene, options)`,
 * which returns what the scene measured with the gambit and without it.
 */
export function testFamily(family, stagings) {
  const sides = GAMBIT_IDS.filter((id) => GAMBITS[id].family === family).flatMap((id) =>
    ['boon', 'price']
      .filter((side) => GAMBITS[id][side])
      .map((side) => ({ id, side, ...GAMBITS[id][side] })),
  );

  test(`every boon and price of the ${family} is staged`, () => {
    const staged = Object.entries(stagings).flatMap(([id, both]) =>
      Object.keys(both).map((side) => [id, side]),
    );
    expect(staged).toEqual(sides.map(({ id, side }) => [id, side]));
  });

  test.each(sides)('$id, $side: $text', ({ id, side, own, any }) => {
    const acts = [];
    stagings[id][side]((scene, options) =>
      [[id], []].map((ids) => {
        const game = gameWith(ids, options);
        const measured = scene(game, golemOf(game));
        acts.push(...eventsOf(game, 'gambitActed'));
        return measured;
      }),
    );
    // Only a price that is a plain number has no moment at which it acts.
    const isPrice = side === 'price';
    const isAnnounced = acts.some((act) => act.gambit === id && act.isPrice === isPrice);
    expect(isAnnounced).toBe(!isPrice || Boolean(own ?? any));
    expect(own ?? any ?? GAMBITS[id][side].apply).toBeDefined();
  });
}

/** A bot that outlasts the test. */
export function sturdy(game, x, z, kind = 'roller') {
  const bot = placeBot(game, kind, vec3(x, 0, z));
  bot.hp = bot.maxHp = 5000;
  return bot;
}

/** One that also lies still, until a blow makes it get up in the usual time. */
export function dummy(game, x, z) {
  return stun(sturdy(game, x, z));
}

export function harmTo({ hp, maxHp }) {
  return maxHp - hp;
}

export function travelOf({ motion }, x = 0, z = 0) {
  return flatDistance(motion.position, vec3(x, 0, z));
}

export function press(game, button, intent = {}) {
  tick(game, intent);
  tick(game, { ...intent, buttons: BUTTON[button] });
}

/** One press of `button`, with the crosshair on a body or a point, and then some time. */
export function fire(game, button, target, seconds) {
  tick(game);
  const view = lookAt(game, target.motion?.position ?? target);
  press(game, button, view);
  play(game, seconds, view);
}

export function volley(game, shards, target, seconds) {
  fillOrbit(game, golemOf(game), vec3(), shards);
  fire(game, 'volley', target, seconds);
}

/** With a bolt of the golem's. */
export function kill(game, bot, seconds) {
  bot.hp = 1;
  fire(game, 'bolt', bot, seconds);
}

export function holdProp(game, kind = 'crate') {
  const prop = placeProp(game, kind, vec3(0, 0, -2.2));
  grab(game);
  return prop;
}

export function throwProp(game, target, kind) {
  const prop = holdProp(game, kind);
  throwAt(game, target.motion?.position ?? target);
  return prop;
}

export function hurt(game, golem = golemOf(game)) {
  strikeGolem(game, golem, 'frame', vec3(0, 0, -5));
  tick(game);
}

/** Plays on, and returns the greatest height of each body's centre. */
export function peaksOf(game, bodies, seconds, intent = {}) {
  const peaks = bodies.map(() => -Infinity);
  for (let left = seconds * TICKS_PER_SECOND; left > 0; left--) {
    tick(game, typeof intent === 'function' ? intent() : intent);
    bodies.forEach(
      ({ motion }, index) => (peaks[index] = Math.max(peaks[index], motion.position.y)),
    );
  }
  return peaks;
}

/** How many shots leave while a button is held. */
export function shotsIn(game, button, seconds) {
  return ofType(play(game, seconds, { buttons: BUTTON[button], pitch: 0.1, yaw: 1.5 }), 'shot')
    .length;
}

/** The scene for a price that takes the dash. */
export function dashLength(game, golem) {
  press(game, 'dash');
  play(game, 1.2);
  return travelOf(golem);
}
