// The rock under the island. A triangle that the floor hides is dropped before it is shaded.

#include "chunks/view"
#include "chunks/ground"
#include "solid/outputs"

in vec3 position;
in vec3 normal;
in vec3 middle; // of its triangle

uniform vec4 paint;
uniform vec4 finish;

// No corner is farther above or below the middle.
const float HALF_HEIGHT = 2.0;

vec2 seenThrough(float height) {
  return mix(eye.xz, middle.xz, eye.y / (eye.y - min(height, -0.3)));
}

bool isUnderFloor() {
  vec2 near = seenThrough(middle.y - HALF_HEIGHT);
  vec2 far = seenThrough(middle.y + HALF_HEIGHT);
  float width = distance(near, far) + 2.0;
  vec2 uv = ((near + far) * 0.5 - arenaArea.xy) / arenaArea.zw;
  vec2 toEdge = (0.5 - abs(uv - 0.5)) * arenaArea.zw;
  // A mipmap is 1 only where every cell under it is floor.
  float floorShare = textureLod(groundMap, uv, ceil(mipLevel(width))).r;
  return min(toEdge.x, toEdge.y) > width * 0.5 && floorShare > 0.999;
}

void main() {
  worldPosition = position;
  worldNormal = normal;
  grainPosition = position;
  albedo = paint.rgb;
  emission = vec3(0.0);
  material = finish.xyz;
  harm = vec2(0.0);
  bool isHidden = eye.y > 0.0 && isUnderFloor();
  gl_Position = isHidden ? vec4(0.0, 0.0, 2.0, 1.0) : worldToClip * vec4(position, 1.0);
}
