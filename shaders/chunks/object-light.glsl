// The whole lighting of something that stands on or flies over the floor.

#include "chunks/lighting"

// A grid of probes: the lit floor and what glows on it, seen from above. Its mipmaps are the
// same light gathered over a wider area.
uniform sampler2D probeMap;

vec3 nearbyLight(vec3 position, vec3 direction) {
  if (hasReflections < 0.5) return groundAmbient;
  float height = max(position.y, 0.0);
  vec2 spot = position.xz + direction.xz * (0.5 + 0.7 * height);
  vec2 uv = (spot - arenaArea.xy) / arenaArea.zw;
  return unpackLight(textureLod(probeMap, vec2(uv.x, 1.0 - uv.y), 1.0 + height * 0.4).rgb);
}

vec3 objectLight(Surface surface) {
  vec3 toEye = safeNormalize(eye - surface.position);
  vec3 normal = surface.normal;
  float facing = saturate(dot(normal, toEye));
  vec3 light = directLight(surface, toEye);

  // One look at the floor serves both: what lights a dull surface, and what a metal one mirrors.
  vec3 mirrored = reflect(-toEye, normal);
  vec3 below = nearbyLight(surface.position, mix(normal, mirrored * 2.0, surface.metal));
  float seesFloor = (0.55 - 0.45 * normal.y) * step(-0.3, surface.position.y);
  light += surface.albedo * below * seesFloor * 0.9;

  vec3 image = mix(
    skyReflection(mirrored, surface.roughness),
    below,
    falloff(-0.3, 0.0, mirrored.y)
  );
  light += image * mirrorShare(surface, toEye) * 1.6;

  // A fill from the camera and a rim, so that nothing is lost against the night.
  light += surface.albedo * skyAmbient * facing * 1.1 * surface.openness;
  light += (skyAmbient + keyColor * 0.14) * square(square(1.0 - facing)) * 0.55 * surface.openness;
  return light;
}
