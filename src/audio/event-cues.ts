// What each event sounds like. The compiler refuses an event type that has no row.

import type { PieceKind } from '../arena/shapes/sizes';
import type { GameEvent } from '../game/core/events';
import type { GiantPiece } from '../game/view/names';
import { clamp, mix, progress } from '../math/scalar';
import type { ReadonlyVec3 } from '../math/vec3';
import type { Cue } from './cue';
import { actedCues, gainFor, takenCues } from './gambit-cues';
import { type World, impactCues, surfaceUnder } from './impact-cues';
import type { GiantDeed } from './sounds/giants';
import type { SoundName } from './sounds/sounds';

type EventType = GameEvent['type'];
type EventOf<Type extends EventType> = GameEvent & { type: Type };
type Row<Event> = (event: Event, world: World) => Cue[];

function there(name: SoundName): Row<{ position: ReadonlyVec3 }> {
  return ({ position }) => [{ name, position }];
}

function atSphere(name: SoundName): Row<unknown> {
  return (_, { state }) => [{ name, position: state.sphere.position }];
}

function everywhere(name: SoundName): Row<unknown> {
  return () => [{ name }];
}

/** Only for a golem: a field takes in and lets go dozens of shards. */
function atGolem(name: SoundName): Row<{ id: number }> {
  return ({ id }, { state }) =>
    state.players
      .filter((player) => player.id === id)
      .map(({ motion }) => ({ name, position: motion.position }));
}

/** A solved puzzle rings once for each of its marks. */
function endCues(_: unknown, { state: { puzzle } }: World): Cue[] {
  if (!puzzle) return [{ name: 'gameOver' }];
  const { solved, par, extra } = puzzle.marks;
  if (!solved) return [{ name: 'noMate' }];
  const names = ['mate', 'secondMark', 'thirdMark'] as const;
  return names.slice(0, 1 + Number(par) + Number(extra)).map((name) => ({ name }));
}

function hitCues(hit: EventOf<'hit'>, { state, playerIndex = 0 }: World): Cue[] {
  const { target, cause, position } = hit;
  if (target === 'player') {
    const isFriend = state.players.some(
      ({ id }, index) => id === hit.targetId && index !== playerIndex,
    );
    if (isFriend) return hit.damage > 0 ? [{ name: 'boltOnStone', position }] : [];
    if (cause === 'fall') return [{ name: 'fell' }];
    const name = cause === 'capture' ? 'captured' : 'hurt';
    return hit.damage > 0 ? [{ name, position }] : [];
  }
  if (target === 'sphere') {
    const { shield, maxShield, core, maxCore, isSealed } = state.sphere;
    if (hit.shielded && isSealed) return [{ name: 'shieldShrugs', position }];
    const left = hit.shielded ? shield / maxShield : core / maxCore;
    // It rises by a fifth as the pool empties.
    return [
      { name: hit.shielded ? 'shieldHit' : 'coreHit', position, rate: 1.5 - 0.5 * (left || 0) },
    ];
  }
  // Every other cause has an event and a sound of its own.
  if (cause !== 'bolt') return [];
  if (target === 'figure') return [{ name: 'boltOnFigure', position }];
  return [{ name: target === 'bot' ? 'boltOnBot' : 'boltOnStone', position }];
}

/** It climbs an octave as the orbit fills. A friend's orbit is not the listener's news. */
function shardRoseCues(rise: EventOf<'shardRose'>, { state, playerIndex = 0 }: World): Cue[] {
  const { playerId, count, position } = rise;
  const listener = state.players[playerIndex];
  if (listener?.id !== playerId) return [];
  const { size } = listener.stats.orbit;
  const cue: Cue = { name: 'shardRose', position, rate: mix(0.75, 1.5, count / size) };
  return count < size ? [cue] : [cue, { name: 'orbitReady' }];
}

/** In kg. A throw of this much or more sounds deepest. */
const HEAVY_THROW = 120;
const PITCH_OF_PIECE = { pawn: 1.2, knight: 1.06, bishop: 1, rook: 0.9, queen: 0.8, king: 0.75 };

function byPiece(name: SoundName): Row<{ piece: PieceKind; position: ReadonlyVec3 }> {
  return ({ piece, position }) => [{ name, position, rate: PITCH_OF_PIECE[piece] }];
}

function byGiant(deed: GiantDeed): Row<{ piece: GiantPiece; position: ReadonlyVec3 }> {
  return ({ piece, position }) => [{ name: `${piece}${deed}`, position }];
}

/** An ally must not sound like a threat. It has the sound `ofAlly` instead, or none. */
function byBot(
  deed: 'Forms' | 'Windup' | 'Attack',
  ofAlly?: SoundName,
): Row<EventOf<'botForming' | 'botWindup' | 'botAttacked'>> {
  return ({ id, bot, position }, { state }) => {
    const isAlly = state.bots.some((each) => each.id === id && each.allyOf !== null);
    const name = isAlly ? ofAlly : (`${bot}${deed}` as const);
    return name ? [{ name, position }] : [];
  };
}

/** For an event whose moment another one sounds: a hit, a bot's forming or its shock wave. */
const heardElsewhere: Row<unknown> = () => [];

const ROWS: { [Type in EventType]: Row<EventOf<Type>> } = {
  shot: ({ hand, position }) => [{ name: hand, position }],
  jumped: there('jump'),
  landed: ({ position, velocity }, { arena }) => [
    { name: 'land', position, gain: clamp(Math.abs(velocity.y) / 10, 0.4, 1) },
    { name: `${surfaceUnder(arena, position)}Step`, position, gain: 1.5 },
  ],
  dashed: there('dash'),
  grabbed: there('grab'),
  chargeBegan: there('chargeBegan'),
  chargeFull: there('chargeFull'),
  threw: ({ position, mass, charge }) => [
    {
      name: 'throw',
      position,
      gain: mix(0.55, 1.2, charge),
      rate: mix(1.25, 0.65, progress(0, HEAVY_THROW, mass)),
    },
  ],
  uprooted: byPiece('uprooted'),
  shardRose: shardRoseCues,
  shardFired: ({ position, count }) => [
    { name: 'shardFired', position, rate: Math.min(0.85 + 0.03 * count, 1.3) },
  ],
  orbitSpent: there('orbitSpent'),
  shardTurned: ({ trick, position }) => [{ name: `${trick}Shard`, position }],
  hit: hitCues,
  impact: impactCues,
  blast: there('blast'),
  figureBroke: byPiece('figureBroke'),
  blockBroke: there('blockBroke'),
  rockSplit: there('rockSplit'),
  jointBroke: there('jointBroke'),
  shardDissolved: there('shardDissolved'),
  coinTaken: ({ coin, isRefill, position }) => [
    { name: isRefill ? 'refill' : `${coin}Coin`, position },
  ],
  botForming: byBot('Forms', 'allyJoins'),
  botWindup: byBot('Windup'),
  botAttacked: byBot('Attack', 'allyAttacks'),
  botKilled: ({ bot, position }) => [{ name: `${bot}Dies`, position }],
  beamFired: there('beamEnd'),
  frameEnded: there('frameEnd'),
  shockWave: ({ playerId, position }) => [
    { name: playerId === null ? 'shockWave' : 'ownShockWave', position },
  ],
  domeStruck: there('domeStruck'),
  domeBroke: there('domeBroke'),
  padBounced: there('padBounced'),
  fieldEntered: atGolem('fieldEntered'),
  fieldLeft: atGolem('fieldLeft'),
  wellWarned: there('wellWarned'),
  wellFlung: there('wellFlung'),
  eruptionWarned: there('eruptionWarned'),
  erupted: there('erupted'),
  ringWarned: atSphere('ringWarned'),
  ringFired: atSphere('ringFired'),
  shieldOpened: atSphere('shieldOpened'),
  shieldBroke: atSphere('shieldBroke'),
  coreDied: atSphere('coreDied'),
  playerJoined: everywhere('golemRose'),
  playerRevived: there('golemRose'),
  playerDowned: everywhere('golemDown'),
  playerLeft: everywhere('golemLeft'),
  boardCleared: everywhere('boardCleared'),
  roundStarted: everywhere('roundStarted'),
  roundCleared: everywhere('roundCleared'),
  gameOver: endCues,
  loadStruck: there('loadStruck'),
  draftOpened: everywhere('draftOpened'),
  won: everywhere('won'),
  gambitTaken: takenCues,
  gambitDeclined: ({ playerId }, world) => [
    { name: 'gambitDeclined', gain: gainFor(playerId, world) },
  ],
  gambitActed: actedCues,
  marked: ({ mark, position }) => [{ name: `${mark}Mark`, position }],
  zoneOpened: ({ zone, position }) => [{ name: `${zone}Zone`, position }],
  botTurned: there('allyJoins'),
  paidDouble: there('paidDouble'),
  slabShed: there('slabShed'),
  slabHurled: there('slabHurled'),
  moveShown: there('moveShown'),
  moveBegan: byPiece('moveBegan'),
  moveEnded: byPiece('moveEnded'),
  promoted: there('promoted'),
  giantRose: byGiant('Rises'),
  giantWarned: byGiant('Warns'),
  giantMoved: byGiant('Moves'),
  giantLanded: byGiant('Lands'),
  giantStunned: byGiant('Stunned'),
  giantMended: byGiant('Mends'),
  giantPhased: byGiant('Rages'),
  giantDied: byGiant('Dies'),
  shardSpent: heardElsewhere,
  streak: heardElsewhere,
  golemHurt: heardElsewhere,
  botSummoned: heardElsewhere,
  botFormed: heardElsewhere,
  botLanded: heardElsewhere,
};

export function cuesOf(event: GameEvent, world: World): Cue[] {
  return (ROWS[event.type] as Row<GameEvent>)(event, world);
}
