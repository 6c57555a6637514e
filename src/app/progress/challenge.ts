import { RULES_VERSION } from '../../game/core/hash';
import { pageToShare } from '../../ui/links/share-link';
import { linkToArena } from '../arenas/arena-link';
import type { LiveRun } from '../runs/live-run';

/** To the same seed, arena, mode, difficulty and rank, with the result to beat and the rules that gave it. */
export async function linkToChallenge({ game, arenaCode }: LiveRun): Promise<string> {
  const { seed, mode, difficulty, rank, round, score } = game.state;
  const isCustom = arenaCode.startsWith('custom-');
  const query = new URLSearchParams({
    seed: String(seed),
    rules: String(RULES_VERSION),
    ...(!isCustom && { arena: arenaCode }),
    ...(mode !== 'classic' && { mode }),
    difficulty,
    ...(rank && { rank: String(rank) }),
    beat: `${round.number}-${score}`,
  });
  const page = isCustom ? await linkToArena(game.arena) : pageToShare();
  return Object.assign(new URL(page), { search: query.toString() }).href;
}
