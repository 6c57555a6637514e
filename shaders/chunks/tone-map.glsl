#include "chunks/dither"

// From light to screen colour. Very bright colours burn towards white, as they do on film.
vec3 toneMap(vec3 light) {
  light += dot(light, vec3(0.3, 0.5, 0.2)) * 0.018;
  // The toe keeps shadows deep.
  vec3 curved = light * (light * 2.1 + 0.085) / (light * (light * 2.05 + 0.72) + 0.21);
  return safePow(min(curved, 1.0), 1.0 / 2.2) + dither();
}
