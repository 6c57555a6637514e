// What co-op needs of the app around it.

import type { Difficulty } from '../../game/tuning/difficulty';
import type { Session } from '../runs/session';
import type { SubScreens } from '../screens/sub-screens';

export interface CoopHost {
  session(): Session;
  subScreens(): SubScreens;
  difficulty(): Difficulty;
  /** Starts the title's game, in the room's arena or else the chosen one. */
  showTitle(): void;
  refresh(): void;
}
