import { PROPS, type PropKind } from '../../arena/props';
import { type Loft, type ProfilePoint, ballProfile, lathe } from '../../arena/shapes/loft';
import { BLOCK_HALF_SIZE } from '../../arena/shapes/sizes';
import { PALETTE, mixRgb, rgb } from '../palette';
import { DARK_STONE, GOLD, IRON, type Triple, at, bar, box, hollowSquare } from './forms';
import { type Finish, type Part, part } from './model';
import { rockModel } from './rocks';

export const WOOD: Finish = { color: rgb(0xa87a4c), roughness: 0.7, grain: 'wood' };
export const DARK_WOOD: Finish = { ...WOOD, color: rgb(0x7b5434) };
export const JADE: Finish = {
  color: rgb(0x2f9a98),
  roughness: 0.25,
  grain: 'none',
  smoothUnder: 40,
};

const MORTAR: Finish = { color: rgb(0x2a2a34), roughness: 1 };
const CHAMFER = 0.03;
const JOINT = 0.012;
const QUARTER = Math.PI / 2;

function crate(): Part[] {
  const half = PROPS.crate.halfSize.x;
  const faces: Triple[] = [
    [0, 0, 0],
    [QUARTER, 0, 0],
    [2 * QUARTER, 0, 0],
    [3 * QUARTER, 0, 0],
    [0, QUARTER, 0],
    [0, -QUARTER, 0],
  ];
  const slats = [-1, 0, 1].map((row) =>
    at(bar([half - 0.08, 0.115, 0.02]), [0, row * 0.25, half - 0.06]),
  );
  const brace = at(bar([half, 0.05, 0.02]), [0, 0, half - 0.035], [0, 0, QUARTER / 2]);
  const rim = hollowSquare(half - 0.055, 0.05).map((edge) => at(edge, [0, 0, half - 0.052]));
  const corners = [-1, 1].flatMap((x) =>
    [-1, 1].flatMap((y) =>
      [-1, 1].map((z) => at(bar([0.075, 0.075, 0.075]), [x * 0.385, y * 0.385, z * 0.385])),
    ),
  );
  const onEveryFace = (lofts: typeof slats) =>
    faces.flatMap((turn) => lofts.map((loft) => at(loft, [0, 0, 0], turn)));
  return [
    part(onEveryFace(slats), WOOD),
    part(onEveryFace([brace, ...rim]), DARK_WOOD),
    part([...corners, bar([half - 0.08, half - 0.08, half - 0.08])], IRON),
  ];
}

function plank(): Part[] {
  const { x, y, z } = PROPS.plank.halfSize;
  return [
    part(
      [-1, 1].map((side) => at(box([x, y, z / 2 - 0.004]), [0, 0, (side * z) / 2])),
      WOOD,
    ),
    part(
      [-1, 1].map((end) => at(bar([0.05, y + 0.008, z + 0.008]), [end * (x - 0.25), 0, 0])),
      IRON,
    ),
  ];
}

function bandedBall(): Part[] {
  const radius = PROPS.ball.halfSize.x;
  const band: ProfilePoint[] = [
    [radius - 0.02, -0.04],
    [radius + 0.008, -0.03],
    [radius + 0.008, 0.03],
    [radius - 0.02, 0.04],
  ];
  const bands = [0, QUARTER].map((roll) => at(lathe(band, 20), [0, 0, 0], [0, 0, roll + 0.6]));
  return [part(lathe(ballProfile(radius, 0, 12), 20), JADE), part(bands, GOLD)];
}

export const PROP_MODELS: Record<PropKind, () => Part[]> = {
  ball: bandedBall,
  crate,
  plank,
  largeRock: () => rockModel('largeRock'),
  mediumRock: () => rockModel('mediumRock'),
  smallRock: () => rockModel('smallRock'),
};

const WALL_STONE: Finish = { color: PALETTE.sandstone, roughness: 0.85, grain: 'stone' };

/** Chamfered above and below, which is far fewer triangles than a bevel all round. */
function brick(halfWidth: number, halfHeight: number): Loft {
  const ring = (side: number, y: number): ProfilePoint => [side * Math.SQRT2, y];
  const inset = halfWidth - CHAMFER;
  const profile = [
    ring(0, -halfHeight),
    ring(inset, -halfHeight),
    ring(halfWidth, CHAMFER - halfHeight),
    ring(halfWidth, halfHeight - CHAMFER),
    ring(inset, halfHeight),
    ring(0, halfHeight),
  ];
  return at(lathe(profile, 4), [0, 0, 0], [QUARTER / 2, 0, 0]);
}

/** One long stone under four short ones, so that stacked blocks make a running bond. */
export function blockModel(): Part[] {
  const { x, y } = BLOCK_HALF_SIZE;
  const shaded = (shade: number) => ({
    ...WALL_STONE,
    color: mixRgb(DARK_STONE.color, WALL_STONE.color, shade),
  });
  const shortStones = [-1, 1].flatMap((across) =>
    [-1, 1].map((along) => {
      const stone = brick(x / 2 - JOINT, y / 2);
      const finish = shaded(0.75 + across * along * 0.2 + across * 0.05);
      return part(at(stone, [(across * x) / 2, y / 2, (along * x) / 2]), finish);
    }),
  );
  return [
    part(at(brick(x - JOINT, y / 2), [0, -y / 2, 0]), shaded(0.85)),
    ...shortStones,
    part(bar([x - 0.04, y - 0.02, x - 0.04]), MORTAR),
  ];
}
