#include "sky/sky"
#include "chunks/ground"
#include "chunks/output"

in vec3 ray;

void main() {
  vec3 direction = safeNormalize(ray);
  float pixel = length(dFdy(direction));
  #ifdef SEA
  // Some renderers shade even what is hidden, and the floor hides most of the sea.
  bool isHidden = eye.y > 0.0 && groundAt(eye.xz + ray.xz * eye.y / max(-ray.y, 1e-6)).r > 0.99;
  outputSolid(cloudSea(direction, pixel, isHidden ? 0 : SEA_LAYERS));
  #else
  outputSolid(heavens(direction, pixel));
  #endif
}
