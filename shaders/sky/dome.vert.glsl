// The screen above the horizon, or with SEA below it. It lies on the far plane, so the sky is shaded
// only where nothing else is.

#include "chunks/view"

in vec3 position;
out vec3 ray;

void main() {
  // The camera never rolls, so the horizon is level.
  vec4 ahead = worldToClip * vec4(viewRight.z, 0.0, -viewRight.x, 0.0);
  float horizon = clamp(ahead.y / max(ahead.w, 1e-6), -1.0, 1.0);
  #ifdef SEA
  vec2 onScreen = vec2(position.x, min(position.y, horizon));
  #else
  vec2 onScreen = vec2(position.x, max(position.y, horizon));
  #endif
  vec4 farPoint = clipToWorld * vec4(onScreen, 0.99, 1.0);
  ray = farPoint.xyz / farPoint.w - eye;
  gl_Position = vec4(onScreen, 0.999999, 1.0);
}
