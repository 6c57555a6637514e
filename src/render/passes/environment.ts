// The passes that tell a surface what is around it: shadows, the sky, the floor's mirror image
// and the grid of light probes.

import type { Arena } from '../../arena/arena';
import { forwardOf, rightOf } from '../../math/heading';
import { addScaled, cross, dot, vec3 } from '../../math/vec3';
import type { Daylight } from '../daylight';
import type { Focus } from '../focus';
import {
  BaseTexture,
  Constants,
  type RenderTargetTexture,
  type TargetCamera,
} from '../gpu/babylon';
import { Drawing, screenDrawing } from '../gpu/drawing';
import { SQUARE } from '../gpu/geometry';
import type { Gpu } from '../gpu/gpu';
import { aimCamera, createCamera, drawWorld, lookThrough, makeOrthographic } from '../gpu/lens';
import { type Size, drawAfresh, replaceTarget } from '../gpu/target';
import type { GraphicsSettings, Level } from '../settings';
import type { CameraPose } from '../view';

const SHADOW_TEXELS: Record<Level, number> = { off: 1, low: 1024, medium: 2048, high: 3072 };
/** The mirror image's size as a share of the picture's. */
const MIRROR_SHARE: Record<Level, number> = { off: 0, low: 0.25, medium: 0.5, high: 0.75 };
/** Even polished marble blurs it this much. */
const MIRROR_BLUR_PIXELS = 2;
/** What surfaces mirror of the sky is too blurred to show its clouds jump. */
const SKY_MAPS_PER_SECOND = 3;
const PROBES_PER_METRE = 1.5;
const LIGHT_DISTANCE = 60;
/** How far a surface steps out along its normal to look for its shadow. */
const SHADOW_STEP_TEXELS = 1.6;

export class Environment {
  private readonly camera: TargetCamera;
  private readonly skyMapper: Drawing;
  private readonly skyMap: RenderTargetTexture;
  private mappedSky = { days: NaN, seconds: NaN };
  private probeMap: RenderTargetTexture | undefined;
  private shadowTarget: RenderTargetTexture | undefined;
  private mirrorMap: RenderTargetTexture | undefined;

  constructor(
    private readonly gpu: Gpu,
    private readonly probeFloor: Drawing,
  ) {
    this.camera = createCamera(gpu, 'surroundings', 0, 2 * LIGHT_DISTANCE);
    for (const half of ['HEAVENS', 'SEA']) {
      new Drawing(gpu, { shader: 'sky/dome', defines: [half], geometry: SQUARE, layer: 'sky' });
    }
    this.skyMapper = screenDrawing(gpu, 'sky/map');
    this.skyMap = replaceTarget(gpu, 'skyMap', {
      width: 256,
      height: 128,
      texels: 'bytes',
      hasMipmaps: true,
    });
    this.skyMap.updateSamplingMode(Constants.TEXTURE_LINEAR_LINEAR_MIPNEAREST);
    this.skyMap.wrapU = Constants.TEXTURE_WRAP_ADDRESSMODE;
  }

  setArena({ columns, rows }: Arena): void {
    this.probeMap = replaceTarget(this.gpu, 'probeMap', {
      width: Math.ceil(columns * PROBES_PER_METRE),
      height: Math.ceil(rows * PROBES_PER_METRE),
      texels: 'light',
      hasMipmaps: true,
    });
  }

  configure({ shadows, reflections }: GraphicsSettings, picture: Size): void {
    const { gpu } = this;
    const texels = SHADOW_TEXELS[shadows];
    if (this.shadowTarget?.getSize().width !== texels) {
      this.shadowTarget = replaceTarget(gpu, 'shadowColor', {
        width: texels,
        height: texels,
        texels: 'bytes',
      });
      this.shadowTarget.createDepthStencilTexture(
        Constants.LESS,
        true,
        false,
        1,
        Constants.TEXTUREFORMAT_DEPTH24,
      );
      const depth = new BaseTexture(gpu.engine, this.shadowTarget.depthStencilTexture);
      depth.wrapU = depth.wrapV = Constants.TEXTURE_CLAMP_ADDRESSMODE;
      depth.anisotropicFilteringLevel = 1;
      gpu.textures.set('shadowMap', depth);
    }
    gpu.frameBlock.updateFloat('shadowTexel', shadows === 'off' ? 0 : 1 / texels);

    const share = MIRROR_SHARE[reflections];
    this.mirrorMap = replaceTarget(gpu, 'mirrorMap', {
      width: Math.max(Math.round(picture.width * share), 1),
      height: Math.max(Math.round(picture.height * share), 1),
      texels: 'light',
      hasDepth: true,
      hasMipmaps: true,
    });
    gpu.frameBlock.updateFloat('hasReflections', Number(share > 0));
  }

  /** Also sends the frame's uniform block, now that the shadow's matrix completes it. */
  drawShadows({ keyYaw, keyPitch }: Daylight, settings: GraphicsSettings, focus: Focus): void {
    const { gpu, camera, shadowTarget } = this;
    const [across, along] = [Math.abs(Math.cos(keyYaw)), Math.abs(Math.sin(keyYaw))];
    const width = focus.width * across + focus.depth * along;
    const depth = focus.width * along + focus.depth * across;
    const height = depth * Math.sin(keyPitch) + 14;
    const texels = SHADOW_TEXELS[settings.shadows];

    // The camera moves by whole texels, so that the edges of shadows stand still.
    const toLight = forwardOf(keyYaw, keyPitch);
    const right = rightOf(keyYaw);
    const distance = Math.max(LIGHT_DISTANCE, depth * 0.7);
    let eye = addScaled(focus.center, toLight, distance);
    for (const [axis, span] of [
      [right, width],
      [cross(right, toLight), height],
    ] as const) {
      eye = addScaled(eye, axis, -(dot(focus.center, axis) % (span / texels)));
    }
    makeOrthographic(camera, width, height);
    camera.maxZ = 2 * distance;
    aimCamera(camera, eye, keyYaw + Math.PI, -keyPitch);
    const step = (SHADOW_STEP_TEXELS * Math.max(width, height)) / texels;
    gpu.frameBlock.updateFloat('shadowStep', step);
    gpu.frameBlock.updateMatrix(
      'worldToShadow',
      lookThrough(gpu, camera, { metres: step, perMetre: 0 }),
    );
    gpu.frameBlock.update();
    if (settings.shadows !== 'off' && shadowTarget)
      drawAfresh(gpu, shadowTarget, () => drawWorld(gpu, 'shadow'));
  }

  /** Leaves the frame's block with a time of its own. */
  drawSkyMap(days: number, frameSeconds: number): void {
    const seconds = Math.floor(frameSeconds * SKY_MAPS_PER_SECOND) / SKY_MAPS_PER_SECOND;
    if (days === this.mappedSky.days && seconds === this.mappedSky.seconds) return;
    this.mappedSky = { days, seconds };
    this.gpu.frameBlock.updateFloat('seconds', seconds);
    this.gpu.frameBlock.update();
    aimCamera(this.camera, vec3(0, 2, 0), 0, 0);
    lookThrough(this.gpu, this.camera);
    drawAfresh(this.gpu, this.skyMap, () => this.skyMapper.draw());
  }

  /** Borrows the player's camera, and leaves it under the floor. */
  drawReflections(playerCamera: TargetCamera, { eye, yaw, pitch }: CameraPose, arena: Arena): void {
    const { gpu, camera, probeMap } = this;
    if (!probeMap) return;
    makeOrthographic(camera, arena.columns, arena.rows);
    aimCamera(camera, vec3(0, LIGHT_DISTANCE, 0), 0, -Math.PI / 2);
    lookThrough(gpu, camera);
    drawAfresh(gpu, probeMap, () => {
      this.probeFloor.draw();
      drawWorld(gpu, 'probe');
    });

    // An upright camera under the floor sees the mirror image upside down; the floor flips it.
    aimCamera(playerCamera, vec3(eye.x, -eye.y, eye.z), yaw, -pitch);
    const pixelRadians = playerCamera.fov / (this.mirrorMap?.getSize().height ?? 1);
    lookThrough(gpu, playerCamera, { metres: 0, perMetre: pixelRadians * MIRROR_BLUR_PIXELS });
    if (this.mirrorMap) drawAfresh(gpu, this.mirrorMap, () => drawWorld(gpu, 'mirror'));
  }
}
