// A shock ring: a low wall of light, with a wake on the floor behind it.

#include "chunks/instance"

in vec3 position; // a direction in x and z, and a y from -1 (end of the wake) to 1 (crest)
in vec4 ring; // radius, height, and 1 to keep a least height on screen

out vec3 worldPosition;
out float rise;
out vec2 outward;
flat out float toothCount;

const float WAKE = 2.2;
// In radians. For a player, a far ring is drawn taller than it is, or it would be a hairline.
const float LEAST_HEIGHT = 0.036;

void main() {
  rise = position.y;
  outward = position.xz;
  // They split as it grows, and so stay about as wide as they are tall.
  toothCount = 8.0 * exp2(floor(mipLevel(ring.x * 1.1)));
  float radius = max(ring.x + min(rise, 0.0) * WAKE, 0.0);
  worldPosition = placePoint(vec3(position.x * radius, 0.04, position.z * radius));
  float least = distance(eye, worldPosition) * LEAST_HEIGHT * ring.z;
  worldPosition.y += max(rise, 0.0) * max(ring.y, least);
  gl_Position = worldToClip * vec4(worldPosition, 1.0);
}
