// All that the picture remembers beyond the game's own state. It is advanced once a tick, lives
// on the CPU, and so survives the loss of the WebGL context.

import type { Arena } from '../../arena/arena';
import { TICKS_PER_SECOND, TICK_SECONDS } from '../../game/core/command';
import type { GameEvent } from '../../game/core/events';
import type { BotKind } from '../../game/view/kinds';
import { presentPlayers } from '../../game/view/party';
import type { EntityId, WorldView } from '../../game/view/world-view';
import { type Quat, copyQuat } from '../../math/quat';
import { mix, moveTowards } from '../../math/scalar';
import { type Vec3, copy } from '../../math/vec3';
import { daysAtRound } from '../daylight';
import { type BotGait, advanceBotGait, curledGait } from './bot-gait';
import { type DamageTotal, addUpDamage } from './damage-totals';
import { traceEvent } from './event-traces';
import { type GambitSign, noteGambitSigns } from './gambit-signs';
import { type GolemGait, advanceGolemGait, standingGait } from './golem-gait';
import { type HealthChange, noteHealth } from './health-change';
import { type LastPlaces, notePlaces } from './last-places';
import { traceOpponent, traceOpponentEvent } from './opponent-traces';
import { type MoteSources, moteSources, traceState } from './state-traces';
import { type Step, StepLog, TICKS_PER_STEP, emptyStep } from './step-log';

/** A fading copy that a frame shot leaves behind. */
interface Echo {
  position: Vec3;
  rotation: Quat;
  tick: number;
}

export interface RecentEvent {
  tick: number;
  event: GameEvent;
}

export interface EffectState {
  log: StepLog;
  /** The step that is being gathered. */
  step: Step;
  motes: MoteSources;
  /** The events of the last RECENT_TICKS, oldest first. */
  recent: RecentEvent[];
  echoes: Echo[];
  /** Where bots began to form, and for how long. The effect outlasts the forming. */
  spawns: { bot: BotKind; position: Vec3; tick: number; ticks: number }[];
  golems: Map<EntityId, GolemGait>;
  bots: Map<EntityId, BotGait>;
  sphere: { spin: number; spinStep: number; open: number };
  lastPlaces: LastPlaces;
  health: HealthChange[];
  damageTotals: DamageTotal[];
  gambitSigns: GambitSign[];
  /** Eases to 1 while there are bots or a boss, and slowly back. */
  fight: number;
  /** The time of day, counting on past 1. Unknown before the first tick. */
  days: number | undefined;
}

export const ECHO_TICKS = 66;
const TICKS_BETWEEN_ECHOES = 5;
const RECENT_TICKS = 2 * TICKS_PER_SECOND;
const FIGHT_SECONDS = { toBegin: 0.8, toEnd: 3 };
const DAYS_PER_SECOND = 0.035;

export function createEffectState(arena: Arena): EffectState {
  return {
    log: new StepLog(),
    step: emptyStep(),
    motes: moteSources(arena),
    recent: [],
    echoes: [],
    spawns: [],
    golems: new Map(),
    bots: new Map(),
    sphere: { spin: 0, spinStep: 0, open: 0 },
    lastPlaces: [],
    health: [],
    damageTotals: [],
    gambitSigns: [],
    fight: 0,
    days: undefined,
  };
}

function dropBefore(list: { tick: number }[], tick: number): void {
  while (list[0] && list[0].tick < tick) list.shift();
}

function advanceGaits({ golems, bots, step }: EffectState, state: WorldView): void {
  for (const player of presentPlayers(state)) {
    const gait = golems.get(player.id) ?? standingGait();
    golems.set(player.id, gait);
    const footprint = advanceGolemGait(gait, player, state.tick);
    if (footprint) step.presses.push(footprint);
  }
  for (const bot of state.bots) {
    const gait = bots.get(bot.id) ?? curledGait(bot);
    bots.set(bot.id, gait);
    advanceBotGait(gait, bot);
  }
  for (const id of bots.keys()) if (!state.bots.some((bot) => bot.id === id)) bots.delete(id);
}

function noteSpawns({ spawns, bots }: EffectState, state: WorldView): void {
  while (spawns[0] && spawns[0].tick + 2 * spawns[0].ticks < state.tick) spawns.shift();
  for (const { id, bot, mode, motion, modeTick, modeTimer } of state.bots) {
    if (mode !== 'forming' || bots.has(id)) continue;
    spawns.push({ bot, position: copy(motion.position), tick: modeTick, ticks: modeTimer.total });
  }
}

function turnSphere({ sphere: shown }: EffectState, { sphere }: WorldView): void {
  const health = (sphere.shield + sphere.core) / (sphere.maxShield + sphere.maxCore);
  shown.spinStep = mix(1.5, 0.16, Math.sqrt(health)) * TICK_SECONDS;
  shown.spin += shown.spinStep;
  shown.open = mix(shown.open, sphere.opened.left > 0 ? 1 : 0, 0.14);
}

function leaveEchoes({ echoes }: EffectState, { frames, tick }: WorldView): void {
  dropBefore(echoes, tick - ECHO_TICKS);
  if (tick % TICKS_BETWEEN_ECHOES !== 0) return;
  for (const { motion } of frames) {
    echoes.push({
      position: copy(motion.previousPosition),
      rotation: copyQuat(motion.rotation),
      tick,
    });
  }
}

export function remember(
  effectState: EffectState,
  state: WorldView,
  events: readonly GameEvent[],
): void {
  dropBefore(effectState.recent, state.tick - RECENT_TICKS);
  for (const event of events) {
    effectState.recent.push({ tick: state.tick, event });
    traceEvent(effectState.step, event, state);
    traceOpponentEvent(effectState.step, event);
  }
  noteSpawns(effectState, state);
  advanceGaits(effectState, state);
  turnSphere(effectState, state);
  notePlaces(effectState.lastPlaces, state);
  leaveEchoes(effectState, state);
  effectState.health = noteHealth(effectState.health, state);
  effectState.gambitSigns = noteGambitSigns(effectState.gambitSigns, events, state.tick);
  effectState.damageTotals = addUpDamage(effectState.damageTotals, events, state.tick);
  const isFighting = state.bots.length > 0 || (state.giant !== null && state.sphere.core > 0);
  const pace = TICK_SECONDS / (isFighting ? FIGHT_SECONDS.toBegin : FIGHT_SECONDS.toEnd);
  effectState.fight = moveTowards(effectState.fight, Number(isFighting), pace);

  const { number, stage } = state.round;
  const days = daysAtRound(stage === 'breather' ? number + 1 : number);
  effectState.days = moveTowards(effectState.days ?? days, days, DAYS_PER_SECOND * TICK_SECONDS);

  if (state.tick % TICKS_PER_STEP === 0) {
    traceState(effectState.step, state, effectState.motes);
    traceOpponent(effectState.step, state);
    effectState.step.spin = effectState.sphere.spin;
    effectState.log.push(effectState.step);
    effectState.step = emptyStep();
  }
}
