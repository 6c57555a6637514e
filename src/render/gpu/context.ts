import type { BaseTexture, Engine, Scene, UniformBuffer } from './babylon';
import type { Backlog } from './backlog';
import type { Sight } from './sight';

/** All that lives and dies with one WebGL context. */
export interface GpuContext {
  engine: Engine;
  scene: Scene;
  /** The uniform blocks of shaders/chunks/frame.glsl and view.glsl, which all programs share. */
  frameBlock: UniformBuffer;
  viewBlock: UniformBuffer;
  backlog: Backlog;
  /** Of the pass that is being drawn. */
  sight: Sight;
  /** A shader's sampler reads the texture that is listed under its name. */
  textures: Map<string, BaseTexture>;
  /** The Babylon render pass in which meshes wear their shadow casters. */
  shadowPass: number;
  /** Since the frame began. */
  drawCalls: number;
  /** Whether targets can hold light brighter than white. Some phones cannot. */
  hasHalfFloatTargets: boolean;
  /** Whether a `flat` varying comes from a triangle's first vertex, and not from its last. */
  isFlatFromFirst: boolean;
  /** Drivers finish a shader at its first draw, so the warm-up draws even what is empty. */
  isWarmingUp: boolean;
}
