import { keysOf, mapValues } from '../../math/records';
import { COIN_PAINTS } from '../coin-paints';
import { FAMILY_COLORS } from '../family-colors';
import { PALETTE, type Rgb, rgb } from '../palette';

export interface ParticleStyle {
  /** The colour at birth and at death, and the brightness of both. */
  from: Rgb;
  to?: Rgb;
  brightness: number;
  radius: number;
  /** The longest life in seconds; the shortest is half of it. */
  life: number;
  sprite?: 'circle' | 'square';
  /** In m/s², as are the pulls. Below 0 it rises. */
  gravity?: number;
  /** How quickly it takes on the wind's speed, per second. */
  drag?: number;
  bounce?: number;
  swirl?: number;
  pullToGolem?: number;
  pullToSphere?: number;
  /** It is drawn as long as it flies in this many seconds. */
  streak?: number;
}

export const LONGEST_PARTICLE_LIFE = 4.5;

const { amber, blue, cyan, danger, ember, gold, leaf, teal, violet, yellow } = PALETTE;

const SPARK = {
  brightness: 5,
  radius: 0.018,
  life: 1.1,
  gravity: 13,
  drag: 0.7,
  bounce: 0.5,
  streak: 0.016,
};
const TRAIL = { brightness: 4, radius: 0.035, life: 0.6, drag: 3 };
const CHIP = {
  brightness: 3,
  radius: 0.04,
  life: 1.8,
  sprite: 'square',
  gravity: 7,
  drag: 1.2,
  bounce: 0.45,
} as const;
const TWINKLE = { brightness: 5, radius: 0.035, life: 1.1, sprite: 'square', drag: 2.5 } as const;
const PRIZE = { ...TWINKLE, life: 1.2, drag: 2, bounce: 0.8, pullToGolem: 26 };
const MOTE = { brightness: 3, radius: 0.03, life: LONGEST_PARTICLE_LIFE, drag: 1.2, swirl: 6 };

type Colors = Pick<ParticleStyle, 'from' | 'to'>;

const BY_COIN = mapValues(COIN_PAINTS, ({ color, secondColor }) => ({
  from: color,
  to: secondColor,
}));
const BY_FAMILY = mapValues(FAMILY_COLORS, (from) => ({ from }));

/** One style in the colours of each kind, named as `pawnGlint` is. */
function tinted<Kind extends string, Name extends string>(
  kinds: Record<Kind, Colors>,
  name: Name,
  style: Omit<ParticleStyle, keyof Colors>,
) {
  const styles = keysOf(kinds).map((kind) => [kind + name, { ...style, ...kinds[kind] }]);
  return Object.fromEntries(styles) as Record<`${Kind}${Name}`, ParticleStyle>;
}

export const PARTICLE_STYLES = {
  boltSpark: { ...SPARK, from: rgb(0x6fdcff), to: blue },
  hotSpark: { ...SPARK, from: rgb(0xffbc6a), to: ember },
  dangerSpark: { ...SPARK, from: danger },
  boltTrail: { ...TRAIL, from: cyan, to: blue },
  emberTrail: { ...TRAIL, from: amber, to: ember, life: 1, gravity: -1.5 },
  leafTrail: { ...TRAIL, from: leaf, to: teal, life: 1, sprite: 'square' },
  dangerTrail: { ...TRAIL, from: danger, gravity: -2 },
  fire: { from: amber, to: ember, brightness: 0.35, radius: 0.5, life: 0.7, gravity: -5, drag: 5 },
  dust: { from: rgb(0x9fb0d0), brightness: 0.04, radius: 0.36, life: 1.2, gravity: -0.5, drag: 4 },
  rockDust: {
    from: rgb(0xd8c0a0),
    brightness: 0.07,
    radius: 0.5,
    life: 1.8,
    gravity: -0.3,
    drag: 4,
  },
  heavyDust: {
    from: rgb(0xd8c8b0),
    brightness: 0.2,
    radius: 0.7,
    life: 1.3,
    gravity: -0.8,
    drag: 4,
  },
  grit: { ...CHIP, from: amber, to: PALETTE.granite, brightness: 0.9, gravity: 16 },
  shardSpark: { ...SPARK, from: PALETTE.white, to: cyan, life: 0.5, gravity: 4, streak: 0.03 },
  glanceSpark: { ...SPARK, from: gold, to: amber, life: 0.5, gravity: 0, drag: 4, streak: 0.04 },
  hookTwinkle: { ...TWINKLE, from: teal, to: violet, life: 0.7, drag: 5 },
  shardTrail: { ...TRAIL, from: PALETTE.white, to: cyan, radius: 0.025, life: 0.35 },
  marbleChip: { ...CHIP, from: PALETTE.ivory, brightness: 1, radius: 0.07, gravity: 14 },
  refill: { ...TWINKLE, from: PALETTE.white, to: cyan, brightness: 3, radius: 0.05, gravity: -3 },
  cyanChip: { ...CHIP, from: cyan, to: blue },
  leafChip: { ...CHIP, from: leaf, to: teal },
  goldChip: { ...CHIP, from: gold, to: ember, life: 3.2 },
  tealChip: { ...CHIP, from: teal, to: blue, life: 3.2 },
  dissolve: {
    ...TWINKLE,
    from: cyan,
    to: violet,
    radius: 0.025,
    life: 1.6,
    gravity: -2.5,
    swirl: 9,
  },
  ...tinted(BY_COIN, 'Twinkle', TWINKLE),
  ...tinted(BY_COIN, 'Prize', PRIZE),
  summons: { ...TWINKLE, from: violet, to: danger, life: 1.5, gravity: -5, drag: 1.6, swirl: 22 },
  gathering: {
    ...SPARK,
    from: danger,
    life: 0.8,
    brightness: 5,
    gravity: 0,
    bounce: 0,
    pullToSphere: 22,
  },
  sphereMote: {
    ...MOTE,
    from: teal,
    to: amber,
    drag: 0.9,
    swirl: 5,
    pullToSphere: 1.2,
    bounce: 0.3,
  },
  fallingLeaf: {
    ...MOTE,
    from: amber,
    brightness: 1.1,
    radius: 0.07,
    sprite: 'square',
    gravity: 1.5,
  },
  padMote: { ...TWINKLE, from: yellow, to: amber, radius: 0.025, gravity: -5 },
  firefly: { ...MOTE, from: rgb(0xd8ff7a), to: amber, brightness: 5, gravity: -0.25 },
  iceMote: {
    ...MOTE,
    from: rgb(0xbfefff),
    to: blue,
    radius: 0.022,
    sprite: 'square',
    gravity: -0.4,
  },
  frost: { ...TWINKLE, from: rgb(0xbfefff), to: blue, brightness: 2.5, life: 0.9, gravity: 3 },
  ...tinted(BY_FAMILY, 'Glint', { ...TWINKLE, brightness: 3, life: 0.8, gravity: -2 }),
  ...tinted(BY_FAMILY, 'Firework', {
    ...SPARK,
    radius: 0.035,
    life: 3.5,
    gravity: 2.5,
    drag: 1.6,
    streak: 0.04,
  }),
} satisfies Record<string, ParticleStyle>;

export type ParticleStyleName = keyof typeof PARTICLE_STYLES;
