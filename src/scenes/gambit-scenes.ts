// What gambits leave on the floor and on bodies, from the player's camera.

import type { BotKind } from '../game/view/kinds';
import type { MarkKind } from '../game/view/names';
import type { Cue, FloorPoint, Scene } from './scene';

function marked(bot: BotKind, on: FloorPoint, mark: MarkKind): Cue[] {
  return [
    { do: 'poseBot', on, bot, yaw: 3, mode: 'recovering' },
    { do: 'markBot', mark },
  ];
}

export const GAMBIT_SCENES: Record<string, Scene> = {
  gambits: {
    ticks: 190,
    cues: [
      { do: 'clearFigures' },
      { do: 'clearProps' },
      { do: 'placeGolem', on: [-1, 8] },
      { do: 'command', intent: { pitch: -0.25 } },
      { do: 'giveGambits', gambits: ['stomp', 'secondWind', 'thermal', 'strongback', 'shortFuse'] },
      ...(
        [
          { do: 'openZone', zone: 'ice', on: [-4.5, 7], to: [-6, 3], radius: 1.5, seconds: 6 },
          { do: 'openZone', zone: 'spikes', on: [1, 6.5], radius: 1.8, seconds: 7 },
          { do: 'openZone', zone: 'whirlwind', on: [-9, -2], radius: 2.6, seconds: 2 },
          {
            do: 'openZone',
            zone: 'bomb',
            on: [5, 4.5],
            radius: 2.8,
            seconds: 1.3,
            isHostile: true,
          },
          { do: 'openZone', zone: 'fire', on: [9.5, 0], radius: 1.5, seconds: 4, isHostile: true },
          ...marked('roller', [-3.5, 2], 'frozen'),
          ...marked('framer', [-0.5, 0], 'burning'),
          { do: 'poseBot', on: [1.8, 0], bot: 'roller', yaw: 3, mode: 'recovering' },
          ...marked('roller', [5.5, 0.5], 'shackled'),
        ] satisfies Cue[]
      ).map((cue) => ({ ...cue, at: 145 })),
    ],
    camera: 'follow',
  },
};
