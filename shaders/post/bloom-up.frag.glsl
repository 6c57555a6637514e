// Blends a smaller, wider glow into the level above it.

#include "chunks/output"

uniform sampler2D source;
uniform vec4 tap; // the size of a source texel
in vec2 uv;

const float WIDE_SHARE = 0.62;

vec3 stored(float x, float y) {
  return texture(source, uv + vec2(x, y) * tap.xy).rgb;
}

void main() {
  vec3 blurred = stored(0.9, 0.35) + stored(-0.35, 0.9) + stored(-0.9, -0.35) + stored(0.35, -0.9);
  fragment = vec4(blurred * 0.25, 1.0) * WIDE_SHARE;
}
