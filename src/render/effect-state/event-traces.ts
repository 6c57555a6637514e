// The particles and stamps that each event leaves.

import { ROCK_SHAPES } from '../../arena/shapes/rocks';
import { DOME_RADIUS } from '../../arena/shapes/sizes';
import type { GameEvent } from '../../game/core/events';
import { PLAIN_FEEL, weightOfImpact } from '../../game/view/feel';
import type { ShardTrick } from '../../game/view/names';
import type { WorldView } from '../../game/view/world-view';
import { UP, addScaled, copy, normalize, scale, subtract, vec3 } from '../../math/vec3';
import { traceGambitEvent } from './gambit-traces';
import type { Burst, Step } from './step-log';

type Hit = Extract<GameEvent, { type: 'hit' }>;
type Impact = Extract<GameEvent, { type: 'impact' }>;

/** A spray for a shard that pierces, a flat star for a glance, and a puff for a hook. */
const TRICK_BURSTS: Record<ShardTrick, Omit<Burst, 'position'>> = {
  pierce: { style: 'shardSpark', count: 50, speed: 11 },
  glance: { style: 'glanceSpark', count: 50, speed: 12, tallness: 0 },
  hook: { style: 'hookTwinkle', count: 30, radius: 0.4, speed: 3 },
};

function traceImpact({ bursts, presses }: Step, { impulse, position }: Impact): void {
  bursts.push(
    { style: 'hotSpark', count: Math.min(impulse / 5, 90), position, speed: 6 },
    { style: 'dust', count: Math.min(impulse / 25, 14), position, speed: 3 },
  );
  const weight = weightOfImpact(impulse, PLAIN_FEEL);
  if (weight === null) return;
  // The dust rolls outward, and leaves what was struck in view.
  const ring = { position: addScaled(position, UP, 0.15), radius: 0.6, tallness: 0.1 };
  bursts.push(
    { ...ring, style: 'heavyDust', count: 10 + 34 * weight, speed: 6 + 8 * weight },
    {
      style: 'grit',
      count: 20 + 90 * weight,
      position,
      speed: 4 + 4 * weight,
      velocity: vec3(0, 4, 0),
    },
  );
  if (position.y < 0.5) presses.push({ position, radius: 1 + weight, strength: 1, heat: 0 });
}

function traceHit(step: Step, hit: Hit, { sphere }: WorldView): void {
  const position = addScaled(hit.position, hit.normal, 0.1);
  const velocity = scale(hit.normal, 3.5);
  const sparks = hit.cause === 'bolt' ? 'boltSpark' : 'hotSpark';
  const style = hit.target === 'player' ? 'dangerSpark' : sparks;
  step.bursts.push({ style, count: hit.damage > 0 ? 32 : 14, position, velocity, speed: 7 });

  if (hit.cause === 'bolt' && position.y < 0.5) {
    step.presses.push({ position, radius: 0.7, strength: 1, heat: 0 });
  }
  if (hit.target === 'sphere') {
    step.touches.push({
      direction: normalize(subtract(hit.position, sphere.position)),
      kind: hit.shielded ? 'shield' : 'core',
      radians: hit.cause === 'bolt' ? 0.3 : 0.6,
      strength: 1,
    });
  }
}

export function traceEvent(step: Step, event: GameEvent, state: WorldView): void {
  const { bursts, presses } = step;
  const position = 'position' in event ? event.position : copy(state.sphere.position);

  switch (event.type) {
    case 'hit':
      return traceHit(step, event, state);
    case 'shot': {
      const style = event.hand === 'bolt' ? 'boltTrail' : 'emberTrail';
      bursts.push({ style, count: 14, position, velocity: scale(event.direction, 5), speed: 3 });
      return;
    }
    case 'jumped':
    case 'landed':
    case 'dashed':
      bursts.push({
        style: 'dust',
        count: 24,
        position: addScaled(position, UP, 0.2),
        speed: 5,
        tallness: 0,
      });
      presses.push({ position, radius: 1.2, strength: 1, heat: 0 });
      return;
    case 'grabbed':
    case 'threw':
      bursts.push({ style: 'cyanChip', count: 30, position, radius: 0.6, speed: 3 });
      return;
    case 'chargeFull':
      bursts.push({ style: 'glanceSpark', count: 40, position, radius: 0.6, speed: 5 });
      return;
    case 'uprooted': {
      const base = { position: addScaled(position, UP, 0.2), radius: 0.6, tallness: 0.2 };
      bursts.push(
        { ...base, style: 'heavyDust', count: 30, speed: 7 },
        { ...base, style: 'grit', count: 110, speed: 4, velocity: vec3(0, 6, 0) },
        { ...base, style: 'marbleChip', count: 30, speed: 3, velocity: vec3(0, 5, 0) },
      );
      presses.push({ position, radius: 1.3, strength: 1, heat: 1 });
      return;
    }
    case 'shardRose':
      bursts.push({
        style: 'shardTrail',
        count: 16,
        position,
        radius: 0.3,
        velocity: vec3(0, 4, 0),
      });
      return;
    case 'shardFired':
      bursts.push({ style: 'shardSpark', count: 8, position, speed: 4 });
      return;
    case 'shardTurned':
      bursts.push({ ...TRICK_BURSTS[event.trick], position });
      return;
    case 'orbitSpent': {
      const ring = { position, radius: 1.4, tallness: 0.15 };
      bursts.push(
        { ...ring, style: 'marbleChip', count: 130, speed: 9, velocity: vec3(0, 2, 0) },
        { ...ring, style: 'glanceSpark', count: 200, speed: 14 },
      );
      return;
    }
    case 'impact':
      return traceImpact(step, event);
    case 'blast':
      bursts.push(
        { style: 'fire', count: 8, position, radius: 0.7, speed: event.radius * 4 },
        { style: 'hotSpark', count: 90, position, speed: 15, velocity: vec3(0, 3, 0) },
        { style: 'leafChip', count: 40, position, speed: 11, velocity: vec3(0, 3, 0) },
      );
      if (position.y < event.radius)
        presses.push({ position, radius: event.radius * 0.8, strength: 1, heat: 1 });
      return;
    case 'figureBroke': {
      const middle = vec3(position.x, 1, position.z);
      bursts.push(
        { style: 'cyanChip', count: 90, position: middle, radius: 0.9, speed: 10 },
        { style: 'dust', count: 14, position: middle, radius: 0.7, speed: 5 },
      );
      return;
    }
    case 'jointBroke':
      bursts.push({
        style: 'hotSpark',
        count: 70,
        position: addScaled(position, UP, 0.5),
        speed: 5,
      });
      return;
    case 'blockBroke':
      bursts.push({ style: 'dust', count: 24, position, radius: 0.5, speed: 4 });
      return;
    case 'rockSplit': {
      const radius = ROCK_SHAPES[event.rock].halfHeight;
      bursts.push(
        { style: 'rockDust', count: 60 * radius, position, radius, speed: 7 },
        { style: 'grit', count: 260 * radius, position, radius, speed: 9, velocity: vec3(0, 3, 0) },
      );
      return;
    }
    case 'padBounced':
      bursts.push({
        style: 'jumpTwinkle',
        count: 50,
        position,
        radius: 0.7,
        velocity: vec3(0, 6, 0),
        speed: 3,
      });
      return;
    case 'fieldEntered':
      bursts.push({ style: 'dissolve', count: 8, position, radius: 0.4, speed: 2 });
      return;
    case 'erupted':
      for (const square of event.squares) {
        const jet = { position: addScaled(square, UP, 0.3), radius: 0.9, velocity: vec3(0, 11, 0) };
        bursts.push({ ...jet, style: 'dangerSpark', count: 110, speed: 6 });
        presses.push({ position: square, radius: 1.2, strength: 1, heat: 1 });
      }
      return;
    case 'wellFlung':
      bursts.push({ style: 'dangerSpark', count: 900, position, radius: 0.8, speed: 22 });
      return;
    case 'shardDissolved':
      bursts.push({ style: 'dissolve', count: 22, position, radius: 0.3, speed: 1 });
      return;
    case 'frameEnded':
      bursts.push({ style: 'dangerSpark', count: 80, position, radius: 1.1, speed: 4 });
      return;
    case 'beamFired':
      bursts.push({ style: 'dangerSpark', count: 40, position, speed: 6 });
      return;
    case 'shockWave': {
      const flat = { position: addScaled(position, UP, 0.2), tallness: 0, speed: event.radius * 4 };
      bursts.push(
        { style: 'dust', count: 50, ...flat },
        event.playerId === null
          ? { style: 'dangerSpark', count: 260, ...flat }
          : { style: 'boltSpark', count: 90, ...flat },
      );
      presses.push({ position, radius: event.radius, strength: 1, heat: 1 });
      return;
    }
    case 'playerJoined':
    case 'playerLeft':
    case 'playerRevived':
      bursts.push({ style: 'cyanChip', count: 260, position, radius: 0.8, speed: 5 });
      return;
    case 'domeStruck':
      bursts.push({ style: 'tealChip', count: 16, position, speed: 4 });
      return;
    case 'domeBroke':
      bursts.push({ style: 'tealChip', count: 900, position, radius: DOME_RADIUS, speed: 6 });
      return;
    case 'coinTaken':
      bursts.push(
        event.isRefill
          ? { style: 'refill', count: 140, position, radius: 0.5, speed: 7, tallness: 0.1 }
          : { style: `${event.coin}Prize`, count: 220, position, radius: 0.3, speed: 10 },
      );
      return;
    case 'botKilled':
      bursts.push(
        { style: 'fire', count: 14, position, radius: 0.5, speed: 6 },
        {
          style: 'hotSpark',
          count: 360,
          position,
          radius: 0.5,
          speed: 11,
          velocity: vec3(0, 3, 0),
        },
      );
      return;
    case 'shieldOpened':
      bursts.push({ style: 'tealChip', count: 700, position, radius: 3.4, speed: 7 });
      return;
    case 'shieldBroke':
      bursts.push({ style: 'tealChip', count: 4000, position, radius: 3.4, speed: 13 });
      return;
    case 'boardCleared':
      bursts.push({ style: 'goldChip', count: 2500, position, radius: 3.4, speed: 12 });
      return;
    case 'coreDied':
      bursts.push(
        { style: 'goldChip', count: 12_000, position, radius: 2.2, speed: 24 },
        { style: 'hotSpark', count: 8500, position, radius: 2.2, speed: 26 },
        { style: 'fire', count: 140, position, radius: 2, speed: 14 },
      );
      return;
    default:
      return traceGambitEvent(step, event, state);
  }
}
