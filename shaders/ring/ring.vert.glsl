// A shock ring: a low wall of light, with a wake on the floor behind it.

#include "chunks/instance"

in vec3 position; // a direction in x and z, and a y from -1 (end of the wake) to 1 (crest)
in vec4 ring; // radius, height

out vec3 worldPosition;
out float rise;
out vec2 outward;
flat out float toothCount;

const float WAKE = 2.2;

void main() {
  rise = position.y;
  outward = position.xz;
  // They split as it grows, and so stay about as wide as they are tall.
  toothCount = 8.0 * exp2(floor(mipLevel(ring.x * 1.1)));
  float radius = max(ring.x + min(rise, 0.0) * WAKE, 0.0);
  worldPosition = placePoint(
    vec3(position.x * radius, max(rise, 0.0) * ring.y + 0.04, position.z * radius)
  );
  gl_Position = worldToClip * vec4(worldPosition, 1.0);
}
