// What the renderer needs to know of one kind of bot.

import type { Vec3 } from '../../../math/vec3';
import type { Rgb } from '../../palette';
import type { Part, Finish } from '../model';

/** What a bot is doing. Each share is 0 outside its mode. */
export interface Act {
  seconds: number;
  /** These rise to 1 as the mode runs. */
  windup: number;
  attack: number;
  /** Falls from 1 as the attack runs. */
  recoil: number;
}

export interface BotLook {
  /** About the origin, facing -z. */
  body: () => Part[];
  /** Of its legs and its shards. */
  armour: Finish;
  /** Of its knees and its spawn effect. */
  accent: Rgb;
  /** A part that moves on the body. */
  head?: {
    parts: () => Part[];
    pose: (act: Act) => { offset: Vec3; yaw?: number; pitch?: number };
  };
  /** How far it sinks as it winds up, and how far its attack throws it back, in metres. */
  crouch?: number;
  kick?: number;
  /** It curls up and rolls, in its windup and its attack. */
  rolls?: boolean;
  /** What warns of its attack, besides the beams and the leap that it may have. Lanes give half widths. */
  warning?: { laneAhead?: number; laneUnderBeams?: number; growsFrame?: boolean };
}
