#include "chunks/instance"

in vec3 position; // on the sides of a box, with y from 0 to 1
in vec4 burn; // how much of its life has passed, and its glare

out vec3 worldPosition;
out float rise;
flat out float age;
flat out float glare;

void main() {
  worldPosition = placePoint(position);
  rise = position.y;
  age = burn.x;
  glare = burn.y;
  gl_Position = worldToClip * vec4(worldPosition, 1.0);
}
