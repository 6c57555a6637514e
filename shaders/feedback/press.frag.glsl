// A soft round mark on ice or grass. Red and blue: its strength. Green: its heat.

#include "chunks/math"

in vec2 onStamp;
flat in vec4 stampFirst; // strength, heat
layout(location = 0) out vec4 fragment;

void main() {
  float amount = falloff(0.3, 1.0, length(onStamp)) * stampFirst.x;
  fragment = vec4(amount, amount * stampFirst.y, amount, 0.0);
}
