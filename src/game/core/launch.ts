import type { EntityId } from '../view/world-view';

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
