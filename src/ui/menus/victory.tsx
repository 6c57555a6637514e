import { TICK_SECONDS } from '../../game/core/command';
import type { WorldView } from '../../game/view/world-view';
import { CopyResultButton } from '../daily/result';
import { NextGoal } from '../feats/goal';
import { BuildList } from '../gambits/build';
import { Icon } from '../icons';
import { formatDuration } from '../numbers';
import type { Seat } from '../party';
import { type ProgressView, rankSuffix } from '../saves/model';
import { Button, Menu } from './menu';
import { PartyResults } from './party-results';
import { Charts, Results } from './results';
import { useMashGuard } from './use-mash-guard';

interface VictoryProps {
  state: WorldView;
  seats: readonly Seat[];
  progress: ProgressView;
  isShared: boolean;
  playOn: () => void;
  leave: () => void;
  /** Offers the best moment as a video. */
  clip?: () => void;
}

export function Victory({ state, seats, progress, isShared, playOn, leave, clip }: VictoryProps) {
  const guarded = useMashGuard();
  const wonTick = state.history.at(-1)?.tick ?? state.tick;
  return (
    <Menu name="victory" label="Victory">
      <header>
        <p class="label eyebrow">
          Run won · {formatDuration(wonTick * TICK_SECONDS)} ·{' '}
          {state.difficulty + rankSuffix(state.rank)}
        </p>
        <h1 class="heading">
          Checkmate <Icon name="king" />
        </h1>
        <p class="lead">
          <b>The King has fallen.</b> Play on for as long as you last: the win is yours to keep.
        </p>
      </header>
      <Results state={state} />
      {seats.length > 1 && <PartyResults seats={seats} />}
      <NextGoal outlook={progress.outlook} counts={progress.earnsFeats} />
      <div class="buttons">
        <Button label="Play on" control="Enter" onPress={guarded(playOn)} />
        {/* A shared run goes on meanwhile, so there it waits for the summary. */}
        {clip && !isShared && <Button label="Best moment" onPress={guarded(clip)} />}
        <Button label={isShared ? 'Leave' : 'Title'} onPress={guarded(leave)} />
        {progress.daily && <CopyResultButton daily={progress.daily} guarded={guarded} />}
      </div>
      <Charts state={state} marks={state.history} />
      <BuildList gambits={seats.find(({ isLocal }) => isLocal)?.player.gambits} rank={state.rank} />
    </Menu>
  );
}
