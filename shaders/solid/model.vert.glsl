// Places a model. With JOINTED each vertex follows one joint of a posed skeleton. With TABLED its
// vertices come from a table. With SILHOUETTE it swells by the rim of silhouette.frag.glsl.

#include "chunks/instance"
#include "chunks/table"
#include "solid/outputs"

in vec3 position;
in vec3 normal;
in vec4 paint; // albedo, then how much it glows
in vec4 finish; // roughness, metal, grain, then its joint
in vec4 glow; // the instance's tint for what glows, then its shade of albedo
in vec4 look; // flash, damage, a seed, then its first joint

// Two rows a joint: its rotation, then its position and size.
uniform sampler2D joints;

#ifdef BOT
in vec4 side; // the colour of whom it fights for, then 1 for an ally
flat out vec3 sideColor;
#endif

#ifdef SILHOUETTE
uniform vec4 rimAngle;
#endif

#ifdef TABLED
#include "chunks/run"
// Four rows a vertex, which stand in for the first four inputs.
uniform sampler2D modelVertices;
#endif

vec3 rotated(vec3 point, vec4 rotation) {
  return point + 2.0 * cross(rotation.xyz, cross(rotation.xyz, point) + rotation.w * point);
}

void main() {
  #ifdef TABLED
  int vertexRow = cornerOfRun(position.x) * 4;
  vec3 position = tableRow(modelVertices, vertexRow).xyz;
  vec3 normal = tableRow(modelVertices, vertexRow + 1).xyz;
  vec4 paint = tableRow(modelVertices, vertexRow + 2);
  vec4 finish = tableRow(modelVertices, vertexRow + 3);
  #endif

  #ifdef JOINTED
  int row = int(look.w + finish.w) * 2;
  vec4 rotation = tableRow(joints, row);
  vec4 place = tableRow(joints, row + 1);
  worldPosition = place.xyz + rotated(position * place.w, rotation);
  worldNormal = rotated(normal, rotation);
  #ifdef SILHOUETTE
  // Along the normal alone, faces would part at every sharp edge.
  vec3 outward = safeNormalize(safeNormalize(position) + normal * 0.9);
  float swell = rimAngle.x * distance(eye, worldPosition) * look.x * min(place.w * 4.0, 1.0);
  worldPosition += rotated(outward, rotation) * swell;
  #endif
  #else
  worldPosition = placePoint(position);
  worldNormal = placeDirection(normal);
  #endif

  grainPosition = position + look.z + finish.w * 0.37;
  albedo = paint.rgb * glow.w * (paint.a > 0.9 ? 0.1 : 1.0);
  emission = paint.rgb * paint.a * glow.rgb;
  #ifdef BOT
  sideColor = side.rgb;
  emission = mix(emission, side.rgb * min(paint.a, 3.0), side.w);
  albedo = mix(albedo, side.rgb * (0.15 + length(albedo) * 0.6), side.w * 0.8);
  #endif
  material = finish.xyz;
  harm = look.xy;
  gl_Position = worldToClip * vec4(worldPosition, 1.0);
}
