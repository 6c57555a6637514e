import type { Game } from '../game/game';
import type { EntityKind } from '../game/view/names';
import type { EntityId } from '../game/view/world-view';

/** `largeRock` becomes "large rock". */
export function inWords(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}

/** What a designer would call a body. `kind` stands in for one that is gone. */
export function nameOf(game: Game, id: EntityId, kind: EntityKind = 'ground'): string {
  const entity = game.entities.get(id);
  switch (entity?.kind) {
    case 'player':
      return 'golem';
    case 'bot':
      return entity.bot;
    case 'prop':
      return inWords(entity.prop);
    case 'toy':
      return inWords(entity.part);
    case 'figure':
      return entity.piece;
    case 'uprooted':
      return `uprooted ${entity.piece}`;
    default:
      return entity?.kind ?? game.physics.bodies.get(id)?.group ?? kind;
  }
}
