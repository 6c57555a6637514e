// What every mechanic works on: a run in progress, and the definitions that it is played with.
// Mechanics reach those through the game, since the definitions in turn call the mechanics.

import type { Arena, Placement } from '../../arena/arena';
import type { PieceKind } from '../../arena/shapes/sizes';
import type { Vec3 } from '../../math/vec3';
import type { Physics } from '../../physics/world';
import type { Blow } from '../combat/blow';
import type { Settings } from '../tuning/setting';
import type { Tuning } from '../tuning/tuning-schema';
import type { CoinLook } from '../view/coin-look';
import type { BossKind, BotKind, CoinKind, ModeKind } from '../view/kinds';
import type { EntityId } from '../view/world-view';
import type { GameEvent } from './events';
import type { Bot, Entity, GameState, Impact, Player } from './state';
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
  /** How many hooks are running, each set off by the one before. */
  hookDepth: number;
}

export interface Content {
  modes: Record<ModeKind, Mode>;
  bosses: Record<BossKind, BossDef>;
  bots: Record<BotKind, BotDef>;
  upgrades: Record<CoinKind, CoinDef>;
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
  /** Sets a round out. The golems are there already. */
  startRound(game: Game, number: number): void;
  /** Asked when a golem is hurt or joins, and at the end of each tick. */
  isOver(game: Game): boolean;
}

/** One way for the sphere to fight. */
export interface BossDef extends Ticking {
  settings: Settings;
  /** Its round has started. */
  enter(game: Game): void;
  /** Returns the damage done. */
  hurt(game: Game, blow: Blow): number;
  onImpact?(game: Game, impact: Impact): void;
}

/** One kind of bot. Forming, walking, tumbling, dying and the order of its modes are shared. */
export interface BotDef<Own extends object = object> {
  settings: Settings;
  summonedBy: readonly PieceKind[];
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
  onTick?(game: Game, bot: Bot & Own): void;
}

/** What each hook is told. The golem behind it holds the upgrade. */
export interface HookFacts {
  /** `damage` is what the blow did, and is above 0. */
  onHit: { target: Entity; blow: Blow; damage: number };
  onKill: { bot: Bot; blow: Pick<Blow, 'cause' | 'launch' | 'traits'> };
  /** A body that the golem set going has met another. */
  onImpact: { impact: Impact };
}

export type Hooks = {
  [Name in keyof HookFacts]?: (game: Game, owner: Player, facts: HookFacts[Name]) => void;
};

interface UpgradeDef extends Hooks {
  /** Changes the stats of a golem that has taken `count` of it, which may be 0. */
  apply(stats: Stats, count: number, tuning: Tuning): void;
}

interface CoinDef extends UpgradeDef {
  look: CoinLook;
  /** Its weight among the common coins. The one kind without it is rationed. */
  share?(tuning: Tuning): number;
  /** One more would give nothing. */
  isCapped?(stats: Stats, tuning: Tuning): boolean;
}
