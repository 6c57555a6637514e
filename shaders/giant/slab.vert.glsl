#include "chunks/instance"

in vec3 position;
in vec3 normal;
in vec4 look; // flash, damage, a seed, and 1 for black marble
in vec4 seam; // the light in its seams, then how far that has spread through the stone

out vec3 worldPosition;
out vec3 worldNormal;
out vec3 localPosition;
out vec3 localNormal;
flat out vec4 slabLook;
flat out vec4 slabSeam;

void main() {
  worldPosition = placePoint(position);
  worldNormal = placeDirection(normal);
  localPosition = position;
  localNormal = normal;
  slabLook = look;
  slabSeam = seam;
  gl_Position = worldToClip * vec4(worldPosition, 1.0);
}
