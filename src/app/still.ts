import { freeGame } from '../game/game';
import type { Scene } from '../scenes/scene';
import { SCENES } from '../scenes/scenes';
import { settingsEntry } from '../settings/screen';
import { courseAt, followTick } from '../ui/lessons/course';
import type { ProgressView } from '../ui/saves/model';
import { arenaMenuEntry, stillArenaMenu } from './arenas/arena-menu';
import type { PageContent } from './page/window-api';
import { photoModeEntry } from './screens/photo-mode';
import { type SubScreenEntry, createSubScreens } from './screens/sub-screens';
import type { AppServices } from './services';

const PHASE_OF_SCREEN = {
  none: 'playing',
  hud: 'playing',
  title: 'title',
  arenas: 'title',
  paused: 'paused',
  settings: 'paused',
  over: 'over',
  photo: 'paused',
} as const;

const OVERLAY_SECONDS = 20;

/** Nothing in a scene moves, so its buttons lead to the real game. */
function leaveScene(): void {
  location.search = '';
}

const ACTIONS = { play: leaveScene, giveUp: leaveScene, resume: leaveScene, quit: leaveScene };

const STILL_PROGRESS: ProgressView = {
  mode: 'gambit',
  chooseMode: leaveScene,
  difficulty: 'normal',
  chooseDifficulty: leaveScene,
  rank: null,
  outlook: {
    earned: [],
    openedRank: null,
    nearest: {
      name: 'Triple Fork',
      text: 'Destroy 3 bots with one throw.',
      reached: 2,
      goal: 3,
      reward: 'Halo horns',
    },
  },
  earnsFeats: true,
  daily: null,
  saved: null,
  challenge: null,
  challengeLink: () => Promise.resolve(location.href),
};

function sceneNamed(name: string): Scene {
  const scene = Object.hasOwn(SCENES, name) && SCENES[name];
  if (!scene) throw new RangeError(`There is no scene named "${name}".`);
  return scene;
}

/** For a screen that only the real game has. */
function titleButton(label: string): SubScreenEntry {
  return {
    label,
    menus: ['title'],
    create() {
      leaveScene();
      return { content: () => null };
    },
  };
}

/** Draws a scene and freezes it. Nothing stored or timed may reach its pixels. */
export async function showStill(
  which: string | Scene,
  services: AppServices,
  previous?: PageContent,
): Promise<PageContent> {
  const scene = typeof which === 'string' ? sceneNamed(which) : which;
  const { openScene, playScene } = await import(
    /* webpackChunkName: "scenes" */ '../scenes/scene-player'
  );
  const shownArena = (previous?.run().game ?? services.arenas.current()).arena;
  previous?.close();

  const { renderer, ui } = services;
  const opened = openScene(scene, leaveScene);
  const { arena } = opened.game;
  if (arena !== shownArena) await renderer.setArena(arena);
  const { game, viewpoint, screen, events } = playScene(scene, opened, renderer);
  const { state } = game;
  ui.freeze();
  ui.observe(state, events);
  const course = scene.lesson && courseAt(scene.lesson);
  if (course) followTick(course, state, events);

  const arenaMenu = arenaMenuEntry(stillArenaMenu(leaveScene));
  const settings = settingsEntry(services);
  const photoMode = photoModeEntry(services, () => state);
  const subScreens = createSubScreens(ui.refresh);
  const links = [
    ...['Daily run', 'Puzzles', 'Play together'].map((label) => ({
      ...titleButton(label),
      isWayToPlay: true,
    })),
    arenaMenu,
    ...['Feats', 'Records', 'Editor', 'Replays'].map(titleButton),
    settings,
    photoMode,
  ].map(subScreens.linkTo);

  ui.follow(() => ({
    screen: screen === 'none' || screen === 'hud' ? screen : PHASE_OF_SCREEN[screen],
    subScreen: subScreens.current(),
    ownScreen: opened.ownScreen,
    state,
    party: scene.party,
    arenaName: game.arena.name,
    best: null,
    progress: STILL_PROGRESS,
    isNewBest: false,
    hint: null,
    lesson: course?.shown,
    actions: { ...ACTIONS, links },
  }));

  /** The overlay needs the page's layout, and the threat arrows need the frame's camera. */
  function draw(): void {
    ui.refresh();
    const overlay = screen === 'photo' ? undefined : ui.overlay(OVERLAY_SECONDS);
    const hidesNumbers = screen === 'photo';
    renderer.draw({ state, blend: 1, viewpoint, overlay, hidesNumbers, guide: opened.guide });
    ui.refresh();
  }

  if (screen === 'arenas') subScreens.open(arenaMenu);
  if (screen === 'settings') subScreens.open(settings);
  draw();
  // Photo mode starts from the camera of a drawn frame.
  if (screen === 'photo') subScreens.open(photoMode);
  window.addEventListener('resize', draw);
  return {
    run: () => ({ game, phase: PHASE_OF_SCREEN[screen] }),
    step: draw,
    close() {
      window.removeEventListener('resize', draw);
      subScreens.close();
      ui.follow(null);
      freeGame(game);
    },
  };
}
