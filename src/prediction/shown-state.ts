// What a guest sees. The sandbox says where things are and when they strike. The confirmed game says
// what is harmed, broken and won, and where friends are, since their next commands are unknown.

import type { Game } from '../game/core/context';
import type { Bot, Entity, GameState, MovingEntity, Player } from '../game/core/state';
import type { BotView, EntityId } from '../game/view/world-view';
import { distance } from '../math/vec3';
import type { Sandbox } from './sandbox';
import { type Smoothing, smooth } from './smoothing';

/** Of the guest's own golem, all else is predicted. */
const CONFIRMED_OF_GOLEM = [
  ...(['hp', 'maxHp', 'grace', 'hurtTick', 'guardsLeft', 'revival', 'isAway'] as const),
  ...(['upgrades', 'gambits', 'offer', 'stats'] as const),
];
const TICKS_OF_GOLEM = ['boltTick', 'orbTick', 'throwTick', 'jumpTick', 'volleyTick'] as const;
/** Of a bot, all else is confirmed. */
const PREDICTED_OF_BOT = [
  ...(['motion', 'facing', 'previousFacing', 'mode', 'modeTick', 'modeTimer'] as const),
  ...(['beams', 'isAimLocked', 'leap'] as const),
];

interface Sources {
  confirmed: Game;
  sandbox: Sandbox;
  smoothing: Smoothing;
}

/** It holds until the next tick. Its clock is the confirmed one, and predicted times are set back to that. */
export function shownState(sources: Sources): GameState {
  const { confirmed, sandbox } = sources;
  const { state } = confirmed;
  const ahead = sandbox.game.state;
  const { position, ringWarning } = ahead.sphere;
  const isOwn = ({ ownerId }: { ownerId: EntityId }) => ownerId === sandbox.golemId;
  const fired = <Shot extends { bornTick: number }>(shots: Shot[]) =>
    shots.map((shot) => setBack(sources, shot, ['bornTick']));
  const uprooted = [...state.uprooted, ...sandbox.made.values()].flatMap((figure) => {
    // One that was uprooted since the sandbox began would be there twice.
    const isKnown = figure.id < sandbox.firstId || sandbox.made.get(figure.id) === figure;
    return figure.kind === 'uprooted' && isKnown ? moved(sources, figure) : [];
  });

  return {
    ...state,
    players: state.players.map((player) => shownGolem(sources, player)),
    sphere: { ...state.sphere, position, ringWarning },
    rings: ahead.rings,
    chess: ahead.chess,
    pieceMove: ahead.pieceMove,
    giant: ahead.giant,
    zones: ahead.zones,
    fields: ahead.fields,
    frames: fired(ahead.frames),
    bolts: [...state.bolts.filter((bolt) => !isOwn(bolt)), ...fired(ahead.bolts.filter(isOwn))],
    orbs: [...state.orbs.filter((orb) => !isOwn(orb)), ...fired(ahead.orbs.filter(isOwn))],
    bots: state.bots.map((bot) => moved(sources, shownBot(sources, bot))),
    figures: state.figures.flatMap((figure) => {
      if (uprooted.some(({ home }) => distance(home, figure.position) === 0)) return [];
      const isMoved = [state, ahead].some(({ pieceMove }) => pieceMove?.figureId === figure.id);
      return isMoved ? { ...figure, position: copyOf(sources, figure).position } : figure;
    }),
    uprooted,
    props: state.props.map((prop) => moved(sources, prop)),
    toys: state.toys.map((toy) => moved(sources, toy)),
    slabs: state.slabs.map((slab) => {
      const { slot, joining, motion } = copyOf(sources, slab);
      return slot === null ? moved(sources, { ...slab, slot }) : { ...slab, slot, joining, motion };
    }),
    blocks: state.blocks.map((block) => {
      // The block under it may still be shown, so it falls only once that is confirmed gone.
      const isLoose =
        block.slot === null || ahead.players.some(({ heldId }) => heldId === block.id);
      return isLoose ? moved(sources, { ...block, slot: null }) : block;
    }),
    shards: shownShards(sources),
  };
}

/** The thing itself, if it is idle, too new for the sandbox, or in a friend's hands. */
function copyOf<Thing extends Entity>({ confirmed, sandbox }: Sources, thing: Thing): Thing {
  const isWithFriend = confirmed.state.players.some(
    ({ id, heldId }) => heldId === thing.id && id !== sandbox.golemId,
  );
  return isWithFriend ? thing : ((sandbox.copies.get(thing.id) ?? thing) as Thing);
}

function moved<Thing extends MovingEntity>(sources: Sources, thing: Thing): Thing {
  return { ...thing, motion: smooth(sources.smoothing, thing.id, copyOf(sources, thing).motion) };
}

function setBack<Key extends string, Thing extends Record<Key, number>>(
  { smoothing }: Sources,
  thing: Thing,
  keys: readonly Key[],
): Thing {
  const earlier = keys.map((key) => [key, thing[key] - smoothing.leadTicks] as const);
  return { ...thing, ...Object.fromEntries(earlier) };
}

function pick<Thing extends object, Key extends keyof Thing>(thing: Thing, keys: readonly Key[]) {
  const members = keys.filter((key) => key in thing).map((key) => [key, thing[key]]);
  return Object.fromEntries(members) as Pick<Thing, Key>;
}

function shownGolem(sources: Sources, player: Player): Player {
  const { sandbox, smoothing } = sources;
  if (player.id !== sandbox.golemId) {
    return { ...player, motion: smooth(smoothing, player.id, player.motion) };
  }
  const ahead = setBack(sources, copyOf(sources, player), TICKS_OF_GOLEM);
  const orbit = ahead.orbit.map((shard) => setBack(sources, shard, ['riseTick']));
  return moved(sources, { ...ahead, ...pick(player, CONFIRMED_OF_GOLEM), orbit });
}

function shownBot(sources: Sources, bot: Bot & BotView): Bot {
  const ahead = copyOf(sources, bot);
  if (ahead === bot) return bot;
  return { ...bot, ...pick(setBack(sources, ahead, ['modeTick']), PREDICTED_OF_BOT) };
}

/** Those that lie about are shown as confirmed, since no two tries scatter them alike. */
function shownShards(sources: Sources): GameState['shards'] {
  const { confirmed, sandbox } = sources;
  const { game, copies, volley, golemId } = sandbox;
  const own = confirmed.state.firedShards.filter(({ ownerId }) => ownerId === golemId);
  const isPredicted = (id: EntityId) => volley.has(id) || own.some((fired) => fired.id === id);
  const isGathered = (id: EntityId) => copies.has(id) && !game.entities.has(id);
  const flying = game.state.shards.filter(({ id }) => volley.has(id));
  return [
    ...confirmed.state.shards.filter(({ id }) => !isPredicted(id) && !isGathered(id)),
    ...flying.map((shard) => setBack(sources, shard, ['bornTick'])),
  ];
}
