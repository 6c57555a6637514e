// `npm run fight-pictures`: twelve pictures of the expert's fights from the player's camera, at
// ticks that a seed picks, and `truth.json` with what each should show.

/* global window, document -- in the function that runs in the page */

import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { setUpBrowserScript } from './lib/browser-script.js';
import { describeFight } from './lib/fight-truth.js';
import { runScript } from './lib/processes.js';

const USAGE = 'usage: npm run fight-pictures -- [--seed 1] [--out reports/fights]';
const DESKTOP = { width: 1280, height: 720 };
const PHONES = [
  { width: 844, height: 390 },
  { width: 390, height: 844 },
];
/** Rounds 4 to 6 and 12 to 14 are by day. The last of each three is seen on a phone. */
const ROUNDS = { court: [2, 5, 10], garden: [4, 9, 12], rink: [3, 6, 8], isles: [1, 7, 13] };
const TICKS_OF_FIGHTING = { least: 120, spread: 720 };

function readArguments() {
  const { values } = parseArgs({
    options: {
      seed: { type: 'string', default: '1' },
      out: { type: 'string', default: 'reports/fights' },
    },
  });
  if (!/^\d{1,9}$/.test(values.seed)) throw new Error(USAGE);
  return { seed: Number(values.seed), folder: values.out };
}

/** Runs in the page. The golem is spared, since it has skipped the coins of earlier rounds. */
async function playInto(round, ticks) {
  const { game, tick, renderer } = window.gameInternals;
  const { state } = game();

  function startRound() {
    const breather = { left: 1, total: 1 };
    Object.assign(state.round, { number: round - 1, stage: 'breather', breather });
    tick();
    // Or the sky would take a while to catch up.
    renderer.reset();
    // The board forms.
    tick(300);
  }

  state.isInvulnerable = true;
  if (state.round.number < round) startRound();
  const isFighting = () => state.bots.some(({ mode }) => mode !== 'forming');
  // Only ticks with a live bot count, so the picture is not always of one that has just formed.
  for (let played = 1, left = ticks; !isFighting() || left-- > 0; played++) {
    if (played > 20_000) throw new Error(`The pilot met too few bots in round ${round}.`);
    // A fresh board gives more bots.
    if (played % 4000 === 0) startRound();
    tick();
  }
  await window.game.step(0);
  for (const animation of document.getAnimations()) {
    if (animation.effect.getComputedTiming().endTime < Infinity) animation.finish();
  }
}

await runScript(async () => {
  const { seed, folder } = readArguments();
  await setUpBrowserScript();
  const { quickestDriver, startSiteBrowser } =
    await import('../tests/browser/support/site-browser.js');
  const { scramble } = await import('../src/math/random.ts');
  const { maskOf, queryBits } = await import('../src/physics/groups.ts');
  const masks = {
    cover: queryBits(maskOf('ground', 'post', 'wall', 'figure', 'sphere', 'prop')),
    floor: queryBits(maskOf('ground')),
  };

  mkdirSync(folder, { recursive: true });
  const truths = [];
  const problems = [];
  const siteBrowser = await startSiteBrowser(undefined, { driver: quickestDriver() });
  try {
    for (const [index, [arena, rounds]] of Object.entries(ROUNDS).entries()) {
      const query = `seed=${seed}&arena=${arena}&pilot=expert&manual&quality=medium`;
      const game = await siteBrowser.open(query, { width: 320, height: 180 });
      for (const round of rounds) {
        const size = round === rounds.at(-1) ? PHONES[index % PHONES.length] : DESKTOP;
        const chance = scramble(seed * 100 + truths.length);
        const ticks = TICKS_OF_FIGHTING.least + (chance % TICKS_OF_FIGHTING.spread);
        const file = `${String(truths.length + 1).padStart(2, '0')}.png`;
        await game.page.setViewport(size);
        await game.page.evaluate(playInto, round, ticks);
        writeFileSync(path.join(folder, file), await game.page.screenshot());
        truths.push({ file, arena, ...size, ...(await game.page.evaluate(describeFight, masks)) });
      }
      problems.push(...game.problems);
      await game.close();
    }
  } finally {
    await siteBrowser.close();
  }
  writeFileSync(path.join(folder, 'truth.json'), JSON.stringify(truths, null, 1));
  console.log(`Saved ${truths.length} pictures and truth.json in ${folder}`);
  problems.forEach((problem) => console.error(problem));
  return problems.length === 0;
});
