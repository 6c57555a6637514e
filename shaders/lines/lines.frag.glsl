// A smooth line with a dark edge, which keeps it legible over marble and night alike.

in vec2 across;
flat in vec4 lineInk;
flat in float halfWidth;

layout(location = 0) out vec4 fragment;

const float EDGE_DARKNESS = 0.45;

void main() {
  // The division undoes the perspective of the interpolation.
  float beyond = abs(across.x / across.y) - halfWidth;
  float line = clamp(0.5 - beyond, 0.0, 1.0);
  float edge = clamp(1.5 - beyond, 0.0, 1.0) * EDGE_DARKNESS;
  fragment = vec4(lineInk.rgb * line, max(line, edge)) * lineInk.a;
}
