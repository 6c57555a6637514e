// One square of floor. The instance turns it by a random number of quarters.

#include "chunks/instance"

in vec3 position;
in vec4 tile; // its kind, a seed, and half its side

out vec3 worldPosition;
out vec2 onTile;
flat out vec4 tileAxes;
flat out vec3 tileInfo;

void main() {
  onTile = vec2(position.x, -position.y) * tile.z;
  worldPosition = placePoint(vec3(onTile.x, 0.0, onTile.y));
  tileAxes = vec4(world0.xz, world2.xz);
  tileInfo = tile.xyz;
  gl_Position = worldToClip * vec4(worldPosition, 1.0);
}
