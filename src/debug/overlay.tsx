// The entry of the overlay's chunk: joins the dock, the controls of time and the tabs.

import { render } from 'preact';
import type { Game } from '../game/game';
import type { View } from '../render/view';
import { Dock, type DockActions, blurDock } from './dock';
import type { DebugOverlay, GameLink } from './game-link';
import type { DebugHost, DebugListener, TabParts } from './host';
import { createKeptMoment } from './kept-moment';
import { createLabels } from './layers/labels';
import { Sketch } from './layers/sketch';
import { createRangeTab } from './range/tab';
import { SlotSwitch, toggleSlot } from './slot-switch';
import { TabPages } from './tab-pages';
import { TABS } from './tabs';
import { createTimeBar } from './time-bar';
import { TimeMachine } from './time-machine';
import { createTuningTab } from './tuning/tab';
import { Buttons } from './widgets';

const TUNING = 'Tuning';
const RANGE = 'Range';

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
    range.leave();
    if (link.isCursorFree()) link.resume();
    link.setCursorFree(!link.isCursorFree());
  }

  function isPointerOwned(): boolean {
    return tabs.some(({ title, ownsPointer }) => ownsPointer && title === shownTitle);
  }

  /** What is tried on the range stays out of the run. */
  function changeChoice(act: () => void): void {
    const before = link.tuning.current();
    act();
    if (!range.game()) time().followChoice(before);
  }

  function leaveRange(): void {
    time().isHeld = true;
    time().applyChosenFeel();
    link.redraw();
  }

  function hostOf(title: string): DebugHost {
    return {
      canvas: link.canvas,
      renderer: link.renderer,
      tuning: link.tuning,
      game: () => range.game() ?? link.game(),
      canEdit: () => !range.game(),
      isCursorFree: () => link.isCursorFree() && (shownTitle === title || !isPointerOwned()),
      isTimeHeld: () => time().isHeld,
      isTabShown: () => shownTitle === title,
      showTab: () => void (shownTitle = title),
      redraw,
      renderPanel: () => void (root.isConnected && renderDock()),
      listen: (listener) => void listeners.push(listener),
      edit(edit) {
        if (!range.game()) time().edit(edit);
        link.redraw();
      },
    };
  }

  const timeBar = createTimeBar(link, time);
  const tuningTab = createTuningTab(hostOf(TUNING), link, changeChoice);
  const range: ReturnType<typeof createRangeTab> = createRangeTab(hostOf(RANGE), link, leaveRange);
  const KeptMoment = createKeptMoment(link, time);
  const tabs: (TabParts & { title: string })[] = [
    { title: TUNING, Panel: tuningTab.Panel },
    { title: RANGE, Panel: range.Panel, draw: range.draw },
    ...TABS.map(({ title, create }) => ({ title, ...create(hostOf(title)) })),
  ];
  const actions: DockActions = {
    close: link.closeOverlay,
    freeCursor: () => link.isCursorFree() || link.setCursorFree(true),
    undo: tuningTab.undo,
    dropFile: (file) => void tuningTab.importFile(file),
    keys: () => ({
      ...(range.game() ? range : timeBar).keys,
      KeyF: toggleSteering,
      KeyB: () => changeChoice(() => toggleSlot(link.tuning)),
    }),
    afterInput: redraw,
  };

  function TimeControls() {
    return (
      <>
        <Buttons>
          <button class="debug-wide" onClick={toggleSteering}>
            {link.isCursorFree() ? 'Steer with the mouse (F)' : 'Esc gives the cursor back'}
          </button>
          <KeptMoment />
        </Buttons>
        <timeBar.Controls />
      </>
    );
  }

  function renderDock(): void {
    // A field that is removed while it is typed in reports a change, in the middle of a render.
    if (isRendering) return;
    announceGame();
    isRendering = true;
    render(
      <Dock
        isOpen={root.isConnected}
        actions={actions}
        header={<SlotSwitch tuning={link.tuning} change={changeChoice} />}
      >
        {range.game() ? <range.Controls /> : <TimeControls />}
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
    const ghosts = range.game() ? [] : time().ghosts.lines(view.state.tick);
    const lines = [...(view.lines ?? []), ...sketch.lines, ...ghosts];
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
      range.leave();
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
