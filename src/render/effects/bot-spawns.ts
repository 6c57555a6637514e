import { TICK_SECONDS } from '../../game/core/command';
import { atHeight } from '../../math/vec3';
import { type Painter, secondsSince } from '../frame-context';
import { Batch } from '../gpu/batch';
import { numberedSquares } from '../gpu/geometry';
import type { Gpu } from '../gpu/gpu';
import { BOT_LOOKS } from '../models/bots/bot-looks';

/** 14 columns of 8, as in shaders/spawn/spawn.vert.glsl. */
const TILES = 14 * 8;
/** The tiles are gone at this progress; the bot is complete at 1. */
const LAST_PROGRESS = 1.3;

export function createBotSpawns(gpu: Gpu): Painter {
  const spawns = new Batch(gpu, {
    shader: 'spawn/spawn',
    geometry: numberedSquares(TILES),
    fields: ['spawn'],
    layer: 'glow',
    blend: 'over',
    isTwoSided: true,
  });

  return (context) => {
    spawns.clear();
    for (const { bot, position, tick, ticks } of context.effectState.spawns) {
      const progress = secondsSince(context, tick) / (ticks * TICK_SECONDS);
      if (progress > LAST_PROGRESS) continue;
      const { accent } = BOT_LOOKS[bot];
      const strength = Math.min(progress * 5, (LAST_PROGRESS - progress) * 4, 1);
      spawns.add(atHeight(position, 0)).setColor('spawn', accent, 1.7, progress);
      context.glows.mark('sigil', position, 1.7, accent, 2 * strength, { progress });
      context.glows.light(atHeight(position, 1.5), accent, 4 * strength, 6);
    }
  };
}
