// What a `SavedRound` from storage or from a file must be.

import * as v from 'valibot';
import { SHARD_SOURCES, shardSkins } from '../../arena/shapes/shards';
import { mapValues } from '../../math/records';
import { SHARD_STUFFS } from '../bots/kinds/table';
import { GAMBIT_IDS } from '../gambits/table';
import { COINS, COIN_KINDS } from '../upgrades/coin-kinds';
import { TOP_RANK } from '../view/ranks';

const wholeFrom = (least: number) => v.pipe(v.number(), v.safeInteger(), v.minValue(least));
const COUNT = wholeFrom(0);
const upTo = (most: number) => v.pipe(COUNT, v.maxValue(most));
const listOf = <Item extends v.GenericSchema>(item: Item, most: number) =>
  v.pipe(v.array(item), v.maxLength(most));

export const UINT32 = upTo(0xffffffff);
export const RANK = upTo(TOP_RANK);
const MAX_ROUND = 999;
const METRES = v.pipe(v.number(), v.minValue(-1000), v.maxValue(1000));

const KILLS = v.object({
  shot: COUNT,
  accident: COUNT,
  impact: COUNT,
  chain: COUNT,
  dodge: COUNT,
  ringOut: COUNT,
});

const PIECE = v.picklist(['pawn', 'knight', 'bishop', 'rook', 'queen', 'king']);
const GAMBIT_LIST = listOf(v.picklist(GAMBIT_IDS), GAMBIT_IDS.length);

const FIGURE = v.object({
  piece: PIECE,
  side: v.picklist(['white', 'black']),
  coin: v.picklist(COIN_KINDS),
  position: v.object({ x: METRES, y: METRES, z: METRES }),
  yaw: v.optional(v.pipe(v.number(), v.finite())),
});

const SHARD = v.pipe(
  v.object({ source: v.picklist(SHARD_SOURCES), index: COUNT, stuff: v.picklist(SHARD_STUFFS) }),
  v.check(({ source, index }) => index < shardSkins(source).length, 'There is no such shard'),
);

const PLAYER = v.object({
  hp: COUNT,
  // A save from before a kind was added has none of it.
  upgrades: v.object(mapValues(COINS, () => v.optional(upTo(2000), 0))),
  gambits: v.optional(GAMBIT_LIST),
  orbit: v.optional(listOf(SHARD, 100)),
});

export const SAVED_ROUND_SCHEMA = v.object({
  round: v.pipe(wholeFrom(1), v.maxValue(MAX_ROUND)),
  tick: COUNT,
  score: COUNT,
  combo: v.object({ multiplier: wholeFrom(1), timer: v.object({ left: COUNT, total: COUNT }) }),
  random: UINT32,
  patternsShown: COUNT,
  hasWon: v.optional(v.boolean()),
  tally: v.object({
    figuresBroken: COUNT,
    botsSummoned: COUNT,
    botsKilled: COUNT,
    kills: KILLS,
    coinsTaken: COUNT,
  }),
  history: listOf(v.object({ tick: COUNT, score: COUNT, hp: COUNT }), MAX_ROUND),
  players: v.pipe(
    listOf(PLAYER, 8),
    v.someItem(({ hp }) => hp > 0, 'No golem is alive'),
  ),
  figures: listOf(FIGURE, 5000),
  draft: v.optional(
    v.object({ broken: v.array(PIECE), offers: v.optional(listOf(GAMBIT_LIST, 8)) }),
  ),
});
