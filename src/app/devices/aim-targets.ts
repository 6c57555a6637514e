import { figureCenter } from '../../game/core/body-specs';
import type { Game } from '../../game/game';
import { aimRig } from '../../game/view/aim-rig';
import { clearanceProbe } from '../../game/weapons/aim';
import { COVER } from '../../game/world/surroundings';
import type { Look } from '../../input/look';
import { pitchOf, yawOf } from '../../math/heading';
import { dot, normalize, subtract } from '../../math/vec3';
import { castLine } from '../../physics/queries';

/** The cosine of the widest angle from the crosshair that is worth a ray. */
const AHEAD = 0.95;

/** For aim assist: the looks that would hit a bot, a figure or the sphere that is in plain view. */
export function aimTargetsOf(game: Game, playerIndex = 0): Look[] {
  const { players, bots, figures, sphere } = game.state;
  const player = players[playerIndex];
  if (!player) return [];
  const { motion, yaw, pitch, heldId } = player;
  const { shoulder, direction } = aimRig(motion.position, yaw, pitch, clearanceProbe(game));

  const targets = [
    ...bots
      .filter(({ id, mode }) => mode !== 'forming' && id !== heldId)
      .map((bot) => ({ id: bot.id, position: bot.motion.position })),
    ...(sphere.core > 0 ? [sphere] : []),
    ...figures.map((figure) => ({ id: figure.id, position: figureCenter(figure) })),
  ];
  return targets.flatMap(({ id, position }) => {
    const way = normalize(subtract(position, shoulder));
    if (dot(way, direction) < AHEAD) return [];
    const cover = castLine(game.physics, shoulder, position, COVER);
    return cover && cover.id !== id ? [] : [{ yaw: yawOf(way), pitch: pitchOf(way) }];
  });
}
