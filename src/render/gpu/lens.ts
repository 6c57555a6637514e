import { fromYawPitchRoll, quat } from '../../math/quat';
import type { ReadonlyVec3 } from '../../math/vec3';
import { Matrix, Quaternion, TargetCamera, Vector3 } from './babylon';
import { type ExtraView, LAYERS } from './drawing';
import type { Gpu } from './gpu';
import type { Tolerance } from './sight';

const turn = quat();
const viewProjection = new Matrix();
const unproject = new Matrix();

export function createCamera(gpu: Gpu, name: string, near: number, far: number): TargetCamera {
  const camera = new TargetCamera(name, Vector3.Zero(), gpu.scene);
  camera.rotationQuaternion = new Quaternion();
  camera.updateUpVectorFromRotation = true;
  camera.minZ = near;
  camera.maxZ = far;
  return camera;
}

export function aimCamera(camera: TargetCamera, eye: ReadonlyVec3, yaw: number, pitch: number) {
  fromYawPitchRoll(yaw, pitch, 0, turn);
  camera.position.set(eye.x, eye.y, eye.z);
  camera.rotationQuaternion?.set(turn.x, turn.y, turn.z, turn.w);
}

export function makeOrthographic(camera: TargetCamera, width: number, height: number): void {
  camera.mode = TargetCamera.ORTHOGRAPHIC_CAMERA;
  camera.orthoLeft = -width / 2;
  camera.orthoRight = width / 2;
  camera.orthoBottom = -height / 2;
  camera.orthoTop = height / 2;
}

/** Makes the following draws look through `camera`. The result holds until the next call. */
export function lookThrough(
  { viewBlock, sight }: Gpu,
  camera: TargetCamera,
  tolerance?: Tolerance,
): Matrix {
  const view = camera.getViewMatrix(true);
  view.multiplyToRef(camera.getProjectionMatrix(true), viewProjection);
  viewProjection.invertToRef(unproject);
  sight.aim(viewProjection.asArray(), camera.position, tolerance);
  const axes = view.asArray();

  viewBlock.updateMatrix('worldToClip', viewProjection);
  viewBlock.updateMatrix('clipToWorld', unproject);
  viewBlock.updateVector3('eye', camera.position);
  viewBlock.updateFloat3('viewRight', axes[0], axes[4], axes[8]);
  viewBlock.updateFloat3('viewUp', axes[1], axes[5], axes[9]);
  viewBlock.update();
  return viewProjection;
}

/** Draws the world, or the part of it that shows in an extra view. */
export function drawWorld(gpu: Gpu, view?: ExtraView): void {
  for (const layer of LAYERS) {
    for (const drawing of gpu.drawings) {
      if (drawing.layer === layer && (!view || drawing.alsoIn.includes(view))) drawing.draw(view);
    }
  }
}
