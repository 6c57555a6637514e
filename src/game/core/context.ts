// What every mechanic works on: a run in progress, and the definitions that it is played with.
// Mechanics reach those through the game, since the definitions in turn call the mechanics.

import type { Arena, Placement } from '../../arena/arena';
import type { PieceKind } from '../../arena/shapes/sizes';
import type { ReadonlyVec3, Vec3 } from '../../math/vec3';
import type { Physics } from '../../physics/world';
import type { Blow } from '../combat/blow';
import type { PuzzleRules } from '../modes/puzzle/rules';
import type { Settings } from '../tuning/setting';
import type { Tuning } from '../tuning/tuning-schema';
import type { CoinLook } from '../view/coin-look';
import type { GambitId, Family } from '../view/gambit-view';
import type { BossKind, BotKind, CoinKind, ModeKind } from '../view/kinds';
import type { MarkKind, ZoneKind, Elite, Ability } from '../view/names';
import type { EntityId } from '../view/world-view';
import type { Command } from './command';
import type { GameEvent } from './events';
import type {
  Bot,
  Entity,
  GameState,
  Impact,
  Mark,
  MovingEntity,
  Player,
  Slab,
  Zone,
} from './state';
import type { Stats } from './stats';

export interface Game {
  state: GameState;
  arena: Arena;
  tuning: Tuning;
  content: Content;
  /** An entity's body has the entity's id. The ground's bodies have negative ids. */
  physics: Physics;
  /** An index of the lists in `state`, rebuilt on restoring. */
  entities: Map<EntityId, Entity>;
  /** What has happened since `stepGame` last returned. */
  events: GameEvent[];
}

export interface Content {
  modes: Record<ModeKind, Mode>;
  bosses: Record<BossKind, BossDef>;
  bots: Record<BotKind, BotDef>;
  upgrades: Record<CoinKind, CoinDef>;
  gambits: Record<GambitId, GambitDef>;
  marks: Record<MarkKind, MarkDef>;
  zones: Record<ZoneKind, ZoneDef>;
  elites: Record<Elite, EliteDef>;
}

/** The three places at which `stepGame` calls a mode, and a mode its boss. */
interface Ticking {
  /** The golems and the bots have moved. */
  beforePhysics?(game: Game): void;
  /** Impacts and shots have done their harm. */
  afterPhysics?(game: Game): void;
  endTick?(game: Game): void;
}

/** `stepGame` runs the world. A mode says what is played in it. */
export interface Mode extends Ticking {
  /** What an arena must have. */
  needs: readonly Placement['kind'][];
  /** A broken figure gives no coin, and summons no bot. */
  isUnpaid?: boolean;
  /** Runs once, before the first round, with what the run was given for its mode. */
  setUp?(game: Game, start: { puzzle?: PuzzleRules }): void;
  /** Sets a round out. The golems are there already. */
  startRound(game: Game, number: number): void;
  /** Gives the commands that the golems get, for a mode that uses some itself. */
  takeCommands?(game: Game, commands: readonly Command[]): readonly Command[];
  /** The kind that comes when this one is summoned. */
  chooseBot?(game: Game, kind: BotKind): BotKind;
  /** Where on the floor a bot of this radius forms, if not at one of the arena's spawns. */
  placeBot?(game: Game, radius: number): Vec3 | undefined;
  /** Asked when a golem is hurt or joins, and at the end of each tick. */
  isOver(game: Game): boolean;
}

/** One way for the sphere to fight. */
export interface BossDef extends Ticking {
  settings: Settings;
  /** Its bots never stop coming while the core lives, so a pilot does not wait to be rid of them. */
  keepsSummoning?: boolean;
  /** How far past its lit squares it strikes a golem's centre, which a pilot must allow for. */
  overhang?: number;
  /** Its round has started. */
  enter(game: Game): void;
  /** Returns the damage done. */
  hurt(game: Game, blow: Blow): number;
  hurtArmour?(game: Game, slab: Slab, blow: Blow): number;
  onImpact?(game: Game, impact: Impact): void;
}

/** One kind of bot. Forming, walking, tumbling, dying and the order of its modes are shared. */
export interface BotDef<Own extends object = object> {
  settings: Settings;
  summonedBy: readonly PieceKind[];
  /** The round of Gambit mode in which it first comes. */
  firstRound: number;
  /** Its body is a ball. */
  radius: number;
  /** An SVG path, 32 units square. */
  icon: string;
  /** The state that only this kind has. */
  createState?(): Own;
  timing(tuning: Tuning): { windupSeconds: number; attackSeconds: number; reloadSeconds: number };
  /** For a kind that attacks with its body. `armour` is the share of damage that it then takes. */
  ram?(tuning: Tuning): { ramSpeed: number; armour: number };
  /** How near it must be to worry a pilot, if that is farther than usual. */
  threatRange?(tuning: Tuning): number;
  /** Where it wants to be while it hunts. */
  destination(game: Game, bot: Bot & Own, prey: Player): Vec3;
  canAttack(game: Game, bot: Bot & Own, prey: Player): boolean;
  /** Runs on each tick of the windup. */
  aim(game: Game, bot: Bot & Own, prey: Player): void;
  /** Runs on each tick of the attack. */
  attack(game: Game, bot: Bot & Own, isFirstTick: boolean): void;
  /** Runs as it enters any mode but `attacking`. */
  forgetAttack?(bot: Bot & Own): void;
  onFormed?(game: Game, bot: Bot & Own): void;
  /** It has become an ally. */
  onTurned?(bot: Bot & Own): void;
  onTick?(game: Game, bot: Bot & Own): void;
}

/** Returns the place at which it acted, if it did, so that it is seen and heard there. */
type Hook<Facts extends unknown[]> = (
  game: Game,
  owner: Player,
  ...facts: Facts
) => ReadonlyVec3 | false | undefined;

/** By the type of event that each answers. `tick` runs before each physics step. */
export type Hooks = {
  [Type in GameEvent['type']]?: Hook<[event: GameEvent & { type: Type }]>;
} & { tick?: Hook<[]> };

/** One side of a gambit. */
interface Effect {
  /** One plain line. */
  text: string;
  apply?(stats: Stats, tuning: Tuning): void;
  /** For each golem that holds it, and that golem's own deeds. */
  own?: Hooks;
  /** For all that happens, and once however many hold it. The owner is the doer, or else the nearest. */
  any?: Hooks;
}

export interface GambitDef {
  name: string;
  family: Family;
  /** An SVG path to stroke, 32 units square. */
  icon: string;
  boon: Effect;
  /** A promotion has none. */
  price?: Effect;
  /** What its boon is useless without, and what its price takes away. */
  needs?: Ability;
  removes?: Ability;
}

/** What a fact about a body does to it. */
export interface MarkDef {
  /** Multiplies the damage of a blow to a bot that has it. */
  frailty?(blow: Blow): number;
  onTick?(game: Game, mark: Mark, body: MovingEntity): void;
  /** The body's impact has just been dealt, and may have destroyed either. `place` is on its side. */
  onImpact?(game: Game, mark: Mark, place: ReadonlyVec3, other: Entity | undefined): void;
  /** Its time is up, and the body is still there. */
  onEnd?(game: Game, mark: Mark, body: MovingEntity): void;
}

export interface ZoneDef {
  /** How high above its line it reaches. */
  height: number;
  /** Runs in each tick, for each body in it that no golem holds. */
  onBody?(game: Game, zone: Zone, body: MovingEntity): void;
  onEnd?(game: Game, zone: Zone): void;
}

/** A trait of an elite bot, or of a boss that has returned. */
interface EliteDef {
  /** These multiply. */
  health: number;
  pace: number;
  frailty?(blow: Blow): number;
  onFormed?(game: Game, bot: Bot): void;
  /** `center` is the bot's or the boss's, and `size` is 1 for a bot. */
  onTick?(game: Game, center: ReadonlyVec3, size: number): void;
  /** The bot has died, or the boss has lost a phase. */
  onBreak?(game: Game, center: ReadonlyVec3, kind: BotKind): void;
}

interface CoinDef {
  /** Changes the stats of a golem that has taken `count` of it, which may be 0. */
  apply(stats: Stats, count: number, tuning: Tuning): void;
  look: CoinLook;
  /** Its weight among the common coins. The one kind without it is rationed. */
  share?(tuning: Tuning): number;
  /** One more would give nothing. */
  isCapped?(stats: Stats, tuning: Tuning): boolean;
}
