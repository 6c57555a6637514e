// The particles and stamps that things leave just by being somewhere, once a step.

import { type Arena, placementsOf } from '../../arena/arena';
import { cellCenter, cellsWhere } from '../../arena/grid';
import { GOLEM, SPHERE_RADIUS } from '../../arena/shapes/sizes';
import { presentPlayers } from '../../game/view/party';
import type { Motion, WorldView } from '../../game/view/world-view';
import { createRandom, pick } from '../../math/random';
import { progress } from '../../math/scalar';
import {
  UP,
  type Vec3,
  addScaled,
  atHeight,
  copy,
  distance,
  flatLength,
  length,
  normalize,
  subtract,
} from '../../math/vec3';
import { traceGambitState } from './gambit-traces';
import type { ParticleStyleName } from './particle-styles';
import { STEP_SECONDS, type Step } from './step-log';

const PARTICLE_BALLS = 8;
const PARTICLE_VORTICES = 4;
/** The sphere's tiles notice a golem from this far. */
const NOTICE_RANGE = 11;
/** Motes of a step rise in one place, so a wide field may not add to their number without end. */
const MOST_MOTES = 8;

/** Where motes rise and leaves fall. */
export interface MoteSources {
  ice: Vec3[];
  grass: Vec3[];
  pads: Vec3[];
  trees: Vec3[];
}

export function moteSources(arena: Arena): MoteSources {
  const over = (kind: string) =>
    cellsWhere(arena, (tile) => tile === kind).map(({ column, row }) =>
      addScaled(cellCenter(arena, column, row), UP, 0.6),
    );
  const trees = placementsOf(arena, 'tree').map(({ position }) => addScaled(position, UP, 4.2));
  return { ice: over('ice'), grass: over('grass'), pads: over('pad'), trees };
}

function traceMotes({ bursts, tick }: Step, sources: MoteSources): void {
  const random = createRandom(tick);
  const scatter = (style: ParticleStyleName, spots: Vec3[], perSpot: number, radius: number) => {
    if (spots.length === 0) return;
    bursts.push({
      style,
      count: Math.min(spots.length * perSpot, MOST_MOTES),
      position: pick(random, spots),
      radius,
      tallness: 0.3,
    });
  };
  scatter('iceMote', sources.ice, 0.025, 1.4);
  scatter('firefly', sources.grass, 0.008, 1.2);
  scatter('fallingLeaf', sources.trees, 0.6, 3);
  scatter('padMote', sources.pads, 0.2, 0.5);
}

/** Spreads the particles over the stretch that was flown in this step. */
function trail(
  { bursts }: Step,
  style: ParticleStyleName,
  count: number,
  motion: Motion,
  radius: number,
) {
  for (const back of [0.4, 0.8, 1.2]) {
    const position = addScaled(motion.position, motion.velocity, -back * STEP_SECONDS);
    bursts.push({ style, count: count / 3, position, radius, speed: 0.7 });
  }
}

function traceTrails(step: Step, state: WorldView): void {
  for (const bolt of state.bolts) if (bolt.live) trail(step, 'boltTrail', 9, bolt.motion, 0.1);
  for (const { motion } of state.orbs) {
    trail(step, 'emberTrail', 14, motion, 0.2);
    trail(step, 'leafTrail', 6, motion, 0.3);
  }
  for (const { coin, motion } of state.coins) trail(step, `${coin}Twinkle`, 1.8, motion, 0.6);
  for (const { dashing, motion } of state.players) {
    if (dashing.left > 0) trail(step, 'boltTrail', 60, motion, 0.7);
  }
  for (const { isFired, motion } of state.shards) {
    if (isFired) trail(step, 'shardTrail', 6, motion, 0.12);
  }
  for (const { motion } of [...state.props, ...state.uprooted]) {
    if (length(motion.velocity) > 12) trail(step, 'boltTrail', 18, motion, 0.4);
  }
  for (const { mode, motion } of state.bots) {
    const position = atHeight(motion.position, 0.15);
    if (mode === 'forming')
      step.bursts.push({ style: 'summons', count: 7, position, radius: 1.8, tallness: 0 });
    else if (flatLength(motion.velocity) > 8)
      step.bursts.push({ style: 'hotSpark', count: 12, position, speed: 4 });
  }
}

function tracePresses({ presses }: Step, state: WorldView): void {
  const press = (
    { position, velocity }: Motion,
    height: number,
    radius: number,
    strength: number,
  ) => {
    if (Math.abs(position.y - height) > 0.35 || flatLength(velocity) < 0.3) return;
    presses.push({ position: copy(position), radius, strength, heat: 0 });
  };
  for (const { motion } of state.players) press(motion, GOLEM.halfHeight, 0.75, 0.8);
  for (const { motion, radius } of state.bots) press(motion, radius, 0.9, 1);
  for (const { motion } of state.props) press(motion, 0.3, 0.7, 0.9);
  for (const { motion } of state.shards) press(motion, 0.2, 0.4, 0.9);
}

function traceSphere(step: Step, state: WorldView): void {
  const { sphere } = state;
  if (sphere.core <= 0) return;
  const position = copy(sphere.position);
  step.bursts.push({ style: 'sphereMote', count: 4, position, radius: 5, tallness: 0.4 });
  if (sphere.ringWarning.left > 0)
    step.bursts.push({ style: 'gathering', count: 60, position, radius: 7.5 });

  for (const { motion } of presentPlayers(state)) {
    const strength = progress(NOTICE_RANGE, NOTICE_RANGE / 2, distance(motion.position, position));
    const direction = normalize(subtract(motion.position, position));
    if (strength > 0) step.touches.push({ direction, kind: 'player', radians: 0.6, strength });
  }
}

/** Four numbers for each sphere, padded with empty ones to exactly `count`. */
function packSpheres(spheres: [Vec3, number][], count: number): number[] {
  const values: number[] = [];
  for (const [{ x, y, z }, radius] of spheres.slice(0, count)) values.push(x, y, z, radius);
  while (values.length < count * 4) values.push(0, 1, 0, 0);
  return values;
}

/** What particles bounce off and swirl around, and what pushes the flag. */
function traceObstacles(step: Step, state: WorldView): void {
  const { sphere, bots } = state;
  const players = presentPlayers(state);
  const sphereRadius = sphere.shield > 0 ? SPHERE_RADIUS.shield : sphere.radius;
  const forming = bots.filter((bot) => bot.mode === 'forming');
  const formed = bots.filter((bot) => bot.mode !== 'forming');
  const around = (list: { motion: Motion }[], radius: number) =>
    list.map(({ motion }): [Vec3, number] => [motion.position, radius]);

  step.balls = packSpheres(
    [
      [players[0]?.motion.position ?? sphere.position, GOLEM.radius * 1.2],
      [sphere.position, sphere.core > 0 ? sphereRadius : 0],
      ...formed.flatMap((bot) => around([bot], bot.radius)),
      ...around(players.slice(1), GOLEM.radius * 1.2),
    ],
    PARTICLE_BALLS,
  );
  step.vortices = packSpheres([[sphere.position, 8], ...around(forming, 5)], PARTICLE_VORTICES);
  step.heads = players.map(({ motion }) => addScaled(motion.position, UP, GOLEM.halfHeight * 0.85));
}

export function traceState(step: Step, state: WorldView, sources: MoteSources): void {
  step.tick = state.tick;
  traceMotes(step, sources);
  traceTrails(step, state);
  tracePresses(step, state);
  traceSphere(step, state);
  traceObstacles(step, state);
  traceGambitState(step, state);
}
