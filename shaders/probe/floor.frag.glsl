// What a probe sees of the floor: its plain colour under the lights.

#include "chunks/lighting"
#include "chunks/output"
#include "palette"

in vec3 worldPosition;
flat in vec3 tileInfo; // kind: 0 white, 1 black, 2 paving, 3 grass, 4 ice, 5 pad, 6 planks

const vec3 ALBEDOS[7] = vec3[7](
  IVORY * 0.5,
  EBONY,
  vec3(0.14, 0.15, 0.19),
  vec3(0.08, 0.4, 0.14),
  vec3(0.08, 0.26, 0.44),
  YELLOW,
  vec3(0.3, 0.16, 0.07)
);

void main() {
  vec3 up = vec3(0.0, 1.0, 0.0);
  outputSolid(directLight(Surface(worldPosition, up, ALBEDOS[int(tileInfo.x)], 1.0, 0.0, 1.0), up));
}
