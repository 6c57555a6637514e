// What each toy is built from: its moving parts, and the joints that hold each.

import type { ToyPlacement } from '../../arena/arena';
import {
  BUMPER,
  CHAIN,
  GATE,
  GIBBET,
  LANTERN,
  RAM,
  WRECKING_BALL_RADIUS,
  pointOnToy,
} from '../../arena/toys';
import {
  NO_ROTATION,
  type ReadonlyQuat,
  compose,
  fromYaw,
  fromYawPitchRoll,
} from '../../math/quat';
import { TURN } from '../../math/trig';
import { type ReadonlyVec3, type Vec3, ZERO, add, vec3 } from '../../math/vec3';
import type { Material } from '../../physics/bodies';
import type { JointKind, JointSpec } from '../../physics/joints';
import { type Shape, ball, box, prism } from '../../physics/shapes';
import type { Tuning } from '../tuning/tuning-schema';
import type { ToyPartKind } from '../view/names';

export interface PartPlan {
  part: ToyPartKind;
  /** Where it rests. */
  center: Vec3;
  /** The world holds a toy's first part, and each part holds the next. */
  joints: Omit<JointSpec, 'holderId'>[];
}

export const TOY_SHAPES: Record<ToyPartKind, Shape> = {
  link: { type: 'capsule', radius: CHAIN.radius, halfHeight: CHAIN.linkLength / 2 },
  wreckingBall: ball(WRECKING_BALL_RADIUS),
  gate: box(GATE.leafHalfSize),
  ram: box(RAM.halfSize),
  bumper: prism(BUMPER.radius, BUMPER.halfHeight),
  lantern: prism(LANTERN.radius, LANTERN.halfHeight),
};

/** A lighter chain would stretch under its ball. */
const LINK_MASS_SHARE = 0.08;
const X_UP = fromYawPitchRoll(0, 0, TURN / 4);
const X_FORWARD = fromYaw(TURN / 4);

export function toyMaterial(
  part: ToyPartKind,
  tuning: Tuning,
): Pick<Material, 'mass'> & Partial<Material> {
  const { mass, damping, bounce } = tuning.wreckingBall;
  switch (part) {
    case 'link':
      return { mass: mass * LINK_MASS_SHARE, linearDamping: damping, angularDamping: 4 };
    case 'wreckingBall':
      return { mass, bounce, linearDamping: damping, angularDamping: 2 };
    case 'bumper': {
      // A spring's own damping acts only along it, and would leave the bumper circling its foot.
      const { bumper } = tuning;
      return {
        mass: bumper.mass,
        bounce: bumper.bounce,
        linearDamping: bumper.damping / bumper.mass,
      };
    }
    case 'lantern':
      return { mass: tuning.lantern.mass, angularDamping: 2 };
    default:
      return { mass: tuning[part].mass, bounce: tuning[part].bounce };
  }
}

export function planToy(toy: ToyPlacement, tuning: Tuning): PartPlan[] {
  const { gate, ram, bumper } = tuning;
  switch (toy.kind) {
    case 'wreckingBall':
      return planChain(toy);
    case 'gate': {
      const motor = { stiffness: 4 * gate.torque, damping: 2 * gate.torque, maxForce: gate.torque };
      const hinge: JointKind = { type: 'hinge', min: -gate.swing, max: gate.swing, motor };
      const edge = vec3(-GATE.leafHalfSize.x, 0, 0);
      return [heldByWorld(toy, 'gate', vec3(0, GATE.leafHeight, 0), [hinge], edge, X_UP)];
    }
    case 'ram': {
      const { returnForce } = ram;
      const motor = { stiffness: 2 * returnForce, damping: 2 * returnForce, maxForce: returnForce };
      const slider: JointKind = { type: 'slider', min: 0, max: toy.travel, motor };
      return [heldByWorld(toy, 'ram', vec3(0, RAM.height, 0), [slider], ZERO, X_FORWARD)];
    }
    case 'bumper': {
      const kinds: JointKind[] = [
        { type: 'plane' },
        { type: 'spring', stiffness: bumper.stiffness, damping: 0 },
        { type: 'rope', length: bumper.reach },
      ];
      return [heldByWorld(toy, 'bumper', vec3(0, BUMPER.height, 0), kinds)];
    }
    case 'hangingLamp': {
      const center = vec3(0, GIBBET.hookHeight - LANTERN.drop, -GIBBET.reach);
      return [heldByWorld(toy, 'lantern', center, [{ type: 'ball' }], vec3(0, LANTERN.drop, 0))];
    }
  }
}

function planChain(toy: ToyPlacement): PartPlan[] {
  const half = CHAIN.linkLength / 2;
  const hung = (part: ToyPartKind, linksAbove: number, drop: number): PartPlan => {
    const center = vec3(0, CHAIN.top - linksAbove * CHAIN.linkLength - drop, 0);
    const anchor = vec3(0, drop, 0);
    if (linksAbove === 0) return heldByWorld(toy, part, center, [{ type: 'ball' }], anchor);
    const onHolder = { anchor: vec3(0, -half, 0) };
    const joints = [{ kind: { type: 'ball' as const }, onHolder, onBody: { anchor } }];
    return { part, center: pointOnToy(toy, center), joints };
  };
  const links = Array.from({ length: CHAIN.links }, (_, index) => hung('link', index, half));
  return [...links, hung('wreckingBall', CHAIN.links, WRECKING_BALL_RADIUS)];
}

/** `center` is in the toy's space, and `anchor` and `frame` are in the part's. */
function heldByWorld(
  toy: ToyPlacement,
  part: ToyPartKind,
  center: Vec3,
  kinds: JointKind[],
  anchor: ReadonlyVec3 = ZERO,
  frame: ReadonlyQuat = NO_ROTATION,
): PartPlan {
  const onHolder = {
    anchor: pointOnToy(toy, add(center, anchor)),
    frame: compose(fromYaw(toy.yaw), frame),
  };
  const joints = kinds.map((kind) => ({ kind, onHolder, onBody: { anchor, frame } }));
  return { part, center: pointOnToy(toy, center), joints };
}
