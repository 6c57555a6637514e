#include "figure/carved-marble"
#include "chunks/cutaway"
#include "chunks/shapes"
#include "coins"
#include "palette"
#include "chunks/output"

in vec3 worldPosition;
in vec3 worldNormal;
in vec3 localPosition;
in vec3 localNormal;
flat in vec3 coinCenter;
flat in vec4 figureInfo; // 1 if black, its coin's symbol, how bright the coin is, a seed
flat in vec4 figureState; // flash, damage, formed height, 1 on gold inlay
flat in float formed;

const float COIN_RADIUS = 0.235;

// Where the line of sight passes the coin inside the stone, in coin radii.
vec2 onCoin() {
  vec3 axis = safeNormalize(coinCenter - eye);
  vec3 ray = worldPosition - eye;
  vec3 offset = eye + ray * dot(coinCenter - eye, axis) / max(dot(ray, axis), 1e-4) - coinCenter;
  vec3 right = safeNormalize(vec3(-axis.z, 0.0, axis.x));
  return vec2(dot(offset, right), dot(offset, cross(right, axis))) / COIN_RADIUS;
}

void main() {
  vec4 noise = triplanarNoise(
    localPosition * MARBLE_SCALE + figureInfo.w,
    safeNormalize(localNormal)
  );
  vec2 spot = onCoin();
  float symbol = figureInfo.y;
  float outline = coinOutline(spot, symbol);
  float emblem = max(filled(coinEmblem(spot, symbol)), stroked(outline, 0.07));
  if (formed < 0.0) discard;
  ditherAway(worldPosition, SCENERY_CUT);

  Surface surface = carvedMarble(worldPosition, worldNormal, noise, figureInfo.x, figureState.w);
  // The underside, which shows once it is uprooted, is rough and dark.
  surface.albedo *= localNormal.y < -0.9 && localPosition.y < 0.01 ? 0.12 + 0.3 * noise.g : 1.0;
  float shine = figureInfo.z * (0.9 + 0.1 * sin(seconds * 2.5 + figureInfo.w * 20.0));
  shine *= 1.0 - fight * 0.55;
  float aura = exp(-max(outline, 0.0) * 3.5) * shine;
  // Only the coin's own face is dark; the stone around it stays opaque.
  surface.albedo *= 1.0 - 0.94 * falloff(0.08, 0.22, outline) * figureInfo.z;

  // The coin's light seeps out through veins, and pours out through cracks.
  float damage = figureState.y;
  float crack = falloff(0.0, 0.03 + damage * 0.05, noise.a) * step(0.01, damage);
  float seep = aura * 0.1 + veinsIn(noise) * safeSqrt(aura) * 0.4 + emblem * shine * 2.2;
  surface.albedo *= 1.0 - crack;

  vec3 light =
    dimmedInFight(marbleLight(surface)) +
    coinColor(spot, symbol) * (seep + crack * (0.6 + damage * 1.5));
  light += CYAN * square(falloff(0.0, 0.3, formed)) * 1.3 + figureState.x;
  outputSolid(withFog(light, worldPosition));
}
