import { forwardOf } from '../math/heading';
import { copy, vec3 } from '../math/vec3';
import { createEffectState, remember } from './effect-state/effect-state';
import { readTarget } from './gpu/read-back';
import { canvasToPng, texelsToPng } from './png';
import { SceneKeeper } from './scene-keeper';
import type { SceneRenderer } from './scene-renderer';
import { type GraphicsSettings, canvasSize } from './settings';
import type { Comfort, Renderer, RendererOptions, ScreenPoint, Shot, View } from './view';

const MID_SCREEN: ScreenPoint = { x: 0, y: 0, isBehind: false };

/** The settings that bring other shaders or other kinds of target into play. */
const PIPELINE = ['msaa', 'shadows', 'bloom', 'reflections', 'grass', 'particles'] as const;

function isSamePipeline(a: GraphicsSettings, b: GraphicsSettings): boolean {
  return a === b || PIPELINE.every((name) => a[name] === b[name]);
}

function nextPaint(): Promise<void> {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

export async function createRenderer(
  canvas: HTMLCanvasElement,
  options: RendererOptions,
): Promise<Renderer> {
  let { arena, settings } = options;
  let newestSettings = settings;
  let effectState = createEffectState(arena);
  let lastShot: Shot = {
    eye: vec3(),
    yaw: 0,
    pitch: 0,
    fovDegrees: settings.fovDegrees,
    timeOfDay: 0,
  };
  let comfort: Comfort | undefined;
  let wearer: View['wearer'];
  let warmedUp: { sceneRenderer: SceneRenderer; settings: GraphicsSettings } | undefined;

  const keeper = new SceneKeeper(canvas, arena);
  await keeper.build(options.onProgress);

  /** The event comes a moment after the loss itself. */
  function liveScene(): SceneRenderer | undefined {
    return keeper.sceneRenderer?.gpu.engine._gl.isContextLost() ? undefined : keeper.sceneRenderer;
  }

  function neededScene(): SceneRenderer {
    const sceneRenderer = liveScene();
    if (!sceneRenderer) throw new Error('The graphics are restarting. Try again in a moment.');
    return sceneRenderer;
  }

  function draw(view: View, sizing = settings): void {
    const sceneRenderer = liveScene();
    if (!sceneRenderer) return;
    const { width, height } = canvasSize(sizing, {
      width: canvas.clientWidth * devicePixelRatio,
      height: canvas.clientHeight * devicePixelRatio,
    });
    sceneRenderer.gpu.engine.setSize(width, height);
    const screen = { width: canvas.clientWidth || 1, height: canvas.clientHeight || 1 };
    sceneRenderer.configure(settings, canvas, screen);

    // A frame that follows no clock must not depend on how much has been done so far.
    if (options.isRealTime) sceneRenderer.gpu.backlog.workOff();
    else sceneRenderer.gpu.backlog.finish();

    const isWarmedUp =
      warmedUp?.sceneRenderer === sceneRenderer && isSamePipeline(warmedUp.settings, settings);
    if (options.isRealTime && !isWarmedUp) {
      sceneRenderer.warmUpShaders(view, effectState, settings);
      warmedUp = { sceneRenderer, settings };
    }
    lastShot = sceneRenderer.draw({ comfort, wearer, ...view }, effectState, settings);
  }

  return {
    draw,
    drawSized(view, size, chosen) {
      const sceneRenderer = neededScene();
      sceneRenderer.gpu.engine.setSize(size.width, size.height);
      sceneRenderer.configure(chosen, size, size);
      lastShot = sceneRenderer.draw({ comfort, wearer, ...view }, effectState, chosen);
    },
    reset() {
      effectState = createEffectState(arena);
    },
    async setArena(next) {
      arena = next;
      effectState = createEffectState(arena);
      keeper.setArena(arena);
    },
    observe: (state, events) => remember(effectState, state, events),
    project: (point) => keeper.sceneRenderer?.project(point) ?? MID_SCREEN,
    rayThrough: (point) => ({
      origin: copy(lastShot.eye),
      direction:
        keeper.sceneRenderer?.directionThrough(point) ?? forwardOf(lastShot.yaw, lastShot.pitch),
    }),
    setComfort: (chosen) => void (comfort = chosen),
    setOutfit: (outfit, playerIndex) => void (wearer = { outfit, playerIndex }),
    lastShot: () => lastShot,
    drawCalls: () => keeper.sceneRenderer?.gpu.drawCalls ?? 0,
    async configure(wanted) {
      newestSettings = wanted;
      const isSlow = !isSamePipeline(wanted, settings);
      // First the caller's notice gets on screen, and then the frame that does the work.
      if (isSlow) await nextPaint();
      settings = newestSettings;
      if (isSlow) await nextPaint();
    },
    async takePhoto(view) {
      neededScene();
      // A photo has all of the display's pixels.
      draw(view, { ...settings, maxPixels: undefined });
      return canvasToPng(canvas);
    },
    async takePanorama(view) {
      draw(view);
      return texelsToPng(neededScene().panorama());
    },
    onContextLost: (listener) => void keeper.lossListeners.push(listener),
    isReady: () => liveScene() !== undefined,
    drawings: () => neededScene().gpu.drawings,
    readTarget: (name) => readTarget(neededScene().gpu, name),
  };
}
