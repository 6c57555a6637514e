// Joins the game, the menus and the stored choices to the speakers and the captions.

import { type Caption, bearingDegrees, nextCaptions } from '../../audio/captions';
import { createCueQueue } from '../../audio/cue-queue';
import type { World } from '../../audio/impact-cues';
import { type Mood, moodOf } from '../../audio/score';
import type { SoundName } from '../../audio/sounds/sounds';
import { openSpeakers } from '../../audio/speakers';
import type { GameEvent } from '../../game/core/events';
import type { Renderer } from '../../render/view';
import { openSoundChoices } from '../../settings/sound/sound-choices';
import { soundTab } from '../../settings/sound/sound-tab';
import type { StorageAccess } from '../../storage/storage';
import { mountSoundCaptions } from '../../ui/hud/sound-captions';
import { ringAlertOf } from '../../ui/hud/warning';
import type { SettingsTab } from '../../ui/menus/settings';
import { elementById } from '../../ui/page/elements';
import type { RunDriver, Phase } from '../runs/run-driver';

export interface Sound {
  /** Forgets what was heard, for a new run or another moment of the same one. */
  reset(): void;
  /** Call it after every tick, and `play` after every frame. */
  observe(world: World, events: readonly GameEvent[], playerIndex?: number): void;
  play(run: Pick<RunDriver, 'phase' | 'view' | 'playerIndex'>): void;
  /** For news that is no event of the game. */
  announce(name: SoundName): void;
  tab(refresh: () => void): SettingsTab;
  close(): void;
}

/** Enough for the melody, and no more. */
const TITLE_MOOD: Mood = { theme: 'board', danger: 0.15 };
const JUMP_CAPTION = { text: 'Jump', isWarning: true, degrees: null };
const MENU_SOUND_OF_EVENT = {
  focusin: 'menuMove',
  input: 'menuMove',
  click: 'menuChoose',
} as const;

/** With no `storage` the choices are the defaults. Captions show even where nothing is audible. */
export function startSound(
  renderer: Renderer,
  storage: StorageAccess | null,
  isAudible: boolean,
): Sound {
  const choices = openSoundChoices(storage);
  const menus = elementById('ui');
  const drawCaptions = mountSoundCaptions(menus);
  const queue = createCueQueue();
  let captions: Caption[] = [];
  let mood = TITLE_MOOD;
  let lastPhase: Phase = 'title';

  const speakers = isAudible ? openSpeakers({ volumes: choices.current, mood: () => mood }) : null;
  const playInMenu = (name: SoundName) => speakers?.mixer()?.playInMenu(name);

  for (const [type, name] of Object.entries(MENU_SOUND_OF_EVENT)) {
    menus.addEventListener(type, ({ target }) => {
      const controls = type === 'click' ? 'button' : 'button, input';
      if (target instanceof Element && target.closest(controls)) playInMenu(name);
    });
  }

  function notePhase(phase: Phase): void {
    if (phase === lastPhase) return;
    if (phase === 'paused') speakers?.mixer()?.hush();
    if (phase === 'paused') playInMenu('paused');
    else if (phase === 'playing' && lastPhase === 'paused') playInMenu('resumed');
    lastPhase = phase;
  }

  return {
    reset() {
      queue.take();
      captions = [];
      speakers?.mixer()?.hush();
    },
    observe: (world, events, playerIndex) => queue.observe({ ...world, playerIndex }, events),
    play({ phase, view, playerIndex }) {
      const state = view();
      notePhase(phase);
      mood = phase === 'title' ? TITLE_MOOD : moodOf(state);
      if (phase === 'paused' || phase === 'over') mood = { ...mood, danger: 0 };
      const gathered = queue.take();
      // The game behind the title is only scenery.
      const cues = phase === 'title' || phase === 'paused' ? [] : gathered;
      const listener = renderer.lastShot();
      speakers?.mixer()?.play(cues, listener);

      const { hasCaptions } = choices.current();
      captions = hasCaptions ? nextCaptions(captions, cues, state.tick) : [];
      if (!hasCaptions || phase !== 'playing') return drawCaptions([]);
      const shown = captions.map((each) => ({ ...each, degrees: bearingDegrees(each, listener) }));
      const player = state.players[playerIndex];
      const mustJump = player && player.hp > 0 && ringAlertOf(state, player) === 'now';
      drawCaptions(mustJump ? [...shown, JUMP_CAPTION] : shown);
    },
    announce: playInMenu,
    tab: (refresh) =>
      soundTab(choices.current(), (change) => {
        choices.change(change);
        speakers?.noteVolumes();
        if ('effects' in change)
          speakers?.mixer()?.play([{ name: 'boltOnBot' }], renderer.lastShot());
        refresh();
      }),
    close() {
      speakers?.close();
      drawCaptions([]);
    },
  };
}
