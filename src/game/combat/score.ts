import type { Game } from '../core/context';
import type { Launch } from '../core/state';
import { countDown, timerFor } from '../core/timer';
import type { DamageCause, KillStyle, Weapon } from '../view/names';
import { isBetweenRounds } from '../view/party';

export function killStyleOf(cause: DamageCause, launch: Launch | null = null): KillStyle {
  if (cause === 'bolt' || cause === 'blast') return 'shot';
  if (!launch) return 'accident';
  if (cause === 'fall') return 'ringOut';
  if (launch.links > 0) return 'chain';
  return launch.by === 'dodge' ? 'dodge' : 'impact';
}

const WEAPON_OF_DEED: Record<Launch['by'], Weapon> = {
  throw: 'throw',
  volley: 'volley',
  blast: 'orb',
  bolt: 'bolt',
  dash: 'dash',
  dodge: 'other',
  break: 'other',
};

export function weaponOf(cause: DamageCause, launch: Launch | null = null): Weapon {
  if (launch) return launch.isToy ? 'toy' : WEAPON_OF_DEED[launch.by];
  return cause === 'bolt' || cause === 'blast' ? WEAPON_OF_DEED[cause] : 'other';
}

export function isPhysicsKill(style: KillStyle): boolean {
  return style !== 'shot' && style !== 'accident';
}

/** Returns the points given. */
export function awardPoints(game: Game, victim: 'bot' | 'figure', style: KillStyle): number {
  const { state, tuning } = game;
  const factor = isPhysicsKill(style) ? tuning.score.physicsFactor : 1;
  const points = tuning.score[victim] * factor * state.combo.multiplier;
  state.score += points;
  return points;
}

export function raiseCombo({ state: { combo }, tuning: { score } }: Game): void {
  combo.multiplier = Math.min(score.maxMultiplier, combo.multiplier + 1);
  combo.timer = timerFor(score.comboSeconds);
}

/** The timer waits during a breather, when there is nothing to kill. */
export function ageCombo({ state: { combo, round } }: Game): void {
  if (!isBetweenRounds(round) && countDown(combo.timer)) combo.multiplier = 1;
}
