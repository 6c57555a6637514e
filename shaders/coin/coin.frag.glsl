#include "chunks/object-light"
#include "chunks/cutaway"
#include "chunks/shapes"
#include "coins"
#include "palette"
#include "chunks/output"

in vec3 worldPosition;
in vec3 worldNormal;
in vec2 onCoin;
flat in float symbol;

// A minted thing: a gold rim round dark enamel, and a gleam that sweeps over both.
void main() {
  vec3 color = coinColor(onCoin, symbol);
  float outline = coinOutline(onCoin, symbol);
  float isRim = 1.0 - filled(outline + 0.13);
  float inlay = stroked(outline + 0.2, 0.045);
  float emblem = filled(coinEmblem(onCoin, symbol));
  float sweep = fract(seconds * 0.45) * 9.0 - 3.0;
  float gleam = falloff(0.0, 0.3, abs(onCoin.x + onCoin.y * 0.6 - sweep));

  vec3 albedo = mix(color * 0.25, GOLD, isRim);
  Surface surface = Surface(worldPosition, safeNormalize(worldNormal), albedo, 0.3, 0.7, 1.0);
  vec3 glow = mix(color * (0.14 + inlay * 1.5), GOLD * 0.3, isRim) + (color + 0.4) * emblem * 1.2;
  ditherAway(worldPosition, SCENERY_CUT);
  outputSolid(objectLight(surface) + (glow + albedo * gleam * 1.2) * (1.0 - fight * 0.4));
}
