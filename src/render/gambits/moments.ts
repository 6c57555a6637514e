// What shows for a moment: a gambit that acts or is taken, a golem's shock, a new ally, the victory.

import { groundAt } from '../../arena/ground';
import { GOLEM, PIECE_KINDS } from '../../arena/shapes/sizes';
import type { GameEvent } from '../../game/core/events';
import { presentPlayers } from '../../game/view/party';
import type { PlayerView } from '../../game/view/world-view';
import { forwardOf, rightOf, yawOf } from '../../math/heading';
import { clamp, smoothstep } from '../../math/scalar';
import { TURN } from '../../math/trig';
import { UP, type Vec3, addScaled, atHeight, distance } from '../../math/vec3';
import type { RecentEvent } from '../effect-state/effect-state';
import { type GambitSign, SIGN_SECONDS } from '../effect-state/gambit-signs';
import { FAMILY_COLORS } from '../family-colors';
import { type FrameContext, positionAt, secondsSince } from '../frame-context';
import { PALETTE } from '../palette';
import type { GambitBatches } from './batches';

type Of<Type> = Extract<GameEvent, { type: Type }>;

/** A sign keeps its size on screen: this many metres for each that it is away. */
const SIGN_SIZE = 0.045;
/** Enough to clear a golem or a bot. */
const SIGN_ASIDE = 0.9;
/** Some acts are at the centre of the sphere. */
const SIGN_THROUGH = 3.5;
const ACT_TICKS = 15;
const SECONDS = { shock: 0.5, turned: 0.9, taken: 1.3, promoted: 2, won: 2 };

/** For a `share` of its time: it comes quickly and goes slowly. */
function opacityAt(share: number): number {
  return smoothstep(0, 0.06, share) * smoothstep(1, 0.65, share);
}

function easedOut(share: number): number {
  return 1 - (1 - share) ** 3;
}

/** A boon rises from a ring, and a price sinks. Both keep clear of the crosshair's target. */
function paintSign(context: FrameContext, { emblems }: GambitBatches, sign: GambitSign): void {
  const { family, isPrice, position } = sign.act;
  const share = Math.min(secondsSince(context, sign.tick) / SIGN_SECONDS, 1);
  const size = SIGN_SIZE * clamp(distance(context.eye, position), 3, 24);
  const aside = addScaled(
    position,
    rightOf(yawOf(context.direction)),
    -SIGN_ASIDE - size * (1 + 2.2 * sign.place),
  );
  const center = addScaled(
    aside,
    UP,
    0.6 + size * (isPrice ? 2.4 - share : 0.8 + 1.6 * easedOut(share)),
  );
  const color = FAMILY_COLORS[family];
  const options = { opacity: opacityAt(share), progress: Number(isPrice), through: SIGN_THROUGH };
  emblems.add(family, center, size * (isPrice ? 1.3 : 1), color, 1.4, options);
  if (isPrice) return;
  const ring = { opacity: smoothstep(0.5, 0.1, share) * Math.sqrt(context.glare), through: 1 };
  emblems.add('hoop', position, size * (0.6 + 2.6 * easedOut(share)), color, 2, ring);
}

function paintShock(
  context: FrameContext,
  { shapes }: GambitBatches,
  shock: Of<'shockWave' | 'blast'>,
  share: number,
): void {
  const ground = groundAt(context.arena, shock.position);
  if (!ground || shock.position.y - ground.height > shock.radius) return;
  const position = atHeight(shock.position, ground.height);
  const color = shock.type === 'blast' ? PALETTE.amber : PALETTE.cyan;
  const wave = { position, radius: shock.radius * (0.25 + 0.75 * easedOut(share)) };
  const ink = { color, opacity: (1 - share) * Math.sqrt(context.glare) };
  shapes.floor(context, 'wave', wave, ink);
  shapes.wall('skirt', wave, 0.7, ink);
}

function paintTurning(
  { glare }: FrameContext,
  { emblems }: GambitBatches,
  position: Vec3,
  share: number,
): void {
  const options = { opacity: opacityAt(share) * Math.sqrt(glare), through: 1.5 };
  emblems.add('sunburst', position, 1.2 + easedOut(share), PALETTE.cyan, 2.5, options);
}

function feetOf(context: FrameContext, { motion }: PlayerView): Vec3 {
  return addScaled(positionAt(context, motion), UP, -GOLEM.halfHeight);
}

function paintTaking(
  context: FrameContext,
  { emblems, shapes }: GambitBatches,
  { playerId, family, isPromotion }: Of<'gambitTaken'>,
  share: number,
): void {
  const player = context.state.players.find(({ id }) => id === playerId);
  if (!player) return;
  const position = feetOf(context, player);
  const [color, opacity, grown] = [FAMILY_COLORS[family], opacityAt(share), easedOut(share)];
  const light = { color, opacity: opacity * Math.sqrt(context.glare) };
  const size = isPromotion ? 0.75 : 0.45;
  const overhead = addScaled(position, UP, 2.3 + size + 0.4 * grown);
  shapes.wall('rays', { position, radius: size * 2.2 }, size * 8, light);
  shapes.floor(context, 'wave', { position, radius: 1 + grown * size * 5 }, light);
  context.glows.light(overhead, color, 8 * light.opacity, 5);
  if (isPromotion) {
    emblems.add('sunburst', overhead, size * 2.2, PALETTE.gold, 2.5, light);
    // The three that earned it.
    for (const third of [0, 1, 2]) {
      const way = forwardOf((third / 3 + grown) * TURN);
      const center = addScaled(addScaled(position, way, 1.5), UP, 0.5 + 1.3 * grown);
      emblems.add(family, center, 0.3, color, 1.4, { opacity });
    }
  }
  emblems.add(family, overhead, size, color, 1.6, { opacity, through: 1 });
}

/** All six pieces dance around each golem, under a sun. */
function paintVictory(
  context: FrameContext,
  { emblems, shapes }: GambitBatches,
  share: number,
): void {
  const [opacity, grown] = [opacityAt(share), easedOut(share)];
  const light = { color: PALETTE.gold, opacity: opacity * Math.sqrt(context.glare) };
  for (const player of presentPlayers(context.state)) {
    const position = feetOf(context, player);
    shapes.wall('rays', { position, radius: 2.4 }, 9, light);
    shapes.floor(context, 'wave', { position, radius: 2 + 14 * grown }, light);
    emblems.add('sunburst', addScaled(position, UP, 1.8), 2 + grown, PALETTE.gold, 2.5, light);
    PIECE_KINDS.forEach((family, index) => {
      const way = forwardOf((index / PIECE_KINDS.length + grown / 2) * TURN);
      const center = addScaled(addScaled(position, way, 2.2), UP, 0.6 + 2.6 * grown);
      emblems.add(family, center, 0.45, FAMILY_COLORS[family], 1.6, { opacity });
    });
  }
}

/** A gambit tells of its acts only a few times a second, so its last may be a little earlier. */
function followsAct(recent: readonly RecentEvent[], tick: number): boolean {
  return recent.some(
    (each) =>
      each.event.type === 'gambitActed' && each.tick <= tick && tick - each.tick <= ACT_TICKS,
  );
}

export function paintMoments(context: FrameContext, batches: GambitBatches): void {
  const { recent, gambitSigns } = context.effectState;
  // A promotion comes in the same tick as the gambit that earned it, and takes its place.
  const celebrated = new Set<number>();
  for (const { event, tick } of recent.toReversed()) {
    const age = secondsSince(context, tick);
    if (event.type === 'shockWave' && event.playerId !== null && age < SECONDS.shock)
      paintShock(context, batches, event, age / SECONDS.shock);
    // A blast that a gambit had a part in shows how far it reached.
    if (event.type === 'blast' && age < SECONDS.shock && followsAct(recent, tick))
      paintShock(context, batches, event, age / SECONDS.shock);
    if (event.type === 'botTurned' && age < SECONDS.turned)
      paintTurning(context, batches, event.position, age / SECONDS.turned);
    if (event.type === 'won' && age < SECONDS.won)
      paintVictory(context, batches, age / SECONDS.won);
    if (event.type !== 'gambitTaken' || celebrated.has(event.playerId)) continue;
    celebrated.add(event.playerId);
    const seconds = event.isPromotion ? SECONDS.promoted : SECONDS.taken;
    if (age < seconds) paintTaking(context, batches, event, age / seconds);
  }
  for (const sign of gambitSigns) paintSign(context, batches, sign);
}
