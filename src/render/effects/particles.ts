// Particles live in a feedback texture, one a texel, used as a ring: new ones replace the oldest.

import { TICK_SECONDS } from '../../game/core/command';
import { NO_ROTATION } from '../../math/quat';
import { scramble } from '../../math/random';
import { ZERO, set, vec3 } from '../../math/vec3';
import {
  LONGEST_PARTICLE_LIFE,
  PARTICLE_STYLES,
  type ParticleStyle,
} from '../effect-state/particle-styles';
import { type Burst, STEP_SECONDS, type Step } from '../effect-state/step-log';
import type { Painter } from '../frame-context';
import { addTable } from '../gpu/data-texture';
import { Drawing } from '../gpu/drawing';
import { Feedback, type Stamps } from '../gpu/feedback';
import { numberedSquares } from '../gpu/geometry';
import type { Gpu } from '../gpu/gpu';
import type { Level } from '../settings';

const IN_ROW = 256;
const ROWS = 128;
/** The share of the particles that each setting shows. */
const DENSITY: Record<Level, number> = { off: 0, low: 0.25, medium: 0.625, high: 1 };
const STYLE_NAMES = Object.keys(PARTICLE_STYLES);

const stampCenter = vec3();
const stampSize = vec3();

/** In the order in which shaders/particles/particle.glsl reads them. */
function styleRows(style: ParticleStyle): number[] {
  const { from, to = from, brightness, radius, life, gravity = 0, drag = 0, bounce = 0 } = style;
  const { swirl = 0, pullToGolem = 0, pullToSphere = 0, streak = 0 } = style;
  return [
    [...from.map((channel) => channel * brightness), radius],
    [...to.map((channel) => channel * brightness), Number(style.sprite === 'square')],
    [life, gravity, drag, bounce],
    [swirl, pullToGolem, pullToSphere, streak],
  ].flat();
}

/** Hands out texels, and knows which of them may still hold a live particle. */
class ParticleRing {
  density = 0;
  private emitted = 0;
  private bursts: { first: number; lastTick: number }[] = [];

  get capacity(): number {
    return IN_ROW * ROWS * this.density;
  }

  clear(): void {
    this.emitted = 0;
    this.bursts = [];
  }

  /** The first texel that may be alive, and how many follow it. */
  liveRange(): [number, number] {
    const first = Math.max(this.bursts[0]?.first ?? this.emitted, this.emitted - this.capacity);
    return [first % this.capacity, this.emitted - first];
  }

  emit({ tick, bursts }: Step, stamps: Stamps): void {
    while (this.bursts[0] && this.bursts[0].lastTick < tick) this.bursts.shift();
    bursts.forEach((burst, index) => {
      const seed = scramble(tick * 64 + index);
      const count = Math.floor(burst.count * this.density + seed / 2 ** 32);
      if (count === 0) return;
      const lastTick = tick + PARTICLE_STYLES[burst.style].life / TICK_SECONDS;
      this.bursts.push({ first: this.emitted, lastTick });
      this.stamp(burst, count, seed & 0xffff, stamps);
    });
  }

  /** One stamp for each row of texels that the burst reaches into. */
  private stamp(burst: Burst, count: number, seed: number, stamps: Stamps): void {
    const { position, radius = 0, velocity = ZERO, speed = 0, tallness = 1 } = burst;
    for (let left = count; left > 0;) {
      const texel = this.emitted % this.capacity;
      const column = texel % IN_ROW;
      const run = Math.min(left, IN_ROW - column);
      set(stampCenter, column + run / 2, Math.floor(texel / IN_ROW) + 0.5, 0);
      stamps
        .add(stampCenter, NO_ROTATION, set(stampSize, run / 2, 0.5, 1))
        .set('first', position.x, position.y, position.z, radius)
        .set('second', velocity.x, velocity.y, velocity.z, speed)
        .set('third', STYLE_NAMES.indexOf(burst.style), seed, tallness, count - left - column);
      this.emitted += run;
      left -= run;
    }
  }
}

export function createParticles(gpu: Gpu): Painter {
  addTable(gpu, 'particleStyles', Object.values(PARTICLE_STYLES).flatMap(styleRows));
  const ring = new ParticleRing();
  const size = { width: IN_ROW, height: ROWS };
  const sprites = new Drawing(gpu, {
    shader: 'particles/sprite',
    geometry: numberedSquares(IN_ROW * ROWS),
    layer: 'glow',
    blend: 'over',
  });
  const particles = new Feedback(gpu, {
    ...size,
    name: 'particles',
    texels: 'words',
    mixShader: 'particles/move',
    memorySteps: Math.ceil(LONGEST_PARTICLE_LIFE / STEP_SECONDS),
    stamping: {
      shader: 'particles/emit',
      area: { x: 0, y: 0, ...size },
      addStamps: (step, stamps) => ring.emit(step, stamps),
    },
    prepare({ tick, balls, vortices }, mixer) {
      mixer.setUniform('timing', [tick * TICK_SECONDS, 0, 0, 0]);
      mixer.setUniform('balls', balls);
      mixer.setUniform('vortices', vortices);
    },
    onClear: () => ring.clear(),
  });

  return ({ effectState, settings, pixelRadians, glare }) => {
    if (ring.density !== DENSITY[settings.particles]) particles.forget();
    ring.density = DENSITY[settings.particles];
    sprites.isVisible = ring.density > 0;
    if (!sprites.isVisible) return;

    particles.catchUp(effectState.log);
    const [first, count] = ring.liveRange();
    sprites.setUniform('window', [first, ring.capacity, pixelRadians, Math.sqrt(glare)]);
    sprites.setIndexCount(count * 6);
  };
}
