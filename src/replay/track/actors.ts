// What the track keeps of the view. Files know a kind by its name and a channel by its path.

import { PROP_KINDS } from '../../arena/props';
import { SHARD_SOURCES } from '../../arena/shapes/shards';
import { BOT_RADIUS, PIECE_KINDS, SPHERE_RADIUS } from '../../arena/shapes/sizes';
import { BOT_KINDS, SHARD_STUFFS } from '../../game/bots/kinds/table';
import { NEVER } from '../../game/core/state';
import { GAMBIT_IDS } from '../../game/gambits/table';
import { COIN_KINDS } from '../../game/upgrades/coin-kinds';
import type { GambitId } from '../../game/view/gambit-view';
import * as names from '../../game/view/names';
import type { BotView, PlayerView, WorldView } from '../../game/view/world-view';
import {
  type Channel,
  type PathOf,
  amount,
  amounts,
  angle,
  choice,
  count,
  optionalChoice,
} from './channels';
import { flag, optional, timers, vector } from './channels';

export interface ActorKind<Thing = object, Path extends string = string> {
  /** Each thing of this kind, with a number that is its own for as long as it lasts. */
  find: (view: WorldView) => (readonly [id: number, thing: Thing])[];
  channels: Channel<Path>[];
}

/** The ids of what belongs to a bot or a golem, and of bolts, leave this much room for a place in a list. */
export const PLACES = 1024;
const MOST_PIPS = 1000;

function each<Thing>(find: ActorKind<Thing>['find']) {
  return {
    keep: <Path extends PathOf<Thing>>(channels: Channel<Path>[]): ActorKind<Thing, Path> => ({
      find,
      channels,
    }),
  };
}

const byId = <Thing extends { id: number }>(things: readonly Thing[]) =>
  things.map((thing) => [thing.id, thing] as const);
const byPlace = <Thing>(things: readonly Thing[]) => [...things.entries()];

function ofBots<Part>(partsOf: (bot: BotView) => readonly Part[]) {
  return ({ bots }: WorldView) =>
    bots.flatMap((bot) => partsOf(bot).map((part, at) => [bot.id * PLACES + at, part] as const));
}

function ofGolems(listOf: (golem: PlayerView) => readonly GambitId[]) {
  return ({ players }: WorldView) =>
    players.flatMap((golem) =>
      listOf(golem).map((gambit, at) => [golem.id * PLACES + at, { gambit }] as const),
    );
}

function pose(stepsPerMetre = 20, rotationSteps = 32) {
  return [
    amount('motion.position.x', stepsPerMetre, 'smooth'),
    // A thing that rests too high or too low is seen sooner than one that is off to the side.
    amount('motion.position.y', 2 * stepsPerMetre, 'smooth'),
    amount('motion.position.z', stepsPerMetre, 'smooth'),
    ...vector('motion.rotation', rotationSteps, 'linear'),
    amount('motion.rotation.w', rotationSteps, 'linear'),
  ];
}

const SHARD_KIND = [
  choice('source', SHARD_SOURCES),
  choice('stuff', SHARD_STUFFS),
  amount('index'),
];

const POINT = [amount('x', 50), amount('y', 50), amount('z', 50)];

export const ACTOR_KINDS = {
  run: each((view) => byPlace([view])).keep([
    choice('phase', ['playing', 'over']),
    flag('isPractice'),
    flag('hasWon'),
    ...amounts('score', 'combo.multiplier', 'round.number', 'round.startTick'),
    choice('round.stage', names.ROUND_STAGES),
    ...timers('round.breather', 'round.draft', 'combo.timer'),
  ]),
  sphere: each(({ sphere }) => byId([sphere])).keep([
    ...vector('position', 50, 'linear'),
    { ...amount('radius', 100), fallback: SPHERE_RADIUS.core },
    flag('isSealed'),
    ...amounts('shield', 'maxShield', 'core', 'maxCore'),
    ...amounts('hitTick', 'shieldBrokenTick', 'coreDeadTick'),
    ...timers('opened', 'ringWarning'),
  ]),
  golem: each(({ players }) => byId(players)).keep([
    ...vector('motion.position', 50, 'smooth'),
    ...(['facing', 'yaw', 'pitch'] as const).map(angle),
    flag('grounded'),
    count('hp', MOST_PIPS),
    count('maxHp', MOST_PIPS),
    ...amounts('boltTick', 'orbTick', 'throwTick', 'hurtTick', 'jumpTick'),
    ...timers('cooldowns.bolt', 'cooldowns.orb', 'cooldowns.dash', 'dashing', 'grace'),
    amount('stats.fireRate', 100),
    amount('stats.sphereDamage', 100),
    amount('stats.golem.jumpHeight', 100),
    optional('heldId'),
    flag('isAway'),
    amount('revival', 100),
    ...COIN_KINDS.map((coin) => count(`upgrades.${coin}`, MOST_PIPS)),
    ...COIN_KINDS.map((coin) => flag(`stats.capped.${coin}`)),
    ...names.ABILITIES.map((ability) => flag(`stats.lacks.${ability}`)),
    count('stats.orbit.size', MOST_PIPS),
    ...amounts('load', 'guardsLeft'),
    { ...amount('volleyTick'), fallback: NEVER },
    amount('charge', 50),
  ]),
  arc: each(({ players }) =>
    byId(players.flatMap(({ id, arc }) => (arc ? [{ ...arc, id }] : []))),
  ).keep([
    ...(['from', 'middle', 'to'] as const).flatMap((point) => vector(point, 20, 'linear')),
    choice('target', names.ENTITY_KINDS),
  ]),
  orbiting: each(({ players }) =>
    byId(players.flatMap(({ id, orbit }) => orbit.map((shard) => ({ ...shard, ownerId: id })))),
  ).keep([...SHARD_KIND, ...vector('from', 5), ...amounts('riseTick', 'ownerId')]),
  uprooted: each(({ uprooted }) => byId(uprooted)).keep([
    ...pose(),
    choice('piece', PIECE_KINDS),
    choice('side', names.SIDES),
    choice('coin', COIN_KINDS),
  ]),
  figure: each(({ figures }) => byId(figures)).keep([
    ...amounts('hp', 'maxHp', 'hitTick'),
    ...vector('position', 50, 'linear'),
    angle('yaw'),
    choice('piece', PIECE_KINDS),
    choice('side', names.SIDES),
    choice('coin', COIN_KINDS),
    ...timers('forming'),
  ]),
  coin: each(({ coins }) => byId(coins)).keep([
    ...pose(),
    choice('coin', COIN_KINDS),
    ...timers('life'),
  ]),
  bot: each(({ bots }) => byId(bots)).keep([
    ...pose(20, 16),
    angle('facing'),
    choice('bot', BOT_KINDS),
    choice('mode', names.BOT_MODES),
    ...amounts('hp', 'maxHp', 'modeTick', 'hitTick'),
    ...timers('modeTimer', 'reload'),
    flag('isAimLocked'),
    optionalChoice('elite', names.ELITES),
    optional('allyOf'),
    { ...amount('radius', 100), fallback: BOT_RADIUS },
  ]),
  beam: each(ofBots(({ beams = [] }) => beams)).keep([
    ...vector('from', 20, 'smooth'),
    ...vector('to', 20, 'smooth'),
    optional('targetId'),
  ]),
  leap: each(ofBots(({ leap }) => (leap ? [leap] : []))).keep([
    ...(['from', 'corner', 'to'] as const).flatMap((point) => vector(point)),
    amount('height', 50),
    amount('shockRadius', 50),
  ]),
  dome: each(ofBots(({ dome }) => (dome ? [dome] : []))).keep([
    amount('strength', 100),
    ...timers('mending'),
    ...amounts('raisedTick', 'hitTick'),
    ...vector('hitDirection'),
  ]),
  queued: each(({ botQueue }) => byPlace(botQueue)).keep([choice('bot', BOT_KINDS)]),
  bolt: each(({ bolts }) =>
    bolts.flatMap((bolt, at) => (bolt.live ? [[bolt.bornTick * PLACES + at, bolt] as const] : [])),
  ).keep([...pose(10, 16), amount('ownerId'), { ...amount('weight'), fallback: 1 }]),
  orb: each(({ orbs }) => byId(orbs)).keep([
    ...vector('motion.position', 50, 'smooth'),
    ...amounts('ownerId', 'bornTick'),
  ]),
  frame: each(({ frames }) => byId(frames)).keep([...pose(), amount('bornTick')]),
  prop: each(({ props }) => byId(props)).keep([
    ...pose(),
    choice('prop', PROP_KINDS),
    amount('bornTick'),
  ]),
  toy: each(({ toys }) => byId(toys)).keep([
    ...pose(),
    choice('part', names.TOY_PART_KINDS),
    ...amounts('toy', 'index', 'kickTick'),
    flag('isJoined'),
  ]),
  block: each(({ blocks }) => byId(blocks)).keep([
    ...pose(50, 64),
    ...amounts('hp', 'maxHp', 'hitTick'),
    optional('slot'),
  ]),
  shard: each(({ shards }) => byId(shards)).keep([
    ...pose(6, 6),
    ...SHARD_KIND,
    amount('bornTick'),
    ...timers('life'),
    flag('isFired'),
  ]),
  ring: each(({ rings }) => byPlace(rings)).keep([
    amount('radius', 50, 'smooth'),
    amount('height', 50),
    ...vector('center'),
  ]),
  eruption: each(({ chess }) => byPlace(chess.eruption ? [chess.eruption] : [])).keep([
    choice('pattern', names.PATTERNS),
    ...timers('warning'),
  ]),
  square: each(({ chess }) => byPlace(chess.eruption?.squares ?? [])).keep(POINT),
  gambit: each(ofGolems(({ gambits }) => gambits)).keep([choice('gambit', GAMBIT_IDS)]),
  offered: each(ofGolems(({ offer }) => offer)).keep([choice('gambit', GAMBIT_IDS)]),
  pieceMove: each(({ pieceMove }) => byPlace(pieceMove ? [pieceMove] : [])).keep([
    amount('figureId'),
    ...vector('from'),
    ...vector('to'),
    ...timers('warning'),
    ...amounts('slide.left', 'slide.total'),
  ]),
  giant: each(({ giant }) => byPlace(giant ? [giant] : [])).keep([
    choice('piece', names.GIANTS),
    count('phase', 3),
    choice('act', names.GIANT_ACTS),
    ...timers('timer'),
    ...vector('base', 50, 'linear'),
    ...vector('target'),
    angle('yaw'),
    angle('tilt'),
  ]),
  giantTrait: each(({ giant }) => byPlace(giant?.traits.map((trait) => ({ trait })) ?? [])).keep([
    choice('trait', names.ELITES),
  ]),
  giantSquare: each(({ giant }) => byPlace(giant?.squares ?? [])).keep(POINT),
  giantExit: each(({ giant }) => byPlace(giant?.exits ?? [])).keep(POINT),
  slab: each(({ slabs }) => byId(slabs)).keep([
    ...pose(50, 64),
    ...amounts('hp', 'maxHp', 'hitTick'),
    optional('slot'),
    ...timers('joining'),
  ]),
  mark: each(({ marks }) => byId(marks)).keep([
    choice('mark', names.MARKS),
    amount('bodyId'),
    optional('otherId'),
    ...vector('anchor', 10),
    ...timers('life'),
  ]),
  zone: each(({ zones }) => byId(zones)).keep([
    choice('zone', names.ZONES),
    ...vector('position', 20),
    ...vector('to', 20),
    amount('radius', 20),
    ...timers('life'),
    flag('isHostile'),
  ]),
  field: each(({ fields }) => byPlace(fields)).keep([choice('phase', names.FIELD_PHASES)]),
};

export type ActorName = keyof typeof ACTOR_KINDS;
