// The entry of the overlay's chunk: joins the dock, the controls of time and the tabs.

import { Pane } from 'tweakpane';
import type { Game } from '../game/game';
import type { View } from '../render/view';
import { createDock } from './dock';
import type { DebugOverlay, GameLink } from './game-link';
import type { DebugHost, DebugListener } from './host';
import { TABS } from './tabs';
import { addTimeBar } from './time-bar';
import { TimeMachine } from './time-machine';
import { buildTuningTab } from './tuning-tab';
import { addButtons, update } from './widgets';

const STEER = 'Steer with the mouse (F)';
const STEERING = 'Esc gives the cursor back';

export function createOverlay(link: GameLink): DebugOverlay {
  const listeners: DebugListener[] = [];
  /** Null while closed, since it holds megabytes of saves. */
  let machine: TimeMachine | null = null;
  let announced: Game | null = null;
  let lastFrameMs: number | null = null;

  function time(): TimeMachine {
    return (machine ??= new TimeMachine(link, (events, tickMs) => {
      announceGame();
      for (const listener of listeners) listener.onTick?.(events, tickMs);
    }));
  }

  function announceGame(): void {
    if (announced === link.game()) return;
    announced = link.game();
    for (const listener of listeners) listener.onNewGame?.();
  }

  function toggleSteering(): void {
    if (link.isCursorFree()) link.resume();
    link.setCursorFree(!link.isCursorFree());
  }

  const host: DebugHost = {
    canvas: link.canvas,
    renderer: link.renderer,
    game: link.game,
    isCursorFree: link.isCursorFree,
    isTimeHeld: () => time().isHeld,
    redraw: link.redraw,
    listen: (listener) => void listeners.push(listener),
    edit(edit) {
      time().edit(edit);
      link.redraw();
    },
  };

  const dock = createDock();
  const pane = new Pane({ container: dock.body });
  const steerButton = addButtons(pane, { [STEER]: toggleSteering })[STEER];
  const timeBar = addTimeBar(pane, link, time);
  const titles = ['Tuning', ...TABS.map(({ title }) => title)];
  const [tuningPage, ...pages] = pane.addTab({ pages: titles.map((title) => ({ title })) }).pages;
  if (!tuningPage) throw new Error('Tweakpane made no tab.');
  const tuningTab = buildTuningTab(tuningPage, link, () => {
    time().applyChosenTuning();
    link.redraw();
  });
  pages.forEach((page, index) => TABS[index]?.build(page, host));

  function refresh(): void {
    announceGame();
    update(steerButton, { title: link.isCursorFree() ? STEER : STEERING });
    timeBar.refresh();
    tuningTab.refresh();
  }

  function draw(plain: View): void {
    announceGame();
    const ghosts = time().ghosts.lines(plain.state.tick);
    const view = listeners.reduce(
      (soFar, listener) => listener.adjustView?.(soFar) ?? soFar,
      plain,
    );
    const startMs = performance.now();
    link.renderer.draw({ ...view, lines: [...(view.lines ?? []), ...ghosts] });
    const times = {
      drawMs: performance.now() - startMs,
      frameMs: startMs - (lastFrameMs ?? startMs),
    };
    lastFrameMs = startMs;
    refresh();
    for (const listener of listeners) listener.onFrame?.(times);
  }

  return {
    draw,
    speed: () => (time().isHeld ? 0 : timeBar.speed()),
    hold: () => void (time().isHeld = true),
    tick() {
      if (time().isHeld) return;
      if (timeBar.speed() < 1) link.markPractice();
      time().tick();
    },
    noteNewRun() {
      machine = null;
    },
    open() {
      // From the pause menu, the game stays still but the menu makes way.
      time().isHeld = link.resume();
      link.setCursorFree(true);
      dock.show({
        close: link.closeOverlay,
        freeCursor: () => link.isCursorFree() || link.setCursorFree(true),
        undo: tuningTab.undo,
        dropFile: (file) => void tuningTab.importFile(file),
        keys: { ...timeBar.keys, KeyF: toggleSteering },
        afterInput() {
          // The input may have closed the overlay.
          if (!announced) return;
          refresh();
          link.redraw();
        },
      });
      refresh();
    },
    close() {
      dock.hide();
      for (const listener of listeners) listener.onClose?.();
      time().takeOver();
      timeBar.resetSpeed();
      machine = announced = lastFrameMs = null;
      link.setCursorFree(false);
    },
  };
}
