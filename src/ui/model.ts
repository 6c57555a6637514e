// What the interface is handed.

import type { ComponentChildren } from 'preact';
import type { DraftChoice } from '../game/core/command';
import type { WorldView } from '../game/view/world-view';
import type { ReadonlyVec3 } from '../math/vec3';
import type { Feedback } from './hud/feedback';
import type { ShownLesson } from './lessons/course';
import type { ProgressView, RunResult } from './saves/model';
import type { TouchView } from './touch/touch-controls';

type Screen = 'none' | 'hud' | 'title' | 'paused' | 'over';

/** Why the mouse is not captured: nobody has clicked yet, the browser refused, or a pilot plays. */
export type Hint = { kind: 'free' | 'refused' } | { kind: 'pilot'; name: string };

/** A button that opens a sub-screen. */
export interface MenuLink {
  label: string;
  /** Those that show it. */
  menus: readonly ('title' | 'paused')[];
  /** On the title it gets a button under Play, and not a small link. */
  isWayToPlay?: boolean;
  open: () => void;
}

export interface SubScreenView {
  /** That of its link, which gets the focus back afterwards. */
  label: string;
  /** While it gives nothing, the screen is said to be loading. */
  content: () => ComponentChildren;
  close: () => void;
}

interface RunReplay {
  watch: () => void;
  save: () => void;
  /** Offers its best moment as a video. */
  clip: () => void;
}

export interface MenuActions {
  /** Starts a new run. */
  play: () => void;
  /** Starts a new run, and deletes the save of this one. */
  giveUp: () => void;
  resume: () => void;
  /** Goes to the title. */
  quit: () => void;
  /** Gives what can be done with the replay of the run, if it has one. */
  replay?: () => RunReplay | null;
  /** Leaving for the title would lose rounds that were won. */
  isUnsaved?: () => boolean;
  links: readonly MenuLink[];
}

/** A run that was tuned, edited or rewound. */
export interface Practice {
  /** How many tuning values differ from the defaults. */
  changeCount: number;
  /** In a play-test: the key that leads back to the editor, as `leave` then does. */
  testKey?: string;
  /** The values are the player's own, and `leave` forgets them. */
  erasesTuning?: boolean;
  /** Starts over with the defaults. Null while the mouse steers. */
  leave: (() => void) | null;
}

/** What the network knows of the person who plays a golem. */
export interface PartyMember {
  name: string;
  /** The round trip, if there is one to measure. */
  pingMs: number | null;
  /** A word or two, such as "Catching up". Null or empty while all is well. */
  status: string | null;
}

/** A run that is shared with others. */
export interface SharedView {
  code: string;
  isHost: boolean;
  /** Why the game stands still, if it does. */
  waiting: string | null;
  /** These two are the host's. */
  playAgain: () => void;
  returnToLobby: () => void;
}

/** A draft in which the person at this screen chooses. */
export interface DraftView {
  /** The HP for declining. */
  healing: number;
  /** What was chosen, until the game has heard of it. */
  choice: DraftChoice | null;
  choose: (choice: DraftChoice) => void;
  pause: () => void;
}

/** What the usual screens are drawn from, for a run that brings its own. */
export interface ScreenParts extends Pick<UiModel, 'screen' | 'state' | 'hint' | 'actions'> {
  feedback: Feedback;
  controls: Controls;
  project: Projector;
  /** The screen's width over its height. */
  aspect: number;
}

export interface UiModel {
  screen: Screen;
  /** Shown in place of the screen. */
  subScreen?: SubScreenView | null;
  /** Draws the screen in place of the usual one. */
  ownScreen?: (parts: ScreenParts) => ComponentChildren;
  state: WorldView;
  /** The local golem's place in `state.players`; 0 by default. */
  playerIndex?: number;
  /** In the order of `state.players`. */
  party?: readonly (PartyMember | undefined)[];
  shared?: SharedView;
  /** While the run is still to be won. */
  winningRound?: number;
  arenaName: string;
  /** In this arena. */
  best: RunResult | null;
  isNewBest: boolean;
  progress: ProgressView;
  hint: Hint | null;
  draft?: DraftView;
  /** While it is given, the victory shows in place of the HUD. */
  playOn?: () => void;
  lesson?: ShownLesson | null;
  /** The player has jumped enough rings to need no words for them. */
  knowsRings?: boolean;
  /** The lowest game speed that the run was played at. */
  speedPercent?: number;
  practice?: Practice | null;
  /** The sticks and buttons, while fingers steer. */
  touch?: TouchView | null;
  actions: MenuActions;
}

/** The control to show for each action, named as in src/input/bindings.ts. */
export type Controls = Record<
  | 'forward'
  | 'left'
  | 'back'
  | 'right'
  | 'lookUp'
  | 'lookLeft'
  | 'lookDown'
  | 'lookRight'
  | 'bolt'
  | 'orb'
  | 'jump'
  | 'dash'
  | 'grab'
  | 'volley'
  | 'pause',
  string
>;

/** How to show controls, for the device in use. */
export interface Prompts {
  device: 'keyboard' | 'pad' | 'touch';
  controls: Controls;
  boundControls: readonly string[];
  isKeysOnly: boolean;
  keyLabels: Readonly<Record<string, string>>;
  padStyle: 'xbox' | 'playstation' | 'nintendo' | 'unknown';
}

/** Where a point is on screen, from -1 to 1 rightward and upward. */
export type Projector = (point: ReadonlyVec3) => { x: number; y: number; isBehind: boolean };
