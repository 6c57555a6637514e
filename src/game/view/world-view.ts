// All that pictures, sound and the interface may know of a run. A game's state is such a view with
// more on top, and a replay's track stores one. Fields named `...Tick` hold the tick at which
// something happened; fields named `...Ticks` hold a duration.

import type { FieldEffect, FieldPlacement, FieldPreset } from '../../arena/fields';
import type { PropKind } from '../../arena/props';
import type { ShardSource } from '../../arena/shapes/shards';
import type { PieceKind } from '../../arena/shapes/sizes';
import type { Vec3 } from '../../math/vec3';
import type { EntityId, Motion, Timer } from './basics';
import type { PieceMove, GiantView, SlabView, MarkView, ZoneView, GambitId } from './gambit-view';
import type { BotKind, CoinKind, ModeKind } from './kinds';
import type {
  Ability,
  BotMode,
  DamageCause,
  Difficulty,
  Elite,
  EntityKind,
  FieldPhase,
  KillStyle,
  Pattern,
  RoundStage,
  Side,
  ToyPartKind,
} from './names';
import type { PuzzleView } from './puzzle-view';

export type { EntityId, Motion, Timer };

export interface WorldView {
  mode: ModeKind;
  seed: number;
  difficulty: Difficulty;
  /** From 1 to `TOP_RANK`. Rank 0 has none, which keeps its hashes. */
  rank?: number;
  tick: number;
  phase: 'playing' | 'over';
  /** The run was edited or tuned, so it sets no record. */
  isPractice: boolean;
  /** The King has been beaten. The run may go on. */
  hasWon: boolean;
  round: RoundView;
  score: number;
  combo: Combo;
  tally: Tally;
  /** One for each cleared round. */
  history: readonly RoundMark[];
  players: readonly PlayerView[];
  sphere: SphereView;
  rings: readonly Ring[];
  chess: { eruption: Eruption | null };
  pieceMove: PieceMove | null;
  giant: GiantView | null;
  slabs: readonly SlabView[];
  marks: readonly MarkView[];
  zones: readonly ZoneView[];
  /** Highest priority first. */
  fields: readonly FieldView[];
  figures: readonly Figure[];
  uprooted: readonly UprootedView[];
  coins: readonly Coin[];
  /** Forming and alive. */
  bots: readonly BotView[];
  /** Summoned bots that wait for room, first in line first. */
  botQueue: readonly { bot: BotKind }[];
  bolts: readonly BoltView[];
  orbs: readonly OrbView[];
  frames: readonly Frame[];
  props: readonly PropView[];
  toys: readonly ToyPartView[];
  blocks: readonly BlockView[];
  /** Oldest first. */
  shards: readonly ShardView[];
  /** Only a puzzle has it. */
  puzzle?: PuzzleView;
}

export interface RoundView {
  /** Starts at 1. */
  number: number;
  startTick: number;
  stage: RoundStage;
  breather: Timer;
  /** The time left to choose. It runs only in a party. */
  draft: Timer;
}

/** How the run stood as a round was cleared, before the healing. */
export interface RoundMark {
  tick: number;
  score: number;
  /** Of all golems together. */
  hp: number;
}

/** Each physics kill raises the multiplier, which falls back to 1 when the timer ends. */
export interface Combo {
  multiplier: number;
  timer: Timer;
}

/** What the run's summary tells. */
export interface Tally {
  figuresBroken: number;
  botsSummoned: number;
  botsKilled: number;
  kills: Record<KillStyle, number>;
  coinsTaken: number;
  /** What took the last HP. */
  fatalCause: DamageCause | null;
}

export interface StatsView {
  golem: { jumpHeight: number };
  /** These multiply: how fast and how often the hands shoot, and damage to the sphere. */
  fireRate: number;
  sphereDamage: number;
  /** One more coin of this kind would refill the orbit instead. */
  capped: Partial<Record<CoinKind, boolean>>;
  orbit: { size: number };
  lacks: Partial<Record<Ability, boolean>>;
}

export interface PlayerView {
  kind: 'player';
  id: EntityId;
  /** The position is the centre of the golem's capsule. */
  motion: Motion;
  hp: number;
  maxHp: number;
  /** The yaw of the body, which turns after the view. */
  facing: number;
  previousFacing: number;
  /** The view, in radians, from the last command. */
  yaw: number;
  pitch: number;
  /** What is under the crosshair. */
  aimTarget: EntityKind | null;
  grounded: boolean;
  cooldowns: { bolt: Timer; orb: Timer; dash: Timer };
  /** Runs during a dash. */
  dashing: Timer;
  /** Runs while a hit cannot hurt. */
  grace: Timer;
  boltTick: number;
  orbTick: number;
  throwTick: number;
  hurtTick: number;
  jumpTick: number;
  /** Coins taken. */
  upgrades: Record<CoinKind, number>;
  /** In the order taken, promotions included. */
  gambits: readonly GambitId[];
  /** The cards that it has yet to choose from. Outside a draft there are none. */
  offer: readonly GambitId[];
  /** Follows from its coins, its gambits and the tuning. */
  stats: StatsView;
  /** What the golem holds, and what it would take or uproot if it grabbed now. */
  heldId: EntityId | null;
  grabbableId: EntityId | null;
  /** The mass of what it holds, in kg. */
  load: number;
  /** Of a throw. It is 0 until the button is down, and then grows to 1. */
  charge: number;
  /** Where that throw would go. */
  arc: Arc | null;
  /** Oldest first. A volley fires from the end. */
  orbit: readonly OrbitingShard[];
  /** How many hits a full orbit will still take in this round. */
  guardsLeft: number;
  /** When a shard of a volley last left. */
  volleyTick: number;
  /** Its player has left. It has no body, and nothing happens to it until it is back. */
  isAway: boolean;
  /** While it is down: how far friends have revived it, from 0 to 1. */
  revival: number;
}

/** The path of a thrown thing's centre, as far as its first touch. */
export interface Arc {
  from: Vec3;
  /** Where it is when half of the time has passed. */
  middle: Vec3;
  to: Vec3;
  /** What it touches there. It is `ground` too for a throw over the edge. */
  target: EntityKind;
}

/** It has no body, so the picture chooses where it circles. */
export interface OrbitingShard extends Pick<ShardView, 'id' | 'source' | 'index' | 'stuff'> {
  /** Where and when it rose. */
  from: Vec3;
  riseTick: number;
}

/** The core of every boss. */
export interface SphereView {
  kind: 'sphere';
  id: EntityId;
  position: Vec3;
  /** Of the core. It is smaller inside a boss. */
  radius: number;
  /** Only a throw can harm the shield, and one breaks it. */
  isSealed: boolean;
  shield: number;
  maxShield: number;
  core: number;
  maxCore: number;
  /** Runs while a heavy hit holds the shield open. */
  opened: Timer;
  /** Runs while a shock ring is announced; the ring leaves when it ends. */
  ringWarning: Timer;
  hitTick: number;
  /** When the shield and the core reached 0 in this round. */
  shieldBrokenTick: number;
  coreDeadTick: number;
}

/** A shock ring that spreads over the floor from under the sphere. */
export interface Ring {
  center: Vec3;
  radius: number;
  previousRadius: number;
  height: number;
}

/** An eruption that is announced, and comes when its timer ends. */
export interface Eruption {
  pattern: Pattern;
  /** Centres on the floor. The piece's own square erupts too, and is the first. */
  squares: Vec3[];
  warning: Timer;
}

export interface Figure {
  kind: 'figure';
  id: EntityId;
  piece: PieceKind;
  side: Side;
  /** The centre of its base, on the floor. */
  position: Vec3;
  yaw: number;
  hp: number;
  maxHp: number;
  coin: CoinKind;
  /** It rises while this runs, and does not show before `left <= total`. */
  forming: Timer;
  hitTick: number;
}

/** A figure that a golem has torn up. The position is its centre, and not its base. */
export interface UprootedView extends Pick<Figure, 'id' | 'piece' | 'side' | 'coin'> {
  kind: 'uprooted';
  motion: Motion;
}

export interface Coin {
  kind: 'coin';
  id: EntityId;
  coin: CoinKind;
  motion: Motion;
  /** It vanishes when this ends. */
  life: Timer;
}

/** What every bot has. */
export interface BotBody {
  kind: 'bot';
  id: EntityId;
  bot: BotKind;
  radius: number;
  /** The rotation is the ball's own, which shows only while it rolls or tumbles. */
  motion: Motion;
  hp: number;
  maxHp: number;
  mode: BotMode;
  /** When the mode began, and the time left in it for the modes that end by themselves. */
  modeTick: number;
  modeTimer: Timer;
  /** The yaw that it looks and attacks along. */
  facing: number;
  previousFacing: number;
  hitTick: number;
  /** Runs until it may attack again. */
  reload: Timer;
  elite: Elite | null;
  /** The golem that it fights for. */
  allyOf: EntityId | null;
}

/** A bot has only the parts that its kind's definition gives it. */
export type BotView = BotBody & Partial<HasBeams & HasLeap & HasDome>;

export interface HasBeams {
  /** What it is about to fire, or has just fired. */
  beams: Beam[];
  /** The beams no longer follow the prey. */
  isAimLocked: boolean;
}

export interface Beam {
  direction: Vec3;
  from: Vec3;
  /** Where it meets something, or else runs out. */
  to: Vec3;
  targetId: EntityId | null;
}

export interface HasLeap {
  /** The jump that it is about to make, or is making. */
  leap: Leap | null;
}

/** The points are places of the bot's centre. */
export interface Leap {
  from: Vec3;
  corner: Vec3;
  to: Vec3;
  height: number;
  shockRadius: number;
}

export interface HasDome {
  /** Null until it is first raised. */
  dome: Dome | null;
}

export interface Dome {
  /** From 1 when it is whole to 0 when it is broken. */
  strength: number;
  /** Runs while it is broken. */
  mending: Timer;
  raisedTick: number;
  hitTick: number;
  /** From the centre to the last hit. */
  hitDirection: Vec3;
}

/** One slot of the pool of bolts. */
export interface BoltView {
  live: boolean;
  ownerId: EntityId;
  motion: Motion;
  bornTick: number;
  /** Its push, against that of a plain bolt. */
  weight: number;
}

export interface OrbView {
  kind: 'orb';
  id: EntityId;
  ownerId: EntityId;
  motion: Motion;
  bornTick: number;
}

/** A framer's shot: a hollow square in its own x-y plane, flying along its own -z. */
export interface Frame {
  kind: 'frame';
  id: EntityId;
  motion: Motion;
  bornTick: number;
}

export interface PropView {
  kind: 'prop';
  id: EntityId;
  prop: PropKind;
  motion: Motion;
  bornTick: number;
}

export interface BlockView {
  kind: 'block';
  id: EntityId;
  motion: Motion;
  hp: number;
  maxHp: number;
  hitTick: number;
  /** Its place in `wallBlockCenters`, or null once it has lost its support and is loose. */
  slot: number | null;
}

export interface ShardView {
  kind: 'shard';
  id: EntityId;
  /** It is `shardSkins(source)[index]`. */
  source: ShardSource;
  index: number;
  /** What it is made of. */
  stuff: Side | BotKind | 'wall' | 'rock';
  motion: Motion;
  bornTick: number;
  /** It is gone when this ends, and is drawn dissolving for the last second. */
  life: Timer;
  /** It flies in a volley. */
  isFired: boolean;
}

/** One moving body of a toy. */
export interface ToyPartView {
  kind: 'toy';
  id: EntityId;
  part: ToyPartKind;
  /** Its toy's place in `toysOf(arena)`, and its own among that toy's parts. */
  toy: number;
  index: number;
  motion: Motion;
  /** False once its joint has broken. */
  isJoined: boolean;
  /** When a bumper last kicked. */
  kickTick: number;
}

export interface FieldView extends Omit<FieldPlacement, 'kind' | 'effect'> {
  preset: FieldPreset | null;
  /** What it does now, or while it rests, what it will do next. */
  effect: FieldEffect;
  phase: FieldPhase;
  /** How much of the phase has passed, from 0 to 1. Null if the phase does not end. */
  progress: number | null;
}
