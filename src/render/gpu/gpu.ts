import { Engine, Logger, Scene, UniformBuffer } from './babylon';
import { Backlog } from './backlog';
import type { GpuContext } from './context';
import type { Drawing } from './drawing';
import { declarations, shaderSource } from './shader-source';
import { Sight } from './sight';

export interface Gpu extends GpuContext {
  drawings: Drawing[];
}

const FLOATS_IN: Record<string, number> = { float: 1, vec2: 2, vec3: 3, vec4: 4, mat4: 16 };

/** Takes the layout from the GLSL, so that it is written once. */
function createBlock(engine: Engine, chunk: string): UniformBuffer {
  const block = new UniformBuffer(engine, undefined, true, chunk);
  for (const { type, name, count } of declarations(shaderSource(chunk), '')) {
    block.addUniform(name, FLOATS_IN[type] ?? 0, count);
  }
  block.create();
  return block;
}

/** A scene would ask for the gamepads as it is made, which throws in a frame that forbids them. */
class SceneWithoutInput extends Scene {
  override attachControl(): void {}
}

interface ProvokingVertex {
  FIRST_VERTEX_CONVENTION_WEBGL: number;
  provokingVertexWEBGL(convention: number): void;
}

/** Metal and Direct3D emulate WebGL's last vertex slowly, and there browsers offer the first. */
function takeFlatFromFirst({ _gl: gl }: Engine): boolean {
  const extension = gl.getExtension('WEBGL_provoking_vertex') as ProvokingVertex | null;
  extension?.provokingVertexWEBGL(extension.FIRST_VERTEX_CONVENTION_WEBGL);
  return extension !== null;
}

export function createGpu(canvas: HTMLCanvasElement): Gpu {
  Logger.LogLevels = Logger.WarningLogLevel | Logger.ErrorLogLevel;
  const engine = new Engine(canvas, false, {
    alpha: false,
    depth: false,
    stencil: false,
    powerPreference: 'high-performance',
    // The renderer builds everything anew after a loss, since Babylon cannot refill the targets.
    doNotHandleContextLost: true,
    doNotHandleTouchAction: true,
  });
  // Babylon turns them off by user agent, as for Chrome on any Mac, and no shader works without.
  engine.disableUniformBuffers = false;
  const scene = new SceneWithoutInput(engine, { virtual: true });
  scene.useRightHandedSystem = true;
  canvas.removeAttribute('tabindex');

  return {
    engine,
    scene,
    frameBlock: createBlock(engine, 'chunks/frame'),
    viewBlock: createBlock(engine, 'chunks/view'),
    backlog: new Backlog(),
    sight: new Sight(),
    textures: new Map(),
    drawings: [],
    shadowPass: engine.createRenderPassId('shadow'),
    drawCalls: 0,
    hasHalfFloatTargets: engine.getCaps().textureHalfFloatRender,
    isFlatFromFirst: takeFlatFromFirst(engine),
    isWarmingUp: false,
  };
}

export function disposeGpu({ scene, engine, backlog }: Gpu): void {
  backlog.drop();
  scene.dispose();
  engine.dispose();
}
