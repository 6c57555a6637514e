import type { Session } from '../session';
import { linkToArena } from '../arenas/arena-link';

/** To the same seed, arena and difficulty, with the result to beat. */
export async function linkToChallenge({ game, arenaCode }: Session): Promise<string> {
  const { seed, difficulty, round, score } = game.state;
  const isCustom = arenaCode.startsWith('custom-');
  const query = new URLSearchParams({
    seed: String(seed),
    ...(!isCustom && { arena: arenaCode }),
    difficulty,
    beat: `${round.number}-${score}`,
  });
  const page = isCustom ? await linkToArena(game.arena) : new URL(location.pathname, location.href);
  return Object.assign(new URL(page), { search: query.toString() }).href;
}
