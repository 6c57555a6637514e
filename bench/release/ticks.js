import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../scripts/lib/paths.js';
import { mean } from '../averages.js';
import { planPile } from '../speed/pile.js';
import { ratioRow, takeTurns } from '../speed/turns.js';
import { checkOut } from './checkout.js';

const SEEDS = [1, 2, 3, 4, 5, 6];
const TICKS = 240;

function importFrom(folder, file) {
  return import(pathToFileURL(path.join(folder, file)));
}

export async function compareTicks({ against }) {
  const theirs = checkOut(against);
  const [now, then] = await Promise.all(
    [ROOT, theirs].map((folder) => importFrom(folder, 'bench/speed/fight.js')),
  );
  const rounds = SEEDS.map((seed) => {
    const pile = planPile(256, seed);
    const games = { now: now.gamePile(pile, seed), then: then.gamePile(pile, seed) };
    const times = takeTurns(games, TICKS);
    for (const { free } of Object.values(games)) free();
    return { now: mean(times.now), then: mean(times.then) };
  });
  // The first round is the warm-up.
  return [ratioRow(`Tick of the full fight, against ${against}`, rounds.slice(1), ['now', 'then'])];
}
