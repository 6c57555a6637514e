// The arena menu: a sub-screen of the title. A choice shows at once in the game behind it.

import { h } from 'preact';
import {
  DAILY,
  DEFAULT_ARENA,
  type ListedArena,
  customArena,
  dailyArena,
  designedArena,
  islandArena,
} from '../../arena/catalog';
import { DESIGNED_CODES, type DesignedCode } from '../../arena/designed/designed';
import { utcDay } from '../../storage/utc-day';
import { hasAddressBar } from '../../ui/links/share-link';
import { Arenas } from '../../ui/menus/arenas';
import type { RunResult } from '../../ui/saves/model';
import type { SubScreenEntry } from '../screens/sub-screens';
import type { ChosenArena } from './chosen-arena';
import { loadLatestDraft } from './drafts';

export interface ArenaMenuSetup {
  arenas: Pick<ChosenArena, 'current' | 'custom' | 'offer' | 'drafts'>;
  best: (code: string) => RunResult | null;
  choose: (listed: ListedArena) => void;
  play: () => void;
  today?: () => string;
  newSeed?: () => number;
}

const BLURBS: Record<DesignedCode, string> = {
  court: 'A little of everything: ice, grass, toys, and a wall between you and the bots.',
  rink: 'Ice right up to an open edge. Shove the bots off, and mind your own feet.',
  garden: 'Walls, trees and deep grass. Fight from cover, for as long as it stands.',
  isles: 'Bots must file over the bridges. You can leap the gaps, by ramp and updraft.',
};

/** Short enough to tell to a friend. */
const SEEDS = 1_000_000;

function randomSeed(): number {
  return Math.floor(Math.random() * SEEDS);
}

function designedCard(code: DesignedCode) {
  const listed = designedArena(code);
  return {
    listed,
    caption: listed.arena.name,
    blurb: BLURBS[code],
    picture: `arenas/${code}.webp`,
  };
}

function dailyCard(listed: ListedArena) {
  const day = listed.code.slice(`${DAILY}-`.length);
  const blurb = `The island of ${day}, the same for everyone. The next rises at midnight UTC.`;
  return { listed, caption: 'Daily arena', blurb };
}

function pastDailyCard(listed: ListedArena) {
  const day = listed.code.slice(`${DAILY}-`.length);
  return { listed, caption: day, blurb: `The daily arena of ${day}, from a link or a saved run.` };
}

function islandCard(listed: ListedArena) {
  const way = hasAddressBar()
    ? 'copy the address: it names'
    : 'give its code, which Open a link takes:';
  const blurb = `Grown from a seed. To share it, ${way} ${listed.code}.`;
  return { listed, caption: 'Random island', blurb };
}

function customCard(listed: ListedArena) {
  return {
    listed,
    caption: listed.arena.name,
    blurb: 'A custom arena, from the editor or a link.',
  };
}

export function arenaMenuEntry(setup: ArenaMenuSetup): SubScreenEntry {
  const { arenas, choose, today = utcDay, newSeed = randomSeed } = setup;
  return {
    label: 'Arenas',
    menus: ['title'],
    create({ close, refresh }) {
      const opened = arenas.current();
      let daily = dailyArena(today());
      const past = opened.kind === 'daily' && opened.code !== daily.code ? [opened] : [];
      let island = opened.kind === 'island' ? opened : islandArena(newSeed());

      async function offerDraft(): Promise<void> {
        // Offline it may not load, and then the built-in arenas are still worth showing.
        const draft = await loadLatestDraft(arenas.drafts).catch(() => null);
        if (!draft || arenas.custom()) return;
        arenas.offer(customArena(draft));
        refresh();
      }

      function makeIsland(): void {
        island = islandArena(newSeed());
        choose(island);
      }

      function play(): void {
        close();
        setup.play();
      }

      function content() {
        if (daily.code !== `${DAILY}-${today()}`) daily = dailyArena(today());
        const custom = arenas.custom();
        const cards = [
          ...DESIGNED_CODES.map(designedCard),
          dailyCard(daily),
          ...past.map(pastDailyCard),
          islandCard(island),
          ...(custom ? [customCard(custom)] : []),
        ].map((card) => ({ ...card, best: setup.best(card.listed.code) }));
        const actions = { choose, makeIsland, play, close };
        return h(Arenas, { cards, chosenCode: arenas.current().code, actions });
      }

      if (!arenas.custom()) void offerDraft();
      return { content };
    },
  };
}

/** For a scene, whose pixels no date, chance or record may reach. */
export function stillArenaMenu(leave: () => void): ArenaMenuSetup {
  return {
    arenas: {
      current: () => DEFAULT_ARENA,
      custom: () => null,
      offer: leave,
      drafts: { read: () => null, write: leave },
    },
    best: () => null,
    choose: leave,
    play: leave,
    today: () => '2030-01-01',
    newSeed: () => 3,
  };
}
