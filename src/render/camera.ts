import { type Arena, placementsOf } from '../arena/arena';
import { TICK_SECONDS } from '../game/core/command';
import type { GameEvent } from '../game/core/events';
import { type AimRig, EYE_CLEARANCE, aimRig } from '../game/view/aim-rig';
import { type Feel, PLAIN_FEEL, weightOfImpact } from '../game/view/feel';
import type { EntityId, PlayerView } from '../game/view/world-view';
import { forwardOf, pitchOf, rightOf, yawOf } from '../math/heading';
import { mix } from '../math/scalar';
import { type Vec3, addScaled, copy, distance, flatLength, subtract, vec3 } from '../math/vec3';
import type { EffectState } from './effect-state/effect-state';
import { followedIndexOf, positionAt, pulseSince } from './frame-context';
import type { CameraPose, View } from './view';

type ByEvent = Partial<Record<GameEvent['type'], number>>;

const SHAKE_TICKS = 21;
/** Less than the clearance that the eye keeps from the floor. */
const MAX_SHAKE = 0.11;
const KICK_SECONDS = 0.3;
/** At its full strength a kick moves the eye this far ahead, and narrows the view by this share. */
const KICK = { metres: 0.4, zoom: 0.035 };
/** Of a kick, for an impact that is not the golem's own doing, up to this far from it. */
const BYSTANDER = { share: 0.5, metres: 5 };

/** In metres, wherever the camera is. */
const SHAKES: ByEvent = { coreDied: 0.12, shieldBroke: 0.12, boardCleared: 0.12 };
/** Each is divided by its distance. */
const NEARBY_SHAKES: ByEvent = {
  blast: 0.5,
  botKilled: 0.5,
  figureBroke: 0.5,
  giantRose: 1.2,
  giantLanded: 1.8,
  giantStunned: 2.4,
  giantPhased: 1.4,
  giantDied: 4,
  slabShed: 0.25,
};

/** How far an event shakes the camera, in metres. */
function shakeOf(event: GameEvent, eye: Vec3, golemId?: EntityId): number {
  if (event.type === 'hit' && event.targetId === golemId && event.damage > 0) return 0.1;
  const nearby = NEARBY_SHAKES[event.type];
  if (nearby && 'position' in event) return nearby / (distance(event.position, eye) + 3);
  return SHAKES[event.type] ?? 0;
}

/** Moves the eye and never turns it, so that the crosshair stays true. */
function shaken(
  eye: Vec3,
  yaw: number,
  view: View,
  effectState: EffectState,
  seconds: number,
): Vec3 {
  const golemId = view.state.players[followedIndexOf(view) ?? 0]?.id;
  let shake = 0;
  for (const { tick, event } of effectState.recent) {
    if (view.state.tick - tick > SHAKE_TICKS) continue;
    shake += shakeOf(event, eye, golemId) * pulseSince(view, tick, SHAKE_TICKS * TICK_SECONDS);
  }
  shake = Math.min(shake * (view.feel ?? PLAIN_FEEL).shake, MAX_SHAKE);
  const moved = addScaled(eye, rightOf(yaw), Math.sin(seconds * 67) * shake);
  moved.y += Math.sin(seconds * 83 + 1) * shake;
  return moved;
}

/** From 0 to `feel.kick`, by the heaviest of the impacts just past. */
function kickOf(view: View, { recent }: EffectState, golem: PlayerView, feel: Feel): number {
  let kick = 0;
  for (const { tick, event } of recent) {
    if (event.type !== 'impact') continue;
    const weight = weightOfImpact(event.impulse, feel);
    if (weight === null) continue;
    const nearness = Math.min(
      BYSTANDER.metres / distance(event.position, golem.motion.position),
      1,
    );
    const share = event.throwerId === golem.id ? 1 : BYSTANDER.share * nearness ** 2;
    kick = Math.max(kick, mix(0.3, 1, weight) * share * pulseSince(view, tick, KICK_SECONDS));
  }
  return kick * feel.kick;
}

/** Cover dithers away, so only the floor shortens the boom, and the golem stays in view. */
function eyeBehind({ shoulder, eye, direction }: AimRig, boom: number): Vec3 {
  const headroom = shoulder.y - EYE_CLEARANCE;
  // A falling golem has cliffs around it.
  if (headroom < 0) return eye;
  const reach = direction.y > 0 ? Math.min(boom, headroom / direction.y) : boom;
  return addScaled(shoulder, direction, -Math.max(reach, distance(eye, shoulder)));
}

/** Swings slowly before the board, and looks a little left, to leave room for the title. */
function showcasePose({ state }: View, arena: Arena, seconds: number): CameraPose {
  const board = placementsOf(arena, 'board')[0]?.position ?? vec3();
  const toSphere = subtract(state.sphere.position, board);
  const heading = flatLength(toSphere) > 1 ? yawOf(toSphere) : 0;
  const focus = addScaled({ ...board, y: 2.1 }, forwardOf(heading), 2.5);
  const yaw = heading + 0.12 + Math.sin(seconds * 0.09) * 0.3;
  const pitch = -0.15 + Math.sin(seconds * 0.13) * 0.025;
  return {
    eye: addScaled(focus, forwardOf(yaw, pitch), -21),
    yaw: yaw + 0.26,
    pitch,
    fovDegrees: 46,
  };
}

export function cameraPose(
  view: View,
  arena: Arena,
  effectState: EffectState,
  seconds: number,
  fovDegrees: number,
): CameraPose {
  const { viewpoint } = view;
  if (viewpoint.kind === 'fixed') {
    const direction = subtract(viewpoint.target, viewpoint.eye);
    return {
      eye: copy(viewpoint.eye),
      yaw: yawOf(direction),
      pitch: pitchOf(direction),
      fovDegrees: viewpoint.fovDegrees ?? fovDegrees,
    };
  }

  const player = viewpoint.kind === 'follow' && view.state.players[viewpoint.playerIndex];
  const isSteady = view.comfort?.isMotionReduced;
  if (!player) return showcasePose(view, arena, isSteady ? 0 : seconds);
  const { yaw, pitch, probe } = viewpoint;
  const { feel = PLAIN_FEEL } = view;
  const rig = aimRig(positionAt(view, player.motion), yaw, pitch, probe, feel.cameraDistance);
  const eye = eyeBehind(rig, feel.cameraDistance);
  if (isSteady) return { eye, yaw, pitch, fovDegrees };

  // Along the line of sight, which keeps the crosshair true.
  const kick = kickOf(view, effectState, player, feel);
  const lunge = Math.min(kick * KICK.metres, distance(eye, rig.shoulder));
  const gait = effectState.golems.get(player.id);
  const charge = gait ? mix(gait.before.charge, gait.now.charge, view.blend) : 0;
  return {
    eye: shaken(addScaled(eye, rig.direction, lunge), yaw, view, effectState, seconds),
    yaw,
    pitch,
    fovDegrees: (fovDegrees - charge * feel.chargeZoom) * (1 - kick * KICK.zoom),
  };
}
