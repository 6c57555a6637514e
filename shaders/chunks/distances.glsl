// Distances to shapes: negative inside.

#include "chunks/math"

float segmentDistance(vec2 point, vec2 from, vec2 to) {
  vec2 along = to - from;
  return length(point - from - along * saturate(dot(point - from, along) / dot(along, along)));
}

float boxDistance(vec2 point, vec2 halfSize) {
  vec2 outside = abs(point) - halfSize;
  return length(max(outside, 0.0)) + min(max(outside.x, outside.y), 0.0);
}

// On the surface of a solid box, to its nearest edge. That is the middle one of the point's
// three `depths` under the faces.
float edgeDistance(vec3 depths) {
  return max(min(depths.x, depths.y), min(max(depths.x, depths.y), depths.z));
}
