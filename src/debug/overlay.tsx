// The entry of the overlay's chunk: joins the dock, the controls of time and the tabs.

import { render } from 'preact';
import type { Game } from '../game/game';
import type { View } from '../render/view';
import { Dock, type DockActions, blurDock } from './dock';
import type { DebugOverlay, GameLink } from './game-link';
import type { DebugHost, DebugListener, TabParts } from './host';
import { createLabels } from './layers/labels';
import { Sketch } from './layers/sketch';
import { TabPages } from './tab-pages';
import { TABS } from './tabs';
import { createTimeBar } from './time-bar';
import { TimeMachine } from './time-machine';
import { createTuningTab } from './tuning/tab';
import { Buttons } from './widgets';

const TUNING = 'Tuning';

/** The game's picture gives up the dock's width, so its middle stays in view. */
function makeRoom(isOpen: boolean): void {
  document.documentElement.classList.toggle('debug-open', isOpen);
  window.dispatchEvent(new Event('resize'));
}

export function createOverlay(link: GameLink): DebugOverlay {
  /** Off the page while closed, so that folders and fields stay as they were left. */
  const root = document.createElement('div');
  const showLabels = createLabels(link.canvas, link.renderer);
  const listeners: DebugListener[] = [];
  /** Null while closed, since it holds megabytes of saves. */
  let machine: TimeMachine | null = null;
  let announced: Game | null = null;
  let lastFrameMs: number | null = null;
  let shownTitle = TUNING;
  let isRendering = false;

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

  function hostOf(title: string): DebugHost {
    return {
      canvas: link.canvas,
      renderer: link.renderer,
      game: link.game,
      isCursorFree: link.isCursorFree,
      isTimeHeld: () => time().isHeld,
      isTabShown: () => shownTitle === title,
      showTab: () => void (shownTitle = title),
      redraw,
      listen: (listener) => void listeners.push(listener),
      edit(edit) {
        time().edit(edit);
        link.redraw();
      },
    };
  }

  const timeBar = createTimeBar(link, time);
  const tuningTab = createTuningTab(hostOf(TUNING), link, () => time().applyChosenTuning());
  const tabs: (TabParts & { title: string })[] = [
    { title: TUNING, Panel: tuningTab.Panel },
    ...TABS.map(({ title, create }) => ({ title, ...create(hostOf(title)) })),
  ];
  const actions: DockActions = {
    close: link.closeOverlay,
    freeCursor: () => link.isCursorFree() || link.setCursorFree(true),
    undo: tuningTab.undo,
    dropFile: (file) => void tuningTab.importFile(file),
    keys: { ...timeBar.keys, KeyF: toggleSteering },
    afterInput: redraw,
  };

  function renderDock(): void {
    // A field that is removed while it is typed in reports a change, in the middle of a render.
    if (isRendering) return;
    announceGame();
    isRendering = true;
    render(
      <Dock isOpen={root.isConnected} actions={actions}>
        <Buttons>
          <button onClick={toggleSteering}>
            {link.isCursorFree() ? 'Steer with the mouse (F)' : 'Esc gives the cursor back'}
          </button>
        </Buttons>
        <timeBar.Controls />
        <TabPages tabs={tabs} shownTitle={shownTitle} onChoose={(title) => (shownTitle = title)} />
      </Dock>,
      root,
    );
    isRendering = false;
  }

  function redraw(): void {
    // An input may have closed the overlay.
    if (!root.isConnected) return;
    renderDock();
    link.redraw();
  }

  function draw(view: View): void {
    announceGame();
    const sketch = new Sketch();
    for (const tab of tabs) tab.draw?.(sketch, view.blend);
    const lines = [...(view.lines ?? []), ...sketch.lines, ...time().ghosts.lines(view.state.tick)];
    const startMs = performance.now();
    link.renderer.draw({ ...view, lines });
    const times = {
      drawMs: performance.now() - startMs,
      frameMs: startMs - (lastFrameMs ?? startMs),
    };
    lastFrameMs = startMs;
    for (const listener of listeners) listener.onFrame?.(times);
    showLabels(sketch.labels);
    renderDock();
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
      document.body.append(root);
      makeRoom(true);
      renderDock();
    },
    close() {
      // A field that is left must still reach the game.
      blurDock();
      root.remove();
      renderDock();
      makeRoom(false);
      showLabels([]);
      for (const listener of listeners) listener.onClose?.();
      time().takeOver();
      timeBar.resetSpeed();
      machine = announced = lastFrameMs = null;
      link.setCursorFree(false);
    },
  };
}
