#include "chunks/light-range"

layout(location = 0) out vec4 fragment;

void outputSolid(vec3 light) {
  fragment = vec4(packLight(light), 1.0);
}

// Adds `light`, and hides the fraction `cover` of what is behind.
void outputGlow(vec3 light, float cover) {
  // Packed light adds up too fast; dim glows would show their outline.
  vec3 added = hasHalfFloats > 0.5 ? packLight(light) : packLight(light) * min(light * 2.0, 1.0);
  fragment = vec4(added, cover);
}
