// What each mark does to its body.

import { forwardOf } from '../../math/heading';
import { TURN } from '../../math/trig';
import {
  type ReadonlyVec3,
  UP,
  ZERO,
  add,
  addScaled,
  atHeight,
  copy,
  distance,
  dot,
  flatLength,
  length,
  limitLength,
  normalize,
  scale,
  subtract,
} from '../../math/vec3';
import { setBodyMass, setBodySpin } from '../../physics/bodies';
import { addJoint, removeJoints } from '../../physics/joints';
import { botsAround } from '../bots/foes';
import { enterMode, overturnBot } from '../bots/states';
import { creditLaunch, launchOf, sparesPlayer } from '../combat/credit';
import { harm, strikeGolem } from '../combat/strikes';
import { bodySpecOf } from '../core/body-specs';
import { TICKS_PER_SECOND, TICK_SECONDS } from '../core/command';
import type { Content, Game, MarkDef } from '../core/context';
import { isHeld, isLiving, isLoose, playerWithId } from '../core/entities';
import { addVelocity, setVelocity, steer } from '../core/motion';
import type { Mark, MovingEntity } from '../core/state';
import { ticksIn } from '../core/timer';
import { halfSizeOfBody, takeHold } from '../weapons/carrying';
import { slideAlongSolids } from '../world/solidity';
import { hasFloorWithin } from '../world/surfaces';
import { blast } from './effects';
import { addMark, endMark, markOn, movingWithId } from './marks';

const BURN_TICKS = ticksIn(0.5);
const SPREAD_RANGE = 2.2;
const FUSE_REACH = 0.1;
const GLIDE = { range: 14, speed: 19, turning: 120, height: 1 };
const REEL = {
  afterTicks: ticksIn(0.8),
  speed: 15,
  stiffness: 90,
  catchRange: 2.6,
  strikeRange: 1.5,
  facing: 0.3,
};
const LEASH = { length: 2.5, stiffness: 9 };
const CIRCLE = { radius: 2.7, turnsASecond: 0.85, drop: 0.35, stiffness: 10, topSpeed: 22 };

const burning: MarkDef = {
  onTick(game, { life, launch }, body) {
    if (life.left % BURN_TICKS !== 0) return;
    const seconds = life.left / TICKS_PER_SECOND;
    for (const bot of botsAround(game, body.motion.position, SPREAD_RANGE, body.id)) {
      if (!markOn(game.state, bot.id, 'burning'))
        addMark(game, 'burning', bot, seconds, { launch });
    }
    if (body.kind === 'bot') harm(game, body, game.tuning.queenGambits.burnDamage, launch, 'blast');
  },
  onImpact(game, { life, launch }, _, other) {
    if (other?.kind === 'bot' && other.allyOf === null)
      addMark(game, 'burning', other, life.total / TICKS_PER_SECOND, { launch });
  },
};

/** It slides as on ice, and one good knock shatters it. */
const frozen: MarkDef = {
  frailty: ({ cause }) => (cause === 'impact' ? 2.5 : 1),
  onTick(game, _, body) {
    if (body.kind === 'bot') enterMode(game, body, 'overturned', 2 * TICK_SECONDS);
    setBodySpin(game.physics, body.id, ZERO);
  },
};

const floating: MarkDef = {
  onTick(game, _, body) {
    const { velocity } = body.motion;
    if (velocity.y > 0 || isHeld(game.state, body.id)) return;
    const hover = atHeight(
      scale(velocity, 0.94),
      0.9 * velocity.y + 0.95 * game.tuning.world.gravity * TICK_SECONDS,
    );
    setVelocity(game, body, hover);
    if (body.kind === 'bot') overturnBot(game, body);
  },
};

const heavy: MarkDef = {
  onEnd(game, _, body) {
    setBodyMass(game.physics, body.id, bodySpecOf(body, game.tuning)?.material.mass ?? 1);
  },
};

function detonate(game: Game, mark: Mark, place: ReadonlyVec3): void {
  if (mark.life.left <= 1) return;
  endMark(mark);
  const { fuseRadius, fuseDamage } = game.tuning.queenGambits;
  blast(game, place, fuseRadius, fuseDamage, mark.launch);
}

/** It goes off at its first impact, or as it comes down too flat for one. */
const fused: MarkDef = {
  onTick(game, mark, body) {
    if (!isLoose(body) || isHeld(game.state, body.id)) return endMark(mark);
    if (body.motion.velocity.y > 0 || markOn(game.state, body.id, 'gliding')) return;
    const { x, y, z } = halfSizeOfBody(game, body);
    if (hasFloorWithin(game, body, Math.min(x, y, z) + FUSE_REACH))
      detonate(game, mark, body.motion.position);
  },
  onImpact: detonate,
};

/** Once it is down, it slides on after the nearest bot. */
const gliding: MarkDef = {
  onTick(game, mark, body) {
    if (isHeld(game.state, body.id)) return endMark(mark);
    const [bot] = botsAround(game, body.motion.position, GLIDE.range, body.id);
    if (!bot || !hasFloorWithin(game, body, GLIDE.height)) return;
    const way = normalize(atHeight(subtract(bot.motion.position, body.motion.position), 0));
    steer(game, body, scale(way, GLIDE.speed), GLIDE.turning);
    if (isLoose(body) && mark.launch) creditLaunch(game, body, mark.launch.playerId, 'throw');
  },
};

/** It is reeled in, and caught by a golem that faces it with free hands. With `otherId`, the golem. */
const chained: MarkDef = {
  onTick(game, mark, body) {
    const owner = playerWithId(game, mark.otherId);
    if (!owner || !isLiving(owner) || !isLoose(body) || isHeld(game.state, body.id))
      return endMark(mark);
    if (mark.life.total - mark.life.left < REEL.afterTicks) return;
    endMark(markOn(game.state, body.id, 'gliding'));
    const offset = subtract(body.motion.position, addScaled(owner.motion.position, UP, 0.5));
    const isFaced = dot(normalize(atHeight(offset, 0)), forwardOf(owner.yaw)) > REEL.facing;
    if (length(offset) < REEL.catchRange && isFaced && owner.heldId === null) {
      takeHold(game, owner, body);
      game.events.push({
        type: 'grabbed',
        playerId: owner.id,
        position: copy(body.motion.position),
      });
      return endMark(mark);
    }
    if (length(offset) < REEL.strikeRange) {
      strikeGolem(game, owner, 'impact', body.motion.position, 4);
      return endMark(mark);
    }
    const wanted = scale(normalize(offset), -REEL.speed);
    slideAlongSolids(game, body, wanted);
    addVelocity(
      game,
      body,
      limitLength(subtract(wanted, body.motion.velocity), REEL.stiffness * TICK_SECONDS),
    );
    creditLaunch(game, body, owner.id, 'throw');
  },
};

/** The rope is no shorter than their distance, which it would close in one step. */
export function tieTogether(game: Game, body: MovingEntity, other: MovingEntity): void {
  const gap = distance(body.motion.position, other.motion.position);
  const kind = {
    type: 'rope',
    length: Math.max(game.tuning.kingGambits.shackleLength, gap),
  } as const;
  const end = { anchor: ZERO };
  removeJoints(game.physics, body.id);
  addJoint(game.physics, body.id, {
    kind,
    holderId: other.id,
    onHolder: end,
    onBody: end,
    collides: true,
  });
}

/** A rope joint ties it to the other, and takes in its slack when they meet. */
const shackled: MarkDef = {
  onTick: (game, mark) => void (movingWithId(game, mark.otherId) ?? endMark(mark)),
  onImpact(game, mark) {
    const [body, other] = [mark.bodyId, mark.otherId].map((id) => movingWithId(game, id));
    if (body && other) tieTogether(game, body, other);
  },
  onEnd: (game, _, body) => removeJoints(game.physics, body.id),
};

const leashed: MarkDef = {
  onTick(game, mark, body) {
    const offset = atHeight(subtract(body.motion.position, mark.anchor), 0);
    const stretch = flatLength(offset) - LEASH.length;
    // A golem that fell has been put back elsewhere.
    if (stretch > LEASH.length) return endMark(mark);
    const outward = normalize(offset);
    const excess = dot(body.motion.velocity, outward) + stretch * LEASH.stiffness;
    if (stretch > 0 && excess > 0) addVelocity(game, body, scale(outward, -excess));
  },
};

/** It swings round the golem that is its `otherId`, below the line of sight. */
const circling: MarkDef = {
  onTick(game, mark, body) {
    const owner = playerWithId(game, mark.otherId);
    if (!owner || !isLiving(owner) || !isLoose(body)) return endMark(mark);
    const yaw = game.state.tick * TICK_SECONDS * CIRCLE.turnsASecond * TURN;
    const place = addScaled(
      addScaled(owner.motion.position, forwardOf(yaw), CIRCLE.radius),
      UP,
      -CIRCLE.drop,
    );
    const swing = scale(forwardOf(yaw + TURN / 4), CIRCLE.radius * CIRCLE.turnsASecond * TURN);
    const pull = scale(subtract(place, body.motion.position), CIRCLE.stiffness);
    const wanted = limitLength(add(add(swing, pull), owner.motion.velocity), CIRCLE.topSpeed);
    slideAlongSolids(game, body, wanted);
    addVelocity(game, body, limitLength(subtract(wanted, body.motion.velocity), 2));
    creditLaunch(game, body, owner.id, 'blast');
  },
};

/** A golem that takes it or hurls it makes it its own. */
const hostile: MarkDef = {
  onTick(_, mark, body) {
    const launch = launchOf(body);
    if (launch && sparesPlayer(launch, launch.playerId)) endMark(mark);
  },
};

export const MARK_KINDS: Content['marks'] = {
  burning,
  frozen,
  floating,
  heavy,
  fused,
  gliding,
  chained,
  shackled,
  leashed,
  circling,
  hostile,
};
