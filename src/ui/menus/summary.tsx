import './summary.css';
import { memo } from 'preact/compat';
import { useLayoutEffect, useState } from 'preact/hooks';
import { TICK_SECONDS } from '../../game/core/command';
import type { DamageCause } from '../../game/view/names';
import type { WorldView } from '../../game/view/world-view';
import { observeInput } from '../../input/router';
import { NextRun } from '../coop/shared-run';
import { Icon, type IconName } from '../icons';
import { usePrompts } from '../key-cap';
import type { MenuActions, UiModel } from '../model';
import { formatCount, formatDuration } from '../numbers';
import { seatsOf } from '../party';
import { Challenge, ChallengeButton } from '../saves/challenge';
import { KillChart, RoundChart } from '../saves/charts';
import type { ProgressView, RunResult } from '../saves/model';
import { createMashGuard } from './mash-guard';
import { Button, Menu } from './menu';
import { PartyResults } from './party-results';

const ENDINGS: Record<DamageCause, [cause: string, tip: string]> = {
  impact: ['Smashed by a heavy hit.', 'Dash aside when a roller curls up.'],
  frame: ['Cut down by a frame.', 'Only its edges hurt: jump through it.'],
  shockWave: ['Flattened by a leaper.', 'Leave its mark, or jump as it lands.'],
  beam: ['Picked off by a sniper.', 'Step aside when its beam holds still, or hold up a crate.'],
  star: ['Struck down by a warden.', 'Stand between its rays. Orbs and throws break its dome.'],
  ring: ['Swept away by a shock ring.', 'Jump as it reaches you.'],
  eruption: ['Checkmated by the sphere.', 'Step off the lit squares: a jump is no escape.'],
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

/** Wraps a button's action so that jumping and firing on past the end cannot set it off. */
function useMashGuard(): (action: () => void) => () => void {
  const bound = usePrompts()?.boundControls;
  const [guard] = useState(() => createMashGuard(performance.now(), bound));
  useLayoutEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    observeInput('keydown', ({ code, timeStamp }) => guard.notePress(code, timeStamp), signal);
    observeInput('mousedown', ({ timeStamp }) => guard.notePress('Mouse', timeStamp), signal);
    return () => listening.abort();
  }, [guard]);

  return (action) => (event?: Event) => {
    if (guard.isDeliberate(event?.timeStamp ?? performance.now())) action();
  };
}

function Count({ icon, name, value }: { icon: IconName; name: string; value: string | number }) {
  return (
    <li>
      <Icon name={icon} />
      <b class="numeral">{value}</b>
      <span class="label">{name}</span>
    </li>
  );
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
      <Button label="Watch" onPress={guarded(replay.watch)} />
      <Button label="Save replay" onPress={guarded(replay.save)} />
    </>
  );
  const marks = [...state.history.slice(0, round.number - 1), { tick: endTick, score, hp: 0 }];
  const maxHp = state.players.reduce((sum, player) => sum + player.maxHp, 0);
  const seats = seatsOf(state, props.playerIndex, props.party);
  const { challenge, challengeLink } = progress;
  return (
    <Menu name="summary" label="Run summary">
      <header>
        <p class="label eyebrow">
          Run over · {formatDuration(endTick * TICK_SECONDS)} · {state.difficulty}
          {speedPercent < 100 && ` · At ${speedPercent}% speed`}
        </p>
        <h1 class="heading">Checkmate</h1>
        {ending && (
          <p class="lead">
            <b>{ending[0]}</b> {ending[1]}
          </p>
        )}
      </header>
      <div class="results">
        <p class="result-round">
          <span class="label">Round reached</span> <b class="numeral">{round.number}</b>
        </p>
        <p>
          <span class="label">Score</span> <b class="numeral">{formatCount(score)}</b>
        </p>
        {best && (
          <p class={isRecord ? 'result-record' : undefined}>
            <span class="label">{isRecord ? 'New best run' : 'Best round'}</span>{' '}
            <b class="numeral">{best.round}</b>
          </p>
        )}
        <ul class="tally">
          <Count icon="pawn" name="Pieces broken" value={tally.figuresBroken} />
          <Count icon="roller" name="Bots destroyed" value={tally.botsKilled} />
          <Count icon="coin" name="Coins taken" value={tally.coinsTaken} />
        </ul>
      </div>
      {seats.length > 1 && <PartyResults seats={seats} />}
      {challenge && <Challenge challenge={challenge} result={{ round: round.number, score }} />}
      <div class="charts">
        <RoundChart marks={marks} maxHp={maxHp} />
        <KillChart kills={tally.kills} />
      </div>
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
          </>
        )}
      </div>
    </Menu>
  );
});
