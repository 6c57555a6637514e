import type { Bot } from '../../game/core/state';
import type { BotMode } from '../../game/view/names';
import { forwardOf } from '../../math/heading';
import { UP, addScaled, scale } from '../../math/vec3';
import { COLORS } from '../colors';
import { type Layer, timeLeft } from './layer';

const MODE_COLORS: Record<BotMode, number> = {
  forming: COLORS.violet,
  hunting: COLORS.green,
  windup: COLORS.yellow,
  attacking: COLORS.red,
  recovering: COLORS.cyan,
  overturned: COLORS.slate,
};

function describe({ bot, mode, modeTimer, hp }: Bot): string {
  const time = modeTimer.left > 0 ? ` ${timeLeft(modeTimer)}` : '';
  return `${bot} · ${hp} HP\n${mode}${time}`;
}

export const BOT_STATES: Layer = {
  legend: MODE_COLORS,
  draw(sketch, { game }) {
    for (const bot of game.state.bots) {
      const { position } = bot.motion;
      const color = MODE_COLORS[bot.mode];
      sketch.label(describe(bot), addScaled(position, UP, 1), color);
      sketch.arrow(position, scale(forwardOf(bot.facing), 1.4), { color, width: 2 });
    }
  },
};
