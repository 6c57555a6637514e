import type { RockKind } from '../../arena/shapes/rocks';
import type { PieceKind } from '../../arena/shapes/sizes';
import type { Vec3 } from '../../math/vec3';
import type { GambitId, Family } from '../view/gambit-view';
import type { BotKind, CoinKind } from '../view/kinds';
import type {
  DamageCause,
  EntityKind,
  GiantPiece,
  KillStyle,
  MarkKind,
  Pattern,
  ShardTrick,
  Side,
  Weapon,
  ZoneKind,
} from '../view/names';
import type { EntityId } from '../view/world-view';
import type { Launch } from './state';
import type { Trait } from './stats';

/** What only the rules' hooks read. A replay does not keep it. */
interface Origin {
  launch?: Launch | null;
  traits?: readonly Trait[];
}

/** What happened in one tick, for pictures, sound and the HUD. An event owns its vectors. */
export type GameEvent =
  | { type: 'shot'; playerId: EntityId; hand: 'bolt' | 'orb'; position: Vec3; direction: Vec3 }
  /** The position is at the golem's feet. */
  | { type: 'jumped' | 'landed' | 'dashed'; playerId: EntityId; position: Vec3; velocity: Vec3 }
  /** The position is that of the thing taken or thrown. */
  | {
      type: 'grabbed' | 'loadStruck' | 'chargeBegan' | 'chargeFull';
      playerId: EntityId;
      position: Vec3;
    }
  | {
      type: 'threw';
      id: EntityId;
      playerId: EntityId;
      position: Vec3;
      mass: number;
      charge: number;
    }
  /** The position is the figure's base. */
  | { type: 'uprooted'; playerId: EntityId; piece: PieceKind; position: Vec3 }
  /** `count` is how many circle the golem now. */
  | { type: 'shardRose' | 'shardFired'; playerId: EntityId; count: number; position: Vec3 }
  /** A full orbit took a hit. The position is the golem's centre. */
  | { type: 'orbitSpent'; playerId: EntityId; position: Vec3 }
  /** A fired shard has struck its last blow. One that `isEcho` was not of the orbit. */
  | { type: 'shardSpent'; playerId: EntityId; position: Vec3; velocity: Vec3; isEcho: boolean }
  | { type: 'shardTurned'; trick: ShardTrick; position: Vec3 }
  /** The position is the golem's centre. The last golem to fall gives `gameOver` instead. */
  | {
      type: 'playerJoined' | 'playerLeft' | 'playerDowned' | 'playerRevived';
      playerId: EntityId;
      position: Vec3;
    }
  /** Something was struck. `damage` is 0 when it did no harm, as on the floor. */
  | (Origin & {
      type: 'hit';
      cause: DamageCause;
      target: EntityKind;
      targetId: EntityId | null;
      /** The golem behind it, if one is. */
      strikerId?: EntityId;
      /** The sphere's shield took it. */
      shielded: boolean;
      position: Vec3;
      /** Points out of the target, towards where the blow came from. */
      normal: Vec3;
      damage: number;
    })
  /** Two bodies met fast enough to count, whether or not either was harmed. */
  | (Origin & {
      type: 'impact';
      /** The ground's ids are negative. */
      ids: [EntityId, EntityId];
      kinds: [EntityKind, EntityKind];
      /** What each lost: pips for the golem, and HP for all else. */
      damages: [number, number];
      position: Vec3;
      /** In newton-seconds. */
      impulse: number;
      /** Along the contact normal, in m/s. */
      closingSpeed: number;
      /** The golem that threw one of the two, or dashed. */
      throwerId: EntityId | null;
    })
  | (Origin & { type: 'blast'; playerId: EntityId | null; position: Vec3; radius: number })
  | { type: 'figureBroke'; piece: PieceKind; side: Side; coin: CoinKind; position: Vec3 }
  | { type: 'blockBroke' | 'shardDissolved' | 'frameEnded'; position: Vec3 }
  | { type: 'jointBroke'; position: Vec3 }
  | {
      type: 'coinTaken';
      playerId: EntityId;
      coin: CoinKind;
      /** Its kind is capped, so it filled the orbit and cleared the cooldowns. */
      isRefill: boolean;
      /** There was nothing to fill or clear. */
      isWasted: boolean;
      position: Vec3;
    }
  /** It follows the `hit`, and names the golem that lost HP. */
  | { type: 'golemHurt'; playerId: EntityId; cause: DamageCause; position: Vec3 }
  | { type: 'botSummoned'; bot: BotKind }
  | {
      type: 'botForming' | 'botFormed' | 'botWindup' | 'botAttacked' | 'botLanded';
      id: EntityId;
      bot: BotKind;
      position: Vec3;
    }
  /** The position is where the beam ends. */
  | (Origin & {
      type: 'beamFired';
      bot: BotKind;
      from: Vec3;
      position: Vec3;
      targetId: EntityId | null;
    })
  /** One with a golem behind it harms only the enemy. */
  | { type: 'shockWave'; playerId: EntityId | null; position: Vec3; radius: number }
  | { type: 'domeStruck' | 'domeBroke'; position: Vec3 }
  | { type: 'rockSplit'; rock: RockKind; position: Vec3 }
  | (Origin & {
      type: 'botKilled';
      id: EntityId;
      bot: BotKind;
      cause: DamageCause;
      style: KillStyle;
      weapon: Weapon;
      /** Whose kill it is, and through how many bodies the credit passed. */
      playerId: EntityId | null;
      links: number;
      points: number;
      position: Vec3;
    })
  | { type: 'shieldOpened' | 'shieldBroke' | 'coreDied' | 'boardCleared' }
  | FieldEvent
  | EruptionEvent
  | GambitEvent
  | OpponentEvent
  /** The position is on the pad. */
  | { type: 'padBounced'; id: EntityId; position: Vec3 }
  | { type: 'ringWarned' | 'ringFired' }
  | { type: 'roundStarted' | 'roundCleared'; round: number }
  | { type: 'gameOver' };

/** `field` is an index into the state's fields. A body also leaves when it or the field ends. */
type FieldEvent =
  | { type: 'fieldEntered'; field: number; id: EntityId; position: Vec3 }
  | { type: 'fieldLeft'; field: number; id: EntityId }
  | { type: 'wellWarned' | 'wellFlung'; position: Vec3 };

type EruptionEvent =
  | { type: 'eruptionWarned'; pattern: Pattern; isNew: boolean; position: Vec3 }
  | { type: 'erupted'; pattern: Pattern; squares: Vec3[]; position: Vec3 };

type GambitEvent =
  | { type: 'draftOpened' | 'won' }
  /** A promotion is taken too, right after the third of its family. */
  | {
      type: 'gambitTaken';
      playerId: EntityId;
      gambit: GambitId;
      family: Family;
      isPromotion: boolean;
    }
  | { type: 'gambitDeclined'; playerId: EntityId }
  /** `ownerId` holds it. It comes at most a few times a second for each gambit. */
  | {
      type: 'gambitActed';
      ownerId: EntityId;
      gambit: GambitId;
      family: Family;
      isPrice: boolean;
      position: Vec3;
    }
  /** A gambit has sent something this way, too fast or too small to be followed by eye. */
  | { type: 'streak'; family: Family; from: Vec3; position: Vec3 }
  | { type: 'marked'; mark: MarkKind; position: Vec3 }
  | { type: 'zoneOpened'; zone: ZoneKind; position: Vec3 }
  | { type: 'botTurned'; position: Vec3 };

type OpponentEvent =
  /** The position is where the move ends. */
  | { type: 'moveShown' | 'moveBegan' | 'moveEnded' | 'promoted'; piece: PieceKind; position: Vec3 }
  /** A piece was broken in mid-move. */
  | { type: 'paidDouble'; position: Vec3 }
  /** The position is at the boss's foot. `giantStunned` is a crash, a toppling or a checkmate. */
  | {
      type:
        | 'giantRose'
        | 'giantWarned'
        | 'giantMoved'
        | 'giantLanded'
        | 'giantStunned'
        | 'giantMended'
        | 'giantPhased'
        | 'giantDied';
      piece: GiantPiece;
      position: Vec3;
    }
  | { type: 'slabShed' | 'slabHurled'; position: Vec3 };
