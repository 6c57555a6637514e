// The course of every giant's fight: it rises, then rests, warns and moves by turns, in three phases.

import { firstPlacement } from '../../../arena/arena';
import { GIANT, SPHERE_RADIUS } from '../../../arena/shapes/sizes';
import { forwardOf, yawOf } from '../../../math/heading';
import { shuffled } from '../../../math/random';
import { moveTowards, smoothstep } from '../../../math/scalar';
import { turnTowards } from '../../../math/trig';
import {
  type ReadonlyVec3,
  UP,
  ZERO,
  type Vec3,
  addScaled,
  atHeight,
  copy,
  flatDistance,
  lerp,
  subtract,
  vec3,
} from '../../../math/vec3';
import {
  hasBody,
  moveKinematic,
  removeBody,
  setBallRadius,
  setMobility,
} from '../../../physics/bodies';
import { fillBoard } from '../../board/board';
import { shatterFigure } from '../../board/figures';
import { allSquares, isOnBoard, squareAt } from '../../board/squares';
import { creditLaunch, launchOf } from '../../combat/credit';
import { TICK_SECONDS } from '../../core/command';
import type { BossDef, Game } from '../../core/context';
import { giveBody, isHeld, livingPlayers, removeEntity } from '../../core/entities';
import { type Giant, NEVER, type Player, type Slab } from '../../core/state';
import { countDown, isRunning, timerFor } from '../../core/timer';
import { reinforce } from '../../modes/gambit/reinforcements';
import { winningRound } from '../../modes/gambit/schedule';
import { ELITES } from '../../view/names';
import { presentPlayers } from '../../view/party';
import { evict } from '../../world/eviction';
import { announce, beginAct, canStandOn, crush, paceOf } from './acts';
import { carryArmour, gatherArmour, lobArmour, pointOn, shedSlab, wornSlabs } from './armour';
import { hurtArmour, hurtCore } from './damage';
import type { GiantDef } from './giant-def';

const PHASES = 3;
const TURN_RATE = 3;
const STUNNED_TILT = 0.42;
const TILT_RATE = 1.6;
/** With less of its armour than this share, it gathers more before it moves. */
const LEAST_ARMOUR = 0.45;
const GATHER_SECONDS = 1.3;
const BURST_SPEED = 9;
/** A golem this far from it, or off the board, has blocks lobbed at it. */
const LOB_RANGE = 11;
/** Inside its armour, which is 0.6 m thick. */
const HOLLOW_RADIUS = GIANT.radius - 0.3;
const LEAST_FIGURES = 3;

export function giantBoss(def: GiantDef): BossDef {
  return {
    settings: def.settings,
    keepsSummoning: true,
    overhang: def.overhang,
    enter: (game) => enter(game, def),
    beforePhysics: (game) => void (game.state.giant && step(game, game.state.giant, def)),
    // Each phase after the first keeps one more bot about.
    endTick: (game) => reinforce(game, (game.state.giant?.phase ?? 1) - 1),
    hurt: hurtCore,
    hurtArmour,
    onImpact(game, { first, second, impulse }) {
      const { giant } = game.state;
      const launch = [first, second]
        .map(({ id }) => launchOf(game.entities.get(id)))
        .find((each) => each?.by === 'throw');
      if (giant && launch && impulse >= game.tuning.sphere.openingImpulse)
        def.onStruck?.(game, giant);
    },
  };
}

function enter(game: Game, def: GiantDef): void {
  const { state, arena, tuning } = game;
  const { sphere } = state;
  const hasReturned = state.round.number > winningRound(tuning);
  const traits = hasReturned ? shuffled(state.random, ELITES).slice(0, 2) : [];
  const base = placeToRise(game);
  const giant: Giant = {
    piece: def.piece,
    phase: 1,
    act: 'rising',
    timer: timerFor(tuning.giants.riseSeconds),
    base,
    yaw: yawOf(subtract(firstPlacement(arena, 'board').position, base)),
    tilt: 0,
    target: copy(base),
    squares: [],
    exits: [],
    traits,
    from: copy(sphere.position),
    movesLeft: 0,
    movesMade: 0,
    arrivalTick: NEVER,
    isToppling: false,
    isMated: false,
  };
  state.giant = giant;
  sphere.radius = GIANT.coreRadius;
  setBallRadius(game.physics, sphere.id, sphere.radius);
  setMobility(game.physics, sphere.id, 'kinematic');
  gatherArmour(game, giant, def.slots, Infinity, tuning.giants.riseSeconds);
  announce(game, giant, 'giantRose');
}

/** Far from the golems, so that its entrance can be seen whole. */
function placeToRise(game: Game): Vec3 {
  const { state, arena } = game;
  const gapTo = (square: ReadonlyVec3) =>
    Math.min(...presentPlayers(state).map(({ motion }) => flatDistance(motion.position, square)));
  const squares = allSquares(arena).filter((square) => canStandOn(game, squareAt(arena, square)));
  const middle = squares.filter((square) => isOnBoard(squareAt(arena, square), 2));
  const [farthest] = (middle.length > 0 ? middle : squares).sort((a, b) => gapTo(b) - gapTo(a));
  return farthest ?? copy(firstPlacement(arena, 'board').position);
}

/** Clears away the last boss's slabs, and hangs the sphere in its place again. */
export function dismissGiant(game: Game): void {
  const { state, arena, physics } = game;
  for (const slab of state.slabs.filter(({ id }) => !isHeld(state, id))) removeEntity(game, slab);
  if (!state.giant) return;
  state.giant = null;
  Object.assign(state.sphere, {
    position: copy(firstPlacement(arena, 'sphere').position),
    radius: SPHERE_RADIUS.core,
  });
  removeBody(physics, state.sphere.id);
  giveBody(game, state.sphere);
}

function step(game: Game, giant: Giant, def: GiantDef): void {
  const { state, content } = game;
  if (giant.act === 'dead') return;
  if (state.sphere.core === 0) return die(game, giant);
  changePhase(game, giant, def);
  act(game, giant, def);
  giant.tilt = moveTowards(
    giant.tilt,
    giant.act === 'stunned' ? STUNNED_TILT : 0,
    TILT_RATE * TICK_SECONDS,
  );
  def.onTick?.(game, giant);
  for (const trait of giant.traits) content.elites[trait].onTick?.(game, giant.base, 2);

  const core = pointOn(giant, vec3(0, GIANT.coreHeight, 0));
  const risen =
    giant.act === 'rising' ? smoothstep(0, 0.5, 1 - giant.timer.left / giant.timer.total) : 1;
  state.sphere.position =
    risen < 1 ? addScaled(lerp(giant.from, core, risen), UP, 12 * risen * (1 - risen)) : core;
  clearFooting(game, giant);
  moveKinematic(game.physics, state.sphere.id, state.sphere.position);
  carryArmour(game, giant, def.slots);
}

function act(game: Game, giant: Giant, def: GiantDef): void {
  const hasEnded = countDown(giant.timer);
  const { left, total } = giant.timer;
  const prey = nearestGolem(game, giant);
  const goal = giant.act === 'resting' ? prey?.motion.position : giant.target;
  if (goal && giant.act !== 'stunned' && flatDistance(goal, giant.base) > 0.5) {
    giant.yaw = turnTowards(giant.yaw, yawOf(subtract(goal, giant.base)), TURN_RATE * TICK_SECONDS);
  }
  if (giant.act === 'moving') def.move(game, giant, 1 - left / total);
  // A move that ended in a crash has a new timer.
  if (!hasEnded || isRunning(giant.timer)) return;

  if (giant.act === 'warning') {
    beginAct(giant, 'moving', def.moveSeconds(game, giant));
    announce(game, giant, 'giantMoved');
  } else if (giant.act === 'moving') {
    giant.movesMade++;
    giant.arrivalTick = game.state.tick;
    def.arrive(game, giant);
    announce(game, giant, 'giantLanded');
    if (prey && giant.movesLeft > 0) plan(game, giant, def, prey);
    else rest(game, giant, def);
  } else if (giant.act === 'resting' && prey) {
    lobAtDistant(game, giant);
    giant.movesLeft = def.movesIn(giant.phase);
    plan(game, giant, def, prey);
  } else {
    rest(game, giant, def);
  }
}

function plan(game: Game, giant: Giant, def: GiantDef, prey: Player): void {
  giant.movesLeft--;
  giant.from = copy(giant.base);
  const seconds = def.plan(game, giant, prey);
  if (seconds === null) return giant.act === 'stunned' ? undefined : rest(game, giant, def);
  beginAct(giant, 'warning', seconds / Math.sqrt(paceOf(game, giant)));
  announce(game, giant, 'giantWarned');
}

function rest(game: Game, giant: Giant, def: GiantDef): void {
  const { state, tuning } = game;
  beginAct(giant, 'resting', tuning.giants.restSeconds / paceOf(game, giant));
  if (wornSlabs(game).length < LEAST_ARMOUR * def.slots.length) refillArmour(game, giant, def);
  // Figures are what a golem leads it into, and they keep the coins coming.
  if (state.figures.length < Math.min(LEAST_FIGURES, tuning.giants.figures))
    fillBoard(game, tuning.giants.figures, false);
}

function refillArmour(game: Game, giant: Giant, def: GiantDef): void {
  if (gatherArmour(game, giant, def.slots, Infinity, GATHER_SECONDS) > 0)
    announce(game, giant, 'giantMended');
}

/** No place is safe from it, off the board or on. */
function lobAtDistant(game: Game, giant: Giant): void {
  for (const { motion } of livingPlayers(game.state)) {
    const isOff = !isOnBoard(squareAt(game.arena, motion.position));
    if (!isOff && flatDistance(motion.position, giant.base) < LOB_RANGE && giant.phase === 1)
      continue;
    // It leads a golem that runs, and in its last phase also lobs at where that stands.
    const ahead = addScaled(
      motion.position,
      atHeight(motion.velocity, 0),
      game.tuning.giants.lobSeconds / 2,
    );
    lobArmour(game, giant, ahead);
    if (giant.phase === PHASES && flatDistance(ahead, motion.position) > 2)
      lobArmour(game, giant, motion.position);
  }
}

function changePhase(game: Game, giant: Giant, def: GiantDef): void {
  const { sphere } = game.state;
  const phase = Math.min(PHASES, 1 + Math.floor(PHASES * (1 - sphere.core / sphere.maxCore)));
  if (phase <= giant.phase || giant.act === 'moving') return;
  giant.phase = phase;
  announce(game, giant, 'giantPhased');
  refillArmour(game, giant, def);
  for (const trait of giant.traits)
    game.content.elites[trait].onBreak?.(
      game,
      addScaled(giant.base, forwardOf(giant.yaw), GIANT.radius + 2),
      'roller',
    );
}

/** It crushes the figures under it, and nothing else stays inside it. */
function clearFooting(game: Game, { base, act }: Giant): void {
  if (base.y > GIANT.coreHeight + 0.5) return;
  for (const figure of game.state.figures.filter(
    ({ position }) => flatDistance(position, base) < GIANT.radius + 0.4,
  )) {
    // Those that it rises among are its wreckage, and summon nothing.
    if (act === 'rising') shatterFigure(game, figure, ZERO);
    else if (hasBody(game.physics, figure.id)) crush(game, figure, base);
  }
  evict(game, {
    base,
    radius: base.y > 0 ? GIANT.radius + 0.5 : HOLLOW_RADIUS,
    height: GIANT.height,
  });
}

function die(game: Game, giant: Giant): void {
  const { state, physics } = game;
  beginAct(giant, 'dead', game.tuning.round.breatherSeconds);
  giant.exits = [];
  announce(game, giant, 'giantDied');
  for (const slab of state.slabs.filter(({ slot }) => slot !== null)) {
    if (isRunning(slab.joining)) removeEntity(game, slab);
    else burstOff(game, giant, slab);
  }
  removeBody(physics, state.sphere.id);
}

/** The wreck is the golems', so it harms the last bots and not them. */
function burstOff(game: Game, giant: Giant, slab: Slab): void {
  const [victor] = livingPlayers(game.state);
  shedSlab(game, giant, slab, BURST_SPEED);
  if (victor) creditLaunch(game, slab, victor.id, 'blast');
}

function nearestGolem({ state }: Game, { base }: Giant): Player | undefined {
  const gapTo = ({ motion }: Player) => flatDistance(motion.position, base);
  return livingPlayers(state).sort((a, b) => gapTo(a) - gapTo(b))[0];
}
