import './title.css';
import { memo } from 'preact/compat';
import type { RunMode } from '../../game/view/names';
import { DAILY_RUN } from '../daily/words';
import { LinkOpener } from '../links/link-opener';
import { hasAddressBar } from '../links/share-link';
import type { Controls, MenuActions } from '../model';
import { Challenge } from '../saves/challenge';
import { MODE_NAMES, type ProgressView, type RunResult, rankSuffix } from '../saves/model';
import { RunSetup } from '../saves/run-setup';
import { SAVED_RUNS } from '../saves/saved-run-list';
import { Legend } from './legend';
import { Links } from './links';
import { Button, Menu } from './menu';

interface TitleProps {
  arenaName: string;
  best: RunResult | null;
  progress: ProgressView;
  controls: Controls;
  actions: MenuActions;
}

const IDEAS: Record<RunMode, string> = {
  gambit:
    'Destroy the sphere, take a gambit after each round, and checkmate the King in the ninth.',
  classic: 'Destroy the sphere. Every chess piece you break makes you stronger, and summons a bot.',
};

/** The first is the main one: a saved run's, unless a challenge or a choice asks for another. */
function StartButtons({ progress, play }: { progress: ProgressView; play: () => void }) {
  const { saved, challenge } = progress;
  if (saved?.isMain && !challenge) {
    return (
      <>
        <Button label="Continue" control="Enter" onPress={saved.open} />
        <Button label="New run" onPress={play} />
      </>
    );
  }
  return (
    <>
      <Button label="Play" control="Enter" onPress={play} />
      {saved && <Button label="Continue" onPress={saved.open} />}
    </>
  );
}

function SavedLine(props: {
  saved: NonNullable<ProgressView['saved']>;
  links: MenuActions['links'];
}) {
  const { round, arenaName, mode, difficulty, rank, isDaily, count } = props.saved;
  const kind = isDaily ? DAILY_RUN : `${difficulty} · ${MODE_NAMES[mode]}${rankSuffix(rank)}`;
  const openList = props.links.find(({ label }) => label === SAVED_RUNS)?.open;
  return (
    <p class="label saved-run">
      <span>
        Saved: round {round} · {arenaName} · {kind}
      </span>{' '}
      <button type="button" class="label records-link" data-link={SAVED_RUNS} onClick={openList}>
        {SAVED_RUNS}
        {count > 1 && <span> ({count})</span>}
      </button>
    </p>
  );
}

export const Title = memo(({ arenaName, best, progress, controls, actions }: TitleProps) => {
  const { links } = actions;
  return (
    <Menu name="title" label="Title">
      <header>
        <h1>
          <svg viewBox="0 0 570 236" role="img" aria-label="Shard Gambit">
            <use href="#logotype" />
          </svg>
        </h1>
        <p class="idea">
          <b>Choose your own danger.</b>
          <span key={progress.mode}>{IDEAS[progress.mode]}</span>
        </p>
      </header>
      {progress.challenge && <Challenge challenge={progress.challenge} />}
      <div class="title-menu">
        <div class="buttons title-start">
          <StartButtons progress={progress} play={actions.play} />
        </div>
        {progress.saved && <SavedLine saved={progress.saved} links={links} />}
        <RunSetup {...{ arenaName, best, progress, links }} />
        <div class="buttons">
          <Links menu="title" links={links.filter((link) => link.isWayToPlay)} />
          {!hasAddressBar() && <LinkOpener />}
        </div>
        <div class="title-links">
          <Links menu="title" links={links.filter((link) => !link.isWayToPlay)} />
        </div>
      </div>
      <Legend controls={controls} />
    </Menu>
  );
});
