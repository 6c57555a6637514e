#define SOFT_SHADOWS
#include "chunks/lighting"

// The world seen from under the floor. Alpha is 0 where only sky shows.
uniform sampler2D mirrorMap;

// `polish` is the share of the mirror image that shows even from straight above.
vec3 floorLight(Surface surface, float polish) {
  vec3 toEye = safeNormalize(eye - surface.position);
  vec3 image = skyReflection(reflect(-toEye, surface.normal), surface.roughness);

  if (hasReflections > 0.5) {
    vec4 clip = worldToClip * vec4(surface.position, 1.0);
    vec2 uv = clip.xy / clip.w * vec2(0.5, -0.5) + 0.5 + surface.normal.xz * 0.12;
    vec4 mirrored = textureLod(mirrorMap, uv, surface.roughness * 7.0);
    image = image * (1.0 - mirrored.a) + unpackLight(mirrored.rgb);
  }
  vec3 share = min(mirrorShare(surface, toEye) * 0.6 + polish, 0.32) * surface.openness;
  return directLight(surface, toEye) * (1.0 - share) + image * share;
}
