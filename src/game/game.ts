import { type Arena, firstPlacement } from '../arena/arena';
import { isOverBudget } from '../arena/budget';
import { COURT } from '../arena/court';
import { createRandom } from '../math/random';
import { type ReadonlyVec3, vec3 } from '../math/vec3';
import { drainContacts } from '../physics/contacts';
import { createPhysics, freePhysics, stepWorld, wakeAll } from '../physics/world';
import { breakLandedFigures } from './board/uprooting';
import { createSphere } from './bosses/core';
import { createChess } from './bosses/sphere/eruptions';
import { dismissAllies } from './bots/allies';
import { steerBots } from './bots/bots';
import { flyFrames } from './bots/frame-shots';
import { expireLaunches } from './combat/credit';
import { applyImpacts, noteImpacts } from './combat/impacts';
import { ageCombo } from './combat/score';
import { CONTENT } from './content';
import type { Command } from './core/command';
import type { Game } from './core/context';
import { assembleGame, giveBody } from './core/entities';
import type { GameEvent } from './core/events';
import { moversOf, readMotions } from './core/motion';
import type { GameState, MovingEntity } from './core/state';
import { countDown, stoppedTimer } from './core/timer';
import { createFields } from './fields/fields';
import { giveGambit } from './gambits/draft';
import { stepMarks, markImpacts } from './gambits/marks';
import { stepZones } from './gambits/zones';
import { movePlayer, settlePlayer } from './golem/movement';
import { addPlayer, endRunIfOver, moveFriendsToSafety } from './golem/players';
import { revivePlayers } from './golem/revival';
import type { PuzzleRules } from './modes/puzzle/rules';
import { createRound, startRound } from './modes/rounds';
import { type SavedRound, adoptSavedRound, resumeDraft } from './modes/saved-round';
import { kickOffBumpers } from './toys/bumpers';
import { breakStrainedHooks } from './toys/lanterns';
import { countTuned, tuningAt } from './tuning/difficulty';
import { applyCollisions, worldSettings } from './tuning/retune';
import type { TuningChanges } from './tuning/tuning';
import { driftCoins } from './upgrades/coins';
import { runTickHooks, runEventHooks } from './upgrades/hooks';
import type { GambitId } from './view/gambit-view';
import type { ModeKind } from './view/kinds';
import type { Difficulty } from './view/names';
import { MAX_PLAYERS, presentPlayers } from './view/party';
import { takeAim } from './weapons/aim';
import { createBoltPool, flyBolts } from './weapons/bolts';
import { settleLeaving } from './weapons/carrying';
import { grabOrThrow } from './weapons/grab';
import { fireHands } from './weapons/hands';
import { gatherShards } from './weapons/orbit';
import { burstOrbs } from './weapons/orbs';
import { guideFiredShards } from './weapons/shard-tricks';
import { fireVolley } from './weapons/volley';
import { imposeConditions, liftConditions } from './world/conditions';
import { catchFalls } from './world/falls';
import { buildGround } from './world/ground';
import { ageShards, releaseShards } from './world/shards';
import { alertFastShards, sweepShards, wakeBeforeBlows } from './world/solidity';

export type { Game };

/** Of the sphere, in a mode that needs none. It then has no health and no body. */
const NOWHERE = vec3(0, -1000, 0);

/** Each tick refills it. */
const movers: MovingEntity[] = [];

export interface GameOptions {
  seed: number;
  mode?: ModeKind;
  arena?: Arena;
  tuning?: TuningChanges;
  difficulty?: Difficulty;
  /** From 1 to `MAX_PLAYERS`. */
  playerCount?: number;
  /** Every golem starts with these, and the run is practice. */
  gambits?: readonly GambitId[];
  /** Every golem starts with this one, and the run is still a real one. */
  firstGambit?: GambitId;
  /** From 0 to `TOP_RANK`. */
  rank?: number;
  /** Starts at this round, and at its tick. */
  from?: SavedRound;
  /** For the mode of that name. */
  puzzle?: PuzzleRules;
}

/** The options that have a default. The tuning comes back whole. */
export function withDefaults(options: GameOptions) {
  const {
    mode = 'classic',
    arena = COURT,
    difficulty = 'normal',
    gambits = [],
    rank = 0,
  } = options;
  const playerCount = options.playerCount ?? options.from?.players.length ?? 1;
  const tuning = tuningAt(difficulty, options.tuning);
  return { mode, arena, tuning, difficulty, playerCount, gambits, rank };
}

/** `loadPhysics` must have finished. End the game's life with `freeGame`. */
export function createGame(options: GameOptions, content = CONTENT): Game {
  const { seed, firstGambit, from } = options;
  const { mode, arena, tuning, difficulty, playerCount, gambits, rank } = withDefaults(options);
  if (!Number.isInteger(playerCount) || playerCount < 1 || playerCount > MAX_PLAYERS) {
    throw new RangeError(`A run has 1 to ${MAX_PLAYERS} players, not ${playerCount}.`);
  }
  const needed = content.modes[mode].needs.map((kind) => firstPlacement(arena, kind));
  const sphere = needed.find(({ kind }) => kind === 'sphere');
  const state = createState(
    { seed, mode, difficulty, ...(rank > 0 && { rank }) },
    arena,
    playerCount,
    sphere?.position,
  );
  state.isPractice = countTuned(tuning, difficulty) > 0 || gambits.length > 0;
  const physics = createPhysics(worldSettings(tuning));
  applyCollisions(physics, tuning);
  const game = assembleGame({ state, arena, tuning, content, physics });

  buildGround(game);
  if (sphere) giveBody(game, state.sphere);
  for (let index = 0; index < playerCount; index++) addPlayer(game);
  if (from) adoptSavedRound(game, from);
  const held = firstGambit ? [firstGambit, ...gambits] : gambits;
  for (const player of state.players) for (const id of held) giveGambit(game, player, id);
  content.modes[mode].setUp?.(game, options);
  if (from?.draft && mode === 'gambit') resumeDraft(game, from.round, from.draft);
  else startRound(game, from?.round ?? 1);
  moveFriendsToSafety(game);
  // Queries find nothing until the world has been stepped once. An arena over the budget is only
  // ever looked at, and that one step could take minutes.
  if (!isOverBudget(arena)) stepWorld(physics);
  return game;
}

/**
 * Plays one tick, given a command for each player. After the run is over it ignores the
 * commands, but the world moves on.
 */
export function stepGame(game: Game, commands: readonly Command[]): readonly GameEvent[] {
  const mode = game.content.modes[game.state.mode];
  game.state.tick++;

  releaseShards(game);
  controlPlayers(game, mode.takeCommands?.(game, commands) ?? commands);
  steerBots(game);
  stepMarks(game);
  stepZones(game);
  runTickHooks(game);
  mode.beforePhysics?.(game);

  if (!game.tuning.world.sleeping) wakeAll(game.physics);
  moversOf(game.state, movers);
  wakeBeforeBlows(game, movers);
  const conditions = imposeConditions(game, movers);
  const fastestShards = alertFastShards(game);
  stepWorld(game.physics);
  liftConditions(conditions);
  const contacts = drainContacts(game.physics);
  noteImpacts(game, contacts);
  breakStrainedHooks(game, contacts);
  readMotions(game, movers);
  sweepShards(game, fastestShards);
  for (const player of presentPlayers(game.state)) settlePlayer(game, player);

  burstOrbs(game, contacts);
  applyImpacts(game);
  markImpacts(game);
  breakLandedFigures(game, contacts);
  guideFiredShards(game);
  kickOffBumpers(game, contacts);
  flyBolts(game);
  flyFrames(game);
  mode.afterPhysics?.(game);
  catchFalls(game);
  revivePlayers(game);
  driftCoins(game);

  expireLaunches(game);
  ageCombo(game);
  ageShards(game);
  mode.endTick?.(game);
  runEventHooks(game);
  dismissAllies(game);
  endRunIfOver(game, null);

  return game.events.splice(0);
}

export function freeGame(game: Game): void {
  freePhysics(game.physics);
}

function controlPlayers(game: Game, commands: readonly Command[]): void {
  const { physics, arena, tuning, events, state } = game;
  const world = { physics, arena, tuning, events, tick: state.tick };
  state.players.forEach((player, index) => {
    settleLeaving(game, player);
    if (player.isAway) return;
    const command = player.hp > 0 ? commands[index] : undefined;
    countDown(player.grace);
    movePlayer(world, player, command);
    const sight = takeAim(game, player);
    fireHands(game, player, sight);
    grabOrThrow(game, player, sight);
    fireVolley(game, player);
    gatherShards(game, player);
  });
}

function createState(
  start: Pick<GameState, 'seed' | 'mode' | 'difficulty' | 'rank'>,
  arena: Arena,
  playerCount: number,
  spherePosition: ReadonlyVec3 = NOWHERE,
): GameState {
  const sphereId = 1;
  return {
    ...start,
    tick: 0,
    phase: 'playing',
    isPractice: false,
    hasWon: false,
    isInvulnerable: false,
    random: createRandom(start.seed),
    nextId: sphereId + 1,
    round: createRound(1, 0),
    score: 0,
    combo: { multiplier: 1, timer: stoppedTimer() },
    tally: {
      figuresBroken: 0,
      botsSummoned: 0,
      botsKilled: 0,
      kills: { shot: 0, accident: 0, impact: 0, chain: 0, dodge: 0, ringOut: 0 },
      coinsTaken: 0,
      fatalCause: null,
    },
    history: [],
    players: [],
    sphere: createSphere(sphereId, spherePosition),
    rings: [],
    chess: createChess(),
    opponent: {
      move: stoppedTimer(),
      summons: stoppedTimer(),
      supply: stoppedTimer(),
      crateId: null,
    },
    pieceMove: null,
    giant: null,
    slabs: [],
    marks: [],
    zones: [],
    fields: createFields(arena),
    figures: [],
    uprooted: [],
    coins: [],
    bots: [],
    botQueue: [],
    bolts: createBoltPool(playerCount),
    orbs: [],
    frames: [],
    props: [],
    toys: [],
    blocks: [],
    shards: [],
    firedShards: [],
    impacts: [],
  };
}
