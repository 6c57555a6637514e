// The layout of the sphere's tiles. In the memory texture a row is one ring, the shield's rings
// first, and a column is one tile of it.

#include "chunks/math"

const float RINGS = 15.0;
const float EQUATOR_TILES = 30.0;

float ringPitch(float ring) {
  return ((ring + 0.5) / RINGS - 0.5) * PI;
}

float tilesInRing(float ring) {
  return round(EQUATOR_TILES * cos(ringPitch(ring)));
}

// Neighbouring rings, and the two shells, turn against each other.
float tileYaw(float row, float column, float spin) {
  float ring = mod(row, RINGS);
  float speed = (mod(row, 2.0) * 2.0 - 1.0) * (0.6 + randoms(row).x * 0.6);
  return column / tilesInRing(ring) * TURN + spin * speed;
}
