// Hides a guest's input delay. A sandbox starts from the confirmed game and plays the commands that
// are still on their way, so it stands at the tick in which the newest will land.

import { type Command, NO_COMMAND } from '../game/core/command';
import type { GameEvent } from '../game/core/events';
import type { Game } from '../game/game';
import type { Outlook } from '../net/lockstep/types';
import { createEarlyEvents } from './early-events';
import { type Sandbox, copyToSandbox, freeSandbox, haltDestroyed, stepSandbox } from './sandbox';
import { shownState } from './shown-state';
import { type Smoothing, nextSmoothing } from './smoothing';

/** Past this the picture waits, as when the host has fallen silent. */
export const MAX_LEAD_TICKS = 36;
/** The sandbox starts anew as often as this many of its ticks for each real one allow. */
const REPLAYED_PER_TICK = 4;

export type Predictor = ReturnType<typeof createPredictor>;

/** For one golem of one game, which it only reads. End its life with `free`. */
export function createPredictor(confirmed: Game, playerIndex: number) {
  const early = createEarlyEvents();
  /** Its state is what to show. Its bodies are the confirmed ones, which do for aiming. */
  const shown: Game = { ...confirmed };
  let sandbox: Sandbox | null = null;
  let smoothing: Smoothing | null = null;
  /** The confirmed tick that the sandbox began at, and the number of its next command. */
  let baseTick = 0;
  let nextCommand = 0;
  let lastCommands: readonly Command[] = [];
  let confirmedEvents: GameEvent[] = [];
  let isWaiting = false;

  function free(): void {
    if (sandbox) freeSandbox(sandbox);
    sandbox = smoothing = null;
  }

  /** Friends are taken to walk on as they did, and to do nothing else. */
  function commandsWith(own: Command, others: readonly Command[]): Command[] {
    return confirmed.state.players.map((_, at) =>
      at === playerIndex ? own : { ...(others[at] ?? NO_COMMAND), buttons: 0 },
    );
  }

  function isStale({ game }: Sandbox, first: number, lead: number): boolean {
    const { tick, round } = confirmed.state;
    const isOtherRound = round.number > game.state.round.number || round.startTick > baseTick;
    return nextCommand < first || isOtherRound || (tick - baseTick) * REPLAYED_PER_TICK >= lead;
  }

  /** Call it once for each tick of the local clock, last. Gives the events to show and to sound. */
  function advance({ first, commands, agreed }: Outlook): GameEvent[] {
    const { state } = confirmed;
    const golem = state.players[playerIndex];
    const events = early.confirm(confirmedEvents, state.tick, golem?.id ?? 0);
    confirmedEvents = [];
    isWaiting = shown.state !== state && shown.state.tick === state.tick;
    if (!golem || golem.isAway || state.phase === 'over' || commands.length === 0) {
      free();
      shown.state = state;
      return events;
    }

    const due = commands.slice(0, MAX_LEAD_TICKS);
    const others = agreed.at(-1)?.commands ?? lastCommands;
    const ticks: Command[][] = [];
    if (!sandbox || isStale(sandbox, first, due.length)) {
      sandbox = copyToSandbox(confirmed, golem, sandbox);
      baseTick = state.tick;
      const known = agreed.slice(0, MAX_LEAD_TICKS);
      nextCommand = Math.max(first, known.at(-1)?.next ?? first);
      ticks.push(...known.map((tick) => tick.commands));
      early.rewind();
    }
    ticks.push(...due.slice(nextCommand - first).map((own) => commandsWith(own, others)));
    nextCommand = Math.max(nextCommand, first + due.length);
    isWaiting &&= ticks.length === 0;
    if (isWaiting) return events;

    const ahead = sandbox.game.state;
    for (const tick of ticks) {
      events.push(...early.predict(stepSandbox(sandbox, tick), ahead.tick, golem.id));
    }

    haltDestroyed(sandbox);
    smoothing = nextSmoothing(smoothing, ahead.tick - state.tick);
    shown.state = shownState({ confirmed, sandbox, smoothing });
    return events;
  }

  return {
    shown,
    advance,
    free,
    /** Call it after each confirmed tick. */
    confirm(commands: readonly Command[], events: readonly GameEvent[]): void {
      lastCommands = commands;
      confirmedEvents.push(...events);
    },
    /** Whether the last `advance` moved what is shown on. */
    isAhead: () => sandbox !== null && !isWaiting,
  };
}
