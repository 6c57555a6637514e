// What the hands feel of a tick.

import { TICKS_PER_SECOND } from '../../game/core/command';
import type { GameEvent } from '../../game/core/events';
import { type Feel, PLAIN_FEEL, weightOfImpact } from '../../game/view/feel';
import type { PlayerView } from '../../game/view/world-view';
import { mix, progress } from '../../math/scalar';
import { distance } from '../../math/vec3';

/** The low and the high motor, each from 0 to 1. */
export interface Rumble {
  strong: number;
  weak: number;
  seconds: number;
}

const BLAST_FELT_METRES = 14;
/** In kg. A throw of this much or more is felt in full. */
const HEAVY_LOAD = 100;
const HURT: Rumble = { strong: 1, weak: 0.7, seconds: 0.3 };

function rumbleOfEvent(event: GameEvent, player: PlayerView, feel: Feel): Rumble | null {
  const doerId = 'playerId' in event ? event.playerId : null;
  if (doerId !== null && doerId !== player.id) return null;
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
    case 'chargeBegan':
      return { strong: 0, weak: 0.15, seconds: 0.3 };
    case 'chargeFull':
      return { strong: 0, weak: 0.7, seconds: 0.05 };
    case 'threw': {
      const heft = progress(0, HEAVY_LOAD, event.mass) * mix(0.5, 1, event.charge);
      return { strong: mix(0.2, 0.8, heft), weak: 0.5, seconds: mix(0.08, 0.2, heft) };
    }
    case 'impact': {
      const weight = event.throwerId === player.id ? weightOfImpact(event.impulse, feel) : null;
      if (weight === null) return null;
      return { strong: mix(0.4, 0.9, weight), weak: 0.3, seconds: mix(0.1, 0.22, weight) };
    }
    case 'uprooted':
      return { strong: 0.6, weak: 0.2, seconds: 0.25 };
    case 'shardFired':
      return { strong: 0.1, weak: 0.45, seconds: 0.04 };
    case 'orbitSpent':
      return { strong: 0.5, weak: 0.9, seconds: 0.2 };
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

  return (
    tick: number,
    player: PlayerView,
    events: readonly GameEvent[],
    feel = PLAIN_FEEL,
  ): Rumble | null => {
    const felt = events.flatMap((event) => rumbleOfEvent(event, player, feel) ?? []);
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
