// Short cuts through a run with `manual`, so that no test rests on the luck of a seed.

/** The golem takes no damage from now on. */
export function spareGolem(page) {
  return page.evaluate(() => void (window.gameInternals.game().state.isInvulnerable = true));
}

/** Plays into the next round. */
export function winRound(page) {
  return page.evaluate(() => {
    const { state } = window.gameInternals.game();
    const { number } = state.round;
    state.round.stage = 'sweep';
    for (let ticks = 0; state.round.number === number; ticks++) {
      if (ticks > 1200) throw new Error(`Round ${number} did not end.`);
      window.gameInternals.tick();
    }
    return window.game.step(0);
  });
}

/** Sends a ring that cannot be jumped at a golem with one HP. */
export function loseRun(page) {
  return page.evaluate(() => {
    const { state } = window.gameInternals.game();
    const [golem] = state.players;
    state.isInvulnerable = false;
    golem.hp = 1;
    golem.grace.left = 0;
    golem.guardsLeft = 0;
    state.rings.push({
      center: { ...golem.motion.position, x: golem.motion.position.x + 0.5 },
      radius: 0,
      previousRadius: 0,
      height: 3,
    });
    return window.game.step(10);
  });
}

/** In Gambit: ends the round, and plays until the cards are dealt. */
export function reachDraft(page) {
  return page.evaluate(() => {
    const { state, physics } = window.gameInternals.game();
    state.isInvulnerable = true;
    if (state.round.stage === 'fight') state.round.stage = 'sweep';
    for (let ticks = 0; state.round.stage !== 'draft'; ticks++) {
      state.botQueue = [];
      // They fall off the world.
      for (const { id } of state.bots)
        physics.bodies.get(id)?.rigid.setTranslation({ x: id, y: -50, z: 0 }, true);
      if (ticks > 1200) throw new Error(`Round ${state.round.number} did not end.`);
      window.gameInternals.tick();
    }
    return window.game.step(0);
  });
}

/** In Gambit: ends the round as if it were the King's. */
export async function winRun(page) {
  await page.evaluate(() => void (window.gameInternals.game().state.round.number = 9));
  await reachDraft(page);
}
