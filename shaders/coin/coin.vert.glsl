// One thick disc, pressed into the outline of each kind of coin.

#include "chunks/instance"
#include "coins"

in vec3 position; // radius 1 in the x-y plane
in vec3 normal;
in vec4 coin; // x: its symbol

out vec3 worldPosition;
out vec3 worldNormal;
out vec2 onCoin;
flat out float symbol;

void main() {
  symbol = coin.x;
  onCoin = position.xy * coinRadius(safeNormalize(position.xy), symbol);
  worldPosition = placePoint(vec3(onCoin, position.z));
  worldNormal = placeDirection(normal);
  gl_Position = worldToClip * vec4(worldPosition, 1.0);
}
