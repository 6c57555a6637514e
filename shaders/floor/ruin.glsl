// Round by round, fissures open in marble and paving, and soot gathers along them.

#include "chunks/lighting"
#include "chunks/noise"
#include "palette"

// Darkens the surface, and gives the light of the embers in the fissure.
vec3 ruin(inout Surface surface, vec4 weather, float pixel) {
  // Straight ones could be taken for beams.
  vec2 jag = textureLod(flatNoise, surface.position.xz * 0.11, 0.0).rg;
  vec4 noise = textureLod(flatNoise, surface.position.xz * 0.04 + jag * 0.05, 0.0);
  float opened = smoothstep(0.0, 0.22, lateness * 0.62 + 0.2 - weather.r);
  float width = 0.06 * opened * (0.4 + noise.g);
  float blur = 0.01 + pixel * 0.35;
  float fissure = falloff(width, width + blur, noise.a) * min(width * 2.0 / blur, 1.0);
  float soot = falloff(0.0, 0.4, noise.a) * opened;
  surface.albedo *= (1.0 - fissure) * (1.0 - soot * 0.6);
  surface.roughness += soot * 0.25;
  float embers = fissure * falloff(0.0, width + blur, noise.a) * lateness;
  return GOLD * embers * (1.2 - fight * 1.12);
}
