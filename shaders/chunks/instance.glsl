#include "chunks/view"

// The pose of a thin instance, as Babylon hands it over.
in vec4 world0;
in vec4 world1;
in vec4 world2;
in vec4 world3;

vec3 placePoint(vec3 point) {
  return (mat4(world0, world1, world2, world3) * vec4(point, 1.0)).xyz;
}

vec3 placeDirection(vec3 direction) {
  return safeNormalize(mat3(world0.xyz, world1.xyz, world2.xyz) * direction);
}

// How far the instance is stretched along each of its axes.
vec3 instanceSize() {
  return vec3(length(world0.xyz), length(world1.xyz), length(world2.xyz));
}

// Moves a point of the floor straight towards the camera, until it is `height` over the floor.
// It keeps its place on the screen.
vec3 liftedToEye(vec3 point, float height) {
  return mix(point, eye, min(height / max(eye.y - point.y, 0.1), 0.6));
}
