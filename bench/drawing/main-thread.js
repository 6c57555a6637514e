import { median } from '../averages.js';
import { openFight, playFight } from './fight.js';
import { installMeshPeer } from './mesh-peer.js';

const WAYS = ['nothing', 'everything'];
/** An even number, since feedback passes step in every second frame. */
const FRAMES_PER_TURN = 10;
const WARM_UP_ROUNDS = 8;
const ROUNDS = 16;
const TARGET = 0.33;

/** Runs in the page. The ways of drawing take turns, a frame for each tick. */
function timeTurns(ways, framesPerTurn) {
  const { fight, meshPeer, gameInternals } = globalThis;
  fight.turns = [];
  fight.muteDraws();
  fight.onTick = (state, frame) => {
    const index = Math.floor(frame / framesPerTurn);
    const turn = (fight.turns[index] ??= { way: ways[index % ways.length], ms: 0, drawCalls: 0 });
    const view = fight.viewOf(state);
    meshPeer.splits = turn.way;
    fight.drawCalls = 0;
    fight.waitForGpu();
    const start = performance.now();
    gameInternals.renderer.draw(view);
    turn.ms += (performance.now() - start) / framesPerTurn;
    turn.drawCalls += fight.drawCalls / framesPerTurn;
  };
}

/** Runs in the page. */
function drawEachWay(ways) {
  const { fight, meshPeer, gameInternals } = globalThis;
  fight.unmuteDraws();
  return ways.map((way) => {
    meshPeer.splits = way;
    gameInternals.renderer.draw(fight.viewOf(gameInternals.game().state));
    return globalThis.document.getElementById('view').toDataURL();
  });
}

export async function measureMainThread(open) {
  const page = await openFight(open, 'medium');
  await page.evaluate(installMeshPeer);
  await page.evaluate(timeTurns, WAYS, FRAMES_PER_TURN);
  await playFight(page, (WARM_UP_ROUNDS + ROUNDS) * WAYS.length * FRAMES_PER_TURN);
  const turns = await page.evaluate(() => globalThis.fight.turns);
  const pictures = await page.evaluate(drawEachWay, WAYS);
  if (new Set(pictures).size > 1) throw new Error('The peer draws another picture than the game.');

  const [ours, everything] = WAYS.map((name) =>
    turns.filter(({ way }) => way === name).slice(WARM_UP_ROUNDS),
  );
  const middle = (list, name) => median(list.map((turn) => turn[name]));
  function compare(peer) {
    const ratio = median(ours.map(({ ms }, round) => ms / peer[round].ms));
    const times = `${middle(ours, 'ms').toFixed(1)} against ${middle(peer, 'ms').toFixed(1)} ms`;
    const draws = Math.round(middle(peer, 'drawCalls'));
    return { ratio, result: `${ratio.toFixed(2)}x (${times}, ${draws} draws)` };
  }

  const { ratio, result } = compare(everything);
  return [
    {
      measure: 'Main-thread time to draw a full fight, against one mesh an object',
      result,
      target: `at most ${TARGET}x`,
      isMet: ratio <= TARGET,
    },
  ];
}
