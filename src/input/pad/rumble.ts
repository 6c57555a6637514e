// What the hands feel of a tick.

import { TICKS_PER_SECOND } from '../../game/core/command';
import type { GameEvent } from '../../game/core/events';
import type { PlayerView } from '../../game/view/world-view';
import { progress } from '../../math/scalar';
import { distance } from '../../math/vec3';

/** The low and the high motor, each from 0 to 1. */
export interface Rumble {
  strong: number;
  weak: number;
  seconds: number;
}

const BLAST_FELT_METRES = 14;
const HURT: Rumble = { strong: 1, weak: 0.7, seconds: 0.3 };

function rumbleOfEvent(event: GameEvent, player: PlayerView): Rumble | null {
  if ('playerId' in event && event.playerId !== player.id) return null;
  switch (event.type) {
    case 'blast':
    case 'shockWave': {
      const metres = distance(event.position, player.motion.position);
      const nearness = progress(BLAST_FELT_METRES, 0, metres);
      return nearness > 0 ? { strong: 0.7 * nearness, weak: 0.3 * nearness, seconds: 0.18 } : null;
    }
    case 'shot':
      return event.hand === 'orb' ? { strong: 0.2, weak: 0.3, seconds: 0.07 } : null;
    case 'dashed':
    case 'grabbed':
    case 'coinTaken':
      return { strong: 0, weak: 0.4, seconds: 0.06 };
    case 'threw':
    case 'botKilled':
    case 'figureBroke':
      return { strong: 0.35, weak: 0.5, seconds: 0.12 };
    case 'shieldBroke':
    case 'coreDied':
      return { strong: 0.8, weak: 0.6, seconds: 0.5 };
    default:
      return null;
  }
}

/** The result gives a tick's strongest rumble, unless a stronger one still runs. */
export function createRumbler() {
  let running = { power: 0, fromTick: 0, untilTick: 0 };
  let lastHp = 0;
  const powerOf = ({ strong, weak }: Rumble) => 2 * strong + weak;

  return (tick: number, player: PlayerView, events: readonly GameEvent[]): Rumble | null => {
    const felt = events.flatMap((event) => rumbleOfEvent(event, player) ?? []);
    if (player.hp < lastHp) felt.push(HURT);
    lastHp = player.hp;
    const [rumble] = felt.sort((a, b) => powerOf(b) - powerOf(a));
    const isRunning = tick >= running.fromTick && tick < running.untilTick;
    if (!rumble || (isRunning && powerOf(rumble) < running.power)) return null;
    const untilTick = tick + rumble.seconds * TICKS_PER_SECOND;
    running = { power: powerOf(rumble), fromTick: tick, untilTick };
    return rumble;
  };
}
