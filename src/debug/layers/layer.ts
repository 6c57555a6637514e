import { TICK_SECONDS } from '../../game/core/command';
import type { Game } from '../../game/game';
import type { Timer } from '../../game/view/world-view';
import { blendQuat } from '../../math/quat';
import { type ReadonlyVec3, lerp } from '../../math/vec3';
import { type BodyListing, listBodies } from '../../physics/listings';
import type { Sketch } from './sketch';

/** What a frame shows. */
export interface Sight {
  game: Game;
  /** Posed as the picture has them, between two ticks. */
  bodies: readonly BodyListing[];
  eye: ReadonlyVec3;
}

/** One thing that can be drawn over the game. It only reads. */
export interface Layer {
  /** What its colours mean. */
  legend: Readonly<Record<string, number>>;
  draw(sketch: Sketch, sight: Sight): void;
}

export function sightOf(game: Game, blend: number, eye: ReadonlyVec3): Sight {
  return { game, eye, bodies: listBodies(game.physics).map((body) => asDrawn(game, body, blend)) };
}

export function asDrawn(game: Game, body: BodyListing, blend: number): BodyListing {
  const entity = game.entities.get(body.id);
  if (body.activity !== 'awake' || !entity || !('motion' in entity)) return body;
  const { previousPosition, previousRotation } = entity.motion;
  const position = lerp(previousPosition, body.position, blend);
  return { ...body, position, rotation: blendQuat(previousRotation, body.rotation, blend) };
}

export function timeLeft({ left }: Timer): string {
  return `${(left * TICK_SECONDS).toFixed(1)} s`;
}
