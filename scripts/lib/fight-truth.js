// What a picture of a fight should show, worked out from the state and the last frame's camera.

/* global window, innerWidth, innerHeight -- all of it runs in the page */

/** `masks` are Rapier's query bits for what hides a bot, and for the floor. */
export function describeFight(masks) {
  const { game, renderer } = window.gameInternals;
  const { state, physics } = game();
  const { eye, timeOfDay } = renderer.lastShot();
  const [golem] = state.players;

  const between = (from, to, share) => ({
    x: from.x + (to.x - from.x) * share,
    y: from.y + (to.y - from.y) * share,
    z: from.z + (to.z - from.z) * share,
  });
  const pointsOn = (from, to) => Array.from({ length: 21 }, (_, i) => between(from, to, i / 20));
  const ahead = ({ x, z }, yaw, metres) => ({
    x: x - Math.sin(yaw) * metres,
    y: 0,
    z: z - Math.cos(yaw) * metres,
  });

  function pixelOf(point) {
    const { x, y, isBehind } = renderer.project(point);
    if (isBehind || Math.abs(x) > 1 || Math.abs(y) > 1) return null;
    return [Math.round(((1 + x) * innerWidth) / 2), Math.round(((1 - y) * innerHeight) / 2)];
  }

  function isBlocked(from, to, mask) {
    const dir = { x: to.x - from.x, y: to.y - from.y, z: to.z - from.z };
    return physics.world.castRay({ origin: from, dir }, 1, true, undefined, mask) !== null;
  }

  const isOverFloor = (point) => isBlocked({ ...point, y: 0.5 }, { ...point, y: -1 }, masks.floor);

  const hazards = [];
  function note(kind, points) {
    const pixels = points.map(pixelOf).filter(Boolean);
    if (pixels.length === 0) return;
    const share = Number((pixels.length / points.length).toFixed(2));
    hazards.push({ kind, at: pixels[pixels.length >> 1], shareInView: share });
  }

  for (const { center, radius } of state.rings) {
    const circle = Array.from({ length: 180 }, (_, i) => ahead(center, (i * Math.PI) / 90, radius));
    note('ring', circle.filter(isOverFloor));
  }
  note('lit squares', state.chess.eruption?.squares ?? []);
  for (const { motion } of state.frames) note('frame', [motion.position]);
  for (const { bot, mode, motion, facing, beams, leap } of state.bots) {
    if (leap) note('leap mark', [leap.to]);
    if (mode !== 'windup') continue;
    note(
      'beam',
      (beams ?? []).flatMap(({ from, to }) => pointsOn(from, to)),
    );
    if (bot !== 'roller' && bot !== 'framer') continue;
    const lane = pointsOn(ahead(motion.position, facing, 1), ahead(motion.position, facing, 10));
    note('lane', lane.filter(isOverFloor));
  }

  const things = [...state.props, ...state.bots, ...state.shards, ...(state.uprooted ?? [])];
  const held = things.find(({ id }) => id === golem.heldId);
  return {
    round: state.round.number,
    tick: state.tick,
    timeOfDay: Number(timeOfDay.toFixed(2)),
    golem: pixelOf(golem.motion.position),
    holds: held ? (held.prop ?? held.bot ?? held.piece ?? held.kind) : null,
    orbitingShards: golem.orbit?.length ?? 0,
    bots: state.bots.flatMap(({ bot, mode, motion: { position } }) => {
      const at = pixelOf(position);
      return at ? { bot, mode, at, isBehindCover: isBlocked(eye, position, masks.cover) } : [];
    }),
    hazards,
  };
}
