// What a screenshot scene is made of.

import type { Arena } from '../arena/arena';
import type { PropKind } from '../arena/props';
import type { PieceKind } from '../arena/shapes/sizes';
import type { Intent } from '../game/core/command';
import type { PilotName } from '../game/pilots/pilot';
import type { BotKind, CoinKind, ModeKind } from '../game/view/kinds';
import type { Elite, MarkKind, Pattern, Side, ZoneKind } from '../game/view/names';
import type { LessonName } from '../ui/lessons/lessons';
import type { PartyMember } from '../ui/model';

export type Point = readonly [x: number, y: number, z: number];
export type FloorPoint = readonly [x: number, z: number];

/** Something that is done to the game, before the tick `at` (0 if not given) is played. */
export type Cue = { at?: number } & (
  | { do: 'clearFigures' | 'clearProps' | 'clearBotQueue' | 'fillOrbit' }
  /** As if the first golem had taken this many. */
  | { do: 'upgradeGolem'; coins: Partial<Record<CoinKind, number>> }
  | { do: 'placeGolem'; index?: number; on: FloorPoint; yaw?: number }
  | {
      do: 'placeFigure';
      on: FloorPoint;
      piece: PieceKind;
      side: Side;
      coin: CoinKind;
      yaw?: number;
      /** It forms over this many seconds, instead of standing there at once. */
      formSeconds?: number;
    }
  | { do: 'placeBot' | 'summonBot'; on: FloorPoint; bot: BotKind }
  /** A bot that stands still, or winds up an attack, for the next second. */
  | {
      do: 'poseBot';
      on: FloorPoint;
      bot: BotKind;
      yaw: number;
      mode: 'recovering' | 'windup';
      elite?: Elite;
      isAlly?: boolean;
    }
  | { do: 'fireFrame'; from: FloorPoint; yaw: number; speed: number }
  | { do: 'placeCoin'; in: Point; coin: CoinKind }
  /** A share of its full health: 1 breaks a figure, or takes the sphere's whole shield. */
  | { do: 'strike'; target: 'firstFigure' | 'sphere'; share: number; yaw?: number }
  /** It flies as if the golem had thrown it. */
  | { do: 'throwProp'; prop: PropKind; from: Point; velocity: Point }
  /** Pushes the nearest moving part of a toy as a bolt would. */
  | { do: 'shoveToy'; near: Point; yaw: number }
  | { do: 'announceEruption'; pattern: Pattern }
  /** The sphere shows a move of the first figure. */
  | { do: 'showMove'; to: FloorPoint }
  /** Leaves the core this share of its health. */
  | { do: 'wearCore'; left: number }
  | { do: 'stunGiant' }
  /** Like `command`, but its yaw counts from the way to the sphere. */
  | { do: 'faceSphere'; intent: Intent }
  | { do: 'giveGambits'; gambits: string[] }
  | {
      do: 'openZone';
      zone: ZoneKind;
      on: FloorPoint;
      to?: FloorPoint;
      radius: number;
      seconds: number;
      isHostile?: boolean;
    }
  /** Marks the newest bot. A chain ends at the one before it. */
  | { do: 'markBot'; mark: MarkKind }
  | { do: 'hurtGolem'; index?: number; hp: number }
  /** Holds until the next such cue. */
  | { do: 'command'; intent: Intent }
);

export interface Scene {
  /** The Court, if not given. */
  arena?: Arena;
  /** Classic, if not given. */
  mode?: ModeKind;
  /** The id of a shipped puzzle, which takes the place of arena, mode and seed. */
  puzzle?: string;
  seed?: number;
  round?: number;
  ticks: number;
  /** One for each golem. The first is followed and steered. */
  party?: PartyMember[];
  /** Steers the golem in place of `command` cues. */
  pilot?: PilotName;
  cues?: Cue[];
  camera: 'follow' | 'showcase' | { eye: Point; target: Point; fovDegrees?: number };
  screen?: 'none' | 'hud' | 'title' | 'paused' | 'over' | 'photo' | 'settings' | 'arenas';
  /** Shown over the HUD, with those before it done. */
  lesson?: LessonName;
  /** False for a scene that has no picture of its own to be compared with. */
  baseline?: false;
}
