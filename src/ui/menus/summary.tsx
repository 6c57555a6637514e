import { memo } from 'preact/compat';
import { TICK_SECONDS } from '../../game/core/command';
import type { DamageCause } from '../../game/view/names';
import type { WorldView } from '../../game/view/world-view';
import { NextRun } from '../coop/shared-run';
import { CopyResultButton, DailyStanding } from '../daily/result';
import { NextGoal } from '../feats/goal';
import { BuildList } from '../gambits/build';
import type { MenuActions, UiModel } from '../model';
import { formatDuration } from '../numbers';
import { seatsOf } from '../party';
import { Challenge, ChallengeButton } from '../saves/challenge';
import { type ProgressView, type RunResult, rankSuffix } from '../saves/model';
import { Button, Menu } from './menu';
import { PartyResults } from './party-results';
import { Charts, Results } from './results';
import { useMashGuard } from './use-mash-guard';

const ENDINGS: Record<DamageCause, [cause: string, tip: string]> = {
  impact: ['Smashed by a heavy hit.', 'Dash aside when a roller curls up.'],
  frame: ['Cut down by a frame.', 'Only its edges hurt: jump through it.'],
  shockWave: ['Flattened by a leaper.', 'Leave its mark, or jump as it lands.'],
  beam: ['Picked off by a sniper.', 'Step aside when its beam holds still, or hold up a crate.'],
  star: ['Struck down by a warden.', 'Stand between its rays. Orbs and throws break its dome.'],
  ring: ['Swept away by a shock ring.', 'Jump as it reaches you.'],
  eruption: ['Caught in an eruption.', 'Step off the lit squares: a jump is no escape.'],
  fall: ['Lost over the edge.', 'The fence has gaps. Bots fall through them too.'],
  blast: ['Caught in a blast.', 'Keep your distance from it.'],
  bolt: ['Struck by a bolt.', 'Keep moving.'],
  capture: ['Captured by a piece.', 'Leave the square that it shows.'],
  boss: ['Crushed by a boss.', 'Leave the lit squares, and throw its own blocks at it.'],
  boardClear: ['Struck by the board.', 'Keep moving.'],
};

interface SummaryProps {
  state: WorldView;
  playerIndex: number;
  party: UiModel['party'];
  shared?: UiModel['shared'];
  best: RunResult | null;
  isNewBest: boolean;
  speedPercent?: number;
  progress: ProgressView;
  actions: MenuActions;
}

/** Neither a redraw nor a return from the replay may move the clock on. */
const endTicks = new WeakMap<WorldView, number>();

// The world moves on behind the summary. Being memoised, it keeps the numbers of the last moment.
export const Summary = memo((props: SummaryProps) => {
  const { state, best, isNewBest, progress, actions, shared, speedPercent = 100 } = props;
  const guarded = useMashGuard();
  const { tally, round, score } = state;
  // A first run is always the best, but one that scored nothing is no cause for praise.
  const isRecord = isNewBest && score > 0;
  const ending = tally.fatalCause && ENDINGS[tally.fatalCause];
  const endTick = endTicks.get(state) ?? state.tick;
  endTicks.set(state, endTick);
  const replay = actions.replay?.();
  const replayButtons = replay && (
    <>
      <Button label="Best moment" onPress={guarded(replay.clip)} />
      <Button label="Watch" onPress={guarded(replay.watch)} />
      <Button label="Save replay" onPress={guarded(replay.save)} />
    </>
  );
  const marks = [...state.history.slice(0, round.number - 1), { tick: endTick, score, hp: 0 }];
  const seats = seatsOf(state, props.playerIndex, props.party);
  const { challenge, challengeLink, daily } = progress;
  return (
    <Menu name="summary" label="Run summary">
      <header>
        <p class="label eyebrow">
          {state.hasWon ? 'Run won' : 'Run over'} · {formatDuration(endTick * TICK_SECONDS)} ·{' '}
          {daily ? `Daily run of ${daily.day}` : state.difficulty + rankSuffix(state.rank)}
          {speedPercent < 100 && ` · At ${speedPercent}% speed`}
        </p>
        <h1 class="heading">{state.hasWon ? 'A winning run' : 'Defeated'}</h1>
        {state.hasWon && <p class="lead">You beat the King, and played on.</p>}
        {ending && (
          <p class="lead">
            <b>{ending[0]}</b> {ending[1]}
          </p>
        )}
      </header>
      <Results state={state}>
        {best && (
          <p class={isRecord ? 'result-record' : undefined}>
            <span class="label">{isRecord ? 'New best run' : 'Best round'}</span>{' '}
            <b class="numeral">
              {isRecord && <small>Round </small>}
              {best.round}
            </b>
          </p>
        )}
      </Results>
      {seats.length > 1 && <PartyResults seats={seats} />}
      {challenge && <Challenge challenge={challenge} result={{ round: round.number, score }} />}
      {daily && <DailyStanding daily={daily} />}
      <NextGoal outlook={progress.outlook} counts={progress.earnsFeats} />
      <div class="buttons">
        {shared ? (
          <>
            <NextRun shared={shared} guarded={guarded} leave={actions.quit} />
            {replayButtons}
          </>
        ) : (
          <>
            <Button label="Play again" control="Enter" onPress={guarded(actions.play)} />
            {replayButtons}
            <Button label="Title" onPress={guarded(actions.quit)} />
            {challengeLink && <ChallengeButton makeLink={challengeLink} guarded={guarded} />}
            {daily && <CopyResultButton daily={daily} guarded={guarded} />}
          </>
        )}
      </div>
      <Charts state={state} marks={marks} />
      <BuildList gambits={state.players[props.playerIndex]?.gambits} rank={state.rank} />
    </Menu>
  );
});
