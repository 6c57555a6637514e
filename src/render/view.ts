// What the renderer is handed, and what it offers.

import type { Arena } from '../arena/arena';
import type { GameEvent } from '../game/core/events';
import type { ClearanceProbe } from '../game/view/aim-rig';
import type { Feel } from '../game/view/feel';
import type { Outfit } from '../game/view/outfits';
import type { WorldView } from '../game/view/world-view';
import type { ReadonlyVec3, Vec3 } from '../math/vec3';
import type { Drawing } from './gpu/drawing';
import type { Texels } from './gpu/read-back';
import type { Size } from './gpu/target';
import type { GraphicsSettings } from './settings';

export type { Quality } from './settings';

export type Viewpoint =
  /** Over a golem's shoulder. The angles come from the device, so looking is never delayed. */
  | { kind: 'follow'; playerIndex: number; yaw: number; pitch: number; probe: ClearanceProbe }
  /** Drifts around the arena, behind the title. */
  | { kind: 'showcase' }
  | { kind: 'fixed'; eye: ReadonlyVec3; target: ReadonlyVec3; fovDegrees?: number };

/** What shaders draw of the interface. The page lays it out, in fractions of the canvas. */
export interface Overlay {
  /** Moves the ornaments. Unlike game time it runs on in a pause. */
  seconds: number;
  /** Where the open menu's text ends, from the left. */
  menuEdge: number | null;
  pips: { left: number; bottom: number; width: number; height: number; isLow: boolean } | null;
}

/** A segment in the world, drawn over the picture. */
export interface Line {
  from: ReadonlyVec3;
  to: ReadonlyVec3;
  /** As on the page: 0xrrggbb. */
  color: number;
  /** From 0 to 1, which is the default. */
  opacity?: number;
  /** In CSS pixels; 1.5 by default. */
  width?: number;
}

/** A move that the player is shown in the world. */
export interface Guide {
  /** On the floor. */
  stand: ReadonlyVec3;
  aim: ReadonlyVec3;
  /** What is to be picked up first. */
  take: ReadonlyVec3 | null;
}

export interface Ray {
  origin: Vec3;
  /** Of length 1. */
  direction: Vec3;
}

/** What a person can bear to look at. */
export interface Comfort {
  isMotionReduced: boolean;
  noFlashing: boolean;
}

interface Wearer {
  playerIndex: number;
  outfit: Outfit;
}

export interface View {
  state: WorldView;
  /** How far the frame lies from the previous tick (0) to the present one (1). */
  blend: number;
  viewpoint: Viewpoint;
  /** From 0 (midnight) to 1, in place of the time that the round gives. */
  timeOfDay?: number;
  overlay?: Overlay;
  /** Leaves out the numbers in the world, as for a photo. */
  hidesNumbers?: boolean;
  /** In place of the one given to `setComfort`. */
  comfort?: Comfort;
  /** In place of what was given to `setOutfit`. */
  wearer?: Wearer;
  /** From the run's tuning; `PLAIN_FEEL` without it. */
  feel?: Feel;
  guide?: Guide;
  /** For tools. Later lines cover earlier ones. */
  lines?: readonly Line[];
}

/** The camera and the light that a frame was drawn with. */
export interface Shot extends CameraPose {
  /** From 0 (midnight) to 1. */
  timeOfDay: number;
}

/** -1 to 1 from left to right and from bottom to top; past that range it is off screen. */
export interface ScreenPoint {
  x: number;
  y: number;
  /** Behind the camera, x and y still point to the side where the point is. */
  isBehind: boolean;
}

export interface RendererOptions {
  arena: Arena;
  settings: GraphicsSettings;
  /** Only frames that follow a clock can hitch, so only they are worth warming up shaders for. */
  isRealTime: boolean;
  /** The part of the shaders that is compiled, from 0 to 1. */
  onProgress: (fraction: number) => void;
}

export interface Renderer {
  /** Forgets every effect, for a new run. */
  reset(): void;
  /** Shows another arena, and forgets every effect. Only the chunks that differ are rebuilt. */
  setArena(arena: Arena): Promise<void>;
  /** Call it after every tick, drawn or not. */
  observe(state: WorldView, events: readonly GameEvent[]): void;
  /** Fits the canvas to its size on the page, and draws one frame. */
  draw(view: View): void;
  /** Draws one frame of that size whatever the page's, as for a video. Throws without a context. */
  drawSized(view: View, size: Size, settings: GraphicsSettings): void;
  /** Where a point was in the last frame. */
  project(point: ReadonlyVec3): ScreenPoint;
  /** From the eye of the last frame through a point of it: the reverse of `project`. */
  rayThrough(point: { x: number; y: number }): Ray;
  lastShot(): Shot;
  /** Of the last frame, all passes counted. */
  drawCalls(): number;
  /** Resolves once frames are drawn with these settings, and with no more shader work to come. */
  configure(settings: GraphicsSettings): Promise<void>;
  /** What the golem at this place in the party wears. The others are plain. */
  setOutfit(outfit: Outfit, playerIndex: number): void;
  setComfort: (comfort: Comfort) => void;
  /** Draws a frame, and returns it as a PNG. */
  takePhoto(view: View): Promise<Blob>;
  /** The sky of that view as an equirectangular PNG. */
  takePanorama(view: View): Promise<Blob>;
  /** Nothing is drawn from then on, until the browser gives the context back. */
  onContextLost(listener: () => void): void;
  /** Whether there is a context, and everything has been built in it. */
  isReady(): boolean;
  /** Every mesh with its shaders, for benchmarks. */
  drawings(): readonly Drawing[];
  /** The texels of a render target, by the name of its sampler. */
  readTarget(name: string): Texels;
}

export interface CameraPose {
  eye: Vec3;
  yaw: number;
  pitch: number;
  fovDegrees: number;
}
