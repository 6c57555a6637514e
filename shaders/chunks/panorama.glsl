#include "chunks/math"

const float BRIGHTEST_SKY = 2.0;

// Equirectangular, with -z in the middle and +x to its right.
vec3 panoramaDirection(vec2 uv) {
  return directionAt(-uv.x * TURN, (uv.y - 0.5) * PI);
}

vec2 panoramaUv(vec3 direction) {
  float around = atan(direction.x, -direction.z + 1e-6) / TURN;
  return vec2(around, safeAsin(direction.y) / PI) + 0.5;
}
