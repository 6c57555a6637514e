// The tick of a boss fight with the heaviest builds, beside that of Classic's full fight.

import { TICKS_PER_SECOND } from '../../src/game/core/command';
import { GAMBITS, GAMBIT_IDS } from '../../src/game/gambits/table';
import { freeGame, stepGame } from '../../src/game/game';
import { createPilot } from '../../src/game/pilots/pilot';
import { DEFAULT_TUNING } from '../../src/game/tuning/tuning';
import { GIANTS } from '../../src/game/view/names';
import { mean } from '../averages.js';
import { startBossRound } from '../boss-round.js';
import { gamePile } from './fight.js';
import { PILE_TICKS, planPile } from './pile.js';
import { ratioRow, takeTurns } from './turns.js';

const BUILDS = {
  'all 42 gambits': GAMBIT_IDS,
  'all that take no move away': GAMBIT_IDS.filter((id) => !GAMBITS[id].removes),
};
/** By then the floor is as littered as it gets. It also warms V8 up. */
const LEAD_IN_TICKS = 40 * TICKS_PER_SECOND;
/** Each is timed beside a new pile. */
const STRETCHES = 8;
/** Of its core: it stays in its last phase. */
const SHARE_LEFT = 0.3;

function bossFight(piece, gambits, seed) {
  const game = startBossRound(piece, { seed, gambits, tuning: { [piece]: { health: 20 } } });
  const pilot = createPilot('expert', seed);
  const commands = [];
  return {
    prepare() {
      game.state.sphere.core = Math.round(SHARE_LEFT * game.state.sphere.maxCore);
      commands[0] = pilot.command(game);
    },
    step: () => stepGame(game, commands),
    free: () => freeGame(game),
  };
}

function playStretches(boss) {
  takeTurns({ boss }, LEAD_IN_TICKS);
  const stretches = Array.from({ length: STRETCHES }, (_, seed) => {
    const classic = gamePile(planPile(DEFAULT_TUNING.shards.budget, seed), seed);
    const times = takeTurns({ boss, classic }, PILE_TICKS);
    classic.free();
    return { boss: mean(times.boss), classic: mean(times.classic) };
  });
  boss.free();
  return stretches;
}

export function measureBossTicks() {
  return Object.entries(BUILDS).flatMap(([build, gambits]) =>
    GIANTS.map((piece, seed) =>
      ratioRow(
        `Tick against the ${piece} with ${build}, against Classic's full fight`,
        playStretches(bossFight(piece, gambits, seed)),
        ['boss', 'classic'],
        1.5,
      ),
    ),
  );
}
