import { GOLEM } from '../../arena/shapes/sizes';
import { type Outfit, PLAIN_OUTFIT } from '../../game/view/outfits';
import { MAX_PLAYERS, golemColor } from '../../game/view/party';
import type { PlayerView } from '../../game/view/world-view';
import { smoothstep } from '../../math/scalar';
import { UP, type Vec3, addScaled, distance, normalize, subtract } from '../../math/vec3';
import { blendGolemGait, burdenOf, standingGait } from '../effect-state/golem-gait';
import { Signs } from '../effects/signs';
import {
  type FrameContext,
  type Painter,
  elapsed,
  facingAt,
  flareSince,
  hitFlash,
  positionAt,
  pulseSince,
  secondsSince,
} from '../frame-context';
import type { Gpu } from '../gpu/gpu';
import { ball } from '../models/forms';
import { golemModel } from '../models/golem';
import { liveryOf } from '../models/golem-livery';
import { part, modelGeometry } from '../models/model';
import { modelBatch } from '../models/model-batch';
import { PALETTE, rgb } from '../palette';
import { lastDeed } from './golem-deeds';
import { poseGolem } from './golem-pose';
import { markGrabbable, paintGrip } from './grip';
import { paintArmour, paintSpentArmour } from './orbits';
import { markPartyMember } from './party-marks';
import { fitRim } from './rim';
import type { JointTable } from './skeleton';
import { paintThrowArc } from './throw-arc';
import { paintTornGround } from './torn-ground';

/** In a fall past a cliff, the camera may come so close that the golem would fill the view. */
const HIDDEN_WITHIN = 1.25;
/** What a round adds to the golem grows in this time. */
const GROWING_SECONDS = 1.2;
/** As a share of a bot's rim. */
const OUTLINE_WIDTH = 0.85;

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
  glows.light(leftHand, PALETTE.cyan, 0.8 + boltFlare * 3, 4);
  if (player.stats.lacks.orb) return;
  glows.halo(rightHand, 0.42 + orbFlare * 0.35, PALETTE.ember, 0.2 + 0.8 * charge + orbFlare * 2.5);
  glows.halo(rightHand, 0.27, PALETTE.leaf, 0.3 * charge, { rim: 1, ripple: 1 });
  glows.light(rightHand, PALETTE.ember, charge + orbFlare * 2, 4);
}

/** Rises quickly to 1, stays a moment, and is back at 0 after `seconds`. */
function swingSince(context: FrameContext, tick: number, seconds: number): number {
  const age = secondsSince(context, tick);
  return smoothstep(0, 0.07, age) * smoothstep(seconds, seconds * 0.3, age);
}

/** A heavier throw pulls the golem further after it, and for longer. */
function hurlOf(context: FrameContext, player: PlayerView): number {
  const thrown = lastDeed(context, player, 'threw');
  if (!thrown) return 0;
  const burden = burdenOf(thrown.event.mass);
  const depth = 0.35 + 0.6 * burden + 0.2 * thrown.event.charge;
  return depth * swingSince(context, thrown.tick, 0.25 + 0.65 * burden);
}

function heaveOf(context: FrameContext, player: PlayerView): number {
  const torn = lastDeed(context, player, 'uprooted');
  return torn ? swingSince(context, torn.tick, 0.45) : 0;
}

function paintMoves(
  context: FrameContext,
  signs: Signs,
  player: PlayerView,
  index: number,
  hand: Vec3,
): void {
  const color = rgb(golemColor(index));
  paintArmour(context, signs, player);
  if (index === context.followedIndex) {
    markGrabbable(context, signs, player, color);
    paintThrowArc(context, signs, player, color);
  }
  paintGrip(context, signs, player, color, hand);
}

/** The moon is mostly ahead of the golem, which would leave its back, the side one sees, dark. */
function lightFromCamera({ glows, eye }: FrameContext, center: Vec3): void {
  const near = addScaled(center, normalize(subtract(eye, center)), 1.5);
  glows.light(addScaled(near, UP, 1.3), PALETTE.ivory, 6, 3.6);
}

export function createGolems(gpu: Gpu, joints: JointTable): Painter {
  // Each starts with a stand-in, so that its shader can compile before it is carved.
  const batches = Array.from({ length: MAX_PLAYERS }, (_, index) => {
    const standIn = [part(ball(1, 3), { color: PALETTE.white })];
    const golems = modelBatch(gpu, standIn, { defines: ['JOINTED'] });
    const outline = modelBatch(gpu, standIn, {
      shader: 'solid/outline',
      vertex: 'solid/model',
      defines: ['JOINTED', 'SILHOUETTE'],
      layer: 'mark',
      blend: 'over',
      alsoIn: [],
    });
    let carved: string | undefined;
    /** Another outfit is only other vertices, so it links no shader. */
    function carve(outfit: Outfit, isInParty: boolean): void {
      const livery = liveryOf(outfit, isInParty || index > 0 ? index : null);
      if (carved === livery.key) return;
      carved = livery.key;
      const geometry = modelGeometry(golemModel(livery));
      for (const batch of [golems, outline]) batch.setGeometry(geometry);
    }
    gpu.backlog.doAhead(() => carved ?? carve(PLAIN_OUTFIT, false));
    return { golems, outline, carve };
  });

  const signs = new Signs(gpu);

  return (context) => {
    const { state, effectState, glows, seconds, blend, eye, wearer } = context;
    const { number, startTick } = state.round;
    const round = number - smoothstep(GROWING_SECONDS, 0, secondsSince(context, startTick));
    signs.clear();
    paintTornGround(context, signs);
    paintSpentArmour(context, signs);
    for (const [index, { golems, outline, carve }] of batches.entries()) {
      golems.clear();
      outline.clear();
      const player = state.players[index];
      if (!player || player.isAway) continue;
      carve(wearer?.playerIndex === index ? wearer.outfit : PLAIN_OUTFIT, state.players.length > 1);
      const center = positionAt(context, player.motion);
      const feet = addScaled(center, UP, -GOLEM.halfHeight);
      const weights = blendGolemGait(effectState.golems.get(player.id) ?? standingGait(), blend);
      const pose = poseGolem(
        {
          ...weights,
          feet,
          seconds,
          facing: facingAt(context, player),
          recoilLeft: pulseSince(context, player.boltTick, 0.22),
          recoilRight: pulseSince(context, player.orbTick, 0.45),
          flinch: pulseSince(context, player.hurtTick, 0.4),
          hurl: hurlOf(context, player),
          heave: heaveOf(context, player),
        },
        { round, player },
      );

      glows.contactShadow(feet, 1.25, feet.y);
      markPartyMember(context, player, index, feet);
      if (player.hp > 0) {
        glowHands(context, player, pose.leftHand, pose.rightHand);
        paintMoves(context, signs, player, index, pose.leftHand);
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
      const firstJoint = joints.add(pose.joints);
      golems.set('look', hitFlash(context, player.hurtTick), 0, 0, firstJoint);
      if (index !== context.followedIndex || context.fight === 0) continue;
      fitRim(outline, context);
      outline.add(feet).set('glow').set('look', OUTLINE_WIDTH, context.fight, 0, firstJoint);
    }
  };
}
