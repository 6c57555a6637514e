// Blends the golem's poses: idle, walk, jump, dash, fallen, an aim for each arm, and its moves.

import { NO_ROTATION, fromYaw, fromYawPitchRoll } from '../../math/quat';
import { mix } from '../../math/scalar';
import { type Vec3, set, vec3 } from '../../math/vec3';
import type { GolemWeights } from '../effect-state/golem-gait';
import { GOLEM_BUILD as BUILD } from '../models/golem';
import { GOLEM_GROWTHS, type RunProgress } from '../models/golem-growths';
import { GOLEM_JOINTS, type GolemJoint } from '../models/golem-joints';
import { type Joint, childOf, joint, pointOn } from './joint';

export interface Stance extends GolemWeights {
  feet: Vec3;
  facing: number;
  seconds: number;
  /** 1 at the moment of a shot or a hit, then falling. */
  recoilLeft: number;
  recoilRight: number;
  flinch: number;
  /** The follow-through of a throw, and the heave that tears a figure up. */
  hurl: number;
  heave: number;
}

/** In radians: `turn` swings the raised arm outward, and `spread` the hanging one. */
type ArmPose = readonly [turn: number, lift: number, spread: number, bend: number];

/** The left arm, then the right. */
const ARMS = {
  /** One hand steadies the load on the shoulder, and the other arm balances it. */
  carry: [
    [1.3, 1.95, 0, 1.2],
    [0, 0.1, 0.75, 0.5],
  ],
  /** One hand points at the load, and the other is drawn back to strike it. */
  charge: [
    [0.75, 1.55, 0, 0.25],
    [0.25, -1.15, 0.5, 1.9],
  ],
  hurl: [
    [0, -0.9, 0.7, 0.7],
    [0.6, 2.1, 0, 0.1],
  ],
  heave: [
    [0.1, 1.1, 0.25, 0.5],
    [0.1, 1.1, 0.25, 0.5],
  ],
  volley: [
    [0.75, 1.75, 0, 0.15],
    [0.75, 1.75, 0, 0.15],
  ],
} as const satisfies Record<string, readonly [ArmPose, ArmPose]>;

/** From the knee to the sole. */
const SHIN = 0.46;
/** How far a full crouch lifts the thigh and bends the knee. */
const CROUCH = { lift: 0.7, bend: 1.15 };

const angles = { turn: 0, lift: 0, spread: 0, bend: 0 };
const grown = GOLEM_GROWTHS.map(joint);
const growthSocket = vec3();

function blendArm(move: keyof typeof ARMS, side: number, weight: number, pitch = 0): void {
  const [turn, lift, spread, bend] = ARMS[move][side < 0 ? 0 : 1];
  angles.turn = mix(angles.turn, turn, weight);
  angles.lift = mix(angles.lift, lift + pitch, weight);
  angles.spread = mix(angles.spread, spread, weight);
  angles.bend = mix(angles.bend, bend, weight);
}

function arm(chest: Joint, side: number, lean: number, stance: Stance): [Joint, Joint] {
  const { phase, walk, air, dash, carry, charge, fallen, pitch, seconds } = stance;
  const isLeft = side < 0;
  const aim = (isLeft ? stance.aimLeft : stance.aimRight) * (1 - fallen);
  const recoil = isLeft ? stance.recoilLeft : stance.recoilRight;

  const swing = Math.cos(phase) * side * 0.6 * walk * (1 - air) + Math.sin(seconds * 1.6) * 0.03;
  const hanging = swing - dash * 0.9 + fallen * 0.7;
  angles.turn = 0;
  angles.lift = mix(hanging, Math.PI / 2 + pitch - lean - 0.4 - recoil * 0.55, aim);
  // The arms aim from wide apart, so that both hands show from behind.
  angles.spread = mix(0.34 + air * 0.5, 0.62, aim);
  angles.bend = mix(0.35 + walk * 0.5 + air * 0.3, 0.7 + recoil * 0.6, aim);

  blendArm('volley', side, stance.volley, pitch * 0.7 + Math.sin(seconds * 45 + side) * 0.07);
  const balance = stance.burden * (1 - aim) * (1 - stance.volley);
  blendArm('carry', side, isLeft ? carry : carry * balance);
  blendArm('charge', side, stance.brace, isLeft ? pitch * 0.6 : (1 - charge) * 0.9);
  blendArm('heave', side, stance.heave);
  blendArm('hurl', side, Math.min(stance.hurl * 1.5, 1), isLeft ? 0 : pitch * 0.6);

  const { turn, lift, spread, bend } = angles;
  const socket = vec3(side * BUILD.shoulderSpread, BUILD.shoulderHeight, 0);
  const upper = childOf(chest, socket, fromYawPitchRoll(-side * turn, lift, side * spread));
  return [upper, childOf(upper, vec3(0, -BUILD.upperArm, 0), fromYawPitchRoll(0, bend))];
}

function leg(hips: Joint, side: number, crouch: number, stance: Stance): [Joint, Joint] {
  const { phase, walk, air, dash, fallen, burden, charge, hurl } = stance;
  // A laden golem takes short, low steps, on feet that are wide apart.
  const pace = walk * (1 - 0.35 * burden);
  const lunge = (hurl - charge) * side * 0.3 * (1 - walk);
  const stride = -Math.cos(phase) * side * 0.75 * pace + 0.12 + crouch * CROUCH.lift + lunge;
  const kneeLift = Math.max(Math.sin(phase) * side, 0) * 1.2 * pace + 0.22 + crouch * CROUCH.bend;
  const leap = Math.max(air, dash);
  const lift = mix(mix(stride, 0.3 + side * 0.45, leap), 0.25, fallen);
  const bend = mix(mix(kneeLift, 0.9, leap), 1.75, fallen);

  const socket = vec3(side * BUILD.hipSpread, -0.07, 0);
  const splay = fromYawPitchRoll(
    side * -(0.12 + crouch * 0.4),
    lift,
    side * (0.07 + crouch * 0.15),
  );
  const thigh = childOf(hips, socket, splay);
  return [thigh, childOf(thigh, vec3(0, -BUILD.thigh, 0), fromYawPitchRoll(0, -bend))];
}

/** How far the hips sink, so that the feet stay on the floor. */
function dropOf(crouch: number): number {
  const thigh = BUILD.thigh * (1 - Math.cos(0.12 + crouch * CROUCH.lift));
  return thigh + SHIN * (1 - Math.cos(0.1 + crouch * (CROUCH.bend - CROUCH.lift)));
}

/** The joints of the growths hold until the next call. */
export function poseGolem(
  stance: Stance,
  run: RunProgress,
): { joints: Joint[]; leftHand: Vec3; rightHand: Vec3 } {
  const { phase, walk, air, dash, fallen, hipYaw, pitch, seconds, flinch } = stance;
  const { carry, burden, brace, charge, hurl, heave, volley } = stance;
  const stepping = walk * (1 - air);
  const root: Joint = { position: stance.feet, rotation: fromYaw(stance.facing), size: 1 };

  const crouch = Math.min(
    burden * 0.55 + brace * 0.35 + charge * 0.4 + hurl * 0.7 + heave + volley * 0.3,
    1.2,
  );
  const bob = (Math.abs(Math.sin(phase)) - 0.7) * 0.11 * stepping * (1 + burden * 0.6);
  const sway = Math.sin(phase) * (0.06 + burden * 0.09) * stepping;
  const hipHeight = BUILD.hipHeight + bob - fallen * 0.3 - dropOf(crouch);
  // It winds up to the left, out of the way of the camera's view of the load.
  const hipPlace = vec3(-0.25 * brace, hipHeight, 0.12 * charge - 0.3 * hurl);
  const hips = childOf(root, hipPlace, fromYawPitchRoll(hipYaw, 0, sway));

  const breath = Math.sin(seconds * 1.6) * 0.012;
  const strain = Math.sin(seconds * 50) * 0.015 * charge ** 8;
  const effort = charge * 0.1 - burden * 0.14 - hurl * 0.55 - heave * 0.6 + volley * 0.12;
  const lean =
    -0.08 - stepping * 0.1 - dash * 0.45 - fallen * 0.7 + flinch * 0.4 + pitch * 0.25 + effort;
  const recoil = (stance.recoilLeft - stance.recoilRight) * 0.1;
  const twist = Math.cos(phase) * 0.12 * stepping + recoil - charge * 0.7 + hurl * 0.7 + strain;
  // It leans away from what is on its shoulder, which also takes its horns out of that.
  const shouldering = carry * (1 - brace) * (1 - heave);
  const tilt = brace * 0.26 - shouldering * (0.14 + burden * 0.14);
  const chest = childOf(
    hips,
    vec3(0, 0.12 + breath, 0),
    fromYawPitchRoll(twist - hipYaw, lean, tilt - sway),
  );
  const nod = mix(pitch * 0.7 - lean * 0.7, -0.5, fallen);
  const head = childOf(
    chest,
    vec3(0, 0.69, -0.1),
    fromYawPitchRoll(-twist, nod, shouldering * -0.1),
  );

  const [leftArm, leftForearm] = arm(chest, -1, lean, stance);
  const [rightArm, rightForearm] = arm(chest, 1, lean, stance);
  const [leftThigh, leftShin] = leg(hips, -1, crouch, stance);
  const [rightThigh, rightShin] = leg(hips, 1, crouch, stance);
  const body: Record<GolemJoint, Joint> = {
    hips,
    chest,
    head,
    leftArm,
    leftForearm,
    rightArm,
    rightForearm,
    leftThigh,
    leftShin,
    rightThigh,
    rightShin,
  };

  const joints = GOLEM_JOINTS.map((name) => body[name]);
  GOLEM_GROWTHS.forEach((growth, index) => {
    const own = childOf(
      body[growth.on],
      set(growthSocket, ...growth.socket),
      NO_ROTATION,
      grown[index],
    );
    own.size = growth.size(run);
    joints.push(own);
  });
  const fist = vec3(0, -BUILD.forearm - 0.06, 0);
  return { joints, leftHand: pointOn(leftForearm, fist), rightHand: pointOn(rightForearm, fist) };
}
