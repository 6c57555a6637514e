// What grows on the golem as a run goes on. Each has a joint of its own, whose size hides or shows
// it, so a new part is one more row here and costs no draw call.

import { PIECE_KINDS } from '../../arena/shapes/sizes';
import { GAMBIT_LOOKS } from '../../game/view/gambit-looks';
import type { Family } from '../../game/view/gambit-view';
import type { CoinKind } from '../../game/view/kinds';
import type { PlayerView } from '../../game/view/world-view';
import { progress } from '../../math/scalar';
import { PALETTE, type Rgb } from '../palette';
import { GOLD, type Triple, aroundCircle, at, box, crystal, glowing, spike, stone } from './forms';
import type { GolemJoint } from './golem-joints';
import { regaliaOf, sealedFist } from './golem-regalia';
import { type Finish, type Part, part } from './model';

export interface RunProgress {
  /** It passes smoothly from one round's number to the next. */
  round: number;
  player: Pick<PlayerView, 'upgrades' | 'gambits' | 'stats'>;
}

export interface Growth {
  on: GolemJoint;
  /** The point of that joint from which it grows. */
  socket: Triple;
  /** `color` is the golem's own. */
  parts(color: Rgb): Part[];
  /** 0 while it is not there. */
  size(run: RunProgress): number;
}

/** It glows a little, since the golem is mostly seen against the light. */
const GILT: Finish = { ...GOLD, glow: 0.16 };
const IVORY: Finish = { color: PALETTE.ivory, roughness: 0.4, glow: 0.12 };
const EBONY: Finish = { color: PALETTE.ebony, roughness: 0.3 };

function fromRound(first: number): Growth['size'] {
  return ({ round }) => progress(first - 1, first, round);
}

/** The first coin shows at once, and later ones add less and less. */
function byCoins(coin: CoinKind): Growth['size'] {
  return ({ player: { upgrades } }) => (upgrades[coin] > 0 ? 1.25 - 3.5 / (upgrades[coin] + 4) : 0);
}

/** Each gambit of the family makes it a little larger. */
function byFamily(family: Family, needsPromotion: boolean): Growth['size'] {
  return ({ player }) => {
    let [count, isPromoted] = [0, false];
    for (const id of player.gambits) {
      const look = GAMBIT_LOOKS.get(id);
      if (look?.family !== family) continue;
      count++;
      isPromoted ||= look.price === null;
    }
    return count === 0 || (needsPromotion && !isPromoted) ? 0 : 0.9 + 0.05 * Math.min(count, 4);
  };
}

function pauldron(side: number): Part[] {
  const plates = [0, 1].map((step) =>
    at(
      stone([0.22 - step * 0.04, 0.055, 0.27 - step * 0.02], 0.8),
      [side * (0.03 + step * 0.17), 0.08 - step * 0.13, 0],
      [0, 0, side * -(0.35 + step * 0.5)],
    ),
  );
  const spikes = [-1, 1].map((z) =>
    at(spike(0.06, 0.24), [side * 0.08, 0.1, z * 0.11], [0, z * 0.3, side * -0.6]),
  );
  return [part(plates, GILT), part(spikes, IVORY)];
}

/** Squares of a chessboard, which hang from the belt. */
function tassets(): Part[] {
  const squares = (parity: number) =>
    [0, 1].flatMap((row) =>
      aroundCircle(12, (angle) => {
        const tile = at(
          box([0.095, 0.085, 0.02]),
          [0, -0.1 - row * 0.16, 0.36 + row * 0.06],
          [0, -0.35, 0],
        );
        return at(tile, [0, 0, 0], [angle, 0, 0]);
      }).filter((_, index) => (index + row) % 2 === parity),
    );
  return [part(squares(0), IVORY), part(squares(1), EBONY)];
}

function belt(): Part[] {
  const links = aroundCircle(10, (angle) =>
    at(at(box([0.11, 0.05, 0.035]), [0, 0, 0.33]), [0, 0, 0], [angle, 0, 0]),
  );
  return [part(links, GILT)];
}

function mantle(color: Rgb): Part[] {
  const blades = (radius: number, length: number, z: number) =>
    [-1, 1].flatMap((side) =>
      [0, 1, 2].map((step) =>
        at(
          crystal(radius, length - step * 0.09, 4),
          [side * 0.12, -step * 0.05, z],
          [0, 0.45, side * -(0.75 + step * 0.5)],
        ),
      ),
    );
  return [part(blades(0.07, 0.68, 0), GILT), part(blades(0.04, 0.56, 0.06), glowing(color, 1.6))];
}

function crown(color: Rgb): Part[] {
  const around = (loft: ReturnType<typeof spike>) =>
    aroundCircle(7, (angle) => at(loft, [0, 0, 0], [angle, 0, 0]));
  return [
    part(around(at(box([0.09, 0.04, 0.025]), [0, 0.02, 0.17])), GILT),
    part(around(at(spike(0.055, 0.24, 4), [0, 0.04, 0.17], [0, 0.25, 0])), GILT),
    part(crystal(0.06, 0.36), glowing(color, 2.5)),
  ];
}

/** Three crystals that lean out to one side, and back. */
function cluster(side: number, colors: Rgb[]): Part[] {
  return colors.map((color, step) =>
    part(
      at(
        crystal(0.055, 0.36 - step * 0.05),
        [0, -step * 0.08, 0],
        [side * step * -0.5, 0.3, side * -0.8],
      ),
      glowing(color, 1.5),
    ),
  );
}

const { blue, ember, leaf, yellow } = PALETTE;

export const GOLEM_GROWTHS: readonly Growth[] = [
  { on: 'hips', socket: [0, 0.07, 0], parts: belt, size: fromRound(2) },
  { on: 'rightArm', socket: [0.05, 0.1, 0], parts: () => pauldron(1), size: fromRound(3) },
  { on: 'leftArm', socket: [-0.05, 0.1, 0], parts: () => pauldron(-1), size: fromRound(4) },
  { on: 'hips', socket: [0, 0.04, 0], parts: tassets, size: fromRound(5) },
  {
    on: 'chest',
    socket: [0, 0.45, 0.33],
    parts: mantle,
    size: (run) => fromRound(7)(run) * (0.8 + 0.35 * progress(7, 14, run.round)),
  },
  { on: 'head', socket: [0, 0.33, 0], parts: crown, size: fromRound(9) },
  {
    on: 'leftForearm',
    socket: [-0.12, -0.2, 0.04],
    parts: () => cluster(-1, [blue, blue, blue]),
    size: byCoins('rate'),
  },
  {
    on: 'rightForearm',
    socket: [0.12, -0.2, 0.04],
    parts: () => cluster(1, [ember, leaf, ember]),
    size: byCoins('power'),
  },
  {
    on: 'leftShin',
    socket: [-0.1, -0.2, 0.1],
    parts: () => cluster(-1, [yellow, yellow]),
    size: byCoins('jump'),
  },
  {
    on: 'rightShin',
    socket: [0.1, -0.2, 0.1],
    parts: () => cluster(1, [yellow, yellow]),
    size: byCoins('jump'),
  },
  ...PIECE_KINDS.flatMap((family) =>
    [false, true].map((isPromoted) => ({
      ...regaliaOf(family, isPromoted),
      size: byFamily(family, isPromoted),
    })),
  ),
  {
    on: 'rightForearm',
    socket: [0, 0, 0],
    parts: sealedFist,
    size: ({ player }) => (player.stats.lacks.orb ? 1 : 0),
  },
];
