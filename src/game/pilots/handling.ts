// When a pilot grabs, charges, throws and fires its orbit.

import { BUTTON } from '../core/command';
import { ticksIn } from '../core/timer';
import { type Situation, gapTo } from './situation';
import { type Target, returningTo } from './targets';

export interface Grip {
  /** For how long the golem has held something. */
  heldTicks: number;
}

/** What was just thrown is still within reach, and a grab now would catch it again. */
const FOLLOW_THROUGH_TICKS = ticksIn(0.4);
const PATIENCE_TICKS = ticksIn(6);
const THROW_RANGE = { bot: 13, sphere: 21 };
/** A bot this near gets a throw that is only half charged. */
const HURRY_RANGE = 5;
const VOLLEY_RANGE = { bot: 11, sphere: 22 };
const VOLLEY_FLIGHT_TICKS = ticksIn(0.3);
/** Fewer shards than this are not worth firing. */
const LEAST_VOLLEY = 5;

/** The buttons that should be down. */
export function handle(
  situation: Situation,
  grip: Grip,
  target: Target,
  isOnTarget: boolean,
): number {
  const { me, skill } = situation;
  grip.heldTicks = me.heldId === null ? 0 : grip.heldTicks + 1;
  let buttons = 0;
  if (skill.firesOrbit && isOnTarget && wantsVolley(situation, target)) buttons |= BUTTON.volley;
  if (skill.throws && me.heldId === null && wantsToGrab(situation, target)) buttons |= BUTTON.grab;
  if (me.heldId !== null && me.charge === 0 && wantsToCharge(situation, grip, target))
    buttons |= BUTTON.grab;
  // A press counts only after a tick with the button up.
  buttons &= ~me.buttons;
  const keepsCharging = me.charge > 0 && !wantsToThrow(situation, grip, target, isOnTarget);
  return keepsCharging ? buttons | BUTTON.grab : buttons;
}

export function isVolleyFlying({ game, me }: Situation, buttons: number): boolean {
  return (buttons & BUTTON.volley) !== 0 || game.state.tick - me.volleyTick < VOLLEY_FLIGHT_TICKS;
}

function wantsToGrab(situation: Situation, target: Target): boolean {
  const { me, seen, game } = situation;
  if (returningTo(situation)) return false;
  if (game.state.tick - me.throwTick < FOLLOW_THROUGH_TICKS) return false;
  if (target.isToUproot) return target.id === me.grabbableId;
  return [...seen.props, ...seen.bots].some(({ id }) => id === me.grabbableId);
}

function isInRange(situation: Situation, target: Target, ranges: typeof THROW_RANGE): boolean {
  if (target.kind === 'sphere')
    return situation.seen.isCoreAlive && gapTo(situation, target) < ranges.sphere;
  return target.kind === 'bot' && gapTo(situation, target) < ranges.bot;
}

function wantsToCharge(situation: Situation, grip: Grip, target: Target): boolean {
  // A held bot still counts as alive, so holding on to it would keep the round from ending.
  return grip.heldTicks > PATIENCE_TICKS || isInRange(situation, target, THROW_RANGE);
}

function wantsToThrow(
  situation: Situation,
  grip: Grip,
  target: Target,
  isOnTarget: boolean,
): boolean {
  const { charge } = situation.me;
  if (grip.heldTicks > PATIENCE_TICKS) return charge === 1;
  const enough = gapTo(situation, target) < HURRY_RANGE ? 0.5 : situation.skill.charge;
  return charge >= enough && isOnTarget && isInRange(situation, target, THROW_RANGE);
}

function wantsVolley(situation: Situation, target: Target): boolean {
  const { me } = situation;
  if (me.volleyLeft > 0 || !isInRange(situation, target, VOLLEY_RANGE)) return false;
  return me.orbit.length >= LEAST_VOLLEY && me.aimTarget === target.kind;
}
