// Marks what a golem could grab, and ties it to what it holds.

import { PROPS } from '../../arena/props';
import { BLOCK_HALF_SIZE, PIECE_SIZES, SLAB_HALF_SIZE } from '../../arena/shapes/sizes';
import type { EntityId, PlayerView } from '../../game/view/world-view';
import { clamp } from '../../math/scalar';
import {
  UP,
  type Vec3,
  addScaled,
  distance,
  lerp,
  normalize,
  set,
  subtract,
  vec3,
} from '../../math/vec3';
import { type BodyView, bodyWithId } from '../bodies';
import type { Signs } from '../effects/signs';
import { type FrameContext, positionAt, pulseSince } from '../frame-context';
import { PALETTE, type Rgb } from '../palette';
import { lastDeed } from './golem-deeds';

/** Toys differ, and a view does not tell their size. */
const TOY_RADIUS = 0.7;
/** A long thing is carried end on, so the grip need not hold all of its length. */
const WIDEST = 0.75;
/** The ring lies at 0.72 of its sign, and must clear a crate's corners. */
const GRIP_MARGIN = 2;
const BRACKET_MARGIN = 0.3;
/** From the golem's back to a charged load. */
const THROUGH_GOLEM = 3.2;
const TETHER_BEADS = 5;

const thing = { center: vec3(), radius: 0, halfHeight: 0 };
const point = vec3();
const options = { opacity: 1, progress: 0, through: 0 };

function radiusOf(body: BodyView): number {
  if (body.kind === 'bot') return body.radius;
  if (body.kind === 'prop') return Math.min(PROPS[body.prop].halfSize.x, WIDEST);
  if (body.kind === 'uprooted') return PIECE_SIZES[body.piece].radius;
  if (body.kind === 'slab') return SLAB_HALF_SIZE.x;
  return body.kind === 'block' ? BLOCK_HALF_SIZE.x : TOY_RADIUS;
}

/** The result holds until the next call. */
function findThing(context: FrameContext, id: EntityId | null): typeof thing | undefined {
  const figure = context.state.figures.find((each) => each.id === id);
  if (figure) {
    const { radius, height } = PIECE_SIZES[figure.piece];
    addScaled(figure.position, UP, height / 2, thing.center);
    thing.radius = radius;
    thing.halfHeight = height / 2;
    return thing;
  }
  const body = bodyWithId(context.state, id);
  if (!body) return undefined;
  positionAt(context, body.motion, thing.center);
  thing.halfHeight = thing.radius = radiusOf(body);
  return thing;
}

export function markGrabbable(
  context: FrameContext,
  signs: Signs,
  { grabbableId }: PlayerView,
  color: Rgb,
): void {
  if (!findThing(context, grabbableId)) return;
  const { center, radius, halfHeight } = thing;
  const margin = BRACKET_MARGIN + 0.03 * Math.sin(context.seconds * 5);
  options.opacity = 0.85;
  options.through = radius * 2.5;
  set(point, radius + margin, halfHeight + margin, 1);
  signs.add('brackets', center, point, color, 1.7, options);
}

function tether({ seconds }: FrameContext, signs: Signs, hand: Vec3, color: Rgb): void {
  options.through = 0;
  for (let bead = 0; bead < TETHER_BEADS; bead++) {
    const along = (bead + ((seconds * 4) % 1)) / TETHER_BEADS;
    options.opacity = Math.min(along * 5, 1);
    signs.add('bead', lerp(hand, thing.center, along, point), 0.06, color, 2.5, options);
  }
}

export function paintGrip(
  context: FrameContext,
  signs: Signs,
  player: PlayerView,
  color: Rgb,
  hand: Vec3,
): void {
  if (!findThing(context, player.heldId)) return;
  const { glows, eye, glare } = context;
  const { center, radius } = thing;
  const { charge } = player;
  const ink = charge === 1 ? PALETTE.gold : color;
  const size = clamp(radius * GRIP_MARGIN, 0.7, 1.3);
  tether(context, signs, hand, ink);

  options.opacity = 1;
  options.progress = charge;
  options.through = charge > 0 ? THROUGH_GOLEM : radius * 3;
  signs.add('grip', center, size * (1 + 0.15 * charge), ink, charge === 1 ? 3.4 : 1.8, options);
  const filled = charge === 1 ? lastDeed(context, player, 'chargeFull') : undefined;
  const flash = filled ? pulseSince(context, filled.tick, 0.3) : 0;
  options.opacity = flash * Math.sqrt(glare);
  signs.add('grip', center, size * (1.9 - 0.75 * flash), PALETTE.white, 2.5, options);

  // Like the golem's back, the side of the load that one sees is turned from the moon.
  const reach = Math.min(radius + 1.1, distance(eye, center));
  addScaled(center, normalize(subtract(eye, center, point), point), reach, point);
  glows.light(point, charge === 1 ? ink : PALETTE.ivory, 4 + 3 * charge, 3.4);
}
