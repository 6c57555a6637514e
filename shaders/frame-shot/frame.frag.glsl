// Only the frame itself hurts, so only it has the colour of danger. Its copies are thin lines
// that cool from violet to cyan as they fade.

#include "chunks/shapes"
#include "chunks/output"
#include "palette"

in float facing;
in vec3 onFrame;
flat in vec2 frameEcho;

// FRAME in src/arena/shapes/sizes.ts.
const float HALF_SIDE = 1.0;
const float HALF_BAR = 0.08;

void main() {
  // From -1 on a bar's inner edge to 1 on its outer edge.
  float across = (max(abs(onFrame.x), abs(onFrame.y)) - HALF_SIDE) / HALF_BAR;
  float filament = stroked(across, 0.22);
  float sheath = falloff(0.0, 1.1, abs(across));

  float age = frameEcho.x;
  if (age == 0.0) {
    vec3 light = DANGER * (0.3 + facing * 0.3 + sheath * 2.5) + (DANGER + 0.2) * filament * 4.0;
    outputGlow(light * frameEcho.y, frameEcho.y);
    return;
  }
  vec3 color = mix(VIOLET * 1.5, CYAN, smoothstep(0.1, 0.5, age));
  outputGlow(color * saturate(1.0 - age) * (filament * 2.0 + sheath * 0.55) * frameEcho.y, 0.0);
}
