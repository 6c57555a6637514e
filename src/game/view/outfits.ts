// What a golem can wear. Only the picture knows of it, so it is in no state, replay or hash.

/** Colours are as on the page: 0xrrggbb. */
export interface Stone {
  name: string;
  /** Of its plates, of the limbs between them, of its shoulders' tops, and of its horns. */
  colors: [plate: number, limb: number, cap: number, horn: number];
  roughness: number;
  metal?: number;
  /** The light that it gives off, in multiples of its colour. */
  glow?: number;
}

/** A tapering branch through points of the head: x, y, z and radius. */
export type Branch = readonly (readonly [number, number, number, number])[];

export interface Horns {
  name: string;
  /** Those of the right side, which the left mirrors. */
  branches: readonly Branch[];
  /** They are made of the golem's glow. */
  isLit?: boolean;
  /** Each has a gold band where it leaves the head. */
  isBanded?: boolean;
}

const STONES = {
  granite: { name: 'Granite', colors: [0x9c9588, 0x605f66, 0x62784a, 0xeee4d0], roughness: 0.85 },
  sandstone: {
    name: 'Sandstone',
    colors: [0xdba566, 0x94552f, 0x2fb5a8, 0xf6ead2],
    roughness: 0.9,
    glow: 0.05,
  },
  jade: {
    name: 'Jade',
    colors: [0x4cb883, 0x1d5c48, 0xf0bd62, 0xe4f5dc],
    roughness: 0.3,
    glow: 0.08,
  },
  obsidian: { name: 'Obsidian', colors: [0x2b2c3f, 0x1a1a26, 0xc9d2e8, 0xc9d2e8], roughness: 0.2 },
  lapis: {
    name: 'Lapis',
    colors: [0x3c62e0, 0x1d2a78, 0xf0bd62, 0xf0bd62],
    roughness: 0.35,
    glow: 0.08,
  },
  bronze: {
    name: 'Bronze',
    colors: [0xc8834a, 0x3d8a7a, 0x5cc4ac, 0xe8b478],
    roughness: 0.4,
    metal: 0.6,
    glow: 0.06,
  },
  glacier: {
    name: 'Glacier',
    colors: [0x9fdcf5, 0x3f86c4, 0xffffff, 0xe2f6ff],
    roughness: 0.15,
    glow: 0.2,
  },
  amethyst: {
    name: 'Amethyst',
    colors: [0x9466e0, 0x43287d, 0xe6d6ff, 0xe6d6ff],
    roughness: 0.2,
    glow: 0.12,
  },
  marble: {
    name: 'Marble',
    colors: [0xf5eee0, 0x252c48, 0xf0bd62, 0x39426b],
    roughness: 0.3,
    glow: 0.1,
  },
  gold: {
    name: 'Gold',
    colors: [0xf7c95c, 0x35283a, 0xfff3d6, 0xfff3d6],
    roughness: 0.32,
    metal: 0.7,
    glow: 0.14,
  },
} satisfies Record<string, Stone>;

/** None is near the colour of danger. */
const GLOWS = {
  cyan: { name: 'Cyan', color: 0x45d8ff },
  amber: { name: 'Amber', color: 0xff9a2e },
  emerald: { name: 'Emerald', color: 0x2ef08a },
  violet: { name: 'Violet', color: 0xa070ff },
  sapphire: { name: 'Sapphire', color: 0x3a6cff },
  sunlight: { name: 'Sunlight', color: 0xffe640 },
  moonlight: { name: 'Moonlight', color: 0xe8eeff },
};

const HORNS = {
  bull: {
    name: 'Bull',
    isBanded: true,
    branches: [
      [
        [0.1, 0.24, 0, 0.085],
        [0.26, 0.26, 0.03, 0.085],
        [0.4, 0.34, 0.03, 0.07],
        [0.46, 0.49, -0.02, 0.05],
        [0.43, 0.63, -0.09, 0.028],
        [0.34, 0.75, -0.16, 0],
      ],
    ],
  },
  ram: {
    name: 'Ram',
    branches: [
      [
        [0.08, 0.28, -0.04, 0.1],
        [0.18, 0.47, 0, 0.11],
        [0.34, 0.56, 0.06, 0.105],
        [0.5, 0.5, 0.1, 0.095],
        [0.58, 0.35, 0.08, 0.08],
        [0.52, 0.21, 0, 0.065],
        [0.4, 0.19, -0.09, 0.05],
        [0.34, 0.29, -0.15, 0.032],
        [0.42, 0.38, -0.19, 0],
      ],
    ],
  },
  ibex: {
    name: 'Ibex',
    branches: [
      [
        [0.09, 0.26, -0.08, 0.085],
        [0.13, 0.52, -0.07, 0.08],
        [0.19, 0.76, 0.02, 0.068],
        [0.28, 0.92, 0.19, 0.055],
        [0.38, 0.95, 0.39, 0.04],
        [0.47, 0.85, 0.56, 0.025],
        [0.52, 0.68, 0.64, 0],
      ],
    ],
  },
  stag: {
    name: 'Stag',
    branches: [
      [
        [0.1, 0.26, 0, 0.06],
        [0.27, 0.38, 0.03, 0.055],
        [0.45, 0.52, 0.06, 0.047],
        [0.56, 0.72, 0.05, 0.035],
        [0.55, 0.98, 0, 0],
      ],
      [
        [0.24, 0.36, 0.03, 0.045],
        [0.22, 0.54, -0.03, 0.033],
        [0.14, 0.7, -0.1, 0],
      ],
      [
        [0.41, 0.49, 0.05, 0.04],
        [0.38, 0.68, 0.03, 0.03],
        [0.31, 0.86, 0, 0],
      ],
      [
        [0.45, 0.52, 0.06, 0.04],
        [0.63, 0.56, 0.1, 0.03],
        [0.77, 0.7, 0.12, 0],
      ],
    ],
  },
  wings: {
    name: 'Winged',
    branches: [
      [
        [0.14, 0.26, 0, 0.04],
        [0.3, 0.5, 0.05, 0.08],
        [0.42, 0.74, 0.1, 0.055],
        [0.46, 0.98, 0.14, 0],
      ],
      [
        [0.15, 0.24, 0.02, 0.04],
        [0.36, 0.41, 0.08, 0.075],
        [0.56, 0.58, 0.14, 0.05],
        [0.69, 0.78, 0.18, 0],
      ],
      [
        [0.16, 0.21, 0.04, 0.04],
        [0.38, 0.29, 0.1, 0.065],
        [0.58, 0.37, 0.16, 0.045],
        [0.74, 0.51, 0.2, 0],
      ],
    ],
  },
  sunburst: {
    name: 'Sunburst',
    isLit: true,
    branches: [
      [
        [0.04, 0.3, 0.12, 0.02],
        [0.09, 0.56, 0.14, 0.045],
        [0.15, 0.95, 0.16, 0],
      ],
      [
        [0.1, 0.28, 0.12, 0.02],
        [0.24, 0.47, 0.14, 0.042],
        [0.44, 0.76, 0.16, 0],
      ],
      [
        [0.14, 0.24, 0.12, 0.02],
        [0.33, 0.34, 0.14, 0.038],
        [0.6, 0.48, 0.16, 0],
      ],
    ],
  },
  halo: {
    name: 'Halo',
    isLit: true,
    branches: [
      [
        [-0.02, 0.9, 0.14, 0.032],
        [0.14, 0.875, 0.14, 0.032],
        [0.27, 0.79, 0.14, 0.032],
        [0.355, 0.66, 0.14, 0.032],
        [0.38, 0.51, 0.14, 0.032],
        [0.345, 0.36, 0.14, 0.032],
        [0.26, 0.24, 0.14, 0.032],
        [0.13, 0.16, 0.14, 0.032],
      ],
    ],
  },
} satisfies Record<string, Horns>;

export const WARDROBE = { stone: STONES, glow: GLOWS, horns: HORNS };

export type Slot = keyof typeof WARDROBE;
export type Outfit = { [Each in Slot]: keyof (typeof WARDROBE)[Each] };
/** One thing to wear, such as `['stone', 'jade']`. */
export type Garment = { [Each in Slot]: readonly [Each, Outfit[Each]] }[Slot];

export const PLAIN_OUTFIT: Outfit = { stone: 'granite', glow: 'cyan', horns: 'bull' };

export function nameOfGarment([slot, id]: Garment): string {
  const names: Record<string, { name: string }> = WARDROBE[slot];
  return `${names[id]?.name} ${slot === 'stone' ? 'golem' : slot}`;
}
