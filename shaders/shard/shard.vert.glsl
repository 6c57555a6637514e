// Every shard of every shape in one draw call.

#include "chunks/instance"
#include "chunks/run"

in vec3 position; // x is the vertex's number within the run
in vec4 state; // its heat, and how far it has dissolved
in vec4 stuff; // albedo, then 0 for white marble, 1 for black, 2 for stone, 3 for metal
in vec4 aura; // the light on its edges, while it is a golem's

// Three rows a vertex: position and face, normal, and position in the unbroken whole.
uniform sampler2D shardVertices;

out vec3 worldPosition;
out vec3 worldNormal;
out vec3 wholePosition;
out vec3 localNormal;
flat out vec4 shardStuff;
flat out vec3 shardState;
flat out vec3 shardAura;

void main() {
  int row = cornerOfRun(position.x) * 3;
  vec4 vertex = tableRow(shardVertices, row);
  localNormal = tableRow(shardVertices, row + 1).xyz;
  wholePosition = tableRow(shardVertices, row + 2).xyz;

  #ifdef CASTER
  vertex.xyz *= 1.0 - state.y;
  #endif

  worldPosition = placePoint(vertex.xyz);
  worldNormal = placeDirection(localNormal);
  shardStuff = stuff;
  shardState = vec3(vertex.w, state.xy);
  shardAura = aura.rgb;
  gl_Position = worldToClip * vec4(worldPosition, 1.0);
}
