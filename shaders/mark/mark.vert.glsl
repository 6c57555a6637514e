#include "chunks/instance"

in vec3 position;
in vec4 ink; // colour, then how much it darkens
in vec4 pattern; // which, its progress, the height of what it shows through, and 1 if that is all cover

out vec2 onMark;
out vec3 worldPosition;
flat out vec4 markInk;
flat out vec3 markPattern;
flat out float loadRadius;

void main() {
  onMark = position.xy;
  worldPosition = placePoint(vec3(position.x, 0.0, -position.y));
  markInk = ink;
  loadRadius = cutawayLoad.w * pattern.w;
  markPattern = vec3(pattern.xy, length(world2.xyz) / length(world0.xyz));
  gl_Position = worldToClip * vec4(liftedToEye(worldPosition, pattern.z), 1.0);
}
