// Stages a named scene and plays it up to the tick that it shows.

import { BOT_RADIUS } from '../arena/shapes/sizes';
import { squareAt } from '../game/board/squares';
import { stun } from '../game/bosses/giants/acts';
import { showMove } from '../game/bosses/opponent/moves';
import { announceEruption } from '../game/bosses/sphere/eruptions';
import { turnBot } from '../game/bots/allies';
import { FRAME_HEIGHT, fireFrame } from '../game/bots/frame-shots';
import { enterMode } from '../game/bots/states';
import { addBot } from '../game/bots/summons';
import { creditLaunch } from '../game/combat/credit';
import { type Command, type Intent, NO_COMMAND, encodeCommand } from '../game/core/command';
import type { GameEvent } from '../game/core/events';
import { setVelocity } from '../game/core/motion';
import { timerFor } from '../game/core/timer';
import * as staging from '../game/edits/staging';
import { giveGambit } from '../game/gambits/draft';
import { FOR_GOOD, addMark } from '../game/gambits/marks';
import { openZone } from '../game/gambits/zones';
import { type Game, createGame, stepGame } from '../game/game';
import { createPilot } from '../game/pilots/pilot';
import { statsFrom } from '../game/upgrades/upgrades';
import { clearanceProbe } from '../game/weapons/aim';
import { fillOrbit } from '../game/weapons/orbit';
import { forwardOf, yawOf } from '../math/heading';
import { subtract, vec3 } from '../math/vec3';
import type { Renderer, Viewpoint } from '../render/view';
import { CALLOUT_TICKS } from '../ui/hud/feedback';
import { stagePuzzle } from './puzzle-scene';
import type { Cue, FloorPoint, Scene } from './scene';

/** A scene before its first tick. */
type OpenScene = Partial<ReturnType<typeof stagePuzzle>> & { game: Game; command: Command };

export interface PlayedScene {
  game: Game;
  viewpoint: Viewpoint;
  screen: NonNullable<Scene['screen']>;
  /** Those of the last tick, and the kills just before it, whose call-outs still show. */
  events: readonly GameEvent[];
}

const STRIKE_PITCH = 0.1;
/** A scene of a lost run stops this long after the golem falls. */
const TICKS_AFTER_DEATH = 90;

function floorPoint([x, z]: FloorPoint) {
  return vec3(x, 0, z);
}

function lookAtSphere({ state }: Game, intent: Intent): Intent {
  const from = state.players[0]?.motion.position ?? vec3();
  return { ...intent, yaw: yawOf(subtract(state.sphere.position, from)) + (intent.yaw ?? 0) };
}

function perform(game: Game, cue: Exclude<Cue, { do: 'command' | 'faceSphere' }>): unknown {
  const { sphere, figures, players, giant } = game.state;
  switch (cue.do) {
    case 'clearProps':
      return staging.clearProps(game);
    case 'clearFigures':
      return staging.clearFigures(game);
    case 'clearBotQueue':
      return game.state.botQueue.splice(0);
    case 'fillOrbit':
      return players[0] && fillOrbit(game, players[0], players[0].motion.position);
    case 'upgradeGolem': {
      const [golem] = players;
      if (golem) golem.stats = statsFrom(game, Object.assign(golem.upgrades, cue.coins));
      return golem;
    }
    case 'placeGolem':
      return staging.placePlayer(game, cue.index ?? 0, floorPoint(cue.on), cue.yaw ?? 0);
    case 'placeFigure': {
      const figure = staging.placeFigure(game, { ...cue, position: floorPoint(cue.on) });
      if (cue.formSeconds) figure.forming = timerFor(cue.formSeconds);
      return figure;
    }
    case 'placeBot':
      return staging.placeBot(game, cue.bot, floorPoint(cue.on));
    case 'summonBot': {
      const bot = addBot(game, { bot: cue.bot }, { ...floorPoint(cue.on), y: BOT_RADIUS });
      return enterMode(game, bot, 'forming', game.tuning.bots.formSeconds);
    }
    case 'poseBot': {
      const bot = staging.placeBot(game, cue.bot, floorPoint(cue.on), cue.elite);
      if (cue.isAlly && players[0]) turnBot(game, bot, players[0]);
      bot.facing = bot.previousFacing = cue.yaw;
      return enterMode(game, bot, cue.mode, 1);
    }
    case 'fireFrame':
      return fireFrame(game, { ...floorPoint(cue.from), y: FRAME_HEIGHT }, cue.yaw, cue.speed);
    case 'placeCoin':
      return staging.placeCoin(game, cue.coin, vec3(...cue.in));
    case 'throwProp': {
      const prop = staging.placeProp(game, cue.prop, vec3(...cue.from));
      setVelocity(game, prop, vec3(...cue.velocity));
      return players[0] && creditLaunch(game, prop, players[0].id, 'throw');
    }
    case 'shoveToy':
      return staging.shoveNearestToy(game, vec3(...cue.near), forwardOf(cue.yaw));
    case 'announceEruption':
      return players[0] && announceEruption(game, cue.pattern, players[0]);
    case 'showMove':
      return figures[0] && showMove(game, figures[0], squareAt(game.arena, floorPoint(cue.to)));
    case 'wearCore':
      sphere.core = Math.max(Math.round(sphere.maxCore * cue.left), 1);
      return cue.left === 0 && staging.strike(game, sphere, sphere.maxCore, forwardOf(0));
    case 'stunGiant':
      return giant && stun(game, giant, giant.base);
    case 'giveGambits':
      return cue.gambits.forEach((id) => players[0] && giveGambit(game, players[0], id));
    case 'openZone':
      return openZone(game, cue.zone, floorPoint(cue.on), {
        ...cue,
        to: floorPoint(cue.to ?? cue.on),
      });
    case 'markBot': {
      const [bot, other] = game.state.bots.toReversed();
      return bot && addMark(game, cue.mark, bot, FOR_GOOD, { otherId: other?.id });
    }
    case 'hurtGolem': {
      const golem = players[cue.index ?? 0];
      return golem && staging.strike(game, golem, cue.hp, forwardOf(0, STRIKE_PITCH));
    }
    case 'strike': {
      const target = (cue.target === 'firstFigure' && figures[0]) || sphere;
      const health = target.kind === 'sphere' ? target.maxShield : target.maxHp;
      return staging.strike(
        game,
        target,
        health * cue.share,
        forwardOf(cue.yaw ?? 0, STRIKE_PITCH),
      );
    }
  }
}

function viewpointOf({ camera }: Scene, game: Game): Viewpoint {
  if (camera === 'showcase') return { kind: 'showcase' };
  if (camera !== 'follow') {
    return { ...camera, kind: 'fixed', eye: vec3(...camera.eye), target: vec3(...camera.target) };
  }
  const { yaw = 0, pitch = 0 } = game.state.players[0] ?? {};
  return { kind: 'follow', playerIndex: 0, yaw, pitch, probe: clearanceProbe(game) };
}

/** `leave` is what a button of the scene does. */
export function openScene(scene: Scene, leave: () => void): OpenScene {
  const { seed = 1, mode, arena, party, puzzle } = scene;
  if (puzzle) return stagePuzzle(puzzle, leave);
  return {
    game: createGame({ seed, mode, arena, playerCount: party?.length }),
    command: NO_COMMAND,
  };
}

export function playScene(scene: Scene, opened: OpenScene, renderer: Renderer): PlayedScene {
  const { seed = 1, round, cues = [], screen = 'none' } = scene;
  const { game } = opened;
  const pilot = scene.pilot && createPilot(scene.pilot, seed);
  if (round) staging.jumpToRound(game, round);
  renderer.reset();

  let { command } = opened;
  let events: readonly GameEvent[] = [];
  for (let tick = 0, lastTick = scene.ticks; tick < lastTick; tick++) {
    for (const cue of cues.filter(({ at = 0 }) => at === tick)) {
      if (cue.do === 'command') command = encodeCommand(cue.intent);
      else if (cue.do === 'faceSphere') command = encodeCommand(lookAtSphere(game, cue.intent));
      else perform(game, cue);
    }
    const kills =
      lastTick - tick < CALLOUT_TICKS ? events.filter(({ type }) => type === 'botKilled') : [];
    const newEvents = stepGame(game, [pilot?.command(game) ?? command]);
    renderer.observe(game.state, newEvents);
    events = [...kills, ...newEvents];
    if (events.some(({ type }) => type === 'gameOver')) lastTick = tick + TICKS_AFTER_DEATH;
  }
  return { game, viewpoint: viewpointOf(scene, game), screen, events };
}
