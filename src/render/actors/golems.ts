import { GOLEM } from '../../arena/shapes/sizes';
import { MAX_PLAYERS } from '../../game/view/party';
import type { PlayerView } from '../../game/view/world-view';
import { UP, type Vec3, addScaled, distance, lerp, normalize, subtract } from '../../math/vec3';
import { blendGolemGait, standingGait } from '../effect-state/golem-gait';
import {
  type FrameContext,
  type Painter,
  elapsed,
  facingAt,
  flareSince,
  hitFlash,
  positionAt,
  pulseSince,
} from '../frame-context';
import type { Gpu } from '../gpu/gpu';
import { ball } from '../models/forms';
import { golemModel } from '../models/golem';
import { part, modelGeometry } from '../models/model';
import { modelBatch } from '../models/model-batch';
import { PALETTE } from '../palette';
import { poseGolem } from './golem-pose';
import { markPartyMember } from './party-marks';
import type { JointTable } from './skeleton';

/** With its back to a wall, the camera comes so close that the golem would fill the view. */
const HIDDEN_WITHIN = 1.25;

function glowHands(
  context: FrameContext,
  player: PlayerView,
  leftHand: Vec3,
  rightHand: Vec3,
): void {
  const { glows } = context;
  const boltFlare = flareSince(context, player.boltTick, 0.14);
  const orbFlare = flareSince(context, player.orbTick, 0.25);
  const charge = elapsed(context, player.cooldowns.orb) ** 4;

  glows.halo(leftHand, 0.42 + boltFlare * 0.25, PALETTE.cyan, 0.9 + boltFlare * 2);
  glows.halo(leftHand, 0.27, PALETTE.cyan, 0.3, { rim: 1, ripple: 1 });
  glows.halo(rightHand, 0.42 + orbFlare * 0.35, PALETTE.ember, 0.2 + 0.8 * charge + orbFlare * 2.5);
  glows.halo(rightHand, 0.27, PALETTE.leaf, 0.3 * charge, { rim: 1, ripple: 1 });
  glows.light(leftHand, PALETTE.cyan, 0.8 + boltFlare * 3, 4);
  glows.light(rightHand, PALETTE.ember, charge + orbFlare * 2, 4);
}

/** Marks what the golem could grab, and ties it to what it holds. */
function glowGrip(context: FrameContext, player: PlayerView, hands: Vec3[]): void {
  const { state, glows, seconds } = context;
  const id = player.heldId ?? player.grabbableId;
  const byId = (thing: { id: number }) => thing.id === id;
  const thing = state.props.find(byId) ?? state.bots.find(byId) ?? state.shards.find(byId);
  if (!thing) return;

  const center = positionAt(context, thing.motion);
  const radius = thing.kind === 'shard' ? 0.55 : 0.95;
  const isHeld = player.heldId !== null;
  glows.halo(center, radius, PALETTE.cyan, isHeld ? 0.8 : 0.22, { rim: 1, ripple: 0.8 });
  if (!isHeld) return;
  for (const hand of hands) {
    for (let bead = 0; bead < 4; bead++) {
      glows.halo(lerp(hand, center, (bead + ((seconds * 3) % 1)) / 4), 0.13, PALETTE.cyan, 2);
    }
  }
}

/** The moon is mostly ahead of the golem, which would leave its back, the side one sees, dark. */
function lightFromCamera({ glows, eye }: FrameContext, center: Vec3): void {
  const near = addScaled(center, normalize(subtract(eye, center)), 1.5);
  glows.light(addScaled(near, UP, 1.3), PALETTE.ivory, 6, 3.6);
}

export function createGolems(gpu: Gpu, joints: JointTable): Painter {
  // Each starts with a stand-in, so that its shader can compile before it is carved.
  const batches = Array.from({ length: MAX_PLAYERS }, (_, index) => {
    const golems = modelBatch(gpu, [part(ball(1, 3), { color: PALETTE.white })], {
      defines: ['JOINTED'],
    });
    const carve = gpu.backlog.prepare(() => golems.setGeometry(modelGeometry(golemModel(index))));
    return { golems, carve };
  });

  return (context) => {
    const { state, effectState, glows, seconds, blend, eye } = context;
    for (const [index, { golems, carve }] of batches.entries()) {
      golems.clear();
      const player = state.players[index];
      if (!player || player.isAway) continue;
      carve();
      const center = positionAt(context, player.motion);
      const feet = addScaled(center, UP, -GOLEM.halfHeight);
      const weights = blendGolemGait(effectState.golems.get(player.id) ?? standingGait(), blend);
      const pose = poseGolem({
        ...weights,
        feet,
        seconds,
        facing: facingAt(context, player),
        recoilLeft: pulseSince(context, player.boltTick, 0.22),
        recoilRight: pulseSince(context, player.orbTick, 0.45),
        flinch: pulseSince(context, player.hurtTick, 0.4),
      });

      glows.contactShadow(feet, 1.25, feet.y);
      markPartyMember(context, player, index, feet);
      if (player.hp > 0) {
        glowHands(context, player, pose.leftHand, pose.rightHand);
        const isFriend = context.followedIndex !== null && context.followedIndex !== index;
        if (!isFriend || player.heldId !== null)
          glowGrip(context, player, [pose.leftHand, pose.rightHand]);
        const grace = (1 - elapsed(context, player.grace)) * Math.sqrt(context.glare);
        glows.halo(center, 1.4, PALETTE.white, grace * 0.3, {
          rim: 1,
          ripple: 1,
        });
      }
      if (distance(eye, addScaled(center, UP, 0.6)) < HIDDEN_WITHIN) continue;
      lightFromCamera(context, center);

      const life = 1 - weights.fallen * 0.97;
      golems.add(feet).set('glow', life, life, life, 1);
      golems.set('look', hitFlash(context, player.hurtTick), 0, 0, joints.add(pose.joints));
    }
  };
}
