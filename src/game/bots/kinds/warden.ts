import { BOT_RADIUS } from '../../../arena/shapes/sizes';
import { forwardOf, pitchOf, yawOf } from '../../../math/heading';
import { TURN } from '../../../math/trig';
import { copy, distance, subtract } from '../../../math/vec3';
import type { BotDef, Game } from '../../core/context';
import type { Bot, Player } from '../../core/state';
import { countDown } from '../../core/timer';
import { setting } from '../../tuning/setting';
import type { HasBeams, HasDome } from '../../view/world-view';
import { isInSight } from '../../world/surroundings';
import { BEAM_COVER, clearBeams, fireBeams, lockAim, muzzleOf, noBeams, traceBeam } from '../beams';
import { raisedDome } from '../domes';
import { face, standStill } from '../walking';

declare module '../../view/kinds' {
  interface BotKinds {
    warden: typeof SETTINGS;
  }
}

const SETTINGS = {
  range: setting(10, 3, 30, 'm', 'Length of its eight rays.'),
  windupSeconds: setting(1.2, 0.1, 5, 's', 'How long it shows its rays.'),
  lockSeconds: setting(0.5, 0.05, 2, 's', 'The rays hold still this long before they strike.'),
  reloadSeconds: setting(1.8, 0.1, 10, 's', 'Rest between strikes.'),
  domeHp: setting(50, 1, 1000, 'HP', 'Damage from blasts and impacts that breaks its dome.'),
  mendSeconds: setting(10, 1, 120, 's', 'How long a broken dome stays down.'),
};

/** The ways that a queen or a king can move. */
const RAYS = 8;
/** Above its centre, and low enough to be jumped. */
const RAY_HEIGHT = 0.1;
const RECOIL_SECONDS = 0.5;
/** Shares of its range: it attacks from the first, and closes to the second. */
const SURE_REACH = 0.85;
const STAND_OFF = 0.55;

function isWithin(game: Game, bot: Bot, prey: Player, share: number): boolean {
  const muzzle = muzzleOf(bot, RAY_HEIGHT);
  const there = prey.motion.position;
  const isNear = distance(muzzle, there) < game.tuning.warden.range * share;
  return isNear && isInSight(game, muzzle, there, BEAM_COVER);
}

/** Advances under its dome, and strikes along eight lines at once, one of them at its prey. */
export const WARDEN: BotDef<HasBeams & HasDome> = {
  settings: SETTINGS,
  summonedBy: ['queen', 'king'],
  firstRound: 6,
  radius: BOT_RADIUS,
  icon: 'M1 28V18a15 15 0 0130 0v10h-2.5V18a12.5 12.5 0 00-25 0v10zM7 14l5 5 4-9 4 9 5-5-2 10H9zM9 25.5h14V28H9z',
  createState: () => ({ ...noBeams(), dome: null }),
  timing: ({ warden }) => ({ ...warden, attackSeconds: RECOIL_SECONDS }),

  destination(game, bot, prey) {
    return copy(isWithin(game, bot, prey, STAND_OFF) ? bot.motion.position : prey.motion.position);
  },

  canAttack: (game, bot, prey) => isWithin(game, bot, prey, SURE_REACH),

  aim(game, bot, prey) {
    const { range, lockSeconds } = game.tuning.warden;
    const muzzle = muzzleOf(bot, RAY_HEIGHT);
    const locked = lockAim(bot, lockSeconds);
    const ahead = locked ?? subtract(prey.motion.position, muzzle);
    face(bot, ahead);
    bot.beams = Array.from({ length: RAYS }, (_, ray) => {
      const yaw = yawOf(ahead) + (ray * TURN) / RAYS;
      return traceBeam(game, muzzle, forwardOf(yaw, ray === 0 ? pitchOf(ahead) : 0), range);
    });
  },

  attack(game, bot, isFirstTick) {
    standStill(game, bot);
    if (isFirstTick) fireBeams(game, bot, 'star', 1);
  },

  forgetAttack: clearBeams,

  onFormed({ state }, bot) {
    if (bot.allyOf === null) bot.dome ??= raisedDome(state.tick);
  },

  onTurned(bot) {
    bot.dome = null;
  },

  onTick({ state }, bot) {
    if (bot.dome && countDown(bot.dome.mending)) bot.dome = raisedDome(state.tick);
  },
};
