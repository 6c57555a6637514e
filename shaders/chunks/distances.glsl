// Signed distances to flat shapes: negative inside.

#include "chunks/math"

float segmentDistance(vec2 point, vec2 from, vec2 to) {
  vec2 along = to - from;
  return length(point - from - along * saturate(dot(point - from, along) / dot(along, along)));
}

float boxDistance(vec2 point, vec2 halfSize) {
  vec2 outside = abs(point) - halfSize;
  return length(max(outside, 0.0)) + min(max(outside.x, outside.y), 0.0);
}
