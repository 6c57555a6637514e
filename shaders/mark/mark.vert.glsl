#include "chunks/instance"

in vec3 position;
in vec4 ink; // colour, then how much it darkens
in vec4 pattern; // which pattern, and its progress from 0 to 1

out vec2 onMark;
out vec3 worldPosition;
flat out vec4 markInk;
flat out vec3 markPattern;

void main() {
  onMark = position.xy;
  worldPosition = placePoint(vec3(position.x, 0.0, -position.y));
  markInk = ink;
  markPattern = vec3(pattern.xy, length(world2.xyz) / length(world0.xyz));
  gl_Position = worldToClip * vec4(worldPosition, 1.0);
}
