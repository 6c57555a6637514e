import fc from 'fast-check';
import { aimRig } from '../../src/game/view/aim-rig';
import { distance, dot, flatDistance, normalize, subtract, vec3 } from '../../src/math/vec3';
import {
  CAMERA_CLEARANCE,
  CROSSHAIR_CLEARANCE,
  ORBITER_RADIUS,
  ORBIT_RADIUS,
  orbitPlace,
  placeInOrbit,
} from '../../src/render/actors/orbit-places';

const GOLEM = vec3(3, 1, -2);
const between = (min, max) => fc.double({ min, max, noNaN: true });
const around = (reach) =>
  fc
    .tuple(between(-reach, reach), between(-1, 1), between(-reach, reach))
    .map(([x, y, z]) => vec3(GOLEM.x + x, GOLEM.y + y, GOLEM.z + z));
const evenly = (min, max) =>
  fc.integer({ min: 0, max: 1000 }).map((n) => min + ((max - min) * n) / 1000);

/** Walls cut each leg of the rig to a share of its length. */
const sights = fc
  .tuple(
    evenly(-Math.PI, Math.PI),
    evenly(-1.57, 1.57),
    fc.tuple(...[0, 1, 2].map(() => evenly(0, 1))),
  )
  .map(([yaw, pitch, shares]) => {
    let leg = 0;
    return aimRig(GOLEM, yaw, pitch, (_from, _way, most) => most * shares[leg++]);
  });

test('no shard hides the crosshair or nears the camera, at any pitch and with walls anywhere', () => {
  const orbits = fc.record({
    // A friend's orbit is held to the same rule.
    center: fc.oneof(fc.constant(GOLEM), around(4)),
    size: fc.integer({ min: 1, max: 24 }),
    seconds: evenly(0, 60),
    armour: evenly(0, 1),
  });
  const shards = fc.record({ from: around(4.5), age: evenly(0, 1), radius: evenly(0.1, 0.8) });
  fc.assert(
    fc.property(orbits, shards, sights, (orbit, shard, sight) => {
      for (let slot = 0; slot < orbit.size; slot++) {
        const { position, radius } = placeInOrbit(orbit, slot, shard, sight, orbitPlace());
        if (radius === 0) continue;
        const range = distance(position, sight.eye);
        const off = Math.acos(dot(normalize(subtract(position, sight.eye)), sight.direction));
        if (!(range - radius > CAMERA_CLEARANCE - 1e-6)) return false;
        if (!(off - Math.asin(radius / range) > CROSSHAIR_CLEARANCE - 1e-6)) return false;
      }
      return true;
    }),
    { numRuns: 2000 },
  );
});

test('a shard rises from where it lay, and in a level view the whole ring shows', () => {
  const sight = aimRig(GOLEM, 0, 0, (_from, _way, most) => most);
  const orbit = { center: GOLEM, size: 12, seconds: 7, armour: 1 };
  const shard = { from: vec3(5, 0.2, -4), radius: 0.5 };
  const place = (slot, age) => placeInOrbit(orbit, slot, { ...shard, age }, sight, orbitPlace());

  expect(place(0, 0)).toMatchObject({ position: shard.from, radius: 0.5 });
  for (let slot = 0; slot < 12; slot++) {
    const { position, radius } = place(slot, 1);
    expect(radius).toBeCloseTo(ORBITER_RADIUS);
    expect(flatDistance(position, GOLEM)).toBeCloseTo(ORBIT_RADIUS);
    expect(distance(position, place((slot + 1) % 12, 1).position)).toBeGreaterThan(2 * radius);
  }
});
