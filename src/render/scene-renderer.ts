// Everything that is drawn with one WebGL context, and the order in which a frame is made.

import type { Arena } from '../arena/arena';
import { TICK_SECONDS } from '../game/core/command';
import { forwardOf } from '../math/heading';
import { type ReadonlyVec3, type Vec3, normalize, subtract } from '../math/vec3';
import { createBots } from './actors/bots';
import { createCoins } from './actors/coins';
import { createFigures } from './actors/figures';
import { createGiant } from './actors/giant';
import { createGolems } from './actors/golems';
import { createProps } from './actors/props';
import { createShards } from './actors/shards';
import { createShots } from './actors/shots';
import { JointTable } from './actors/skeleton';
import { createSlabs } from './actors/slabs';
import { createToys } from './actors/toys';
import { cameraPose } from './camera';
import { closeCutaway, openCutaway } from './cutaway';
import { applyDaylight, daysAtRound } from './daylight';
import type { EffectState } from './effect-state/effect-state';
import { TICKS_PER_STEP } from './effect-state/step-log';
import { createBotSpawns } from './effects/bot-spawns';
import { Domes } from './effects/domes';
import { createEruptions } from './effects/eruptions';
import { createFields } from './effects/fields';
import { createFlags } from './effects/flag';
import { paintFlashes } from './effects/flashes';
import { Glows } from './effects/glows';
import { createGrass } from './effects/grass';
import { createIce } from './effects/ice';
import { createMoveWarnings } from './effects/move-warnings';
import { createNumbers } from './effects/numbers';
import { createParticles } from './effects/particles';
import { Phantoms } from './effects/phantoms';
import { createPuzzleSigns } from './effects/puzzle-signs';
import { paintRingDial } from './effects/ring-dial';
import { createSphere } from './effects/sphere';
import { createSphereCrown } from './effects/sphere-crown';
import { createSphereSeal } from './effects/sphere-seal';
import { paintTelegraphs } from './effects/telegraphs';
import { focusOf } from './focus';
import { type FrameContext, type Painter, followedIndexOf, glareOf } from './frame-context';
import { createGambits } from './gambits/gambits';
import { ZoneShapes } from './gambits/zone-shapes';
import { Matrix, type TargetCamera, Vector3 } from './gpu/babylon';
import type { Gpu } from './gpu/gpu';
import { aimCamera, createCamera, lookThrough } from './gpu/lens';
import { addNoiseTextures } from './gpu/noise';
import type { Texels } from './gpu/read-back';
import type { Size } from './gpu/target';
import { Environment } from './passes/environment';
import { Lines } from './passes/lines';
import { Overlays } from './passes/overlays';
import { SkyPhotographer } from './passes/panorama';
import { Picture } from './passes/picture';
import { Fixtures } from './scenery/fixtures';
import { Floor } from './scenery/floor';
import { createLamps } from './scenery/lamps';
import { type GraphicsSettings, pictureSize } from './settings';
import type { CameraPose, ScreenPoint, Shot, View } from './view';

const RADIANS_PER_DEGREE = Math.PI / 180;
/** The sphere and the court have changed all that they will by this round. */
const LATEST_ROUND = 12;
/** Besides the picture's size, the settings that decide what targets there are. */
const TARGET_SETTINGS = ['msaa', 'shadows', 'reflections'] as const;

export class SceneRenderer {
  private readonly camera: TargetCamera;
  private readonly glows: Glows;
  private readonly domes: Domes;
  private readonly joints: JointTable;
  private readonly floor: Floor;
  private readonly fixtures: Fixtures;
  private readonly environment: Environment;
  private readonly picture: Picture;
  private readonly lines: Lines;
  private readonly overlays: Overlays;
  private readonly skyPhotographer: SkyPhotographer;
  private readonly painters: Painter[];
  private readonly worldToClip = Matrix.Identity();
  private size: Size = { width: 0, height: 0 };
  private screen: Size = { width: 1, height: 1 };
  private configuredFor: GraphicsSettings | undefined;

  constructor(
    readonly gpu: Gpu,
    private arena: Arena,
  ) {
    addNoiseTextures(gpu);
    gpu.frameBlock.updateFloat('hasHalfFloats', Number(gpu.hasHalfFloatTargets));
    this.camera = createCamera(gpu, 'player', 0.15, 600);
    // Made first, so that the floor's other marks and warnings lie over zones.
    const zoneShapes = new ZoneShapes(gpu);
    this.glows = new Glows(gpu);
    this.domes = new Domes(gpu);
    this.joints = new JointTable(gpu);
    this.floor = new Floor(gpu);
    // Within a layer, solids are drawn in the order in which they are made, so those that hide the most go first.
    const actors = [
      createGolems(gpu, this.joints),
      createBots(gpu, this.joints, this.domes),
      createFigures(gpu),
      createSlabs(gpu),
    ];
    const phantoms = new Phantoms(gpu);
    this.fixtures = new Fixtures(gpu);
    this.painters = [
      () => phantoms.clear(),
      createLamps(),
      ...actors,
      createProps(this.fixtures.pieces),
      createToys(this.fixtures.pieces),
      createShards(gpu),
      createCoins(gpu),
      createShots(gpu),
      createSphere(gpu, this.domes),
      createSphereCrown(this.fixtures.pieces),
      createSphereSeal(this.fixtures.pieces),
      createGiant(gpu, this.fixtures.pieces, phantoms),
      createBotSpawns(gpu),
      createFields(gpu),
      // Later marks cover earlier ones, so warnings come after fields and coins.
      createEruptions(gpu),
      createMoveWarnings(phantoms),
      paintTelegraphs,
      createIce(gpu, this.floor.ice),
      createGrass(gpu),
      createFlags(gpu),
      createGambits(gpu, zoneShapes, this.fixtures.pieces),
      createPuzzleSigns(gpu),
      createParticles(gpu),
      createNumbers(gpu),
      paintFlashes,
      paintRingDial,
    ];
    this.environment = new Environment(gpu, this.floor.probed);
    this.picture = new Picture(gpu);
    this.lines = new Lines(gpu);
    this.overlays = new Overlays(gpu);
    this.skyPhotographer = new SkyPhotographer(gpu);
    this.setArena(arena);
  }

  /** Painters find the new arena in the next frame's context. */
  setArena(arena: Arena): void {
    this.arena = arena;
    this.floor.setArena(arena);
    this.fixtures.setArena(arena);
    this.environment.setArena(arena);
  }

  /** Remakes the targets if the settings or the canvas call for other ones. `screen` is in CSS pixels. */
  configure(settings: GraphicsSettings, canvas: Size, screen: Size): void {
    this.screen = screen;
    const size = pictureSize(settings, canvas);
    const isSameSize = size.width === this.size.width && size.height === this.size.height;
    const isSame = TARGET_SETTINGS.every((name) => settings[name] === this.configuredFor?.[name]);
    if (isSameSize && isSame) return;
    this.configuredFor = settings;
    this.size = size;
    this.picture.configure(settings, size);
    this.environment.configure(settings, size);
  }

  draw(view: View, effectState: EffectState, settings: GraphicsSettings): Shot {
    const { gpu, arena, glows, camera, environment } = this;
    const { state, blend } = view;
    const seconds = (state.tick - 1 + blend) * TICK_SECONDS;
    const pose = cameraPose(view, arena, effectState, seconds, settings.fovDegrees);
    this.frame(pose);
    gpu.drawCalls = 0;

    const lastStepTick = state.tick - (state.tick % TICKS_PER_STEP);
    gpu.frameBlock.updateFloat('stepLag', (lastStepTick + 1) * TICK_SECONDS - seconds);
    const daysOfRun = effectState.days ?? daysAtRound(state.round.number);
    const days = view.timeOfDay ?? daysOfRun;
    const followedIndex = followedIndexOf(view);
    const fight = followedIndex === null ? 0 : effectState.fight;
    gpu.frameBlock.updateFloat('fight', fight);
    gpu.frameBlock.updateFloat('lateness', Math.min(daysOfRun / daysAtRound(LATEST_ROUND), 1));
    const daylight = applyDaylight(gpu.frameBlock, days);
    environment.drawSkyMap(days, seconds);
    gpu.frameBlock.updateFloat('seconds', seconds);
    gpu.frameBlock.update();

    const pixelRadians = camera.fov / this.size.height;
    const context: FrameContext = {
      arena,
      state,
      effectState,
      settings,
      blend,
      seconds,
      eye: pose.eye,
      direction: forwardOf(pose.yaw, pose.pitch),
      followedIndex,
      wearer: view.wearer,
      hidesNumbers: view.hidesNumbers ?? false,
      guide: view.guide,
      focus: focusOf(arena, pose),
      pixelRadians,
      focalLength: this.screen.height / 2 / Math.tan(camera.fov / 2),
      screen: this.screen,
      fight,
      glare: glareOf(view),
      glows,
    };
    glows.clear(arena, followedIndex !== null);
    this.fixtures.clearMoving();
    this.domes.clear(context.glare);
    for (const paint of this.painters) paint(context);
    this.joints.flush();
    glows.uploadLights(arena, settings.lamps);

    // One pixel is enough to make a driver finish a shader.
    if (gpu.isWarmingUp) gpu.engine.enableScissor(0, 0, 1, 1);
    environment.drawShadows(daylight, settings, context.focus);
    if (settings.reflections !== 'off') environment.drawReflections(camera, pose, arena);
    aimCamera(camera, pose.eye, pose.yaw, pose.pitch);
    openCutaway(gpu, context);
    this.worldToClip.copyFrom(lookThrough(gpu, camera, { metres: 0, perMetre: pixelRadians }));
    this.picture.draw(settings);
    closeCutaway(gpu);
    this.lines.draw(view.lines);
    this.overlays.draw(view, effectState.health);
    gpu.engine.disableScissor();
    return { ...pose, timeOfDay: days % 1 };
  }

  /** Uses every shader once, so that none makes the game hitch when its effect first shows. */
  warmUpShaders(view: View, effectState: EffectState, settings: GraphicsSettings): void {
    this.gpu.isWarmingUp = true;
    this.draw(view, effectState, settings);
    this.gpu.isWarmingUp = false;
  }

  /** The sky of the last frame. */
  panorama(): Texels {
    return this.skyPhotographer.shoot();
  }

  /** On a tall screen the view widens, so that as much shows from side to side as on a square one. */
  private frame({ fovDegrees }: CameraPose): void {
    const { engine } = this.gpu;
    const tallness = Math.max(engine.getRenderHeight(true) / engine.getRenderWidth(true), 1);
    this.camera.fov = 2 * Math.atan(Math.tan((fovDegrees * RADIANS_PER_DEGREE) / 2) * tallness);
  }

  directionThrough({ x, y }: { x: number; y: number }): Vec3 {
    const clipToWorld = Matrix.Invert(this.worldToClip);
    const far = Vector3.TransformCoordinates(new Vector3(x, y, 1), clipToWorld);
    return normalize(subtract(far, this.camera.position));
  }

  project({ x, y, z }: ReadonlyVec3): ScreenPoint {
    const m = this.worldToClip.asArray();
    const depth = x * m[3] + y * m[7] + z * m[11] + m[15];
    const scale = 1 / Math.max(Math.abs(depth), 1e-6);
    return {
      x: (x * m[0] + y * m[4] + z * m[8] + m[12]) * scale,
      y: (x * m[1] + y * m[5] + z * m[9] + m[13]) * scale,
      isBehind: depth < 0,
    };
  }
}
