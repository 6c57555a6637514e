// One frame's view of the game, as every painter gets it.

import type { Arena } from '../arena/arena';
import { TICK_SECONDS } from '../game/core/command';
import type { GameEvent } from '../game/core/events';
import type { EntityId, Motion, Timer, WorldView } from '../game/view/world-view';
import { type Quat, blendQuat } from '../math/quat';
import { clamp } from '../math/scalar';
import { wrapAngle } from '../math/trig';
import { type Vec3, lerp } from '../math/vec3';
import type { EffectState, RecentEvent } from './effect-state/effect-state';
import type { Glows } from './effects/glows';
import type { Focus } from './focus';
import type { Size } from './gpu/target';
import type { GraphicsSettings } from './settings';
import type { Guide, View } from './view';

/** Enough to tell that something happened. */
const CALM_GLARE = 0.12;

export interface FrameContext {
  arena: Arena;
  state: WorldView;
  effectState: EffectState;
  settings: GraphicsSettings;
  /** How far the frame lies from the previous tick (0) to the present one (1). */
  blend: number;
  /** Game time. */
  seconds: number;
  eye: Vec3;
  /** Along the crosshair, of length 1. */
  direction: Vec3;
  /** The golem that the camera follows, if it does. */
  followedIndex: number | null;
  wearer: View['wearer'];
  hidesNumbers: boolean;
  guide: Guide | undefined;
  focus: Focus;
  /** The angle that one pixel of the picture spans. */
  pixelRadians: number;
  /** The CSS pixels that a metre spans, a metre before the camera. */
  focalLength: number;
  /** The canvas, in CSS pixels. */
  screen: Size;
  /** Rises to 1 while the followed golem has bots to fight. Scenery dims by it. */
  fight: number;
  /** Scales all light that comes suddenly or flickers. */
  glare: number;
  /** Takes the halos, floor marks and lights of this frame. */
  glows: Glows;
}

/** All that it takes to tell the time, which a view has too. */
type Instant = Pick<FrameContext, 'state' | 'blend'>;

/** Brings one part of the picture up to date, before anything is drawn. */
export type Painter = (context: FrameContext) => void;

/** For a painter: `work` is done again only when the arena is another. */
export function perArena<Result>(work: (arena: Arena) => Result): (arena: Arena) => Result {
  let last: { arena: Arena; result: Result } | undefined;
  return (arena) => {
    if (last?.arena !== arena) last = { arena, result: work(arena) };
    return last.result;
  };
}

/** For a painter: `work` is done once for each event, and not in every frame that shows it. */
export function perEvent<Result>(work: (event: GameEvent, state: WorldView) => Result) {
  const results = new WeakMap<RecentEvent, Result>();
  return (recent: RecentEvent, state: WorldView): Result => {
    if (!results.has(recent)) results.set(recent, work(recent.event, state));
    return results.get(recent) as Result;
  };
}

export function positionAt(
  { blend }: Pick<FrameContext, 'blend'>,
  motion: Motion,
  out?: Vec3,
): Vec3 {
  return lerp(motion.previousPosition, motion.position, blend, out);
}

export function rotationAt({ blend }: FrameContext, motion: Motion, out?: Quat): Quat {
  return blendQuat(motion.previousRotation, motion.rotation, blend, out);
}

/** Undefined if that part of the toy is gone. */
export function motionOfPart({ toys }: WorldView, toy: number, index: number): Motion | undefined {
  for (const part of toys) if (part.toy === toy && part.index === index) return part.motion;
  return undefined;
}

export function isCarried({ players }: WorldView, id: EntityId): boolean {
  return players.some(({ heldId }) => heldId === id);
}

export function facingAt(
  { blend }: FrameContext,
  body: { facing: number; previousFacing: number },
) {
  return body.previousFacing + wrapAngle(body.facing - body.previousFacing) * blend;
}

export function secondsSince({ state, blend }: Instant, tick: number) {
  return Math.max(state.tick + blend - tick, 0) * TICK_SECONDS;
}

/** 1 at the tick, falling to 0 over `seconds`. */
export function pulseSince(context: Instant, tick: number, seconds: number): number {
  return Math.max(1 - secondsSince(context, tick) / seconds, 0) ** 2;
}

export function followedIndexOf({ viewpoint }: View): number | null {
  return viewpoint.kind === 'follow' ? viewpoint.playerIndex : null;
}

export function glareOf({ comfort }: View): number {
  return comfort?.noFlashing ? CALM_GLARE : 1;
}

/** A pulse of light, as opposed to one of motion. */
export function flareSince(context: FrameContext, tick: number, seconds: number): number {
  return pulseSince(context, tick, seconds) * context.glare;
}

/** How much of a timer has run, from 0 to 1. */
export function elapsed({ blend }: FrameContext, { left, total }: Timer): number {
  return left <= 0 ? 1 : clamp(1 - (left - blend) / total, 0, 1);
}

/** How white something is, just after a hit. */
export function hitFlash(context: FrameContext, hitTick: number): number {
  return flareSince(context, hitTick, 0.16) * 0.3;
}
