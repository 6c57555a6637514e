// Every feat, roughly from the easiest on. An id is stored, and so never changes.

import { flatDistance } from '../../math/vec3';
import { isPhysicsKill } from '../combat/score';
import type { GameEvent } from '../core/events';
import type { GiantPiece } from '../view/names';
import type { Garment } from '../view/outfits';
import { presentPlayers } from '../view/party';
import { type Counter, type Moment, type Test, measured, times, timesWithin } from './counters';

export interface Feat {
  id: string;
  name: string;
  /** One plain line. */
  text: string;
  /** The figure that earns it, and its unit if it is no count. */
  goal: number;
  unit?: string;
  unlocks: Garment;
  counter: Counter;
}

type Kill = Extract<GameEvent, { type: 'botKilled' }>;

const isOwnKill = (event: GameEvent, { golem }: Moment): event is Kill =>
  event.type === 'botKilled' && event.playerId === golem.id;

const kill =
  (holds: (kill: Kill, moment: Moment) => boolean): Test =>
  (event, moment) =>
    isOwnKill(event, moment) && holds(event, moment);

const ofKill = (measure: (kill: Kill, moment: Moment) => number) =>
  measured((event, moment) => (isOwnKill(event, moment) ? measure(event, moment) : 0));

const own =
  (type: GameEvent['type']): Test =>
  (event, { golem }) =>
    event.type === type && 'playerId' in event && event.playerId === golem.id;

/** The golem's blow, in the tick of an event that names no doer. */
const blowWith =
  (outcome: GameEvent['type'], target: 'sphere' | 'figure'): Test =>
  (event, { golem, events }) =>
    event.type === 'hit' &&
    event.target === target &&
    event.strikerId === golem.id &&
    events.some(({ type }) => type === outcome);

const stunOf =
  (piece: GiantPiece, isOwn: (moment: Moment) => boolean): Test =>
  (event, moment) =>
    event.type === 'giantStunned' && event.piece === piece && isOwn(moment);

const byThrow = ({ weapon }: Kill) => weapon === 'throw';
const byPhysics = kill(({ style }) => isPhysicsKill(style));
const newRound: Test = ({ type }) => type === 'roundStarted';

/** A boss goes for the nearest golem that stands. */
function isPrey({ state, golem }: Moment): boolean {
  const gapOf = ({ motion }: typeof golem) =>
    flatDistance(motion.position, state.giant?.base ?? motion.position);
  const standing = presentPlayers(state).filter(({ hp }) => hp > 0);
  return golem.hp > 0 && standing.every((other) => gapOf(other) >= gapOf(golem));
}

const breaksShield: Test = (event, moment) =>
  blowWith('shieldBroke', 'sphere')(event, moment) &&
  event.type === 'hit' &&
  event.launch?.by === 'throw';

const returnsBlock: Test = (event, { state, golem, thrown }) =>
  event.type === 'hit' &&
  event.strikerId === golem.id &&
  event.damage > 0 &&
  (event.target === 'slab' || event.target === 'sphere') &&
  event.launch?.by === 'throw' &&
  state.giant !== null &&
  thrown?.kind === 'slab' &&
  thrown.blows === 0;

export const FEATS: readonly Feat[] = [
  {
    id: 'openingMove',
    name: 'Opening Move',
    text: 'Break the sphere’s shield with a throw.',
    goal: 1,
    unlocks: ['stone', 'sandstone'],
    counter: times(breaksShield),
  },
  {
    id: 'sacrifice',
    name: 'Sacrifice',
    text: 'Destroy 3 bots with uprooted pieces in one run.',
    goal: 3,
    unlocks: ['glow', 'amber'],
    counter: times(kill((bot, { thrown }) => byThrow(bot) && thrown?.kind === 'uprooted')),
  },
  {
    id: 'jumpShot',
    name: 'Jump Shot',
    text: 'Destroy a bot with a throw made in mid-air.',
    goal: 1,
    unlocks: ['horns', 'ibex'],
    counter: times(kill((bot, { thrown }) => byThrow(bot) && thrown?.isMidAir === true)),
  },
  {
    id: 'enPassant',
    name: 'En Passant',
    text: 'Break 3 pieces in mid-move in one run.',
    goal: 3,
    unlocks: ['stone', 'jade'],
    counter: times(blowWith('paidDouble', 'figure')),
  },
  {
    id: 'matador',
    name: 'Matador',
    text: 'Dodge a roller, so that its crash destroys a bot.',
    goal: 1,
    unlocks: ['glow', 'emerald'],
    counter: times(kill(({ launch }) => launch?.by === 'dodge')),
  },
  {
    id: 'castling',
    name: 'Castling',
    text: 'Stop 3 shots with what you hold in one run.',
    goal: 3,
    unlocks: ['stone', 'bronze'],
    counter: times(own('loadStruck')),
  },
  {
    id: 'shoulderCharge',
    name: 'Shoulder Charge',
    text: 'Destroy a bot with a dash, or with what it sends flying.',
    goal: 1,
    unlocks: ['horns', 'ram'],
    counter: times(kill(({ weapon }) => weapon === 'dash')),
  },
  {
    id: 'hailstorm',
    name: 'Hailstorm',
    text: 'Destroy 3 bots with fired shards within 2 seconds.',
    goal: 3,
    unlocks: ['stone', 'glacier'],
    counter: timesWithin(
      2,
      kill(({ weapon }) => weapon === 'volley'),
    ),
  },
  {
    id: 'longDiagonal',
    name: 'Long Diagonal',
    text: 'Destroy a bot with a throw from 20 m away.',
    goal: 20,
    unit: 'm',
    unlocks: ['glow', 'sapphire'],
    counter: ofKill((bot, { thrown }) =>
      thrown && bot.style === 'impact' && byThrow(bot) && bot.id !== thrown.id
        ? flatDistance(thrown.from, bot.position)
        : 0,
    ),
  },
  {
    id: 'exchange',
    name: 'Exchange',
    text: 'Destroy a bot by throwing another bot at it.',
    goal: 1,
    unlocks: ['glow', 'violet'],
    counter: times(
      kill((bot, { thrown }) => byThrow(bot) && thrown?.kind === 'bot' && bot.id !== thrown.id),
    ),
  },
  {
    id: 'offTheBoard',
    name: 'Off the Board',
    text: 'Send 5 bots over the edge in one run.',
    goal: 5,
    unlocks: ['stone', 'lapis'],
    counter: times(kill(({ style }) => style === 'ringOut')),
  },
  {
    id: 'skeet',
    name: 'Skeet',
    text: 'Destroy a bot 6 m up in the air.',
    goal: 6,
    unit: 'm',
    unlocks: ['horns', 'wings'],
    counter: ofKill(({ position }) => position.y),
  },
  {
    id: 'clockwork',
    name: 'Clockwork',
    text: 'Destroy a bot with a toy, such as the wrecking ball.',
    goal: 1,
    unlocks: ['glow', 'sunlight'],
    counter: times(kill(({ weapon }) => weapon === 'toy')),
  },
  {
    id: 'blitz',
    name: 'Blitz',
    text: 'Smash 6 bots within 10 seconds. Bolts and blasts do not count.',
    goal: 6,
    unlocks: ['horns', 'sunburst'],
    counter: timesWithin(10, byPhysics),
  },
  {
    id: 'bareHands',
    name: 'Bare Hands',
    text: 'Smash 8 bots in a row without firing a bolt or an orb.',
    goal: 8,
    unlocks: ['stone', 'obsidian'],
    counter: times(byPhysics, own('shot')),
  },
  {
    id: 'combination',
    name: 'Combination',
    text: 'Destroy a bot with a knock that has passed through 3 bodies.',
    goal: 3,
    unlocks: ['stone', 'amethyst'],
    counter: ofKill(({ style, links }) => (style === 'chain' ? links + 1 : 0)),
  },
  {
    id: 'returnToSender',
    name: 'Return to Sender',
    text: 'Hit a boss with 8 thrown blocks in one fight.',
    goal: 8,
    unlocks: ['glow', 'moonlight'],
    counter: times(returnsBlock, newRound),
  },
  {
    id: 'stonewall',
    name: 'Stonewall',
    text: 'Lead the Rook into 3 crashes in one fight.',
    goal: 3,
    unlocks: ['stone', 'marble'],
    counter: times(stunOf('rook', isPrey), newRound),
  },
  {
    id: 'unhorsed',
    name: 'Unhorsed',
    text: 'Topple the Knight with a throw as it lands.',
    goal: 1,
    unlocks: ['horns', 'stag'],
    counter: times(stunOf('knight', ({ threwLast }) => threwLast)),
  },
  {
    id: 'tripleFork',
    name: 'Triple Fork',
    text: 'Destroy 3 bots with one throw.',
    goal: 3,
    unlocks: ['horns', 'halo'],
    counter: times(kill(byThrow), own('threw')),
  },
  {
    id: 'smotheredMate',
    name: 'Smothered Mate',
    text: 'Checkmate the King: block all his squares with wreckage.',
    goal: 1,
    unlocks: ['stone', 'gold'],
    counter: times(stunOf('king', ({ threwLast }) => threwLast)),
  },
];
