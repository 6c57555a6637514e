// What the mix shader of an 8-bit feedback pass starts from.

uniform sampler2D previous;
uniform sampler2D stamped;
in vec2 uv;
layout(location = 0) out vec4 fragment;

// Multiplying alone would stall in 8 bits, so each step also takes off one whole level.
// Keep at most 0.99, or a full mark outlasts the 180 steps after which a pass rests.
vec4 faded(vec4 value, vec4 kept) {
  return max(floor(value * kept * 255.0 - 0.01), 0.0) / 255.0;
}
