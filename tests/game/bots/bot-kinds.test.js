import { DOME_RADIUS } from '../../../src/arena/shapes/sizes';
import { BOT_KINDS } from '../../../src/game/bots/kinds/table';
import { enterMode } from '../../../src/game/bots/states';
import { BUTTON } from '../../../src/game/core/command';
import { hashGame } from '../../../src/game/core/hash';
import { applyEdit } from '../../../src/game/edits/edits';
import { placeBot, placeProp } from '../../../src/game/edits/staging';
import { restoreGame, saveGame } from '../../../src/game/snapshot';
import { copy, dot, flatDistance, normalize, subtract, vec3 } from '../../../src/math/vec3';
import {
  WALL,
  emptyCourt,
  emptyGame,
  fling,
  golemOf,
  hitsOn,
  keep,
  lookAt,
  ofType,
  play,
  playUntil,
  standFigure,
  stun,
  tick,
} from '../support/stage.js';

/** A bot that stands where it is put. */
function idleBot(game, kind, x, z) {
  const bot = placeBot(game, kind, vec3(x, 0, z));
  enterMode(game, bot, 'recovering', 60);
  return bot;
}

function faceOff(kind, z) {
  const game = emptyGame();
  const bot = placeBot(game, kind, vec3(0, 0, z));
  playUntil(game, () => bot.mode === 'windup', 5);
  return { game, bot, golem: golemOf(game) };
}

function finishAttack(game, bot, intent) {
  const events = playUntil(game, () => bot.mode === 'recovering', 4, intent);
  expect(bot.mode).toBe('recovering');
  return events;
}

describe('a leaper', () => {
  test('flies two along and one across, and lands unhurt on the mark that it showed', () => {
    const { game, bot } = faceOff('leaper', -9);
    playUntil(game, () => bot.mode === 'attacking', 1);
    const { from, corner, to } = bot.leap;
    expect(flatDistance(from, corner) / flatDistance(corner, to)).toBeCloseTo(2);
    const [along, across] = [subtract(corner, from), subtract(to, corner)];
    expect(dot(normalize(along), normalize(across))).toBeCloseTo(0, 2);

    let nearestToCorner = Infinity;
    const events = finishAttack(game, bot, () => {
      nearestToCorner = Math.min(nearestToCorner, flatDistance(bot.motion.position, corner));
      return {};
    });
    expect(nearestToCorner).toBeLessThan(0.3);
    expect(flatDistance(ofType(events, 'shockWave')[0].position, to)).toBeLessThan(0.3);
    play(game, 0.5);
    expect(bot.hp).toBe(bot.maxHp);
  });

  test('jumps the wall and leaves it whole', () => {
    const game = emptyCourt({ at: vec3(WALL.face - 3, 0, WALL.z) });
    const bot = placeBot(game, 'leaper', vec3(WALL.back + 3, 0, WALL.z));
    const events = playUntil(game, () => golemOf(game).hp < 12, 3);
    expect(bot.motion.position.x).toBeLessThan(WALL.face);
    expect(ofType(events, 'hit')).toMatchObject([{ cause: 'shockWave', target: 'player' }]);
  });

  test.each([
    ['leaves the mark', () => ({ advance: -1 })],
    ['jumps as it lands', (bot) => ({ buttons: bot.modeTimer.left < 20 ? BUTTON.jump : 0 })],
  ])('misses a golem that %s', (_, intentFor) => {
    const { game, bot, golem } = faceOff('leaper', -9);
    playUntil(game, () => bot.mode === 'attacking', 1);
    const events = finishAttack(game, bot, () => intentFor(bot));
    expect([ofType(events, 'shockWave').length, golem.hp]).toEqual([1, 12]);
  });

  test('stomps on the spot where it has no room to leap', () => {
    const game = emptyGame({ at: vec3(0, 0, -25), tuning: { leaper: { height: 6 } } });
    const bot = placeBot(game, 'leaper', vec3(2, 0, -25));
    const events = playUntil(game, () => golemOf(game).hp < 12, 3);
    expect(ofType(events, 'hit')).toMatchObject([{ cause: 'shockWave', target: 'player' }]);
    expect(flatDistance(bot.motion.position, vec3(2, 0, -25))).toBeLessThan(0.5);
  });

  test('attacks a golem on the very corner, and stays out of the void', () => {
    const game = emptyGame({ at: vec3(29.4, 0, 29.4) });
    const bot = placeBot(game, 'leaper', vec3(22, 0, 29));
    playUntil(game, () => golemOf(game).hp < 12, 4);
    expect(golemOf(game).hp).toBe(11);
    play(game, 1);
    expect(bot.motion.position.y).toBeGreaterThan(0.6);
  });
});

describe('a sniper', () => {
  test('follows the golem with its beam, then locks it, so a late step aside is safe', () => {
    const { game, bot, golem } = faceOff('sniper', -15);
    playUntil(game, () => bot.isAimLocked, 2, { strafe: 0.5 });
    const direction = copy(bot.beams[0].direction);
    expect(direction.x).toBeGreaterThan(0.1);
    const [shot] = ofType(finishAttack(game, bot, { strafe: 0.5 }), 'beamFired');
    expect(dot(normalize(subtract(shot.position, shot.from)), direction)).toBeCloseTo(1, 5);
    expect(golem.hp).toBe(12);
  });

  test('is stopped by cover, and then walks to a clear line', () => {
    const { game, bot, golem } = faceOff('sniper', -12);
    const king = standFigure(game, 'king', 0, -2);
    const [shot] = ofType(finishAttack(game, bot), 'beamFired');
    expect(flatDistance(shot.position, king.position)).toBeLessThan(0.6);
    expect(golem.hp).toBe(12);
    const events = playUntil(game, () => golem.hp < 12, 10);
    expect(ofType(events, 'beamFired')).toHaveLength(1);
    expect(hitsOn(events, golem)).toMatchObject([{ cause: 'beam' }]);
  });

  test('is stopped by a crate that is held in front', () => {
    const { game, bot, golem } = faceOff('sniper', -15);
    const crate = placeProp(game, 'crate', vec3(0, 0, -2));
    play(game, 0.1);
    play(game, 0.1, { buttons: BUTTON.grab });
    tick(game);
    const events = playUntil(game, () => bot.mode === 'recovering', 8, { buttons: BUTTON.grab });
    const [shot] = ofType(events, 'beamFired');
    expect([golem.heldId, golem.hp]).toEqual([crate.id, 12]);
    expect(flatDistance(shot.position, golem.motion.position)).toBeLessThan(3);
  });

  test('does not fire once it is bowled over', () => {
    const { game, bot } = faceOff('sniper', -12);
    fling(game, placeProp(game, 'crate', vec3(-3, 0.3, -12)), 16, 0, 0);
    expect(ofType(play(game, 1.8), 'beamFired')).toEqual([]);
    expect([bot.mode, bot.beams]).toEqual(['overturned', []]);
  });
});

describe('a warden', () => {
  const fireAt = (game, bot, buttons) => () => ({ ...lookAt(game, bot.motion.position), buttons });

  test.each([
    ['stands between two', { strafe: 0.5 }],
    ['jumps', { buttons: BUTTON.jump }],
  ])('strikes along eight rays, which miss a golem that %s', (_, intent) => {
    const { game, bot, golem } = faceOff('warden', -6);
    playUntil(game, () => bot.isAimLocked, 2);
    const events = finishAttack(game, bot, intent);
    expect([ofType(events, 'beamFired').length, golem.hp]).toEqual([8, 12]);
  });

  test('shelters itself and the bots under its dome from bolts, and no others', () => {
    const game = emptyGame();
    const warden = idleBot(game, 'warden', 0, -9);
    const near = idleBot(game, 'roller', 2, -9);
    const far = idleBot(game, 'roller', -DOME_RADIUS - 2, -9);
    for (const bot of [warden, near, far]) play(game, 1, fireAt(game, bot, BUTTON.bolt));
    expect([warden, near, far].map(({ hp, maxHp }) => hp < maxHp)).toEqual([false, false, true]);
    expect(warden.dome.strength).toBe(1);
  });

  test('is hit by bolts from inside its dome', () => {
    const game = emptyGame();
    const warden = idleBot(game, 'warden', 0, -2.5);
    play(game, 0.5, fireAt(game, warden, BUTTON.bolt));
    expect(warden.hp).toBeLessThan(warden.maxHp);
  });

  test('loses its dome to two orbs, is open to bolts, and raises it again', () => {
    const game = emptyGame({
      tuning: { bots: { hp: 900, mass: 300 }, warden: { mendSeconds: 2 } },
    });
    const warden = idleBot(game, 'warden', 0, -8);
    const isBroken = () => warden.dome.strength === 0;
    const events = playUntil(game, isBroken, 4, fireAt(game, warden, BUTTON.orb));
    expect(ofType(events, 'blast')).toHaveLength(2);
    const hits = hitsOn(play(game, 1, fireAt(game, warden, BUTTON.bolt)), warden);
    expect(hits.map(({ cause }) => cause)).toContain('bolt');
    play(game, 1.1);
    expect(warden.dome.strength).toBe(1);
  });

  test('loses its dome to one thrown crate', () => {
    const game = emptyGame({ tuning: { bots: { hp: 900 } } });
    stun(placeBot(game, 'warden', vec3(0, 0, -8)));
    fling(game, placeProp(game, 'crate', vec3(-4, 0.4, -8)), 27, 0, 0);
    expect(ofType(play(game, 0.5), 'domeBroke')).toHaveLength(1);
  });
});

test('a game that is saved in the middle of every kind of attack runs on the same', () => {
  const game = emptyGame();
  BOT_KINDS.forEach((name, index) => {
    applyEdit(game, { type: 'spawn', name, position: vec3(3 * index - 6, 0, -6) });
  });
  play(game, 0.9);
  expect(game.state.bots.filter(({ leap, beams }) => leap || beams?.length > 0)).toHaveLength(3);
  const restored = keep(restoreGame(saveGame(game)));
  for (const each of [game, restored]) play(each, 2);
  expect(hashGame(restored)).toBe(hashGame(game));
});
