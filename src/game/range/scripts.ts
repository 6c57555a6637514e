// How things are launched on the range. The golem acts by ordinary commands.

import type { PropKind } from '../../arena/props';
import { pitchOf, yawOf } from '../../math/heading';
import { type ReadonlyVec3, subtract, vec3 } from '../../math/vec3';
import { setBodyMass } from '../../physics/bodies';
import { figureCenter } from '../core/body-specs';
import { BUTTON, type Command, NO_COMMAND, encodeCommand } from '../core/command';
import type { Game } from '../core/context';
import { type Mover, setVelocity } from '../core/motion';
import type { Player } from '../core/state';
import { ticksIn } from '../core/timer';
import { placeFigure, placePlayer, placeProp } from '../edits/staging';
import { shoulderOf } from '../view/aim-rig';
import { clearanceProbe } from '../weapons/aim';
import { CREST, START_Z } from './arena';
import type { Script, Trial } from './trial';

/** Sets out a thing to throw, and gives the point to look at while grabbing it. */
export type Load = (game: Game) => ReadonlyVec3;
/** Sets out what is thrown at. The first of them is aimed at. */
export type Targets = (game: Game) => [Mover, ...Mover[]];

const SETTLE_TICKS = ticksIn(0.3);
/** For a grabbed thing to reach the shoulder, and for a charged one to steady in front. */
const LIFT_TICKS = ticksIn(0.8);
const STEADY_TICKS = ticksIn(0.3);
const RUN_UP_TICKS = ticksIn(0.8);
const IN_REACH = vec3(0, 0, START_Z - 2);
/** This far past the crest, a body has left the ramp. */
const CREST_MARGIN = 0.6;

export function propLoad(kind: PropKind, mass?: number): Load {
  return (game) => {
    const { id, motion } = placeProp(game, kind, IN_REACH);
    if (mass !== undefined) setBodyMass(game.physics, id, mass);
    return motion.position;
  };
}

export const pawnLoad: Load = (game) =>
  figureCenter(
    placeFigure(game, { piece: 'pawn', side: 'white', coin: 'rate', position: { ...IN_REACH } }),
  );

function lookAt(game: Game, golem: Player, point: ReadonlyVec3, buttons: number): Command {
  const way = subtract(point, shoulderOf(golem.motion.position, golem.yaw, clearanceProbe(game)));
  return encodeCommand({ yaw: yawOf(way), pitch: pitchOf(way), buttons });
}

/** Grabs, charges in full or only taps, and lets go. */
export function throwing(name: string, load: Load, targets: Targets, isTap = false): Trial {
  function setOut(game: Game, golem: Player): Script {
    const loadPoint = load(game);
    const bodies = targets(game);
    const aimPoint = { ...bodies[0].motion.position };
    const chargeTick = SETTLE_TICKS + LIFT_TICKS;
    const heldTicks = isTap ? 1 : ticksIn(golem.stats.grab.chargeSeconds) + STEADY_TICKS;
    let subjectId = golem.heldId;
    return {
      subjectId: () => subjectId,
      targetIds: bodies.map(({ id }) => id),
      hasLeft: (events) => events.some(({ type }) => type === 'threw'),
      command() {
        const { tick } = game.state;
        subjectId ??= golem.heldId;
        const isCharging = tick >= chargeTick && tick < chargeTick + heldTicks;
        const buttons = isCharging || tick === SETTLE_TICKS ? BUTTON.grab : 0;
        return lookAt(game, golem, tick <= SETTLE_TICKS ? loadPoint : aimPoint, buttons);
      },
    };
  }
  return { name, setOut };
}

/** `advance` is the stick, which is let go on landing. */
export function jumping(name: string, advance: number, dashesAfterSeconds?: number): Trial {
  const dashTick = dashesAfterSeconds && RUN_UP_TICKS + ticksIn(dashesAfterSeconds);
  return {
    name,
    setOut: ({ state }, golem) => ({
      subjectId: () => golem.id,
      targetIds: [],
      hasLeft: (events) => events.some(({ type }) => type === 'jumped'),
      command() {
        if (state.tick > RUN_UP_TICKS + SETTLE_TICKS && golem.grounded) return NO_COMMAND;
        const jump = state.tick >= RUN_UP_TICKS ? BUTTON.jump : 0;
        const dash = state.tick === dashTick ? BUTTON.dash : 0;
        return encodeCommand({ advance, buttons: jump | dash });
      },
    }),
  };
}

function overTheCrest({ id, motion }: Mover): Omit<Script, 'command'> {
  return {
    subjectId: () => id,
    targetIds: [],
    hasLeft: () => motion.position.z < CREST.z - CREST_MARGIN,
  };
}

/** Sends a prop along the floor, at the ramp. */
export function sliding(name: string, kind: PropKind, speed: number): Trial {
  function setOut(game: Game): Script {
    const prop = placeProp(game, kind, vec3(CREST.x, 0, START_Z - 2));
    return {
      ...overTheCrest(prop),
      command() {
        if (game.state.tick === SETTLE_TICKS) setVelocity(game, prop, vec3(0, 0, -speed));
        return NO_COMMAND;
      },
    };
  }
  return { name, setOut };
}

export function runningUp(name: string): Trial {
  function setOut(game: Game, golem: Player): Script {
    placePlayer(game, 0, vec3(CREST.x, 0, START_Z), 0);
    const hasLanded = () => golem.motion.position.z < CREST.z - 2 && golem.grounded;
    return {
      ...overTheCrest(golem),
      command: () => encodeCommand({ advance: hasLanded() ? 0 : 1 }),
    };
  }
  return { name, setOut };
}
