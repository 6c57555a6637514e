// The whole state of a run, as plain data that survives JSON: the view, and what only the rules know.

import type { PieceKind } from '../../arena/shapes/sizes';
import type { Random } from '../../math/random';
import type { Vec3 } from '../../math/vec3';
import type {
  PieceMove,
  GiantView,
  MarkView,
  ZoneView,
  SlabView,
  GambitId,
} from '../view/gambit-view';
import type { BossKind, BotKind } from '../view/kinds';
import type { Elite, EntityKind } from '../view/names';
import type { Conduct, PuzzleView } from '../view/puzzle-view';
import type {
  BlockView,
  BoltView,
  BotBody,
  Coin,
  EntityId,
  Eruption,
  FieldView,
  Figure,
  Frame,
  OrbitingShard,
  Motion,
  OrbView,
  PlayerView,
  PropView,
  Ring,
  RoundMark,
  RoundView,
  ShardView,
  SphereView,
  Timer,
  ToyPartView,
  UprootedView,
  WorldView,
} from '../view/world-view';
import type { Launch } from './launch';
import type { Stats, Trait } from './stats';

export type { Launch };

/** A tick so long ago that nothing remembers it. */
export const NEVER = -1_000_000;

export interface GameState extends WorldView {
  isInvulnerable: boolean;
  random: Random;
  nextId: EntityId;
  round: Round;
  history: RoundMark[];
  players: Player[];
  sphere: Sphere;
  rings: Ring[];
  chess: Chess;
  opponent: Opponent;
  pieceMove: (PieceMove & { hasCaptured: boolean }) | null;
  giant: Giant | null;
  slabs: Slab[];
  marks: Mark[];
  zones: Zone[];
  fields: Field[];
  figures: Figure[];
  uprooted: Uprooted[];
  coins: Coin[];
  bots: Bot[];
  botQueue: Summons[];
  bolts: Bolt[];
  orbs: Orb[];
  frames: Frame[];
  props: Prop[];
  toys: ToyPart[];
  blocks: Block[];
  shards: Shard[];
  firedShards: FiredShard[];
  impacts: Impact[];
  puzzle?: PuzzleState;
}

export interface PuzzleState extends PuzzleView {
  conduct: Conduct;
  /** Each has made a move, and makes no other until it is let go. */
  spentButtons: number;
  ticksSinceMove: number;
  /** Counted once the moves are spent. */
  ticksAtRest: number;
}

export interface Round extends RoundView {
  /** The last figure broke in this tick, and the core has not been struck for it yet. */
  isBoardClearDue: boolean;
  /** The pieces that were broken in it, which weigh the draft. */
  broken: PieceKind[];
}

/** A bot that waits for room. */
export interface Summons {
  bot: BotKind;
  elite?: Elite;
  /** Its share of the usual health, and its root the share of the usual size. */
  share?: number;
  /** No figure was broken for it, so it drops no coin. */
  isUnpaid?: boolean;
  /** It keeps between the boss and the golem. */
  isGuard?: boolean;
  /** Where on the floor it forms, if not at a spawn. */
  place?: Vec3;
}

/** The sphere's clocks in Gambit mode. Each runs until it may do that again. */
interface Opponent {
  move: Timer;
  summons: Timer;
  supply: Timer;
  /** The crate that it last supplied for the sealed shield. */
  crateId: EntityId | null;
}

export interface Giant extends GiantView {
  /** Where its move began. */
  from: Vec3;
  /** How many more it makes before it rests. */
  movesLeft: number;
  movesMade: number;
  /** When its last move ended. */
  arrivalTick: number;
  /** It falls as soon as it is on the floor. */
  isToppling: boolean;
  /** It has not stepped since its last checkmate. */
  isMated: boolean;
}

/** The deed behind it earns what it does. Without one, it is the enemy's. */
export type Mark = MarkView & Launched;
export type Zone = ZoneView & Launched;
export type Slab = SlabView & Launched;

export interface Player extends PlayerView {
  stats: Stats;
  /** The point under the crosshair. */
  aimPoint: Vec3;
  /** The buttons that were down in the last command, and those of them that were new. */
  buttons: number;
  pressed: number;
  /** Runs while the golem may still jump after leaving the ground. */
  coyote: Timer;
  /** Runs while a press of jump waits for the ground. */
  jumpBuffer: Timer;
  gambits: GambitId[];
  offer: GambitId[];
  /** For a gambit that counts something, by its id. */
  counts: Record<GambitId, number>;
  /** When each side of a gambit was last seen to act. */
  announced: Record<string, number>;
  /** How many jumps it has made in the air since it last stood. */
  airJumps: number;
  /** The shares of its steering and speed that the zones under it leave, and their current. */
  footing: { grip: number; pace: number; drift: Vec3 };
  orbit: OrbitingShard[];
  /** Runs until the next shard may rise. */
  gathering: Timer;
  /** How many shards of a volley are still to leave. */
  volleyLeft: number;
  /** What it has just let go, which passes through it until it is clear. */
  leaving: { id: EntityId; tick: number }[];
}

/** A shard of a volley, until it has struck its last blow. */
export interface FiredShard {
  id: EntityId;
  ownerId: EntityId;
  /** As it was before any touch. */
  velocity: Vec3;
  /** How often it may still pierce or glance. */
  turnsLeft: number;
  /** A gambit made it. */
  isEcho: boolean;
  /** Where a knight's shard turns, and towards whom. */
  hook: { corner: Vec3; targetId: EntityId } | null;
}

export interface Sphere extends SphereView {
  /** What it fights as in this round. */
  boss: BossKind;
  /** Of the health that the tuning gives each pool in this round. */
  shares: { shield: number; core: number };
  /** Runs until the next ring is announced. */
  ringRest: Timer;
}

export interface Chess {
  eruption: Eruption | null;
  /** Runs until the next one is announced. */
  rest: Timer;
  /** How many patterns the sphere has shown in this run. */
  shown: number;
}

/** A kind's definition adds state of its own. */
export interface Bot extends BotBody, Launched {
  isUnpaid: boolean;
  isGuard: boolean;
  /** Of the usual health. */
  share: number;
  /** The point on the floor that it walks at. */
  waypoint: Vec3;
  /** The points that come after it, and when they are to be planned anew. */
  route: { points: Vec3[]; staleTick: number };
  /** Where and when it last got anywhere, which shows when it is stuck. */
  headway: { position: Vec3; tick: number };
}

/** A shot keeps the numbers and traits that its owner had when it was fired. */
export interface Bolt extends BoltView {
  damage: number;
  impulse: number;
  traits: readonly Trait[];
}

export type Blast = Pick<Stats['orb'], 'damage' | 'blastRadius' | 'blastImpulse' | 'blastTopSpeed'>;

export interface Orb extends OrbView {
  blast: Blast;
  traits: readonly Trait[];
}

export interface Field extends FieldView {
  /** The bodies that it acts on, lowest id first. */
  inside: EntityId[];
}

interface Launched {
  launch: Launch | null;
}

export type Prop = PropView & Launched;
export type Block = BlockView & Launched;
export type Shard = ShardView & Launched;
export type ToyPart = ToyPartView & Launched;
/** `home` is where it stood. */
export type Uprooted = UprootedView & Launched & { home: Vec3 };

export type Entity =
  | Player
  | Sphere
  | Figure
  | Coin
  | Bot
  | Orb
  | Frame
  | Prop
  | Block
  | Shard
  | ToyPart
  | Uprooted
  | Slab;

export type MovingEntity = Extract<Entity, { motion: Motion }>;

/** What can be blasted away, grabbed and thrown. A block or a slab must be out of its slot. */
export type Loose = ToyPart | Prop | Shard | Bot | Uprooted | Block | Slab;

/** One of the two bodies in an impact. */
export interface ImpactSide {
  id: EntityId;
  kind: EntityKind;
  /** How fast it came at the other, in m/s. */
  approachSpeed: number;
}

/** A fast meeting of two bodies, remembered for a moment so that it counts once. */
export interface Impact {
  first: ImpactSide;
  second: ImpactSide;
  tick: number;
  /** In newton-seconds. */
  impulse: number;
  position: Vec3;
  /** Points from the first body to the second. */
  normal: Vec3;
}
