#include "chunks/frame"

// Without half-float targets, light up to four times white is squeezed into 8 bits.
vec3 packLight(vec3 light) {
  light = clamp(light, 0.0, 48.0);
  return hasHalfFloats > 0.5
    ? light
    : sqrt(light * 0.25);
}

vec3 unpackLight(vec3 stored) {
  return hasHalfFloats > 0.5
    ? stored
    : stored * stored * 4.0;
}
