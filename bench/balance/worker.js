// A child process that answers each job with its result. It ends when its parent lets go of it.

import { loadPhysics } from '../../src/physics/engine';
import { fightBoss } from './boss-fight.js';
import { playRun } from './play-run.js';
import { camp } from './safe-spots.js';

const TASKS = { run: playRun, camp, boss: fightBoss };

await loadPhysics();
process.on('message', (job) => {
  const result = TASKS[job.task](job);
  process.send({ result }, (error) => error && process.exit(1));
});
process.send({ isReady: true });
