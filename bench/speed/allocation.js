import { Session } from 'node:inspector/promises';
import { DEFAULT_TUNING } from '../../src/game/tuning/tuning';
import { SAMPLING, bytesUnder } from '../heap-profile.js';
import { gamePile, startFight } from './fight.js';
import { PILE_TICKS, planPile } from './pile.js';
import { takeTurns } from './turns.js';

/** Code that is not yet optimised allocates for its arithmetic. */
const WARM_UP_TICKS = 3600;
const MOST_KILOBYTES = 26;

async function kilobytesATick(fight) {
  takeTurns({ fight }, WARM_UP_TICKS);
  const session = new Session();
  session.connect();
  await session.post('HeapProfiler.startSampling', SAMPLING);
  takeTurns({ fight }, PILE_TICKS);
  const { profile } = await session.post('HeapProfiler.stopSampling');
  session.disconnect();
  fight.free();
  return bytesUnder('stepGame', profile.head) / PILE_TICKS / 1000;
}

export async function measureTickAllocation() {
  const piled = await kilobytesATick(gamePile(planPile(DEFAULT_TUNING.shards.budget, 1), 1));
  const bare = await kilobytesATick(startFight(1));
  return [
    {
      measure: 'Allocated by a tick of the fight',
      result: `${piled.toFixed(1)} kB, or ${bare.toFixed(1)} kB without the pile`,
      target: `at most ${MOST_KILOBYTES} kB`,
      isMet: piled <= MOST_KILOBYTES,
    },
  ];
}
