// The particles of gambits: of their events, and of the marks and zones that they leave.

import { PIECE_KINDS } from '../../arena/shapes/sizes';
import type { GameEvent } from '../../game/core/events';
import type { MarkKind, ZoneKind } from '../../game/view/names';
import { presentPlayers } from '../../game/view/party';
import type { WorldView } from '../../game/view/world-view';
import { forwardOf } from '../../math/heading';
import { TURN } from '../../math/trig';
import { UP, addScaled, copy, vec3 } from '../../math/vec3';
import { markedBody } from './marked-bodies';
import type { Burst, Step } from './step-log';

type Spray = Omit<Burst, 'position'>;

/** As the mark is put on. */
const MARK_BURSTS: Partial<Record<MarkKind, Spray>> = {
  frozen: { style: 'frost', count: 70, radius: 0.8, speed: 5 },
};

/** In each step. */
const MARK_SPRAYS: Partial<Record<MarkKind, Spray>> = {
  burning: { style: 'emberTrail', count: 2, velocity: vec3(0, 3, 0) },
  fused: { style: 'hotSpark', count: 5, speed: 3, velocity: vec3(0, 3, 0) },
  gliding: { style: 'frost', count: 8, tallness: 0.3 },
  hostile: { style: 'dangerTrail', count: 3 },
};

const ZONE_SPRAYS: Partial<Record<ZoneKind, Spray>> = {
  whirlwind: { style: 'knightGlint', count: 3, velocity: vec3(0, 9, 0) },
  well: { style: 'queenGlint', count: 3 },
  fire: { style: 'emberTrail', count: 2, velocity: vec3(0, 3, 0) },
  tremor: { style: 'grit', count: 6, velocity: vec3(0, 4, 0) },
};

export function traceGambitState({ bursts }: Step, state: WorldView): void {
  for (const { mark, bodyId } of state.marks) {
    const spray = MARK_SPRAYS[mark];
    const body = spray && markedBody(state, bodyId);
    if (body) bursts.push({ ...spray, position: copy(body.motion.position), radius: body.radius });
  }
  for (const { zone, position, radius } of state.zones) {
    const spray = ZONE_SPRAYS[zone];
    if (spray)
      bursts.push({ ...spray, position: addScaled(position, UP, 0.2), radius, tallness: 0 });
  }
}

export function traceGambitEvent({ bursts }: Step, event: GameEvent, state: WorldView): void {
  switch (event.type) {
    case 'gambitActed':
      if (event.isPrice) return;
      bursts.push({ style: `${event.family}Glint`, count: 14, position: event.position, speed: 5 });
      return;
    case 'gambitTaken': {
      const golem = markedBody(state, event.playerId);
      if (!golem) return;
      const rising = { position: copy(golem.motion.position), radius: 1, velocity: vec3(0, 5, 0) };
      bursts.push({ ...rising, style: `${event.family}Glint`, count: 120, speed: 4 });
      if (event.isPromotion) bursts.push({ ...rising, style: 'goldChip', count: 300, speed: 7 });
      return;
    }
    case 'marked': {
      const burst = MARK_BURSTS[event.mark];
      if (burst) bursts.push({ ...burst, position: event.position });
      return;
    }
    case 'botTurned':
      bursts.push({
        style: 'cyanChip',
        count: 120,
        position: event.position,
        radius: 0.8,
        speed: 5,
      });
      return;
    case 'won':
      for (const { motion } of presentPlayers(state))
        PIECE_KINDS.forEach((family, index) => {
          const position = addScaled(motion.position, forwardOf((index * TURN) / 6, 0.6), 9);
          bursts.push({ style: `${family}Firework`, count: 700, position, speed: 11 });
        });
      return;
    default:
      return;
  }
}
