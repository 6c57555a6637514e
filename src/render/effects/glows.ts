// The three things that any painter may add to a frame: halos, floor marks and lights.

import { NO_ROTATION, type ReadonlyQuat, fromYaw } from '../../math/quat';
import { type ReadonlyVec3, vec3 } from '../../math/vec3';
import { Batch } from '../gpu/batch';
import { SQUARE } from '../gpu/drawing';
import type { Gpu } from '../gpu/gpu';
import { ball } from '../models/forms';
import { modelGeometry, part } from '../models/model';
import { PALETTE, type Rgb } from '../palette';
import { MAX_LAMPS } from '../settings';

/** For shots, blasts and the like. */
const MOVING_LIGHTS = 8;
/** The size of the arrays in shaders/chunks/frame.glsl. */
const LIGHT_SLOTS = MAX_LAMPS + MOVING_LIGHTS;
const PATTERNS = ['pool', 'ring', 'sigil', 'lane', 'square', 'coin'] as const;
const MARK_HEIGHT = 0.02;

export interface HaloOptions {
  /** 0 for a bright centre, 1 for a bright rim. */
  rim?: number;
  /** How much wisps of light flow over it. */
  ripple?: number;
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

interface Light {
  position: ReadonlyVec3;
  color: Rgb;
  power: number;
  range: number;
  priority: number;
}

export class Glows {
  private readonly halos: Batch<'light' | 'motion'>;
  private readonly marks: Batch<'ink' | 'pattern'>;
  private lights: Light[] = [];
  private readonly lightSpots = new Float32Array(LIGHT_SLOTS * 4);
  private readonly lightColors = new Float32Array(LIGHT_SLOTS * 4);

  constructor(private readonly gpu: Gpu) {
    this.halos = new Batch(gpu, {
      shader: 'halo/halo',
      geometry: modelGeometry([part(ball(1, 20), { color: PALETTE.white, smoothUnder: 90 })]),
      fields: ['light', 'motion'],
      layer: 'glow',
      blend: 'over',
      alsoIn: ['mirror', 'probe'],
    });
    this.marks = new Batch(gpu, {
      shader: 'mark/mark',
      geometry: SQUARE,
      fields: ['ink', 'pattern'],
      layer: 'mark',
      blend: 'over',
      isTwoSided: true,
    });
  }

  clear(): void {
    this.halos.clear();
    this.marks.clear();
    this.lights = [];
  }

  halo(
    center: ReadonlyVec3,
    size: number | ReadonlyVec3,
    color: Rgb,
    brightness: number,
    options: HaloOptions = {},
  ) {
    if (brightness <= 0) return;
    const { rim = 0, ripple = 0, rotation = NO_ROTATION } = options;
    this.halos.add(center, rotation, size).setColor('light', color, brightness, rim);
    this.halos.set('motion', ripple, color[0]);
  }

  mark(
    pattern: (typeof PATTERNS)[number],
    center: ReadonlyVec3,
    radius: number,
    color: Rgb,
    brightness: number,
    options: MarkOptions = {},
  ): void {
    const { progress = 0, cover = 0, height = MARK_HEIGHT, halfLength = radius, yaw = 0 } = options;
    this.marks.add(vec3(center.x, height, center.z), fromYaw(yaw), vec3(radius, 1, halfLength));
    this.marks.setColor('ink', color, brightness, cover);
    this.marks.set('pattern', PATTERNS.indexOf(pattern), progress);
  }

  /** A soft dark patch that ties a thing to the floor, and shows where a jump will land. */
  contactShadow(center: ReadonlyVec3, radius: number, heightOverFloor = 0): void {
    if (heightOverFloor < -0.5) return;
    const cover = 0.95 / (1 + Math.max(heightOverFloor, 0) * 0.5);
    this.mark('pool', center, radius, PALETTE.white, 0, { cover });
  }

  /** When there are more lights than slots, lamps win, and then the most powerful. */
  light(position: ReadonlyVec3, color: Rgb, power: number, range: number, isLamp = false): void {
    if (power > 0)
      this.lights.push({ position, color, power, range, priority: isLamp ? 1e9 : power });
  }

  uploadLights(lamps: number): void {
    const slots = lamps + MOVING_LIGHTS;
    const lights = this.lights.sort((a, b) => b.priority - a.priority).slice(0, slots);
    lights.forEach(({ position: { x, y, z }, color: [r, g, b], power, range }, slot) => {
      this.lightSpots.set([x, y, z, 1 / range ** 2], slot * 4);
      this.lightColors.set([r * power, g * power, b * power, 0], slot * 4);
    });
    const { frameBlock } = this.gpu;
    frameBlock.updateFloatArray('lightSpots', this.lightSpots);
    frameBlock.updateFloatArray('lightColors', this.lightColors);
    frameBlock.updateFloat('lightCount', lights.length);
  }
}
