#include "chunks/instance"
#include "chunks/math"
#include "chunks/run"

in vec3 position; // x is the corner's number within the run
in vec4 figure; // 1 if black, its coin's symbol, how bright the coin is, a seed
in vec4 state; // flash, damage, and the height that it has formed to

// Two rows a corner: its position and 1 on gold inlay, and its normal.
uniform sampler2D figureCorners;

out vec3 worldPosition;
out vec3 worldNormal;
out vec3 localPosition;
out vec3 localNormal;
flat out vec3 coinCenter;
flat out vec4 figureInfo;
flat out vec4 figureState;
// How far the forming front has passed one corner, which decides for the whole triangle.
flat out float formed;

const float COIN_HEIGHT = 0.62;

void main() {
  int row = cornerOfRun(position.x) * 2;
  vec4 corner = tableRow(figureCorners, row);
  vec3 position = corner.xyz;
  vec3 normal = tableRow(figureCorners, row + 1).xyz;
  float chance = randoms(dot(position, vec3(917.0, 3301.0, 5477.0))).x;
  formed = state.z - position.y - chance * 0.3;

  #ifdef CASTER
  vec3 point = vec3(position.x, min(position.y, state.z), position.z);
  #else
  // New triangles arrive from outside and settle into place.
  vec3 point = position + normal * falloff(-0.1, 0.3, formed) * 0.12;
  #endif

  worldPosition = placePoint(point);
  worldNormal = placeDirection(normal);
  localPosition = position;
  localNormal = normal;
  coinCenter = placePoint(vec3(0.0, COIN_HEIGHT, 0.0));
  figureInfo = figure;
  figureState = vec4(state.xyz, corner.w);
  gl_Position = worldToClip * vec4(worldPosition, 1.0);
}
