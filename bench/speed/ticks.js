// The game's tick beside the same pile in other engines, and beside itself under more load.

import { DEFAULT_TUNING } from '../../src/game/tuning/tuning';
import { listTouches } from '../../src/physics/listings';
import { mean, median } from '../averages.js';
import { gamePile } from './fight.js';
import { havokPile, loadHavok } from './havok.js';
import { BREAK_TICKS, massBreak } from './mass-break.js';
import { PILE_TICKS, planPile } from './pile.js';
import { plainRapierPile } from './plain-rapier.js';
import { ratioRow, takeTurns } from './turns.js';

const SHARDS = DEFAULT_TUNING.shards.budget;
/** Each seed is another pile. */
const SEEDS = [1, 2, 3, 4, 5];
/** V8 takes about a minute of play to optimise what runs once a tick. */
const WARM_UP_PILES = 15;
const WARM_UP_BREAKS = 8;

/** A contender that lost shards through its floor would look fast. */
function finish(contenders) {
  for (const [name, { positions, free }] of Object.entries(contenders)) {
    const lost = positions().filter(({ y }) => !(y > 0)).length;
    if (lost > 0) throw new Error(`In "${name}", ${lost} shards fell through the floor.`);
    free();
  }
}

function peersOf(havok, pile) {
  return {
    plain: plainRapierPile(pile),
    havokHulls: havokPile(havok, pile, 'hulls'),
    havokBoxes: havokPile(havok, pile, 'boxes'),
  };
}

function warmUp(havok) {
  for (let seed = 0; seed < WARM_UP_PILES; seed++) {
    const pile = planPile(SHARDS, seed);
    const contenders = { game: gamePile(pile, seed), ...(seed === 0 ? peersOf(havok, pile) : {}) };
    takeTurns(contenders, PILE_TICKS);
    finish(contenders);
  }
}

function meansOf(times) {
  return Object.fromEntries(Object.entries(times).map(([name, ms]) => [name, mean(ms)]));
}

function playPiles(havok, seed) {
  const pile = planPile(SHARDS, seed);
  const contenders = { game: gamePile(pile, seed), ...peersOf(havok, pile) };
  const steps = [];
  contenders.game.game.physics.aroundStep = (step) => {
    const start = performance.now();
    step();
    steps.push(performance.now() - start);
  };
  const times = takeTurns(contenders, PILE_TICKS);
  finish(contenders);
  return { ...meansOf(times), inside: mean(steps), outside: mean(times.game) - mean(steps) };
}

/** A plank or a toy gives its extra solver iterations to the whole heap that touches it. */
function withoutExtraIterations(fight) {
  for (const { rigid } of fight.game.physics.bodies.values())
    rigid.setAdditionalSolverIterations(0);
  return fight;
}

function playTenfold(havok, seed) {
  const [few, many] = [1, 10].map((times) => planPile(times * SHARDS, seed));
  const contenders = {
    usual: gamePile(few, seed),
    tenfold: gamePile(many, seed),
    tenfoldAlone: withoutExtraIterations(gamePile(many, seed)),
    havok: havokPile(havok, few, 'hulls'),
    havokTenfold: havokPile(havok, many, 'hulls'),
  };
  const times = takeTurns(contenders, PILE_TICKS);
  const contactsIn = (name) => listTouches(contenders[name].game.physics).length;
  const contactRatio = contactsIn('tenfold') / contactsIn('usual');
  finish(contenders);
  return { ...meansOf(times), contactRatio };
}

function playAlone(game, ticks) {
  const times = takeTurns({ game }, ticks);
  finish({ game });
  return times.game;
}

function playBreak(seed) {
  const pile = planPile(SHARDS, seed);
  const usual = median(playAlone(gamePile(pile, seed), PILE_TICKS));
  return { usual, worst: Math.max(...playAlone(massBreak(pile, seed), BREAK_TICKS)) };
}

export async function measureTenfold() {
  const havok = await loadHavok();
  warmUp(havok);
  const piles = SEEDS.slice(0, 3).map((seed) => playTenfold(havok, seed));
  const row = ratioRow('Ten times the shards, against that tick', piles, ['tenfold', 'usual'], 12);
  const contacts = median(piles.map(({ contactRatio }) => contactRatio));
  return [
    { ...row, result: `${row.result}, with ${contacts.toFixed(1)}x the contacts` },
    ratioRow('The same, with no extra iterations for planks and toys', piles, [
      'tenfoldAlone',
      'usual',
    ]),
    ratioRow('The same in Havok, with hull shards', piles, ['havokTenfold', 'havok']),
  ];
}

export async function measureTicks() {
  const havok = await loadHavok();
  warmUp(havok);
  const piles = SEEDS.map((seed) => playPiles(havok, seed));
  const row = (measure, ours, theirs, limit) => ratioRow(measure, piles, [ours, theirs], limit);
  return [
    row('Tick with six bots and 256 awake shards, against the plain pile', 'game', 'plain', 0.5),
    row('Its part outside the physics step, against the plain pile', 'outside', 'plain', 0.1),
    row("That tick, against Havok's step with hull shards", 'game', 'havokHulls', 1),
    row("That tick, against Havok's step with our boxes", 'game', 'havokBoxes'),
    row("The plain pile, against Havok's step with hull shards", 'plain', 'havokHulls'),
    row("Rapier's step in that tick, against Havok's with hull shards", 'inside', 'havokHulls'),
  ];
}

export function measureMassBreak() {
  for (let seed = 0; seed < WARM_UP_BREAKS; seed++) playBreak(seed);
  const breaks = SEEDS.map(playBreak);
  const measure = 'Worst tick of a mass break, against the median fight tick';
  return [ratioRow(measure, breaks, ['worst', 'usual'], 3)];
}
