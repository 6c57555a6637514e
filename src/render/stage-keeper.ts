// Keeps a stage built in the canvas's WebGL context, which the browser may take away at any time.

import type { Arena } from '../arena/arena';
import { createGpu, disposeGpu } from './gpu/gpu';
import { Stage } from './stage';

const COMPILE_POLL_MS = 10;

export class StageKeeper {
  /** Undefined while the context is lost, and while shaders compile. */
  stage: Stage | undefined;
  readonly lossListeners: (() => void)[] = [];
  private newest: Stage | undefined;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private arena: Arena,
  ) {
    canvas.addEventListener('webglcontextlost', (event) => {
      // Without this the context never comes back.
      event.preventDefault();
      this.discard();
      for (const listener of this.lossListeners) listener();
    });
    canvas.addEventListener('webglcontextrestored', () => void this.build());
  }

  /** Gives up quietly if the context is lost meanwhile: its return starts another build. */
  async build(onProgress?: (fraction: number) => void): Promise<void> {
    this.discard();
    const stage = new Stage(createGpu(this.canvas), this.arena);
    const { drawings, engine } = stage.gpu;
    this.newest = stage;

    while (this.newest === stage && !engine._gl.isContextLost()) {
      const compiled = drawings.filter((drawing) => drawing.isCompiled()).length;
      onProgress?.(compiled / drawings.length);
      if (compiled === drawings.length) {
        this.stage = stage;
        return;
      }
      await new Promise((resolve) => setTimeout(resolve, COMPILE_POLL_MS));
    }
  }

  setArena(arena: Arena): void {
    this.arena = arena;
    this.newest?.setArena(arena);
  }

  private discard(): void {
    if (this.newest) disposeGpu(this.newest.gpu);
    this.newest = this.stage = undefined;
  }
}
