// The whole state of a run, as plain data that survives JSON: the view, and what only the rules know.

import type { Random } from '../../math/random';
import type { Vec3 } from '../../math/vec3';
import type { BossKind, BotKind, ModeKind } from '../view/kinds';
import type { EntityKind } from '../view/names';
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
import type { Stats, Trait } from './stats';

/** A tick so long ago that nothing remembers it. */
export const NEVER = -1_000_000;

export interface GameState extends WorldView {
  mode: ModeKind;
  isInvulnerable: boolean;
  random: Random;
  nextId: EntityId;
  round: Round;
  history: RoundMark[];
  players: Player[];
  sphere: Sphere;
  rings: Ring[];
  chess: Chess;
  fields: Field[];
  figures: Figure[];
  uprooted: Uprooted[];
  coins: Coin[];
  bots: Bot[];
  botQueue: BotKind[];
  bolts: Bolt[];
  orbs: Orb[];
  frames: Frame[];
  props: Prop[];
  toys: ToyPart[];
  blocks: Block[];
  shards: Shard[];
  firedShards: FiredShard[];
  impacts: Impact[];
}

export interface Round extends RoundView {
  /** The last figure broke in this tick, and the core has not been struck for it yet. */
  isBoardClearDue: boolean;
}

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
  /** Where a knight's shard turns, and towards whom. */
  hook: { corner: Vec3; targetId: EntityId } | null;
}

export interface Sphere extends SphereView {
  /** What it fights as in this round. */
  boss: BossKind;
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

/** How a player set a body going, at first hand or through others. */
export interface Launch {
  playerId: EntityId;
  /** What the player did. `dodge` drew a roller's ram, and `break` took a block's support. */
  by: 'throw' | 'volley' | 'blast' | 'bolt' | 'dash' | 'dodge' | 'break';
  /** How many times the credit has passed from one body to the next. */
  links: number;
  tick: number;
  /** It began with a toy. */
  isToy?: boolean;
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
  Player | Sphere | Figure | Coin | Bot | Orb | Frame | Prop | Block | Shard | ToyPart | Uprooted;

/** What can be blasted away, grabbed and thrown. */
export type Loose = ToyPart | Prop | Shard | Bot | Uprooted;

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
