#include "chunks/frame"
#include "chunks/view"
#include "chunks/math"

// The colour of the far air, brightest under the moon or the sun.
vec3 hazeColor(vec3 direction) {
  float toward = dot(direction, glowDirection) * 0.5 + 0.5;
  return mix(horizonColor, glowColor, square(square(toward)) * toward);
}

// Scenery is duller and darker during a fight.
vec3 dimmedInFight(vec3 light) {
  return mix(light, vec3(0.24, 0.26, 0.3) * dot(light, vec3(0.9, 1.5, 0.6)), fight * 0.35) *
  (1.0 - fight * 0.15);
}

// The air thickens with distance, and with depth below the platform.
vec3 withFog(vec3 light, vec3 position) {
  vec3 ray = position - eye;
  float range = length(ray);
  float density = 0.0012 + 0.0009 * max(-2.0 - position.y, 0.0);
  return mix(hazeColor(ray / max(range, 1e-6)), light, exp(-max(range - 18.0, 0.0) * density));
}
