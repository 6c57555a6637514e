// Builds the view and the events of one tick from the track.

import { shardSkins } from '../../arena/shapes/shards';
import type { Game } from '../../game/core/context';
import type { GameEvent } from '../../game/core/events';
import { presetBeat } from '../../game/fields/presets';
import type { GambitId, GiantView } from '../../game/view/gambit-view';
import type { BotView, ShardView, WorldView } from '../../game/view/world-view';
import { normalize, subtract, type Vec3 } from '../../math/vec3';
import { REPLAY_LIMITS } from '../replay';
import { type Cast, castAt } from './cast';
import { showAll } from './channels';
import type { Stretch } from './reading';
import type { Layout } from './tables';

function ofKind<Kind extends string, Thing>(kind: Kind, things: Thing[]) {
  return things.map((thing) => ({ kind, ...thing }));
}

/** The run at its start stands in for all that the track does not keep. */
export function showView(start: Game, layout: Layout, stretch: Stretch, tick: number): WorldView {
  const blank: WorldView = start.state;
  const cast = castAt(layout, stretch, tick);
  const run = { ...blank, ...cast.run[0], giant: giantOf(cast), tick };
  const golems = ofKind('player', cast.golem.slice(0, REPLAY_LIMITS.maxPlayers));
  const squares = pointsOf(cast.square);
  const [eruption] = squares.length > 0 ? cast.eruption : [];

  return {
    ...run,
    players:
      golems.length > 0
        ? golems.map((golem) => ({
            ...golem,
            gambits: gambitsOf(cast.gambit, golem.id, layout),
            offer: gambitsOf(cast.offered, golem.id, layout),
            aimTarget: null,
            grabbableId: null,
            arc: cast.arc.find(({ id }) => id === golem.id) ?? null,
            orbit: cast.orbiting
              .filter((shard) => shard.ownerId === golem.id && hasSkin(shard))
              .slice(0, golem.stats.orbit.size),
          }))
        : blank.players,
    sphere: ofKind('sphere', cast.sphere)[0] ?? blank.sphere,
    chess: { eruption: eruption ? { ...eruption, squares } : null },
    figures: ofKind('figure', cast.figure),
    uprooted: ofKind('uprooted', cast.uprooted),
    coins: ofKind('coin', cast.coin),
    bots: botsOf(cast, layout),
    botQueue: cast.queued.map(({ bot }) => ({ bot })),
    bolts: cast.bolt.map((bolt) => {
      return { ...bolt, live: true, bornTick: Math.floor(bolt.id / layout.places) };
    }),
    orbs: ofKind('orb', cast.orb),
    frames: ofKind('frame', cast.frame),
    props: ofKind('prop', cast.prop),
    toys: ofKind('toy', cast.toy).filter((shown) =>
      blank.toys.some(({ toy, index }) => toy === shown.toy && index === shown.index),
    ),
    blocks: ofKind('block', cast.block),
    shards: ofKind('shard', cast.shard).filter(hasSkin),
    rings: cast.ring,
    pieceMove: cast.pieceMove[0] ?? null,
    slabs: ofKind('slab', cast.slab),
    marks: cast.mark,
    zones: cast.zone,
    fields: blank.fields.map((field, place) => ({
      ...field,
      ...(field.preset && presetBeat({ state: run, tuning: start.tuning }, field.preset)),
      phase: cast.field[place]?.phase ?? field.phase,
    })),
  };
}

export function showEvents(layout: Layout, stretch: Stretch, view: WorldView): GameEvent[] {
  return stretch.trackEvents.flatMap(({ tick, kind, values }) => {
    const known = layout.events[kind];
    if (tick !== view.tick || !known) return [];
    const event = { type: known.name } as GameEvent;
    if (event.type === 'impact') Object.assign(event, { ids: [], kinds: [], damages: [] });
    if (event.type === 'erupted')
      event.squares = pointsOf(castAt(layout, stretch, stretch.fromTick).square);
    if (!showAll(known.columns, ({ index }) => values[index], event, tick)) return [];
    if (event.type === 'hit' && !event.strikerId) delete event.strikerId;
    return 'field' in event && !view.fields[event.field] ? [] : [event];
  });
}

function hasSkin({ source, index }: Pick<ShardView, 'source' | 'index'>): boolean {
  return shardSkins(source)[index] !== undefined;
}

function pointsOf(points: readonly Vec3[]): Vec3[] {
  return points.map(({ x, y, z }) => ({ x, y, z }));
}

function gambitsOf(listed: Cast['gambit'], golemId: number, { places }: Layout): GambitId[] {
  return listed.filter(({ id }) => Math.floor(id / places) === golemId).map(({ gambit }) => gambit);
}

function giantOf(cast: Cast): GiantView | null {
  const [giant] = cast.giant;
  if (!giant) return null;
  const traits = cast.giantTrait.map(({ trait }) => trait);
  return { ...giant, traits, squares: pointsOf(cast.giantSquare), exits: pointsOf(cast.giantExit) };
}

function botsOf(cast: Cast, { places }: Layout): BotView[] {
  return ofKind('bot', cast.bot).map((bot) => {
    const isOwn = ({ id }: { id: number }) => Math.floor(id / places) === bot.id;
    const beams = cast.beam.filter(isOwn).map((beam) => {
      return { ...beam, direction: normalize(subtract(beam.to, beam.from)) };
    });
    return {
      ...bot,
      beams,
      leap: cast.leap.find(isOwn) ?? null,
      dome: cast.dome.find(isOwn) ?? null,
    };
  });
}
