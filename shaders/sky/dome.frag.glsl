#include "sky/sky"
#include "chunks/output"

in vec3 ray;

void main() {
  vec3 direction = safeNormalize(ray);
  float pixel = length(dFdy(direction));
  #ifdef SEA
  outputSolid(cloudSea(direction, pixel));
  #else
  outputSolid(heavens(direction, pixel));
  #endif
}
