// Places a rigid model.

#include "chunks/instance"
#include "chunks/frame"
#include "chunks/run"
#include "chunks/wind"
#include "solid/outputs"

in vec3 position; // x: the corner's number in the instance
in vec4 look; // a seed, its shade of albedo, flash and damage

// Three rows a corner: position and roughness, normal and metal plus twice the grain, and paint.
uniform sampler2D pieceCorners;

const float LEAF_GRAIN = 3.0;

void main() {
  int row = cornerOfRun(position.x) * 3;
  vec4 place = tableRow(pieceCorners, row);
  vec4 facing = tableRow(pieceCorners, row + 1);
  vec4 paint = tableRow(pieceCorners, row + 2);
  material = vec3(place.w, mod(facing.w, 2.0), floor(facing.w / 2.0));

  vec3 size = instanceSize();
  worldPosition = placePoint(place.xyz);
  worldNormal = placeDirection(facing.xyz / (size * size));
  if (material.z == LEAF_GRAIN) worldPosition += leafSway(place.xyz, worldPosition, seconds);

  grainPosition = place.xyz * size + look.x;
  albedo = paint.rgb * look.y * (paint.a > 0.9 ? 0.1 : 1.0);
  emission = paint.rgb * mix(paint.a, min(paint.a, 0.5 + paint.a * 0.06), fight);
  harm = look.zw;
  gl_Position = worldToClip * vec4(worldPosition, 1.0);

  // `run.z` has a bit for each side that lies against another block: +x, +y, +z, then their opposites.
  float side =
    dot(step(0.99, facing.xyz), vec3(1.0, 2.0, 4.0)) +
    dot(step(0.99, -facing.xyz), vec3(8.0, 16.0, 32.0));
  if ((int(side) & int(run.z)) != 0) gl_Position = vec4(0.0, 0.0, 2.0, 1.0);
}
