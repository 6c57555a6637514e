// A pilot knows its own body and the standing scenery as they are. All that moves or comes and
// goes it sees one reaction time late, and it guesses the rest from speed, as a person does.

import { canBeLifted } from '../../arena/props';
import { type Vec3, addScaled, copy, distance } from '../../math/vec3';
import { bossOf } from '../bosses/core';
import { hasDome } from '../bots/domes';
import { figureCenter } from '../core/body-specs';
import type { Game } from '../core/context';
import { isActiveEnemy } from '../core/entities';
import type { Bot } from '../core/state';
import { ticksIn } from '../core/timer';
import type { ZoneView } from '../view/gambit-view';
import type { BotKind, CoinKind } from '../view/kinds';
import type { BotMode } from '../view/names';
import type { BotView, EntityId, Motion } from '../view/world-view';
import { canGrabSlab } from '../world/slabs';

interface Seen {
  id: EntityId;
  /** Where it should be by now. */
  position: Vec3;
  velocity: Vec3;
}

export interface SeenBot extends Seen {
  bot: BotKind;
  radius: number;
  mode: BotMode;
  facing: number;
  hasDome: boolean;
  /** The mark of a leap. */
  landing: { center: Vec3; radius: number } | null;
  beams: { from: Vec3; direction: Vec3; length: number }[];
}

export interface Observation {
  bots: SeenBot[];
  /** Each list with how far past its squares it strikes. */
  litSquares: { squares: readonly Vec3[]; overhang: number }[];
  zones: Pick<ZoneView, 'position' | 'to' | 'radius'>[];
  frames: Seen[];
  props: Seen[];
  coins: (Seen & { coin: CoinKind })[];
  figures: { id: EntityId; position: Vec3; coin: CoinKind }[];
  rings: { center: Vec3; radius: number }[];
  /** Forming, alive and queued. */
  botCount: number;
  isCoreAlive: boolean;
}

/** A beam that ends on the golem would reach at least this much further without it. */
const BEAM_OVERRUN = 3;

/** Adds this tick to `memory`, and returns what was seen `delaySeconds` ago. */
export function observeLate(game: Game, memory: Observation[], delaySeconds: number): Observation {
  const now = observe(game, delaySeconds);
  memory.push(now);
  if (memory.length > ticksIn(delaySeconds) + 1) memory.shift();
  return memory[0] ?? now;
}

function observe(game: Game, delaySeconds: number): Observation {
  const { state, tuning } = game;
  const see = ({ id, motion }: { id: EntityId; motion: Motion }): Seen => {
    const position = addScaled(motion.position, motion.velocity, delaySeconds);
    position.y = Math.max(position.y, Math.min(motion.position.y, 0.5));
    return { id, position, velocity: copy(motion.velocity) };
  };
  // This runs every tick, and spreading an object costs far more than assigning to it.
  return {
    bots: state.bots.filter(isActiveEnemy).map((bot) => Object.assign(see(bot), signsOf(bot))),
    litSquares: litSquaresOf(game),
    zones: state.zones.filter(({ isHostile }) => isHostile),
    frames: state.frames.map(see),
    props: [
      ...state.props.filter(canBeLifted),
      ...state.slabs.filter((slab) => canGrabSlab(state, slab)),
    ].map(see),
    coins: state.coins.map((coin) => Object.assign(see(coin), { coin: coin.coin })),
    figures: state.figures
      .filter(({ forming }) => forming.left === 0)
      .map((figure) => ({ id: figure.id, position: figureCenter(figure), coin: figure.coin })),
    rings: state.rings.map(({ center, radius }) => ({
      center,
      radius: radius + tuning.rings.speed * delaySeconds,
    })),
    botCount: state.bots.length + state.botQueue.length,
    isCoreAlive: state.sphere.core > 0,
  };
}

function litSquaresOf(game: Game): Observation['litSquares'] {
  const { chess, pieceMove, giant } = game.state;
  return [
    { squares: chess.eruption?.squares ?? [], overhang: 0 },
    { squares: pieceMove ? [pieceMove.to] : [], overhang: 0 },
    { squares: giant?.squares ?? [], overhang: bossOf(game).overhang ?? 0 },
  ].filter(({ squares }) => squares.length > 0);
}

/** What a bot shows of its plans. */
function signsOf(bot: Bot & BotView): Omit<SeenBot, keyof Seen> {
  const { mode, facing } = bot;
  const leap = mode === 'windup' || mode === 'attacking' ? bot.leap : undefined;
  const beams = mode === 'windup' ? (bot.beams ?? []) : [];
  return {
    bot: bot.bot,
    radius: bot.radius,
    mode,
    facing,
    hasDome: hasDome(bot),
    landing: leap ? { center: copy(leap.to), radius: leap.shockRadius } : null,
    beams: beams.map(({ from, direction, to }) => ({
      from,
      direction,
      length: distance(from, to) + BEAM_OVERRUN,
    })),
  };
}
