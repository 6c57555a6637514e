// The small panorama that shiny surfaces mirror.

#include "sky/sky"
#include "chunks/panorama"
#include "chunks/output"

in vec2 uv;

void main() {
  outputSolid(min(skyColor(panoramaDirection(uv), dFdy(uv.y) * PI), 2.0));
}
