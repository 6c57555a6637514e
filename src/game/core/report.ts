import { type Vec3, copy } from '../../math/vec3';
import type { Game } from './context';
import { countShards } from './entities';
import { hashGame } from './hash';
import type { GameState } from './state';

/** The public summary of a game. Other programs rely on these names. */
export interface StateReport {
  phase: GameState['phase'];
  tick: number;
  round: number;
  hash: string;
  players: { hp: number; position: Vec3 }[];
  bots: number;
  shards: number;
}

export function reportState(game: Game): StateReport {
  const { phase, tick, round, players, bots } = game.state;
  return {
    phase,
    tick,
    round: round.number,
    hash: hashGame(game),
    players: players.map(({ hp, motion }) => ({ hp, position: copy(motion.position) })),
    bots: bots.length,
    shards: countShards(game.state),
  };
}
