import { dealBlow } from '../../../src/game/combat/damage';
import { BUTTON } from '../../../src/game/core/command';
import { placeBot, placeProp } from '../../../src/game/edits/staging';
import { MAX_HOOK_DEPTH, statsFrom } from '../../../src/game/upgrades/upgrades';
import { vec3 } from '../../../src/math/vec3';
import { emptyGame, golemOf, grab, throwAt, lookAt, play, stun, tick } from '../support/stage.js';

/** The golem holds one of each upgrade, unless it has a `count`. A bot lies ahead of it. */
function gameWith(upgrades) {
  const game = emptyGame();
  const golem = golemOf(game);
  const defs = { ...game.content.upgrades };
  for (const [kind, { count = 1, ...def }] of Object.entries(upgrades)) {
    defs[kind] = { apply() {}, ...def };
    golem.upgrades[kind] = count;
  }
  game.content = { ...game.content, upgrades: defs };
  golem.stats = statsFrom(game, golem.upgrades);
  return { game, golem, bot: stun(placeBot(game, 'roller', vec3(0, 0, -9))) };
}

function shoot(game, bot, buttons = BUTTON.bolt) {
  tick(game);
  tick(game, { ...lookAt(game, bot.motion.position), buttons });
}

test('hooks run in table order, and only those of upgrades that the golem holds', () => {
  const calls = [];
  const noting = (name) => ({
    onHit: (_, owner, { damage }) => calls.push(`${name} hit ${damage} by ${owner.id}`),
    onKill: (_, owner, { bot }) => calls.push(`${name} kill ${bot.bot}`),
  });
  const { game, golem, bot } = gameWith({
    z: noting('z'),
    unheld: { ...noting('unheld'), count: 0 },
    a: noting('a'),
  });
  bot.hp = 1;
  shoot(game, bot);
  play(game, 0.5);
  const hit = `hit 10 by ${golem.id}`;
  expect(calls).toEqual(['z kill roller', 'a kill roller', `z ${hit}`, `a ${hit}`]);
});

test('a hook that sets itself off stops at the cap', () => {
  const { game, bot } = gameWith({
    echo: { onHit: (game, _, { target, blow }) => dealBlow(game, target.id, blow) },
  });
  shoot(game, bot);
  play(game, 0.5);
  expect(bot.maxHp - bot.hp).toBe(10 * (1 + MAX_HOOK_DEPTH));
  expect(game.hookDepth).toBe(0);
});

test.each(['bolt', 'orb'])('a fired %s keeps its traits when its owner loses them', (hand) => {
  const seen = [];
  const { game, golem, bot } = gameWith({
    fire: { apply: ({ traits }, count) => count > 0 && traits[hand].push('burning') },
    watcher: { onHit: (_, __, { blow }) => seen.push(blow.traits) },
  });
  shoot(game, bot, BUTTON[hand]);
  golem.stats = statsFrom(game, { ...golem.upgrades, fire: 0 });
  play(game, 0.8);
  expect(seen).toEqual([['burning']]);
});

test('the impacts of a thrown thing reach its thrower’s hooks, and those of a fall do not', () => {
  const met = [];
  const { game, bot } = gameWith({
    watcher: { onImpact: (_, __, { impact }) => met.push(impact.first.id, impact.second.id) },
  });
  const fallen = placeProp(game, 'crate', vec3(9, 6, 0));
  const crate = placeProp(game, 'crate', vec3(0, 0, -2));
  grab(game);
  throwAt(game, bot.motion.position);
  play(game, 1);
  expect(met).toEqual(expect.arrayContaining([crate.id, bot.id]));
  expect(met).not.toContain(fallen.id);
});
