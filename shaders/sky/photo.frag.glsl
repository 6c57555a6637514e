// The panorama as a finished picture, top row first, as a PNG wants it.

#include "sky/sky"
#include "chunks/panorama"
#include "chunks/tone-map"

in vec2 uv;
layout(location = 0) out vec4 fragment;

void main() {
  vec3 direction = panoramaDirection(vec2(uv.x, 1.0 - uv.y));
  fragment = vec4(toneMap(skyColor(direction, dFdy(uv.y) * PI)), 1.0);
}
