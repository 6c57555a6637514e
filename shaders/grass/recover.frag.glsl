// Trodden grass springs back, damped. Red: how flat it lies. Green: how scorched it is.
// Blue: how freshly it was touched.

#include "feedback/mix"

// Flattened blades lean on their neighbours, so a trail widens a little.
vec4 meanAround() {
  vec2 reach = 0.9 / vec2(textureSize(previous, 0));
  vec2 across = vec2(reach.x, -reach.y);
  vec4 sum = texture(previous, uv + reach) + texture(previous, uv - reach);
  return (sum + texture(previous, uv + across) + texture(previous, uv - across)) * 0.25;
}

void main() {
  vec4 before = max(texture(previous, uv), meanAround());
  vec4 pressed = texture(stamped, uv);
  vec4 recovered = faded(before, vec4(0.99, 0.985, 0.96, 0.0));
  // Blades give way over a few steps, not at once.
  fragment = max(recovered, mix(before, pressed, 0.6) * step(0.004, pressed));
}
