// The controls of time, above the tabs.

import { TICKS_PER_SECOND } from '../game/core/command';
import { Binding } from './binding';
import type { GameLink } from './game-link';
import type { TimeMachine } from './time-machine';
import { REWIND_TICKS } from './timeline';
import { Buttons } from './widgets';

export const SPEED = { label: 'Speed ×', min: 0.05, max: 1, step: 0.05 };
const REWIND = {
  label: 'Rewind, s',
  min: -REWIND_TICKS / TICKS_PER_SECOND,
  max: 0,
  keyScale: 0.1,
  format: (seconds: number) => seconds.toFixed(2),
};

function Rewound({ machine, onTakeOver }: { machine: TimeMachine; onTakeOver: () => void }) {
  const isBehind = machine.isTuningBehind();
  return (
    <>
      <p class="debug-note">
        {isBehind
          ? 'This moment has the tuning that it was played with.'
          : 'Change a value, then run the same commands again. Old paths are violet.'}
      </p>
      <Buttons>
        <button onClick={onTakeOver}>Take over here</button>
        {isBehind && <button onClick={() => machine.applyChosenTuning()}>Use my tuning</button>}
      </Buttons>
    </>
  );
}

function OtherTuning({ machine }: { machine: TimeMachine }) {
  return (
    <>
      <p class="debug-note">This run keeps the tuning that it was played with.</p>
      <Buttons>
        <button onClick={() => machine.applyChosenTuning()}>Use my tuning</button>
      </Buttons>
    </>
  );
}

export function createTimeBar(link: GameLink, time: () => TimeMachine) {
  const now = () => link.game().state.tick;
  const stepBack = () => time().seek(now() - 1);
  const stepForward = () => time().stepForward();
  let speed = 1;

  function togglePause(): void {
    time().isHeld = !time().isHeld;
    if (!time().isHeld) link.resume();
  }

  function takeOver(): void {
    time().takeOver();
    link.setCursorFree(false);
  }

  function setSpeed(chosen: number): void {
    speed = chosen;
    if (speed < 1) link.markPractice();
  }

  function rewind(seconds: number): void {
    time().seek(time().timeline.range().last + Math.round(seconds * TICKS_PER_SECOND));
  }

  function Controls() {
    const { timeline, isHeld } = time();
    const runTitle = timeline.isRewound() ? 'Run again' : 'Run';
    const seconds = (now() - timeline.range().last) / TICKS_PER_SECOND;
    return (
      <>
        <Buttons>
          <button title="One tick back (,)" onClick={stepBack}>
            ‹ Step
          </button>
          <button class="debug-main" title="Pause or run (T)" onClick={togglePause}>
            {isHeld ? runTitle : 'Pause'}
          </button>
          <button title="One tick on (.)" onClick={stepForward}>
            Step ›
          </button>
        </Buttons>
        <Binding value={speed} params={SPEED} onChange={setSpeed} />
        <Binding class="debug-scrubber" value={seconds} params={REWIND} onChange={rewind} />
        {timeline.isRewound() && <Rewound machine={time()} onTakeOver={takeOver} />}
        {!timeline.isRewound() && time().isTuningBehind() && <OtherTuning machine={time()} />}
      </>
    );
  }

  return {
    Controls,
    /** By `event.code`. */
    keys: { KeyT: togglePause, Comma: stepBack, Period: stepForward },
    /** Game seconds a second, unless time is held. */
    speed: () => speed,
    resetSpeed: () => setSpeed(1),
  };
}
