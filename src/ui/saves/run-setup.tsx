// The title's line on the next run: where, in which mode, how hard, at which rank, and the best so far.

import './saves.css';
import { optionsOf } from '../controls/control';
import { Choice } from '../controls/control-row';
import { RANKS_LABEL } from '../feats/model';
import { BestRun } from '../menus/best-run';
import type { MenuLink } from '../model';
import { DIFFICULTY_LABELS, MODE_LABELS, type ProgressView, type RunResult } from './model';

interface RunSetupProps {
  arenaName: string;
  best: RunResult | null;
  progress: ProgressView;
  links: readonly MenuLink[];
}

export function RunSetup({ arenaName, best, progress, links }: RunSetupProps) {
  const options = optionsOf(DIFFICULTY_LABELS, progress.difficulty, progress.chooseDifficulty);
  const modes = optionsOf(MODE_LABELS, progress.mode, progress.chooseMode);
  const openRanks = links.find(({ label }) => label === RANKS_LABEL)?.open;
  return (
    <div class="title-arena">
      <b>{arenaName}</b> <Choice kind="choice" name="mode" label="Mode" options={modes} />{' '}
      <Choice kind="choice" name="difficulty" label="Difficulty" options={options} />{' '}
      {progress.rank !== null && (
        <button
          type="button"
          class="label records-link"
          data-link={RANKS_LABEL}
          onClick={openRanks}
        >
          {`Rank ${progress.rank}`}
        </button>
      )}{' '}
      <BestRun best={best} />
    </div>
  );
}
