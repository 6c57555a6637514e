// The only two sprites: a soft circle and a square.

#include "chunks/math"
#include "chunks/output"

in vec2 onSprite;
flat in vec4 spriteLook; // colour, 1 for a square

void main() {
  float circle = square(saturate(1.0 - dot(onSprite, onSprite)));
  float box = falloff(0.6, 0.85, max(abs(onSprite.x), abs(onSprite.y)));
  outputGlow(spriteLook.rgb * mix(circle, box, spriteLook.w), 0.0);
}
