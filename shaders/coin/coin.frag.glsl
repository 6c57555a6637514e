#include "chunks/object-light"
#include "chunks/shapes"
#include "coins"
#include "palette"
#include "chunks/output"

in vec3 worldPosition;
in vec3 worldNormal;
in vec2 onCoin;
flat in float symbol;

void main() {
  vec3 color = coinColor(onCoin, symbol);
  float isRim = 1.0 - filled(coinOutline(onCoin, symbol) + 0.15);
  float emblem = filled(coinEmblem(onCoin, symbol));
  Surface surface = Surface(worldPosition, safeNormalize(worldNormal), color * 0.4, 0.3, 0.7, 1.0);
  outputSolid(objectLight(surface) + color * (0.08 + isRim * 1.1) + (color + 0.6) * emblem * 1.2);
}
