// Counts feats in the runs that can earn them, calls them out, and dresses the player's golem.

import { nameOfGarment } from '../../game/view/outfits';
import type { Saves } from '../../saves/saves';
import { FEATS_LABEL, RANKS_LABEL } from '../../ui/feats/model';
import type { LiveContext } from '../live/context';
import { type LiveRun, earnsFeats } from '../runs/live-run';
import { listenToRuns } from '../runs/session';
import { createChunk, lazyScreen } from '../screens/lazy-screen';
import type { SubScreenEntry } from '../screens/sub-screens';
import type { AppServices } from '../services';

const CALLOUT_SECONDS = 6;

/** Gives the two ways into their screen. */
export function followFeats(
  services: AppServices,
  live: LiveContext,
  saves: Saves,
): SubScreenEntry[] {
  const { ui, sound, renderer } = services;
  const { feats, outfit } = saves;
  const dress = ({ playerIndex }: LiveRun) => renderer.setOutfit(outfit.current(), playerIndex);

  listenToRuns(live.session, {
    onNewGame: dress,
    onRestart: (_run, continued) => feats.begin(continued?.feats),
    onTick(run, events) {
      // The world moves on behind the summary.
      if (!earnsFeats(run) || run.phase === 'over') return;
      for (const { name, text, unlocks } of feats.observe(run.game, events, run.playerIndex)) {
        ui.callOut(
          `Feat: ${name}`,
          `${text} New look: ${nameOfGarment(unlocks)}.`,
          CALLOUT_SECONDS,
        );
        sound.announce('featEarned');
      }
    },
  });
  dress(live.session.run);

  function onChoice(): void {
    dress(live.session.run);
    live.refresh();
  }

  const chunk = createChunk(
    ui,
    { name: 'The list of feats' },
    () => import(/* webpackChunkName: "feats" */ './feats-menu'),
  );
  const entry = (label: string, menus: SubScreenEntry['menus']): SubScreenEntry => ({
    label,
    menus,
    create: lazyScreen(chunk, ({ openFeatsMenu }) =>
      openFeatsMenu(services, live, { firstTab: label, saves, onChoice }),
    ),
  });
  // The title has a link of its own for the ranks, once one is open.
  return [entry(FEATS_LABEL, ['title']), entry(RANKS_LABEL, [])];
}
