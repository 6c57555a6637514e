#include "chunks/output"

in vec2 onTile;
flat in vec3 tileLight;

void main() {
  float border = smoothstep(0.78, 0.9, max(abs(onTile.x), abs(onTile.y)));
  outputGlow(tileLight * (0.22 + border * 0.9), 0.0);
}
