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

// The covered part of a pixel.
float filled(float signedDistance) {
  return saturate(0.5 - signedDistance / max(fwidth(signedDistance), 1e-5));
}

// A line along the zero of `signedDistance` that fades, not flickers, when thinner than a pixel.
float stroked(float signedDistance, float halfWidth) {
  float pixel = max(fwidth(signedDistance), 1e-5);
  float covered = saturate((halfWidth - abs(signedDistance)) / pixel + 0.5);
  return covered * min(2.0 * halfWidth / pixel, 1.0);
}
