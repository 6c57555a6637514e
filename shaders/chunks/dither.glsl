#include "chunks/math"

// Up to half a level of the screen's 8 bits, which hides the bands in dark gradients.
float dither() {
  return (randoms(gl_FragCoord.x + floor(gl_FragCoord.y) * 4099.0).x - 0.5) / 255.0;
}
