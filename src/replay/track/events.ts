// What the track keeps of events. The compiler refuses a type that has no row.

import { ROCK_KINDS } from '../../arena/shapes/rocks';
import { PIECE_KINDS } from '../../arena/shapes/sizes';
import { BOT_KINDS } from '../../game/bots/kinds/table';
import type { GameEvent } from '../../game/core/events';
import { GAMBIT_IDS } from '../../game/gambits/table';
import { COIN_KINDS } from '../../game/upgrades/coin-kinds';
import * as names from '../../game/view/names';
import {
  type Channel,
  type PathOf,
  amount,
  choice,
  count,
  flag,
  optional,
  vector,
} from './channels';

const AT = vector('position', 10);
const NEAR = vector('position', 2);
const PLAYER = amount('playerId');
const BOT = choice('bot', BOT_KINDS);
const CAUSE = choice('cause', names.DAMAGE_CAUSES);
const COIN = choice('coin', COIN_KINDS);
const PATTERN = choice('pattern', names.PATTERNS);
const RADIUS = amount('radius', 20);
const BOT_AT = [BOT, ...AT, amount('id')];
const GAMBIT = [choice('gambit', GAMBIT_IDS), choice('family', PIECE_KINDS)];
const PIECE_AT = [choice('piece', PIECE_KINDS), ...AT];
const GIANT_AT = [choice('piece', names.GIANTS), ...AT];
const STRIDE = [PLAYER, ...AT, ...vector('velocity', 4)];

type EventType = GameEvent['type'];

export const EVENT_CHANNELS: {
  [Type in EventType]: Channel<PathOf<GameEvent & { type: Type }>>[];
} = {
  shot: [PLAYER, choice('hand', ['bolt', 'orb']), ...AT, ...vector('direction', 8)],
  jumped: STRIDE,
  landed: STRIDE,
  dashed: STRIDE,
  grabbed: [PLAYER, ...AT],
  chargeBegan: [PLAYER, ...AT],
  chargeFull: [PLAYER, ...AT],
  threw: [
    PLAYER,
    ...AT,
    { ...amount('mass'), fallback: 25 },
    { ...amount('charge', 20), fallback: 1 },
    amount('id'),
  ],
  uprooted: [PLAYER, choice('piece', PIECE_KINDS), ...AT],
  shardRose: [PLAYER, amount('count'), ...NEAR],
  shardFired: [PLAYER, amount('count'), ...NEAR],
  orbitSpent: [PLAYER, ...AT],
  shardTurned: [choice('trick', names.SHARD_TRICKS), ...AT],
  hit: [
    CAUSE,
    choice('target', names.ENTITY_KINDS),
    optional('targetId'),
    flag('shielded'),
    amount('damage'),
    ...AT,
    ...vector('normal', 4),
    amount('strikerId'),
  ],
  impact: [
    ...([0, 1] as const).flatMap((side) => [
      amount(`ids.${side}`),
      choice(`kinds.${side}`, names.ENTITY_KINDS),
      amount(`damages.${side}`),
    ]),
    ...AT,
    amount('impulse'),
    amount('closingSpeed', 2),
    optional('throwerId'),
  ],
  blast: [...AT, RADIUS, optional('playerId')],
  figureBroke: [choice('piece', PIECE_KINDS), choice('side', names.SIDES), COIN, ...AT],
  blockBroke: AT,
  shardDissolved: NEAR,
  frameEnded: AT,
  jointBroke: AT,
  coinTaken: [PLAYER, COIN, ...AT, flag('isRefill'), flag('isWasted')],
  botSummoned: [BOT],
  botForming: BOT_AT,
  botFormed: BOT_AT,
  botWindup: BOT_AT,
  botAttacked: BOT_AT,
  botLanded: BOT_AT,
  beamFired: [BOT, ...vector('from', 20), ...AT, optional('targetId')],
  shockWave: [...AT, RADIUS, optional('playerId')],
  domeStruck: AT,
  domeBroke: AT,
  rockSplit: [choice('rock', ROCK_KINDS), ...AT],
  botKilled: [
    BOT,
    CAUSE,
    choice('style', names.KILL_STYLES),
    optional('playerId'),
    count('links', 1000),
    amount('points'),
    ...AT,
    choice('weapon', names.WEAPONS),
    amount('id'),
  ],
  shieldOpened: [],
  shieldBroke: [],
  coreDied: [],
  boardCleared: [],
  fieldEntered: [amount('field'), amount('id'), ...NEAR],
  fieldLeft: [amount('field'), amount('id')],
  wellWarned: AT,
  wellFlung: AT,
  eruptionWarned: [PATTERN, flag('isNew'), ...AT],
  erupted: [PATTERN, ...AT],
  padBounced: [amount('id'), ...AT],
  ringWarned: [],
  ringFired: [],
  roundStarted: [amount('round')],
  roundCleared: [amount('round')],
  gameOver: [],
  loadStruck: [PLAYER, ...AT],
  shardSpent: [PLAYER, ...NEAR, ...vector('velocity', 1), flag('isEcho')],
  golemHurt: [PLAYER, CAUSE, ...AT],
  draftOpened: [],
  won: [],
  gambitTaken: [PLAYER, ...GAMBIT, flag('isPromotion')],
  gambitDeclined: [PLAYER],
  gambitActed: [amount('ownerId'), ...GAMBIT, flag('isPrice'), ...AT],
  streak: [choice('family', PIECE_KINDS), ...vector('from', 5), ...vector('position', 5)],
  marked: [choice('mark', names.MARKS), ...AT],
  zoneOpened: [choice('zone', names.ZONES), ...AT],
  botTurned: AT,
  paidDouble: AT,
  slabShed: AT,
  slabHurled: AT,
  moveShown: PIECE_AT,
  moveBegan: PIECE_AT,
  moveEnded: PIECE_AT,
  promoted: PIECE_AT,
  giantRose: GIANT_AT,
  giantWarned: GIANT_AT,
  giantMoved: GIANT_AT,
  giantLanded: GIANT_AT,
  giantStunned: GIANT_AT,
  giantMended: GIANT_AT,
  giantPhased: GIANT_AT,
  giantDied: GIANT_AT,
  playerJoined: [PLAYER, ...AT],
  playerLeft: [PLAYER, ...AT],
  playerDowned: [PLAYER, ...AT],
  playerRevived: [PLAYER, ...AT],
};
