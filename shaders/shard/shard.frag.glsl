#include "figure/carved-marble"
#include "chunks/cutaway"
#include "chunks/output"

in vec3 worldPosition;
in vec3 worldNormal;
in vec3 wholePosition;
in vec3 localNormal;
flat in vec4 shardStuff; // albedo, then 0 for white marble, 1 for black, 2 for stone, 3 for metal
flat in vec3 shardState; // face (0 skin, 1 inlay, 2 cut), heat, how far it has dissolved
flat in vec3 shardAura;

void main() {
  vec4 noise = triplanarNoise(wholePosition * MARBLE_SCALE, safeNormalize(localNormal));
  vec4 grit = texture(solidNoise, wholePosition * 0.8);
  float remaining = grit.r * 0.8 + 0.2 - shardState.z;
  if (remaining < 0.0) discard;
  // Only near the camera, or the near half of an orbit would go too.
  ditherAway(worldPosition, SCENERY_CUT * falloff(2.2, 3.2, distance(eye, worldPosition)));

  float kind = shardStuff.w;
  float isInlay = float(shardState.x == 1.0);
  Surface surface = carvedMarble(worldPosition, worldNormal, noise, min(kind, 1.0), isInlay);
  if (kind > 1.5) {
    surface.albedo = shardStuff.rgb * (0.6 + 0.8 * noise.g);
    surface.metal = (kind - 2.0) * 0.6;
    surface.roughness = 0.8 - surface.metal * 0.7;
  }

  vec3 heatColor = kind < 1.5 ? mix(CYAN, BLUE, 0.55) : AMBER;
  vec3 glow = heatColor * falloff(0.0, 0.1, remaining) * step(0.001, shardState.z) * 3.0;
  if (shardState.x == 2.0) {
    surface.albedo = surface.albedo * (0.7 + 0.6 * grit.g) * (1.0 - safeSqrt(shardState.y) * 0.95);
    surface.normal = safeNormalize(surface.normal + (grit.gba - 0.5) * 0.7);
    surface.roughness = 0.7;
    float embers = kind == 2.0 ? 0.0 : 0.1;
    glow +=
      heatColor * (shardState.y * 1.5 + embers) * (0.25 + veinsIn(noise) * 2.5 + grit.b * 0.2);
  }
  float edge = 1.0 - saturate(dot(surface.normal, safeNormalize(eye - worldPosition)));
  glow += shardAura * (0.06 + edge * edge * 1.4);
  outputSolid(withFog(marbleLight(surface) + glow, worldPosition));
}
