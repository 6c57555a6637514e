// After each round, every golem takes one of three gambits, or declines and heals.

import { pickWeighted } from '../../math/random';
import { CARDS_IN_A_DRAFT, type Command, type DraftChoice, choiceIn } from '../core/command';
import type { GambitDef, Game } from '../core/context';
import type { Player } from '../core/state';
import { countDown, isRunning, stoppedTimer, timerFor } from '../core/timer';
import { raiseAllDowned } from '../golem/revival';
import { refreshStats } from '../upgrades/upgrades';
import { GAMBITS_TO_PROMOTE, type GambitId } from '../view/gambit-view';
import { presentPlayers } from '../view/party';

/** Pawns are half of the board, and must not be half of the cards. */
const MOST_WEIGHT_OF_BROKEN = 3;

export function openDraft(game: Game): void {
  const { state, events } = game;
  state.round.stage = 'draft';
  // Now, or a golem that is down would gain nothing by declining.
  raiseAllDowned(game);
  for (const player of state.players) dealCards(game, player);
  events.push({ type: 'draftOpened' });
}

/** A golem that is away gets them too, since it may be back in time. */
export function dealCards(game: Game, player: Player): void {
  player.offer = dealOffer(game, player);
  if (player.offer.length === 0 && !player.isAway) choose(game, player, 'decline');
}

/** Neither may take away what the other needs. */
function clashes(one: GambitDef, other: GambitDef): boolean {
  const cancels = ({ removes }: GambitDef, { needs }: GambitDef) =>
    needs !== undefined && needs === removes;
  return cancels(one, other) || cancels(other, one);
}

function heldDefs({ content }: Game, { gambits }: Player): GambitDef[] {
  return gambits.flatMap((id) => content.gambits[id] ?? []);
}

function dealOffer(game: Game, player: Player): GambitId[] {
  const { state, content, tuning } = game;
  const held = heldDefs(game, player);
  let deck = Object.entries(content.gambits).filter(
    ([id, def]) =>
      def.price && !player.gambits.includes(id) && !held.some((own) => clashes(own, def)),
  );
  const weightOf = ([, { family }]: (typeof deck)[number]) => {
    const broken = state.round.broken.filter((piece) => piece === family).length;
    return 1 + tuning.gambit.brokenWeight * Math.min(MOST_WEIGHT_OF_BROKEN, broken);
  };
  const offer: GambitId[] = [];
  while (offer.length < CARDS_IN_A_DRAFT && deck.length > 0) {
    const [id] = pickWeighted(state.random, deck, weightOf);
    offer.push(id);
    deck = deck.filter(([other]) => other !== id);
  }
  return offer;
}

/** Tells whether all have chosen. Alone the draft waits, and in a party those who are late decline. */
export function stepDraft(game: Game, commands: readonly Command[]): boolean {
  const { state, tuning } = game;
  const { round } = state;
  const present = presentPlayers(state);
  if (present.length < 2) round.draft = stoppedTimer();
  else if (!isRunning(round.draft)) round.draft = timerFor(tuning.gambit.draftSeconds);
  const isLate = countDown(round.draft);

  state.players.forEach((player, index) => {
    const command = commands[index];
    const choice = (command && choiceIn(command)) ?? (isLate ? 'decline' : null);
    if (player.offer.length > 0 && choice !== null && !player.isAway) choose(game, player, choice);
  });
  return present.length > 0 && present.every(({ offer }) => offer.length === 0);
}

/** None once it has declined more often than it has taken. Else it would be safest to take nothing. */
export function healingForDecline({ state, tuning }: Game, { gambits }: Player): number {
  const declined = state.round.number - 1 - gambits.length;
  return declined > gambits.length ? 0 : tuning.gambit.declineHealing;
}

function choose(game: Game, player: Player, choice: DraftChoice): void {
  const id = choice === 'decline' ? null : player.offer[choice];
  if (id === undefined) return;
  player.offer = [];
  if (id !== null) return giveGambit(game, player, id);
  player.hp = Math.min(player.maxHp, player.hp + healingForDecline(game, player));
  game.events.push({ type: 'gambitDeclined', playerId: player.id });
}

/** The third of a family brings its promotion. Throws a RangeError for an id that is unknown. */
export function giveGambit(game: Game, player: Player, id: GambitId): void {
  const { content, events } = game;
  const def = Object.hasOwn(content.gambits, id) ? content.gambits[id] : undefined;
  if (!def) throw new RangeError(`There is no gambit "${id}".`);
  if (player.gambits.includes(id)) return;
  const { family, price } = def;
  player.gambits.push(id);
  player.offer = player.offer.filter((other) => other !== id);
  refreshStats(game, player);
  events.push({
    type: 'gambitTaken',
    playerId: player.id,
    gambit: id,
    family,
    isPromotion: !price,
  });

  const kin = heldDefs(game, player).filter((own) => own.family === family && own.price);
  const promotion = Object.entries(content.gambits).find(
    ([, other]) => other.family === family && !other.price,
  );
  if (promotion && kin.length >= GAMBITS_TO_PROMOTE) giveGambit(game, player, promotion[0]);
}
