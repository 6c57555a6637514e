// Damage, points, the party's places, the bots' markers and the sphere's health: glyphs that keep
// their size on screen, in two draw calls.

import { GOLEM, SPHERE_RADIUS } from '../../arena/shapes/sizes';
import { TICK_SECONDS } from '../../game/core/command';
import { golemColor } from '../../game/view/party';
import { clamp, smoothstep } from '../../math/scalar';
import {
  type ReadonlyVec3,
  UP,
  add,
  cross,
  distance,
  dot,
  normalize,
  subtract,
  vec3,
} from '../../math/vec3';
import { type DamageTotal, TOTAL_TICKS } from '../effect-state/damage-totals';
import { spherePositionAt } from '../effect-state/last-places';
import {
  type FrameContext,
  type Painter,
  elapsed,
  isCarried,
  positionAt,
  pulseSince,
  secondsSince,
} from '../frame-context';
import { Batch } from '../gpu/batch';
import { addBitmap } from '../gpu/data-texture';
import type { Layer } from '../gpu/drawing';
import { SQUARE } from '../gpu/geometry';
import type { Gpu } from '../gpu/gpu';
import { BOT_LOOKS } from '../models/bots/bot-looks';
import { PALETTE, type Rgb, rgb } from '../palette';
import { GLYPHS, digitAtlas } from './digit-atlas';
import { type Spot, spreadPointers } from './pointer-layout';

const POINTS_SECONDS = 0.95;
/** In radians, as seen from the camera. */
const IN_A_ROW = 0.12;
/** In lines. */
const STACK_STEP = 0.9;
/** In metres. A number stands this far aside, since a bot is drawn over it. */
const BESIDE_TARGET = 0.7;
/** The height of a line: a share of the screen's shorter side, and at least so many CSS pixels. */
const LINE = { share: 0.046, least: 24 };
/** The strips that the HUD takes, in the same way. An upright phone stacks it deeper. */
const HUD = { share: 0.18, least: 88, uprightShare: 0.31 };

/**
 * As shaders/numbers/numbers.vert.glsl numbers them. `inWorld` is hidden by what is nearer, and
 * fades under the HUD. `onTop` stays with its point. `clearOfHud` is pushed out of the HUD.
 */
const PLACINGS = ['inWorld', 'onTop', 'clearOfHud'] as const;

type Glyphs = Batch<'glyph' | 'ink' | 'shift'>;

interface Writing {
  color: Rgb;
  placing: (typeof PLACINGS)[number];
  /** These four are in lines. */
  size: number;
  right?: number;
  up?: number;
  /** Kept free between it and the HUD above. */
  headroom?: number;
  opacity?: number;
}

interface Stacked {
  total: DamageTotal;
  below: number;
  above: number;
}

const spot = vec3();

function write(glyphs: Glyphs, text: string, position: ReadonlyVec3, writing: Writing): void {
  const { color, placing, size, right = 0, up = 0, headroom = 0, opacity = 1 } = writing;
  for (let index = 0; index < text.length; index++) {
    const glyph = GLYPHS.indexOf(text.charAt(index));
    glyphs.add(position).setColor('ink', color, 1.5, opacity);
    glyphs.set('glyph', glyph, index - (text.length - 1) / 2, size, PLACINGS.indexOf(placing));
    glyphs.set('shift', right, up, text.length, headroom);
  }
}

/** Totals that are seen within an angle of each other form a stack, with the oldest on top. */
function stacksOf({ eye, effectState }: FrameContext): Stacked[] {
  const seen = effectState.damageTotals.map((total) => ({
    total,
    bearing: normalize(subtract(total.position, eye)),
  }));
  return seen.map((own) => {
    const stack = seen.filter(({ bearing }) => distance(bearing, own.bearing) < IN_A_ROW);
    const above = stack.indexOf(own);
    return { total: own.total, above, below: stack.length - 1 - above };
  });
}

function lineOf({ screen }: FrameContext): number {
  return Math.max(Math.min(screen.width, screen.height) * LINE.share, LINE.least);
}

/** How many lines a metre spans at the point. It is negative behind the camera. */
function linesPerMetre(context: FrameContext, point: ReadonlyVec3): number {
  const depth = dot(subtract(point, context.eye), context.direction);
  return context.focalLength / lineOf(context) / depth;
}

/** Undefined behind the camera. */
function spotOf(context: FrameContext, point: ReadonlyVec3): Spot | undefined {
  const scale = linesPerMetre(context, point);
  if (scale < 0) return undefined;
  const offset = subtract(point, context.eye);
  const right = normalize(cross(context.direction, UP));
  return { x: dot(offset, right) * scale, y: dot(offset, cross(right, context.direction)) * scale };
}

function writeSphereHealth(context: FrameContext, glyphs: Glyphs): void {
  const { giant, sphere } = context.state;
  const { shield, core, hitTick } = sphere;
  const position = spherePositionAt(context);
  // A boss's head is as high as the HUD, whose bar says the same.
  if (core <= 0 || giant) return;
  const text = String(Math.ceil(shield > 0 ? shield : core));
  const color = shield > 0 ? PALETTE.ivory : PALETTE.amber;
  const size = 0.95 + pulseSince(context, hitTick, 0.2) * 0.15;
  add(position, normalize(subtract(context.eye, position, spot), spot), spot);
  spot.y += SPHERE_RADIUS.shield + 0.4;
  write(glyphs, text, spot, { color, size, up: 0.5, placing: 'inWorld' });
}

/** Each friend's place in the party, so that colour is not all that tells golems apart. */
function writePlaces(context: FrameContext, glyphs: Glyphs): void {
  const { players } = context.state;
  if (players.length < 2) return;
  players.forEach(({ motion, hp, isAway }, index) => {
    if (isAway || index === context.followedIndex) return;
    positionAt(context, motion, spot).y += GOLEM.halfHeight + (hp > 0 ? 0.6 : 0);
    const color = rgb(golemColor(index));
    write(glyphs, String(index + 1), spot, { color, size: 1.1, up: 0.5, placing: 'onTop' });
  });
}

/** A pointer over each bot, however far or hidden. One about to attack gains an exclamation mark. */
function markBots(context: FrameContext, glyphs: Glyphs): void {
  const { state, followedIndex } = context;
  if (followedIndex === null) return;
  const marker = { color: PALETTE.danger, placing: 'onTop' } as const;
  const edge = context.screen.width / 2 / lineOf(context);
  const pointers = state.bots.flatMap((bot) => {
    if (bot.allyOf !== null) return [];
    const anchor = positionAt(context, bot.motion);
    const body = spotOf(context, anchor);
    const upright = BOT_LOOKS[bot.bot].head ? 2.8 : 2;
    anchor.y += bot.radius * (bot.mode === 'overturned' ? 1.5 : upright);
    const home = spotOf(context, anchor);
    if (!body || !home || Math.abs(body.x) > edge + 0.5 || isCarried(state, bot.id)) return [];
    return { ...home, home, anchor, bot };
  });
  spreadPointers(pointers, edge - 0.5);
  for (const { x, home, anchor, bot } of pointers) {
    const right = x - home.x;
    write(glyphs, '▼', anchor, { ...marker, size: 1.15, right, up: 0.4 });
    if (bot.mode !== 'windup') continue;
    const size = 0.9 + 0.5 * elapsed(context, bot.modeTimer);
    write(glyphs, '!', anchor, { ...marker, size, right, up: 0.8 + size * 0.42 });
  }
}

/** It waits beside its target while hits add to it, and then climbs away. */
function writeTotal(context: FrameContext, glyphs: Glyphs, { total, below, above }: Stacked): void {
  const { isOnGolem, isHeavy, position, lastTick } = total;
  const damage = Math.round(total.damage);
  if (damage === 0) return;
  const text = isOnGolem ? `-${damage}` : String(damage);
  const age = secondsSince(context, lastTick) / (TOTAL_TICKS * TICK_SECONDS);
  const size = (isHeavy ? 0.85 : 0.68) * (1 + pulseSince(context, lastTick, 0.2) * 0.2);
  const color = isHeavy ? PALETTE.amber : PALETTE.white;
  const aside = clamp(BESIDE_TARGET * linesPerMetre(context, position), 1.2, 4);
  write(glyphs, text, position, {
    color: isOnGolem ? PALETTE.danger : color,
    placing: 'clearOfHud',
    size,
    right: (isOnGolem ? -1 : 1) * (aside + text.length * 0.25),
    up: 1.3 + below * STACK_STEP + Math.sqrt(Math.max(age - 0.25, 0)) * 1.6,
    headroom: above * STACK_STEP,
    opacity: smoothstep(1, 0.6, age),
  });
}

function writePoints(context: FrameContext, glyphs: Glyphs): void {
  for (const { tick, event } of context.effectState.recent) {
    if (event.type !== 'botKilled') continue;
    const age = secondsSince(context, tick) / POINTS_SECONDS;
    if (age >= 1) continue;
    write(glyphs, `+${event.points}`, event.position, {
      color: PALETTE.yellow,
      placing: 'clearOfHud',
      size: 0.9,
      right: -1.2,
      up: 1.6 + age * 1.5,
      opacity: smoothstep(1, 0.65, age),
    });
  }
}

function fitToScreen(glyphs: Glyphs, context: FrameContext): void {
  const { screen, followedIndex } = context;
  const { width, height } = screen;
  const line = lineOf(context);
  const hud = Math.max(height * (height > width ? HUD.uprightShare : HUD.share), HUD.least);
  const clearHeight = followedIndex === null ? 1 : Math.max(1 - (2 * hud) / height, 0.38);
  glyphs.setUniform('lettering', [(2 * line) / width, (2 * line) / height, 0.96, clearHeight]);
}

export function createNumbers(gpu: Gpu): Painter {
  addBitmap(gpu, 'digitAtlas', digitAtlas(), 'clamp');
  const glyphBatch = (layer: Layer): Glyphs =>
    new Batch(gpu, {
      shader: 'numbers/numbers',
      geometry: SQUARE,
      fields: ['glyph', 'ink', 'shift'],
      layer,
      blend: 'over',
    });
  const glyphs = glyphBatch('label');
  // Over scenery, but under bots and hazards.
  const scores = glyphBatch('mark');

  return (context) => {
    for (const batch of [glyphs, scores]) {
      batch.clear();
      fitToScreen(batch, context);
    }
    if (context.hidesNumbers) return;
    writeSphereHealth(context, glyphs);
    writePlaces(context, glyphs);
    for (const stacked of stacksOf(context)) {
      writeTotal(context, stacked.total.isOnGolem ? glyphs : scores, stacked);
    }
    writePoints(context, scores);
    markBots(context, glyphs);
  };
}
