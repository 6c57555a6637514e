// Damage, points, the party's places and the sphere's health as numbers in the world, all in one draw call.

import { golemColor } from '../../arena/shapes/party';
import { GOLEM, SPHERE_RADIUS } from '../../arena/shapes/sizes';
import type { GameEvent } from '../../game/events';
import { rightOf, yawOf } from '../../math/heading';
import { smoothstep } from '../../math/scalar';
import { UP, type Vec3, addScaled, distance, normalize, subtract } from '../../math/vec3';
import { Batch } from '../gpu/batch';
import { addPicture } from '../gpu/data-texture';
import { SQUARE } from '../gpu/drawing';
import type { Gpu } from '../gpu/gpu';
import { type Moment, type Painter, positionAt, pulseSince, secondsSince } from '../moment';
import { PALETTE, type Rgb, rgb } from '../palette';
import { GLYPHS, digitAtlas } from './digit-atlas';

const SHOWN_SECONDS = 0.95;

interface Label {
  text: string;
  position: Vec3;
  color: Rgb;
  /** In metres, when seen from 10 m. */
  height: number;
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

/** A number climbs steadily, clear of the crosshair, so that the next one starts below it. */
function floated({ position, drift }: Label, age: number, eye: Vec3): Vec3 {
  // As in shaders/numbers/numbers.vert.glsl.
  const scale = (distance(eye, position) / 10) ** 0.7;
  const right = rightOf(yawOf(subtract(position, eye)));
  const aside = addScaled(position, right, drift * (0.7 + Math.sqrt(age) * 0.6) * scale);
  return addScaled(aside, UP, (0.3 + age * 2.2) * scale);
}

/** Each friend's place in the party, so that colour is not all that tells golems apart. */
function golemLabels(moment: Moment): Label[] {
  const { players } = moment.state;
  return players.flatMap(({ motion, hp, isAway }, index) => {
    if (players.length < 2 || isAway || index === moment.followedIndex) return [];
    const lift = GOLEM.halfHeight + (hp > 0 ? 0.95 : 0.2);
    const position = addScaled(positionAt(moment, motion), UP, lift);
    const color = rgb(golemColor(index));
    return { text: String(index + 1), position, color, height: 0.75, drift: 0 };
  });
}

export function createNumbers(gpu: Gpu): Painter {
  addPicture(gpu, 'digitAtlas', digitAtlas(), 'clamp');
  const glyphs = new Batch(gpu, {
    shader: 'numbers/numbers',
    geometry: SQUARE,
    fields: ['glyph', 'ink'],
    layer: 'label',
    blend: 'over',
  });
  const write = (
    { text, position, color, height }: Omit<Label, 'drift'>,
    opacity: number,
    isOnTop: boolean,
  ) => {
    [...text].forEach((glyph, index) => {
      glyphs
        .add(position)
        .set(
          'glyph',
          GLYPHS.indexOf(glyph),
          index - (text.length - 1) / 2,
          height,
          Number(isOnTop),
        );
      glyphs.setColor('ink', color, 1.5, opacity);
    });
  };

  return (moment) => {
    glyphs.clear();
    const { shield, core, position, hitTick } = moment.state.sphere;
    if (core > 0) {
      const text = String(Math.ceil(shield > 0 ? shield : core));
      const near = addScaled(position, normalize(subtract(moment.eye, position)), 1);
      const over = addScaled(near, UP, SPHERE_RADIUS.shield + 0.75);
      const height = 0.62 + pulseSince(moment, hitTick, 0.2) * 0.15;
      write(
        { text, position: over, color: shield > 0 ? PALETTE.ivory : PALETTE.amber, height },
        1,
        false,
      );
    }

    for (const label of golemLabels(moment)) write(label, 1, true);

    for (const { tick, event } of moment.memory.recent) {
      const age = secondsSince(moment, tick) / SHOWN_SECONDS;
      const label = age < 1 && labelOf(event);
      if (!label) continue;
      label.position = floated(label, age, moment.eye);
      label.height *= 1 + pulseSince(moment, tick, 0.2) * 0.35;
      write(label, smoothstep(1, 0.65, age), true);
    }
  };
}
