import './title.css';
import { memo } from 'preact/compat';
import type { ModeKind } from '../../game/view/kinds';
import { LinkOpener } from '../links/link-opener';
import { hasAddressBar } from '../links/share-link';
import type { Controls, MenuActions } from '../model';
import { Challenge } from '../saves/challenge';
import { MODE_NAMES, type ProgressView, type RunResult } from '../saves/model';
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

const IDEAS: Record<ModeKind, string> = {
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
  const { round, arenaName, mode, difficulty, count } = props.saved;
  const openList = props.links.find(({ label }) => label === SAVED_RUNS)?.open;
  return (
    <p class="label saved-run">
      <span>
        Saved: round {round} · {arenaName} · {difficulty} · {MODE_NAMES[mode]}
      </span>{' '}
      <button type="button" class="label records-link" data-link={SAVED_RUNS} onClick={openList}>
        {SAVED_RUNS}
        {count > 1 && <span> ({count})</span>}
      </button>
    </p>
  );
}

export const Title = memo(({ arenaName, best, progress, controls, actions }: TitleProps) => (
  <Menu name="title" label="Title">
    <h1>
      <svg viewBox="0 0 570 236" role="img" aria-label="Shard Gambit">
        <use href="#logotype" />
      </svg>
    </h1>
    <p class="idea">
      <b>Choose your own danger.</b>
      <span key={progress.mode}>{IDEAS[progress.mode]}</span>
    </p>
    {progress.challenge && <Challenge challenge={progress.challenge} />}
    <div class="buttons">
      <StartButtons progress={progress} play={actions.play} />
      <Links menu="title" links={actions.links} />
      {!hasAddressBar() && <LinkOpener />}
    </div>
    {/* After the buttons, since a menu's first button takes the focus. */}
    {progress.saved && <SavedLine saved={progress.saved} links={actions.links} />}
    <RunSetup {...{ arenaName, best, progress }} links={actions.links} />
    <Legend controls={controls} />
  </Menu>
));
