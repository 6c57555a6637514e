// A boss, but for its blocks and its core: its outline, gold and eyes, and how it rises, reels and dies.

import { GIANT } from '../../arena/shapes/sizes';
import type { GiantView } from '../../game/view/gambit-view';
import { ELITES } from '../../game/view/names';
import { forwardOf, pitchOf, rightOf, yawOf } from '../../math/heading';
import { compose, fromAxisAngle, fromYaw, fromYawPitchRoll } from '../../math/quat';
import { mix, progress, smoothstep } from '../../math/scalar';
import { TURN } from '../../math/trig';
import { UP, addScaled, atHeight, subtract, vec3 } from '../../math/vec3';
import { spherePositionAt, stanceAt } from '../effect-state/last-places';
import type { Phantoms } from '../effects/phantoms';
import { Signs } from '../effects/signs';
import { type FrameContext, type Painter, elapsed, secondsSince } from '../frame-context';
import type { Gpu } from '../gpu/gpu';
import { TRAPPINGS } from '../models/bots/trappings';
import { GIANT_LOOKS, thornsModel } from '../models/giants';
import type { PieceBatch } from '../models/piece-batch';
import { PALETTE } from '../palette';
import { type Joint, pointOn } from './joint';

interface Batches {
  pieces: PieceBatch;
  phantoms: Phantoms;
  signs: Signs;
}

/** Where the thorns of the second and the third phase grow. */
const THORN_HEIGHTS = [1.3, 3.1];
const THORN_SECONDS = 0.6;
const TRAIT = { aside: 3.6, height: 4.2, size: 0.95 };
const STARS = 5;
const DEATH = { seconds: 3, rays: 11 };
const EYE = vec3(0.42, 0.24, 0.42);

/** Rises to 1 during the warning of a move, and stays there during the move. */
export function furyOf(context: FrameContext, { act, timer }: GiantView): number {
  return act === 'warning' ? elapsed(context, timer) : Number(act === 'moving');
}

/** As the rules lean it: on the rim of its foot. */
function bodyOf(context: FrameContext, giant: GiantView): Joint {
  const { base, yaw, tilt } = stanceAt(context, giant);
  const position = addScaled(base, UP, GIANT.radius * Math.abs(Math.sin(tilt)));
  return { position, rotation: fromYawPitchRoll(yaw, -tilt), size: 1 };
}

/** Its outline climbs out of a seal on the floor, under a shaft of light. */
function paintEntrance({ glows }: FrameContext, { position }: Joint, risen: number): void {
  const strength = smoothstep(0, 0.1, risen) * smoothstep(1, 0.85, risen);
  const seal = { progress: risen, cover: 0.8 * strength };
  glows.mark('sigil', position, 5.2, PALETTE.danger, 2.4 * strength, seal);
  glows.mark('ring', position, mix(10, 2, (risen * 3) % 1), PALETTE.danger, 1.2 * strength);
  glows.halo(atHeight(position, 9), vec3(1.6, 16, 1.6), PALETTE.amber, 0.7 * strength, {
    ripple: 0.8,
  });
}

/** Gold says "strike": a sight on the core, stars around the head, and a clock on the floor. */
function paintStun(context: FrameContext, signs: Signs, giant: GiantView, body: Joint): void {
  const { glows, seconds } = context;
  const left = 1 - elapsed(context, giant.timer);
  const opacity = smoothstep(0, 0.08, left);
  const core = spherePositionAt(context);
  const through = GIANT.radius + 2.5;
  const beat = Math.abs(Math.sin(seconds * 4));
  signs.add('target', core, 2 + 0.3 * beat, PALETTE.white, 2.2, { opacity, through });
  signs.add('bead', core, 0.8, PALETTE.amber, 4, { opacity, through });
  glows.mark('sigil', giant.base, 4, PALETTE.yellow, 2 * opacity, { progress: left, cover: 0.8 });
  glows.mark('ring', giant.base, mix(2, 4, left), PALETTE.yellow, 2 * opacity, { cover: 0.8 });

  const top = pointOn(body, vec3(0, GIANT_LOOKS[giant.piece].height, 0));
  for (let star = 0; star < STARS; star++) {
    const spot = addScaled(top, forwardOf(seconds * 3 + (star * TURN) / STARS), 2);
    glows.halo(spot, 0.75, PALETTE.yellow, 3 * opacity, { burst: 0.01, seed: star / STARS });
    glows.halo(spot, 0.5, PALETTE.yellow, 3 * opacity);
  }
}

/** Its outline turns to gold and topples, as a beaten king is laid down, amid rays from the core. */
function paintDeath(
  context: FrameContext,
  { phantoms, pieces }: Batches,
  giant: GiantView,
  body: Joint,
): void {
  const { glows, state, eye, glare } = context;
  const age = secondsSince(context, state.sphere.coreDeadTick) / DEATH.seconds;
  if (age >= 1) return;
  const core = state.sphere.position;
  const view = subtract(core, eye);
  const [yaw, pitch] = [yawOf(view), pitchOf(view)];
  const fall = (TURN / 4) * progress(0, 0.7, age) ** 2;
  const foot = addScaled(giant.base, rightOf(yaw), GIANT.radius * (1 - Math.cos(fall)));
  const fallen = {
    position: addScaled(foot, UP, GIANT.radius * Math.sin(fall)),
    rotation: compose(fromAxisAngle(forwardOf(yaw), fall), body.rotation),
  };
  const burnt = progress(0.3, 1, age);
  phantoms.addGiant(giant.piece, {
    ...fallen,
    color: PALETTE.amber,
    brightness: 1.1,
    veil: 0.6,
    burnt,
  });
  const size = smoothstep(0.85, 0.6, age);
  if (size > 0) pieces.place(GIANT_LOOKS[giant.piece].regalia, { ...fallen, size });

  const light = smoothstep(0.7, 0.1, age) * Math.sqrt(glare);
  for (let ray = 0; ray < DEATH.rays; ray++) {
    const roll = (ray / (DEATH.rays - 1) - 0.5) * 3.4 + age * 0.3;
    const reach = (ray % 2 === 0 ? 11 : 7) * smoothstep(-0.05, 0.15, age);
    const along = { position: core, rotation: fromYawPitchRoll(yaw, pitch, roll), size: reach };
    const options = { rotation: along.rotation };
    glows.halo(
      pointOn(along, vec3(0, 0.55, 0)),
      vec3(0.45, reach, 0.45),
      PALETTE.amber,
      1.6 * light,
      options,
    );
  }
  glows.mark('sigil', giant.base, 4 + 5 * Math.sqrt(age), PALETTE.gold, 3 * (1 - age) ** 2);
}

function paintThorns(
  context: FrameContext,
  pieces: PieceBatch,
  { phase }: GiantView,
  body: Joint,
): void {
  const phased = context.effectState.recent.findLast(({ event }) => event.type === 'giantPhased');
  const newest = phased ? smoothstep(0, THORN_SECONDS, secondsSince(context, phased.tick)) : 1;
  THORN_HEIGHTS.slice(0, phase - 1).forEach((height, ring) => {
    const spin = fromYaw(context.seconds * (ring === 0 ? 0.8 : -1.4));
    pieces.place(thornsModel, {
      position: pointOn(body, vec3(0, height, 0)),
      rotation: compose(body.rotation, spin),
      size: ring === phase - 2 ? mix(0.5, 1, newest) : 1,
    });
  });
}

/** What an elite wears hovers on each side of it, around a light in place of a bot. */
function paintTraits(
  context: FrameContext,
  pieces: PieceBatch,
  { traits }: GiantView,
  body: Joint,
  size: number,
): void {
  const yaw = yawOf(subtract(context.eye, body.position));
  const rotation = fromYaw(yaw);
  traits.forEach((trait, index) => {
    const position = addScaled(body.position, rightOf(yaw), TRAIT.aside * (2 * index - 1));
    position.y += TRAIT.height + 0.2 * Math.sin(context.seconds * 2 + index * 2);
    pieces.place(TRAPPINGS[trait], { position, rotation, size: TRAIT.size * size });
    context.glows.halo(position, 0.8 * size, PALETTE.danger, 3);
  });
}

function paintLiving(context: FrameContext, batches: Batches, giant: GiantView, body: Joint): void {
  const { glows } = context;
  const { pieces, phantoms, signs } = batches;
  const { piece, act, phase, timer } = giant;
  const { height, eyes, regalia } = GIANT_LOOKS[piece];
  const risen = act === 'rising' ? elapsed(context, timer) : 1;
  const dressed = smoothstep(0.7, 0.95, risen);
  const fury = furyOf(context, giant);
  const color = act === 'stunned' ? PALETTE.gold : PALETTE.danger;

  phantoms.addGiant(piece, {
    ...body,
    color,
    brightness: 0.7 + 0.1 * phase + 0.3 * fury,
    veil: mix(0.6, 0.02, dressed),
    risen: (height + 1) * smoothstep(0, 0.55, risen),
  });
  glows.contactShadow(body.position, GIANT.radius * 2 * risen, giant.base.y * 0.3);
  glows.light(pointOn(body, vec3(0, 1.5, -GIANT.radius - 1.5)), color, 4 + 4 * fury, 8);
  if (act === 'rising') paintEntrance(context, body, risen);
  if (act === 'stunned') paintStun(context, signs, giant, body);
  if (dressed === 0) return;

  // Its gold closes on it from outside.
  const spread = mix(2.2, 1, dressed);
  pieces.place(regalia, { ...body, size: vec3(spread, 1, spread) });
  paintThorns(context, pieces, giant, body);
  paintTraits(context, pieces, giant, body, dressed);
  if (act === 'stunned') return;
  for (const eye of eyes) {
    const spot = pointOn(body, eye);
    glows.halo(spot, EYE, PALETTE.white, 3 * dressed);
    glows.halo(spot, 0.6 + 0.3 * fury, PALETTE.danger, 4 * dressed);
  }
}

export function createGiant(gpu: Gpu, pieces: PieceBatch, phantoms: Phantoms): Painter {
  const batches = { pieces, phantoms, signs: new Signs(gpu) };
  const regalia = Object.values(GIANT_LOOKS).map((look) => look.regalia);
  const models = [thornsModel, ...regalia, ...ELITES.map((trait) => TRAPPINGS[trait])];
  gpu.backlog.doAhead(() => models.forEach((model) => pieces.pieces.numberOf(model)));

  return (context) => {
    const { giant } = context.state;
    batches.signs.clear();
    if (!giant) return;
    const paint = giant.act === 'dead' ? paintDeath : paintLiving;
    paint(context, batches, giant, bodyOf(context, giant));
  };
}
