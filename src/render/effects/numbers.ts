// Damage, points, the party's places and the sphere's health as numbers in the world, all in one draw call.

import { GOLEM, SPHERE_RADIUS } from '../../arena/shapes/sizes';
import type { GameEvent } from '../../game/core/events';
import { golemColor } from '../../game/view/party';
import { rightOf, yawOf } from '../../math/heading';
import { smoothstep } from '../../math/scalar';
import {
  UP,
  type Vec3,
  add,
  addScaled,
  distance,
  normalize,
  subtract,
  vec3,
} from '../../math/vec3';
import {
  type FrameContext,
  type Painter,
  perEvent,
  positionAt,
  pulseSince,
  secondsSince,
} from '../frame-context';
import { Batch } from '../gpu/batch';
import { addBitmap } from '../gpu/data-texture';
import { SQUARE } from '../gpu/geometry';
import type { Gpu } from '../gpu/gpu';
import { PALETTE, type Rgb, rgb } from '../palette';
import { GLYPHS, digitAtlas } from './digit-atlas';

const SHOWN_SECONDS = 0.95;

type Glyphs = Batch<'glyph' | 'ink'>;

interface Writing {
  text: string;
  position: Vec3;
  color: Rgb;
  /** In metres, when seen from 10 m. */
  height: number;
}

interface Label extends Writing {
  /** How far to the right it drifts, so that the numbers of unlike hits keep apart. */
  drift: number;
}

function labelOf(event: GameEvent): Label | undefined {
  if (event.type === 'botKilled') {
    const position = addScaled(event.position, UP, 1.2);
    return { text: `+${event.points}`, position, color: PALETTE.yellow, height: 0.7, drift: 0 };
  }
  if (event.type !== 'hit' || event.damage < 0.5 || event.target === 'block') return undefined;
  const { position } = event;
  const text = String(Math.round(event.damage));
  if (event.target === 'player')
    return { text: `-${text}`, position, color: PALETTE.danger, height: 0.8, drift: -0.6 };
  if (event.cause === 'bolt') {
    return { text, position, color: PALETTE.white, height: event.shielded ? 0.46 : 0.56, drift: 1 };
  }
  if (event.cause === 'blast')
    return { text, position, color: PALETTE.amber, height: 0.66, drift: -1 };
  return { text, position, color: PALETTE.amber, height: 0.85, drift: -0.2 };
}

const labelOfRecent = perEvent(labelOf);
const spot = vec3();

function write(glyphs: Glyphs, label: Writing, opacity: number, isOnTop: boolean): void {
  const { text, position, color, height } = label;
  for (let index = 0; index < text.length; index++) {
    const glyph = GLYPHS.indexOf(text.charAt(index));
    glyphs.add(position).setColor('ink', color, 1.5, opacity);
    glyphs.set('glyph', glyph, index - (text.length - 1) / 2, height, Number(isOnTop));
  }
}

function writeSphereHealth(context: FrameContext, glyphs: Glyphs): void {
  const { shield, core, position, hitTick } = context.state.sphere;
  if (core <= 0) return;
  const text = String(Math.ceil(shield > 0 ? shield : core));
  const color = shield > 0 ? PALETTE.ivory : PALETTE.amber;
  const height = 0.62 + pulseSince(context, hitTick, 0.2) * 0.15;
  add(position, normalize(subtract(context.eye, position, spot), spot), spot);
  spot.y += SPHERE_RADIUS.shield + 0.75;
  write(glyphs, { text, position: spot, color, height }, 1, false);
}

/** Each friend's place in the party, so that colour is not all that tells golems apart. */
function writePlaces(context: FrameContext, glyphs: Glyphs): void {
  const { players } = context.state;
  if (players.length < 2) return;
  players.forEach(({ motion, hp, isAway }, index) => {
    if (isAway || index === context.followedIndex) return;
    positionAt(context, motion, spot).y += GOLEM.halfHeight + (hp > 0 ? 0.95 : 0.2);
    const color = rgb(golemColor(index));
    write(glyphs, { text: String(index + 1), position: spot, color, height: 0.75 }, 1, true);
  });
}

/** A number climbs steadily, clear of the crosshair, so that the next one starts below it. */
function writeRising(context: FrameContext, glyphs: Glyphs, label: Label, tick: number): void {
  const age = secondsSince(context, tick) / SHOWN_SECONDS;
  if (age >= 1) return;
  const { text, position, color, drift } = label;
  // As in shaders/numbers/numbers.vert.glsl.
  const scale = (distance(context.eye, position) / 10) ** 0.7;
  const right = rightOf(yawOf(subtract(position, context.eye, spot)), spot);
  addScaled(position, right, drift * (0.7 + Math.sqrt(age) * 0.6) * scale, spot);
  spot.y += (0.3 + age * 2.2) * scale;
  const height = label.height * (1 + pulseSince(context, tick, 0.2) * 0.35);
  write(glyphs, { text, position: spot, color, height }, smoothstep(1, 0.65, age), true);
}

export function createNumbers(gpu: Gpu): Painter {
  addBitmap(gpu, 'digitAtlas', digitAtlas(), 'clamp');
  const glyphs: Glyphs = new Batch(gpu, {
    shader: 'numbers/numbers',
    geometry: SQUARE,
    fields: ['glyph', 'ink'],
    layer: 'label',
    blend: 'over',
  });

  return (context) => {
    glyphs.clear();
    if (context.hidesNumbers) return;
    writeSphereHealth(context, glyphs);
    writePlaces(context, glyphs);
    for (const recent of context.effectState.recent) {
      const label = labelOfRecent(recent, context.state);
      if (label) writeRising(context, glyphs, label, recent.tick);
    }
  };
}
