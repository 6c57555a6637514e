import { canBeLifted } from '../../arena/props';
import { forwardOf } from '../../math/heading';
import { copy, distance, dot, isWithin, normalize, subtract, vec3 } from '../../math/vec3';
import { hasBody } from '../../physics/bodies';
import { castLine } from '../../physics/queries';
import { canBeUprooted, uproot } from '../board/uprooting';
import { figureCenter } from '../core/body-specs';
import { BUTTON } from '../core/command';
import type { Game } from '../core/context';
import { isHeld } from '../core/entities';
import type { Loose, Player } from '../core/state';
import type { Figure } from '../view/world-view';
import { canGrabSlab } from '../world/slabs';
import { COVER, isInSight, WALLS } from '../world/surroundings';
import { pullOutBlock } from '../world/wall';
import type { Sight } from './aim';
import { heldBy, isSlipping, letGo, takeHold } from './carrying';
import { holdOrThrow } from './throws';

/** The cosine of the widest angle from the view at which a thing can be taken. */
const GRAB_CONE = 0.35;
/** A bot is on its back for a moment only, so it comes before a crate beside it. */
const BOT_APPEAL = 0.5;

/** One press takes the best thing in reach. The next charges a throw. */
export function grabOrThrow(game: Game, player: Player, sight: Sight): void {
  const held = heldBy(game, player);
  if (held && player.hp > 0 && !isSlipping(player, held)) return holdOrThrow(game, player, held);

  letGo(game, player);
  if (held || player.hp === 0) return;
  const best = figureInReach(game, player, sight) ?? bestInReach(game, player);
  player.grabbableId = best?.id ?? null;
  if (!best || !(player.pressed & BUTTON.grab)) return;
  if (best.kind === 'figure') return takeHold(game, player, uproot(game, best, player.id));
  if (best.kind === 'block') pullOutBlock(game, best, player.id);
  takeHold(game, player, best);
  game.events.push({ type: 'grabbed', playerId: player.id, position: copy(best.motion.position) });
}

/** Only the one under the crosshair, since it summons a bot. */
function figureInReach(game: Game, player: Player, { targetId }: Sight): Figure | null {
  const figure = game.entities.get(targetId ?? 0);
  if (figure?.kind !== 'figure' || !canBeUprooted(game, figure)) return null;
  const [center, place] = [player.motion.position, figureCenter(figure)];
  const isNear = isWithin(place, center, player.stats.grab.reach);
  return isNear && isInSight(game, center, place, WALLS) ? figure : null;
}

function canBeTaken({ state }: Game, { stats: { lifts } }: Player, body: Loose): boolean {
  if (body.kind === 'bot') return lifts.standing || body.mode === 'overturned';
  if (body.kind === 'toy') return !body.isJoined;
  if (body.kind === 'slab') return canGrabSlab(state, body);
  return lifts.heavy || (body.kind === 'prop' && canBeLifted(body));
}

function bestInReach(game: Game, player: Player): Loose | null {
  const { bots, toys, props, slabs, blocks } = game.state;
  const { reach } = player.stats.grab;
  const center = player.motion.position;
  const ahead = forwardOf(player.yaw);
  const way = vec3();
  const candidates: { body: Loose; merit: number }[] = [];
  for (const bodies of [bots, toys, props, slabs, player.stats.lifts.heavy ? blocks : []]) {
    for (const body of bodies) {
      if (!isWithin(body.motion.position, center, reach) || !canBeTaken(game, player, body))
        continue;
      if (isHeld(game.state, body.id) || !hasBody(game.physics, body.id)) continue;
      const gap = distance(body.motion.position, center);
      const alignment = dot(normalize(subtract(body.motion.position, center, way), way), ahead);
      if (alignment < GRAB_CONE) continue;
      const appeal = body.kind === 'bot' ? BOT_APPEAL : 0;
      candidates.push({ body, merit: appeal + alignment - (0.5 * gap) / reach });
    }
  }
  candidates.sort((a, b) => b.merit - a.merit);
  const isSeen = ({ id, motion }: Loose) =>
    (castLine(game.physics, center, motion.position, COVER)?.id ?? id) === id;
  return candidates.find(({ body }) => isSeen(body))?.body ?? null;
}
