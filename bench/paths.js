import { generateArena } from '../src/arena/generator/generate';
import { cellCenter, cellsWhere } from '../src/arena/grid';
import { hasRoom } from '../src/arena/navigation/obstacles';
import { THINK_TICKS } from '../src/game/bots/bots';
import { planRoute } from '../src/game/bots/walking';
import { removeEntity } from '../src/game/core/entities';
import { placeBot, placePlayer } from '../src/game/edits/staging';
import { createGame, freeGame, stepGame } from '../src/game/game';
import { currentObstacles } from '../src/game/world/surroundings';
import { createRandom, pick } from '../src/math/random';

const BUDGET_MS = 0.3;
const SEEDS = [1, 2, 3];
const CHASES = 5;
const CHASE_TICKS = 240;

/** Six rollers and the golem start each chase anywhere on the island, so most routes are long. */
function timeChases(seed) {
  const arena = generateArena(seed, 128);
  const game = createGame({ seed, arena });
  game.state.isInvulnerable = true;
  const random = createRandom(seed, 1);
  const map = currentObstacles(game);
  const spots = cellsWhere(arena, (tile) => tile !== 'void')
    .map(({ column, row }) => cellCenter(arena, column, row))
    .filter(({ x, z }) => hasRoom(map, x, z, 1));

  const times = [];
  for (let chase = 0; chase < CHASES; chase++) {
    for (const bot of [...game.state.bots]) removeEntity(game, bot);
    placePlayer(game, 0, pick(random, spots), 0);
    for (let count = 0; count < 6; count++) placeBot(game, 'roller', pick(random, spots));
    for (let tick = 0; tick < CHASE_TICKS; tick++) times.push(timePlanning(game));
  }
  freeGame(game);
  return times;
}

/** Plans the routes that are due in the next tick. */
function timePlanning(game) {
  const { bots, players, tick } = game.state;
  const due = bots.filter(
    ({ id, mode }) => mode === 'hunting' && (tick + 1 + id) % THINK_TICKS === 0,
  );
  const start = performance.now();
  for (const bot of due) planRoute(game, bot, players[0].motion.position);
  const milliseconds = performance.now() - start;
  stepGame(game, []);
  return milliseconds;
}

/** Two runs do the same work, so the quicker of each tick leaves out the machine's own pauses. */
function meanTick(seed) {
  const [first, second] = [timeChases(seed), timeChases(seed)];
  return first.reduce((sum, time, tick) => sum + Math.min(time, second[tick]), 0) / first.length;
}

export function measurePaths() {
  const means = SEEDS.map(meanTick);
  const figures = means.map((mean) => mean.toFixed(3)).join(', ');
  console.log(`Path-finding, six bots on 128 x 128 cells: ${figures} ms a tick`);
  return Math.max(...means) <= BUDGET_MS;
}
