import { TICK_SECONDS } from '../game/core/command';
import { decodeReplay } from '../replay/file';
import type { Replay } from '../replay/replay';
import { whyUnverifiable } from '../replay/rerun';
import { checkTrack } from '../replay/track/reading';

/** Also reads the whole track, which a viewer does only as far as it plays. */
export function decodeWholeReplay(bytes: Uint8Array): Replay {
  const replay = decodeReplay(bytes);
  checkTrack(replay);
  return replay;
}

export function describeRun({ start, firstTick, lastTick }: Replay): string {
  const seconds = ((lastTick - firstTick) * TICK_SECONDS).toFixed(1);
  const party = start.playerCount === 1 ? '1 player' : `${start.playerCount} players`;
  const mode = start.mode === 'classic' ? '' : ` of ${start.mode} mode`;
  const rank = start.rank ? ` at rank ${start.rank}` : '';
  return `${seconds} s${mode}${rank} in "${start.arena.name}", seed ${start.seed}, ${start.difficulty}, ${party}`;
}

export function describeResult({ result: { round, score, hasWon, isPractice } }: Replay): string {
  return `round ${round} and ${score} points${hasWon ? ', after a win' : ''}${isPractice ? ', in practice' : ''}`;
}

/** A line for a run that outlasted its recording, and else none. */
export function describeRest({ wentOnTo }: Replay): string[] {
  if (!wentOnTo) return [];
  const { round, score } = wentOnTo;
  return [
    `The recording stops at its limit. The run went on to round ${round} and ${score} points, which cannot be verified.`,
  ];
}

export function describeReplayFile(bytes: Uint8Array): string {
  const replay = decodeWholeReplay(bytes);
  return [
    `A valid replay: ${describeRun(replay)}.`,
    `  It claims ${describeResult(replay)}.`,
    `  ${whyUnverifiable(replay) ?? 'Use `verify` to prove that.'}`,
    ...describeRest(replay).map((line) => `  ${line}`),
  ].join('\n');
}
