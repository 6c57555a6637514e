import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { register } from 'tsx/esm/api';
import { ROOT } from '../../scripts/lib/paths.js';
import { mean } from '../averages.js';
import { planPile } from '../speed/pile.js';
import { ratioRow, takeTurns } from '../speed/turns.js';
import { checkOut } from './checkout.js';

const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
const WARM_UP_ROUNDS = 3;
const TICKS = 240;

/** With a Rapier of its own, so that neither side's calls slow the other's. */
async function loadFight(folder, namespace) {
  const scope = register({ namespace });
  const load = (file) => scope.import(pathToFileURL(path.join(folder, file)).href, import.meta.url);
  await (await load('src/physics/engine.ts')).loadPhysics();
  return load('bench/speed/fight.js');
}

export async function compareTicks({ against }) {
  const now = await loadFight(ROOT, 'now');
  const then = await loadFight(checkOut(against), 'then');
  const rounds = SEEDS.map((seed) => {
    const pile = planPile(256, seed);
    const games = { now: now.gamePile(pile, seed), then: then.gamePile(pile, seed) };
    const times = takeTurns(games, TICKS);
    for (const { free } of Object.values(games)) free();
    return { now: mean(times.now), then: mean(times.then) };
  });
  return [
    ratioRow(`Tick of the full fight, against ${against}`, rounds.slice(WARM_UP_ROUNDS), [
      'now',
      'then',
    ]),
  ];
}
