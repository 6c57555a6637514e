// One way to set a game up for a test.

import { COURT } from '../../../src/arena/court';
import { gridFromText } from '../../../src/arena/grid';
import { BUTTON, TICKS_PER_SECOND, encodeCommand } from '../../../src/game/core/command';
import { setVelocity } from '../../../src/game/core/motion';
import {
  clearFigures,
  clearProps,
  placeFigure,
  placePlayer,
} from '../../../src/game/edits/staging';
import { createGame, freeGame, stepGame } from '../../../src/game/game';
import { aimRig } from '../../../src/game/view/aim-rig';
import { clearanceProbe } from '../../../src/game/weapons/aim';
import { pitchOf, yawOf } from '../../../src/math/heading';
import { subtract, vec3 } from '../../../src/math/vec3';

const kept = { byTest: undefined, games: [] };

/** The Court's wall has its west face here, and is whole at this z. */
export const WALL = { face: 13, back: 14, z: -0.5 };

/** A bare 60 x 60 m floor, with the sphere high out of the way. */
export const PLAIN = {
  name: 'Plain',
  ...gridFromText(new Array(60).fill('-'.repeat(60))),
  placements: [
    { kind: 'spawn', position: vec3(), yaw: 0 },
    { kind: 'board', position: vec3() },
    { kind: 'sphere', position: vec3(0, 8, -25) },
    { kind: 'botSpawn', position: vec3(20, 0, 20) },
  ],
};

/** Has the game freed once another test makes one. Files share this module, so it can have no hook. */
export function keep(game) {
  const { currentTestName } = expect.getState();
  if (kept.byTest !== currentTestName) kept.games.splice(0).forEach(freeGame);
  kept.byTest = currentTestName;
  kept.games.push(game);
  return game;
}

export function newGame(options = {}) {
  return keep(createGame({ seed: 1, ...options }));
}

/** A game with no figures, props or rings, and the golem standing `at`. */
export function emptyGame({ arena = PLAIN, at = vec3(), tuning = {}, ...options } = {}) {
  const rings = { firstRoundDelay: 600, ...tuning.rings };
  const game = newGame({ arena, tuning: { ...tuning, rings }, ...options });
  clearFigures(game);
  clearProps(game);
  placePlayer(game, 0, at, 0);
  play(game, 0.1);
  return game;
}

export function emptyCourt(options = {}) {
  return emptyGame({ arena: COURT, ...options });
}

export function golemOf(game) {
  return game.state.players[0];
}

/** Plays one tick, and returns its events. */
export function tick(game, intent = {}) {
  return stepGame(game, [encodeCommand(intent)]);
}

/** Holds `intent`, or asks it each tick if it is a function. Returns all the events. */
export function play(game, seconds, intent = {}) {
  return playUntil(game, () => false, seconds, intent);
}

export function playUntil(game, isDone, mostSeconds, intent = {}) {
  const events = [];
  for (let i = 0; i < Math.round(mostSeconds * TICKS_PER_SECOND) && !isDone(); i++) {
    events.push(...tick(game, typeof intent === 'function' ? intent() : intent));
  }
  return events;
}

export function ofType(events, type) {
  return events.filter((event) => event.type === type);
}

export function hitsOn(events, entity) {
  return ofType(events, 'hit').filter(({ targetId }) => targetId === entity.id);
}

export function fling(game, entity, x, y, z) {
  setVelocity(game, entity, vec3(x, y, z));
  return entity;
}

export function standFigure(game, piece, x, z, coin = 'rate') {
  return placeFigure(game, { piece, side: 'white', coin, position: vec3(x, 0, z) });
}

/** The view that puts the crosshair on `point`. */
export function lookAt(game, point) {
  let view = { yaw: 0, pitch: 0 };
  for (let i = 0; i < 12; i++) {
    const rig = aimRig(golemOf(game).motion.position, view.yaw, view.pitch, clearanceProbe(game));
    const offset = subtract(point, rig.shoulder);
    view = { yaw: yawOf(offset), pitch: pitchOf(offset) };
  }
  return view;
}

/** Takes what is in reach, and waits until it rides on the shoulder. */
export function grab(game, view = {}) {
  play(game, 0.1, view);
  tick(game, { ...view, buttons: BUTTON.grab });
  play(game, 0.7, view);
}

/** Charges for so long with the crosshair on `point`, and lets go. Returns the last tick's events. */
export function throwAt(game, point, chargeSeconds = 0.8) {
  const view = lookAt(game, point);
  play(game, 0.3, view);
  play(game, chargeSeconds, { ...view, buttons: BUTTON.grab });
  return tick(game, view);
}

/** Holds a bot on its back, so that it is a plain ball for the test. */
export function stun(bot) {
  bot.mode = 'overturned';
  bot.modeTimer = { left: 6000, total: 6000 };
  return bot;
}

/** The paths of the numbers in `value` that are NaN or infinite. */
export function nonFiniteKeys(value, path = 'state') {
  if (typeof value === 'number') return Number.isFinite(value) ? [] : [path];
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, member]) => nonFiniteKeys(member, `${path}.${key}`));
}
