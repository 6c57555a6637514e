// The three things that any painter may add to a frame: halos, floor marks and lights.

import type { Arena } from '../../arena/arena';
import { tileUnder } from '../../arena/grid';
import { NO_ROTATION, type ReadonlyQuat, fromYaw, quat } from '../../math/quat';
import { type ReadonlyVec3, set, vec3 } from '../../math/vec3';
import { Batch } from '../gpu/batch';
import { CulledBatch } from '../gpu/culled-batch';
import type { Layer } from '../gpu/drawing';
import { SQUARE } from '../gpu/geometry';
import type { Gpu } from '../gpu/gpu';
import { ball } from '../models/forms';
import { shapeGeometry } from '../models/model';
import { PALETTE, type Rgb } from '../palette';
import { Lights } from './lights';

const PATTERNS = [
  'pool',
  'ring',
  'sigil',
  'lane',
  'square',
  'coin',
  'target',
  'dial',
  'water',
] as const;
type Pattern = (typeof PATTERNS)[number];
/** A halo's shader finds its round outline, so the mesh only has to hold a ball of radius 1. */
const HULL_SIDES = 10;
const HULL_RADIUS = 1 / Math.cos(Math.PI / HULL_SIDES) ** 2;
const MARK_HEIGHT = 0.02;
/** A mark that covers this much is a warning, and shows through grass. */
const WARNING_COVER = 0.85;
const GRASS_HEIGHT = 0.7;

/** How strongly each hazard's mark shows through cover. */
const THROUGH_COVER: Partial<Record<Pattern, number>> = { lane: 0.8, target: 0.8, square: 0.3 };

export interface HaloOptions {
  /** 0 for a bright centre, 1 for a bright rim. */
  rim?: number;
  /** How much wisps of light flow over it. */
  ripple?: number;
  /** Over 0 it is a star of rays, which have flown all the way out at 1. */
  burst?: number;
  /** Varies its wisps or its rays. */
  seed?: number;
  rotation?: ReadonlyQuat;
}

export interface MarkOptions {
  /** For a `coin`, its symbol. */
  progress?: number;
  /** How much of the floor it hides, which lets it show on white. */
  cover?: number;
  height?: number;
  /** Stretches it to this half length along a yaw. */
  halfLength?: number;
  yaw?: number;
}

const USUAL: HaloOptions & MarkOptions = {};

const markPose = { position: vec3(), rotation: quat(), size: vec3() };
const shadowOptions = { cover: 0 };

/** What a mark on the floor has to show through there. */
export function grassHeightAt(arena: Arena, point: ReadonlyVec3): number {
  return tileUnder(arena, point) === 'grass' ? GRASS_HEIGHT : 0;
}

/** It keeps no vector that it is given, so a painter may reuse them. */
export class Glows {
  private readonly halos: Batch<'light' | 'motion'>;
  private readonly marks: Batch<'ink' | 'pattern'>;
  private readonly hiddenMarks: Batch<'ink' | 'pattern'>;
  private showsHidden = false;
  private readonly lights: Lights;
  private arena: Arena | undefined;

  constructor(gpu: Gpu) {
    this.lights = new Lights(gpu);
    this.halos = new CulledBatch(gpu, {
      radius: HULL_RADIUS,
      shader: 'halo/halo',
      geometry: shapeGeometry(ball(HULL_RADIUS, HULL_SIDES)),
      fields: ['light', 'motion'],
      layer: 'glow',
      blend: 'over',
      alsoIn: ['mirror', 'probe'],
    });
    const markBatch = (layer: Layer) =>
      new Batch(gpu, {
        shader: 'mark/mark',
        geometry: SQUARE,
        fields: ['ink', 'pattern'],
        layer,
        blend: 'over',
        isTwoSided: true,
      });
    this.marks = markBatch('mark');
    this.hiddenMarks = markBatch('hazard');
  }

  /** With `showsHidden`, the marks of hazards show through cover. */
  clear(arena: Arena, showsHidden: boolean): void {
    this.showsHidden = showsHidden;
    this.hiddenMarks.clear();
    this.arena = arena;
    this.halos.clear();
    this.marks.clear();
    this.lights.clear();
  }

  halo(
    center: ReadonlyVec3,
    size: number | ReadonlyVec3,
    color: Rgb,
    brightness: number,
    options: HaloOptions = USUAL,
  ) {
    if (brightness <= 0) return;
    const { rim = 0, ripple = 0, burst = 0, seed = color[0], rotation = NO_ROTATION } = options;
    this.halos.add(center, rotation, size).setColor('light', color, brightness, rim);
    this.halos.set('motion', ripple, seed, burst);
  }

  mark(
    pattern: Pattern,
    center: ReadonlyVec3,
    radius: number,
    color: Rgb,
    brightness: number,
    options: MarkOptions = USUAL,
  ): void {
    const { progress = 0, cover = 0, height = MARK_HEIGHT, halfLength = radius, yaw = 0 } = options;
    const position = set(markPose.position, center.x, height, center.z);
    const rotation = yaw === 0 ? NO_ROTATION : fromYaw(yaw, markPose.rotation);
    this.marks.add(position, rotation, set(markPose.size, radius, 1, halfLength));
    this.marks.setColor('ink', color, brightness, cover);
    const isWarning = brightness > 0 && cover >= WARNING_COVER;
    const lift = isWarning && this.arena ? grassHeightAt(this.arena, center) : 0;
    this.marks.set('pattern', PATTERNS.indexOf(pattern), progress, lift);

    const share = THROUGH_COVER[pattern];
    if (!share || !this.showsHidden) return;
    this.hiddenMarks.add(position, rotation, markPose.size);
    this.hiddenMarks.setColor('ink', color, brightness * share, cover * share);
    this.hiddenMarks.set('pattern', PATTERNS.indexOf(pattern), progress, 0, 1);
  }

  /** A soft dark patch that ties a thing to the floor, and shows where a jump will land. */
  contactShadow(center: ReadonlyVec3, radius: number, heightOverFloor = 0): void {
    if (heightOverFloor < -0.5) return;
    shadowOptions.cover = 0.95 / (1 + Math.max(heightOverFloor, 0) * 0.5);
    this.mark('pool', center, radius, PALETTE.white, 0, shadowOptions);
  }

  light(position: ReadonlyVec3, color: Rgb, power: number, range: number, isLamp = false): void {
    this.lights.add(position, color, power, range, isLamp);
  }

  uploadLights(arena: Arena, lamps: number): void {
    this.lights.upload(arena, lamps);
  }
}
