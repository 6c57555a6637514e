// A square on the far plane, so the sky is shaded only where nothing else is.

#include "chunks/view"

in vec3 position;
out vec3 ray;

void main() {
  vec4 farPoint = clipToWorld * vec4(position.xy, 0.99, 1.0);
  ray = farPoint.xyz / farPoint.w - eye;
  gl_Position = vec4(position.xy, 0.999999, 1.0);
}
