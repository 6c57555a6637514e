// Draws flat shapes from their signed distances. For fragment shaders only.

#include "chunks/distances"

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
