// What the app sees of a room, and what a room needs of a game.

import type { Command } from '../../game/core/command';
import type { PeerId } from '../transport';

/** All that the netcode knows of a game. `Start` is what a run begins from. */
export interface Rules<Game, Start> {
  version: number;
  /** Equal in two builds that have the same rules and protocol, and so can load each other's saves. */
  build: string;
  writeStart(start: Start): unknown;
  /** Throws unless a run can begin from this. */
  readStart(json: unknown): Start;
  create(start: Start, playerCount: number): Game;
  hash(game: Game): string;
  isOver(game: Game): boolean;
  save(game: Game): Uint8Array;
  /** Throws unless the bytes give a playable game with this hash. */
  restore(start: Start, bytes: Uint8Array, hash: string): Game;
}

export interface RoomOptions<Game, Start> {
  name: string;
  /** True for whoever made the room. The role can move later. */
  isHost: boolean;
  /** True for a page that was in this room before it reloaded. If no host answers, it hosts. */
  isReturning?: boolean;
  /**
   * The secret by which that peer knows this player again, also from a new page. Each peer must get
   * another, so that none can pass for this player with a third.
   */
  tokenFor(peerId: PeerId): string;
  rules: Rules<Game, Start>;
  /**
   * Play this game from now on, and free the one before. It is a new run (`start`), or the host's
   * state in the middle of one (`state`).
   */
  onGame(game: Game, cause: 'start' | 'state', start: Start): void;
  /** How long a host may send no ticks before it is replaced. A guest gets twice as long. */
  silenceMs?: number;
}

export interface Member {
  id: PeerId;
  name: string;
  /** The player's index in the game. It is fixed while a run lasts. */
  index: number;
  /** The round trip to the host. */
  pingMs: number;
  isAway: boolean;
}

export type SeatEdit = { type: 'join' | 'leave'; index: number };

/** Apply the edits, then step with the commands, before the next call to the room. */
export interface AgreedTick {
  edits: SeatEdit[];
  commands: Command[];
}

/** The commands that were offered, and whose frames have not been played yet. */
export interface Pending {
  /** The number of `commands[0]`, among all that this peer has offered as a guest. */
  first: number;
  commands: readonly Command[];
}

/** What a guest knows of the ticks that it has not played. */
export interface Outlook extends Pending {
  /** Those whose frames are in hand, each with the number of the first command that it leaves unused. */
  agreed: { commands: Command[]; next: number }[];
}

/** `syncing` waits for the host's state or for a new host. `refused` and `closed` are final. */
export type RoomStatus = 'connecting' | 'lobby' | 'syncing' | 'playing' | 'refused' | 'closed';

export interface RoomView<Start> {
  status: RoomStatus;
  /** Why the status is `refused`, in plain words. */
  refusal: string | null;
  members: readonly Member[];
  hostId: PeerId | null;
  isHost: boolean;
  playerIndex: number;
  /** What the host has chosen for the next run. */
  choice: Start | null;
  pingMs: number;
  /** How long a local command takes to be played. */
  inputDelayTicks: number;
  /** How many of its guests' hashes this peer has compared as a host, and how many differed. */
  hashesCompared: number;
  desyncs: number;
}

export interface Room<Start> {
  view(): RoomView<Start>;
  /** Call it every frame, in the lobby too, and from a timer while the tab is hidden. */
  update(nowMs: number): void;
  /** Call it once for each tick of the local clock. Then `take` until that gives null. */
  offer(command: Command): void;
  take(): AgreedTick | null;
  /** As of the last tick taken. A host has none. */
  outlook(): Outlook;
  /** For a hidden tab: the golem leaves the run meanwhile, and a host hands over its role. */
  setAway(isAway: boolean): void;
  rename(name: string): void;
  /** These three are the host's, and do nothing for a guest. */
  choose(start: Start): void;
  /** Begins a run from the choice, in the lobby or in place of the current run. */
  start(): void;
  returnToLobby(): void;
  /** Also closes the transport. */
  close(): void;
}
