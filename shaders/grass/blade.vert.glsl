// An instance is some blades of one cell. Each blade takes its height, bend and colour from the
// trails, and leans away from where the grass lies flattest.

#include "chunks/instance"
#include "chunks/frame"
#include "chunks/math"
#include "chunks/noise"
#include "chunks/wind"
#include "chunks/lighting"
#include "palette"

in vec3 position; // across from -1 to 1, up from 0 to 1, then the blade's number
in vec4 tuft; // the number of its first blade, how many the cell has, and a seed

uniform vec4 sown; // around which x and z blades grow, and how far
uniform sampler2D grassTrails;
uniform vec4 area; // what grassTrails covers: lowest x and z, then width and depth

out vec3 bladeLight;

vec3 trailAt(vec2 spot) {
  return textureLod(grassTrails, (spot - area.xy) / area.zw, 0.0).rgb;
}

void main() {
  float number = tuft.x + position.z;
  // Fewer blades are wider, so that the earth stays covered.
  float halfWidth = 0.36 * safeInverseSqrt(tuft.y);
  vec4 chance = randoms(tuft.z * 512.0 + number);
  vec3 root = world3.xyz + vec3(chance.x - 0.5, 0.0, chance.y - 0.5);
  vec4 meadow = textureLod(flatNoise, root.xz * 0.06, 1.0);
  vec3 trail = trailAt(root.xz);
  vec2 away =
    trail.r - vec2(trailAt(root.xz + vec2(0.15, 0.0)).r, trailAt(root.xz + vec2(0.0, 0.15)).r);

  float trodden = smoothstep(0.05, 0.55, trail.r);
  float up = position.y;
  float height = (0.3 + 0.3 * chance.z + 0.5 * (meadow.r - 0.4)) * (1.0 - 0.7 * trodden);
  float growth =
    falloff(sown.z * 0.7, sown.z, distance(root.xz, sown.xy)) * saturate(tuft.y - number);
  height *= growth;
  vec3 facing = directionAt(chance.w * TURN, 0.0);
  vec3 lean =
    windAt(root, seconds + chance.z * 0.5) * 0.13 * height + facing * (0.1 + 0.2 * trail.r);
  lean.xz += away * 0.9;

  // Blades turn partly to the camera, so that none vanishes edge-on.
  vec3 across = safeNormalize(viewRight + vec3(facing.z, 0.0, -facing.x) * 0.6);
  vec3 point =
    root +
    across * position.x * halfWidth * (1.0 + trodden) * growth +
    lean * up * up +
    vec3(0.0, height * up, 0.0);

  vec3 tip = mix(
    vec3(0.015, 0.13, 0.09),
    vec3(0.07, 0.19, 0.045),
    smoothstep(0.35, 0.65, meadow.g)
  );
  vec3 albedo = mix(vec3(0.012, 0.05, 0.04), tip * (0.7 + 0.6 * chance.w), up);
  albedo =
    mix(albedo, vec3(0.08, 0.24, 0.16) * (0.5 + up * 0.5), trodden * 0.7) * (1.0 - 0.85 * trail.g);

  // Lit for each vertex: blades are too thin to need more.
  Surface surface = Surface(point, safeNormalize(vec3(lean.x, 1.0, lean.z)), albedo, 1.0, 0.0, 1.0);
  vec3 light = directLight(surface, safeNormalize(eye - point));
  light +=
    (TEAL * (trail.b * 0.5 + trodden * 0.12) * (1.0 - trail.g) +
      EMBER * square(trail.g) * 2.5 * chance.z) *
    up *
    up;

  bladeLight = withFog(light, point);
  gl_Position = worldToClip * vec4(point, 1.0);
}
