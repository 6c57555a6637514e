// The marble of the board, the paving around it, the earth under the grass, pads and planks.

#include "chunks/floor-light"
#include "chunks/marble"
#include "chunks/shapes"
#include "chunks/output"
#include "floor/pad"
#include "floor/ruin"
#include "floor/planks"

in vec3 worldPosition;
in vec2 onTile;
flat in vec4 tileAxes;
flat in vec3 tileInfo; // kind: 0 white square, 1 black square, 2 paving, 3 earth, 5 pad, 6 planks

void main() {
  float kind = tileInfo.x;
  vec4 chance = randoms(tileInfo.y);
  vec2 onSlab = onTile;
  vec2 halfSize = vec2(tileInfo.z);

  // Paving is one slab, two halves, or a half and two quarters.
  if (kind == 2.0 && chance.z > 0.4) {
    vec2 side = sign(onTile);
    vec2 isSplit = vec2(1.0, step(0.75, chance.z) * step(0.0, side.x));
    halfSize *= 1.0 - 0.5 * isSplit;
    onSlab -= side * isSplit * halfSize;
    chance = randoms(tileInfo.y * 9.0 + dot(side * isSplit, vec2(1.0, 3.0)));
  }

  vec4 noise = texture(flatNoise, onTile * (kind < 1.5 ? 0.17 : 0.4) + chance.xy);
  vec4 weather = texture(flatNoise, worldPosition.xz * 0.035);
  vec2 toEdge = halfSize - abs(onSlab);
  float edge = min(toEdge.x, toEdge.y);
  float pixel = length(fwidth(worldPosition.xz));
  vec2 bevel = sign(onSlab) * smoothstep(-0.05, 0.0, -toEdge) * falloff(0.02, 0.12, pixel);
  float joint = falloff(0.012, 0.014 + pixel * 0.7, edge) * min(0.05 / pixel, 1.0);

  Surface surface;
  surface.position = worldPosition;
  surface.metal = 0.0;
  surface.openness = 1.0;
  vec2 tilt;
  float polish = 0.0;
  vec3 glow = vec3(0.0);

  if (kind < 1.5) {
    surface.albedo = marbleColor(noise, kind) * mix(0.6, 0.85, kind) * (0.92 + 0.16 * chance.w);
    surface.albedo = mix(surface.albedo, GOLD * 0.8, joint);
    surface.metal = joint * 0.7;
    surface.roughness = 0.13 + weather.g * 0.1 + joint * 0.3;
    tilt = bevel * 0.12 + (noise.rg - 0.5) * 0.012;
    polish = 0.035;
  } else if (kind < 2.5) {
    vec3 slate = mix(vec3(0.085, 0.1, 0.125), vec3(0.19, 0.18, 0.17), chance.w);
    float damp = smoothstep(0.52, 0.7, weather.r) * falloff(0.0, 0.2, edge - noise.g * 0.14 + 0.05);
    float crack = falloff(0.0, 0.03, noise.a) * step(0.8, chance.x);
    surface.albedo = mix(slate * (0.62 + noise.g * 0.76), slate * 0.45, damp);
    surface.openness = 1.0 - max(joint * 0.75, crack * 0.4);
    surface.albedo *= surface.openness;
    surface.roughness = 0.36 + weather.g * 0.3 + noise.r * 0.12 + damp * 0.2;
    tilt = bevel * 0.45 + (noise.rg - 0.5) * 0.16 + (chance.xy - 0.5) * 0.05;
  } else if (kind > 5.5) {
    vec2 spot = worldPosition.xz - arenaArea.xy;
    Timber timber = timberAt(vec2(dot(spot, tileAxes.xy), dot(spot, tileAxes.zw)), pixel);
    surface.albedo = timber.albedo * (0.7 + weather.g * 0.6);
    surface.openness = timber.openness;
    surface.roughness = timber.roughness;
    tilt = timber.tilt;
  } else if (kind > 4.5) {
    float frame = padFrame(onTile);
    surface.albedo = mix(EBONY * 0.6, GOLD, frame);
    surface.metal = frame * 0.6;
    surface.roughness = 0.2 + frame * 0.2;
    tilt = bevel * 0.45 + onTile * 0.25;
    glow = padGlow(onTile) + GOLD * frame * 0.12;
  } else {
    // From afar, where blades may be left out, the earth takes on their colour.
    vec3 meadow = vec3(0.035, 0.125, 0.055) * (0.5 + noise.g);
    float farness = smoothstep(18.0, 36.0, distance(worldPosition, eye));
    surface.albedo = mix(vec3(0.018, 0.06, 0.04), meadow, farness) * (0.5 + weather.g);
    surface.roughness = 1.0;
    tilt = vec2(0.0);
  }

  tilt = tileAxes.xy * tilt.x + tileAxes.zw * tilt.y;
  surface.normal = safeNormalize(vec3(tilt.x, 1.0, tilt.y));
  if (kind < 2.5 && lateness > 0.0) glow += ruin(surface, weather, pixel);
  outputSolid(withFog(dimmedInFight(floorLight(surface, polish)) + glow, worldPosition));
}
