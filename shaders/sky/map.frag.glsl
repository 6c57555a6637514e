// The small panorama that shiny surfaces mirror. Bytes are the quickest to read, and hold its root.

#include "sky/sky"
#include "chunks/panorama"
#include "chunks/output"

in vec2 uv;

void main() {
  vec3 light = withoutNan(skyColor(panoramaDirection(uv), dFdy(uv.y) * PI));
  fragment = vec4(safeSqrt(light / BRIGHTEST_SKY), 1.0);
}
