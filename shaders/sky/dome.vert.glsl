// Half of the sky, on the far plane, so that it is shaded only where nothing else is.

#include "chunks/view"

in vec3 position; // a direction
out vec3 ray;

void main() {
  ray = position;
  gl_Position = (worldToClip * vec4(position, 0.0)).xyww * vec4(1.0, 1.0, 0.999999, 1.0);
}
