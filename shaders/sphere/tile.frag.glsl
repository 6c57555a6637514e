// The shield is black armour cut with runes, between bronze gears. The core is glowing slag.

#include "chunks/object-light"
#include "chunks/cutaway"
#include "chunks/noise"
#include "chunks/shapes"
#include "chunks/output"
#include "palette"

in vec3 worldPosition;
in vec3 worldNormal;
in vec3 onTile;
flat in vec4 tileMemory; // shot, near a player, flying loose, a random number
flat in vec4 tileState; // 1 on the core, the warning, its pitch, 1 on a gear

const vec3 SHOT_RED = vec3(1.0, 0.05, 0.0);

// A ring or a lozenge, whole or halved, around a dot or a bar.
float runeDistance(vec2 point, float seed) {
  vec4 chance = randoms(seed * 256.0) - 0.5;
  float radius = chance.x > 0.0 ? length(point) : (abs(point.x) + abs(point.y)) * 0.8;
  float outline = abs(radius - 0.38);
  if (chance.y > 0.0) outline = max(outline, point.x * sign(chance.z));
  vec2 reach = vec2(0.001, step(0.0, chance.w) * 0.55);
  return min(outline, segmentDistance(point, -reach, reach));
}

void main() {
  float isCore = tileState.x;
  float isGear = tileState.w;
  float isArmour = 1.0 - isCore - isGear;
  float lip = smoothstep(0.66, 0.8, abs(onTile.y));
  float isInside = falloff(-0.6, 1.2, onTile.z);
  float rune = stroked(runeDistance(onTile.xy, tileMemory.w), 0.05) * isArmour;
  rune *= step(0.55 - lateness * 0.55, tileMemory.w);

  float bronze = max(isGear, lip * isArmour);
  vec3 albedo = mix(EBONY * (0.6 + tileMemory.w * 0.5), GOLD * (0.2 + lateness * 0.45), bronze);
  Surface surface = Surface(worldPosition, safeNormalize(worldNormal), albedo, 0.55, 0.5, 0.45);

  float beat = 0.7 + 0.3 * sin(tileState.z * 4.0 - seconds * 1.8);
  vec3 fire = mix(EMBER * 1.3 + AMBER * 0.3, DANGER * 1.7, tileState.y * (1.0 - isCore * 0.6));
  float coreHeat = lip * 2.2 * beat + 0.02 + square(onTile.y) * 0.4;
  vec3 glow =
    fire *
    (isInside * mix(0.3, 0.06, max(isGear, saturate(tileMemory.z))) +
      isCore * coreHeat +
      tileMemory.z * lip * 0.55);

  float touched = saturate(tileMemory.x * 2.0 + tileMemory.y);
  glow += mix(mix(TEAL, GOLD, lateness) * 2.0, fire, tileState.y) * rune * beat * (1.0 - touched);
  vec3 touch = mix(LEAF * LEAF * tileMemory.y * 0.55, SHOT_RED * 1.2, saturate(tileMemory.x * 1.6));
  // The light breaks out at the rim, the rune and the cracks, and leaves the plate itself dark.
  float crack = falloff(0.0, 0.1, textureLod(flatNoise, onTile.xy * 0.16 + tileMemory.w, 0.0).a);
  float rim = square(square(max(abs(onTile.x), abs(onTile.y))));
  glow += touch * (0.07 + rim * 0.9 + crack * 2.2 + rune * 3.0);
  // Even a few pixels of its fire would bloom over the fight, and so would all of it from close by.
  ditherAway(worldPosition, 1.0);
  float dimmed = 1.0 - fight * mix(0.85, 0.35, smoothstep(8.0, 20.0, distance(eye, worldPosition)));
  outputSolid(withFog((objectLight(surface) + glow) * dimmed, worldPosition));
}
