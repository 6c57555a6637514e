import { FEATS } from '../game/feats/table';
import { winningRound } from '../game/modes/gambit/schedule';
import { nameOfGarment } from '../game/view/outfits';
import { TOP_RANK } from '../game/view/ranks';
import type { Game } from '../game/game';
import type { Goal } from '../ui/feats/model';
import type { Feats } from './feats';
import { hasProgression } from './run-choices';

const LAST_GOAL: Goal = {
  name: 'Play on',
  text: `Every feat and rank is yours. How long can you last at rank ${TOP_RANK}?`,
  reached: 0,
  goal: 0,
};

/** The win that is still to come, and how near this run came to it. */
function winGoal(feats: Feats, { state, tuning }: Game): Goal[] {
  if ((feats.rankWon() ?? -1) >= TOP_RANK) return [];
  const rank = feats.openRank();
  const isAttempt = hasProgression(state.mode) && !state.isPractice && (state.rank ?? 0) >= rank;
  const goal = winningRound(tuning);
  return [
    {
      name: rank === 0 ? 'Checkmate' : `Rank ${rank}`,
      text: rank === 0 ? 'Beat the King.' : `Beat the King at rank ${rank}.`,
      reached: isAttempt ? Math.min(goal - 1, state.history.length) : 0,
      goal,
      unit: 'rounds',
      reward: rank < TOP_RANK ? `Rank ${rank + 1}` : undefined,
    },
  ];
}

/** The one that has got the furthest. Of equals it is the easiest. */
export function nearestGoal(feats: Feats, game: Game): Goal {
  const open = FEATS.filter((feat) => !feats.isEarned(feat)).map((feat): Goal => {
    const { name, text, goal, unit, unlocks } = feat;
    return { name, text, goal, unit, reached: feats.bestOf(feat), reward: nameOfGarment(unlocks) };
  });
  const shareOf = ({ reached, goal }: Goal) => reached / goal;
  const [nearest] = [...open, ...winGoal(feats, game)].sort((a, b) => shareOf(b) - shareOf(a));
  return nearest ?? LAST_GOAL;
}
