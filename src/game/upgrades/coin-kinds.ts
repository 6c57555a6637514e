// Every kind of coin: its numbers, what it gives, and how it looks and sounds.

import { keysOf } from '../../math/records';
import { wholePower } from '../../math/scalar';
import type { Content } from '../core/context';
import { setting } from '../tuning/setting';

declare module '../view/kinds' {
  interface CoinKinds {
    rate: true;
    power: true;
    jump: true;
  }
  interface SettingGroups {
    coins: typeof COIN_SETTINGS;
  }
}

export const COIN_SETTINGS = {
  rateStep: setting(0.08, 0, 1, 'x', 'Shot speed, rate and throw damage per blue coin.'),
  rateCap: setting(2.5, 1, 5, 'x', 'The most that blue coins give.'),
  powerFactor: setting(1.15, 1, 2, 'x', 'What each sphere-damage coin multiplies by.'),
  jumpStep: setting(0.2, 0, 1, 'm', 'Jump height that a yellow coin adds.'),
  jumpCap: setting(3.5, 0.2, 10, 'm', 'The highest jump.'),
  riseSpeed: setting(0.28, 0, 3, 'm/s', 'How fast a coin drifts up.'),
  lifeSeconds: setting(18, 1, 60, 's', 'How long a coin lasts.'),
  pickUpRadius: setting(1.3, 0.5, 5, 'm', 'Reach from the golem’s spine.'),
  dropChance: setting(0.5, 0, 1, 'x', 'The chance that a bot drops a coin.'),
  dropPowerShare: setting(0.05, 0, 1, 'x', 'The share of drops that are sphere-damage coins.'),
  throwPowerChance: setting(0.3, 0, 1, 'x', 'A throw kill’s chance of a sphere-damage coin.'),
  volleyPowerChance: setting(0.15, 0, 1, 'x', 'A volley kill’s chance of a sphere-damage coin.'),
};

export const COINS: Content['upgrades'] = {
  rate: {
    // It adds to throws too, or shooting would soon be all that pays.
    apply(stats, count, { coins }) {
      const factor = Math.min(coins.rateCap, 1 + coins.rateStep * count);
      stats.fireRate *= factor;
      stats.throwDamage *= factor;
    },
    isCapped: ({ fireRate }, { coins }) => fireRate >= coins.rateCap,
    share: ({ figures }) => figures.rateShare,
    look: {
      name: 'Fire rate',
      readout: ({ fireRate }) => `×${fireRate.toFixed(2)}`,
      outline: 'diamond',
      emblem: 'lightning',
      colors: ['blue'],
      tune: { on: 'glass', notes: [19, 24, 19, 24], gap: 0.05, seconds: 0.4, level: 0.08 },
    },
  },

  power: {
    apply(stats, count, { coins }) {
      stats.sphereDamage *= wholePower(coins.powerFactor, count);
    },
    look: {
      name: 'Sphere damage',
      readout: ({ sphereDamage }) => `×${sphereDamage.toFixed(2)}`,
      outline: 'hexagon',
      emblem: 'star',
      colors: ['red', 'green'],
      tune: { on: 'chime', notes: [0, 7, 12], gap: 0.02, seconds: 1.1, level: 0.09 },
    },
  },

  jump: {
    apply({ golem }, count, { coins }) {
      const highest = Math.max(coins.jumpCap, golem.jumpHeight);
      golem.jumpHeight = Math.min(highest, golem.jumpHeight + coins.jumpStep * count);
    },
    isCapped: ({ golem }, { coins }) => golem.jumpHeight >= coins.jumpCap,
    share: ({ figures }) => 1 - figures.rateShare,
    look: {
      name: 'Jump height',
      readout: ({ golem }) => `${golem.jumpHeight.toFixed(1)} m`,
      outline: 'disc',
      emblem: 'chevrons',
      colors: ['yellow'],
      tune: { on: 'chime', notes: [12, 15, 19, 27], gap: 0.09, seconds: 0.7, level: 0.08 },
    },
  },
};

export const COIN_KINDS = keysOf(COINS);
