#include "sphere/rings"
#include "chunks/instance"
#include "chunks/frame"

in vec3 position; // a plate from -1 to 1, facing +z
in vec3 normal;
in vec4 tile; // its column and row in the memory, and its shell's radius

uniform sampler2D sphereMemory;
uniform vec4 turning; // spin, how far the shield is open, how far the shells are built, the warning
uniform vec4 peeling; // seconds since the shield broke, and since the core died

out vec3 worldPosition;
out vec3 worldNormal;
out vec3 onTile;
flat out vec4 tileMemory;
flat out vec4 tileState;

void main() {
  float ring = mod(tile.y, RINGS);
  float isCore = step(RINGS, tile.y);
  vec4 chance = randoms(tile.y * 64.0 + tile.x);
  vec3 memory = texelFetch(sphereMemory, ivec2(tile.xy), 0).rgb;

  float pitch = ringPitch(ring);
  vec3 outward = directionAt(tileYaw(tile.y, tile.x, turning.x), pitch);
  vec3 east = safeNormalize(vec3(outward.z, 0.0, -outward.x));
  mat3 frame = mat3(east, cross(outward, east), outward);

  float open = turning.y * (1.0 - isCore);
  // The shield's rings are armour and thin gears by turns; the core's fire shows past the gears.
  float isGear = mod(ring, 2.0) * (1.0 - isCore);
  float isTooth = isGear * mod(tile.x, 2.0);
  // Runs of taller plates make it plain which way a ring turns.
  float isClamp = step(mod(tile.x + ring * 2.0, 6.0), 1.5) * step(abs(pitch), 1.2);
  vec2 fill = mix(vec2(1.03, mix(1.1 + isClamp * 0.85, 0.24, isGear)), vec2(0.97, 0.66), isCore);
  fill *= 1.0 - open * 0.4 - turning.w * 0.12;
  vec2 halfSize = tile.z * PI * fill * vec2(cos(pitch) / tilesInRing(ring), 0.5 / RINGS);
  float taper = 1.0 - position.y * tan(pitch) * PI * 0.45 / RINGS;
  vec3 point = position * vec3(halfSize.x * taper, halfSize.y, 0.07);
  if (isTooth > 0.0 && position.z > 1.2) point = vec3(point.xy * 0.1, 0.5 + lateness * 0.45);

  // Tiles peel off from the top down, and fly in from the bottom up.
  float loose = max(
    mix(peeling.x, peeling.y, isCore) - (1.0 - ring / RINGS) * 0.7 - chance.x * 0.2,
    0.0
  );
  float missing = 1.0 - smoothstep(0.0, 0.4, turning.z - ring / RINGS * 0.45 - chance.x * 0.15);
  point *= falloff(0.7, 1.7, loose) * (1.0 - missing);

  vec3 axis = safeNormalize(mix(chance.yzw - 0.5, vec3(1.0, 0.0, 0.0), open));
  float tilt = open * 1.3 + memory.b * 0.35 + (loose + missing) * 6.0;
  float breath = sin(seconds * 1.3 + ring * 0.9) * 0.03;
  float radius =
    tile.z +
    breath -
    isGear * 0.05 +
    isClamp * 0.04 +
    open * 0.45 -
    memory.b * 0.3 +
    memory.g * 0.08;
  radius += loose * (1.5 + chance.y * 2.5) + missing * 3.0;

  worldPosition = world3.xyz + outward * radius + frame * turned(point, axis, tilt);
  worldPosition.y -= loose * loose * 2.2;
  worldNormal = frame * turned(normal, axis, tilt);
  onTile = position;
  tileMemory = vec4(memory.rg, saturate(loose * 2.0) + missing, chance.z);
  tileState = vec4(isCore, turning.w, pitch, isGear);
  gl_Position = worldToClip * vec4(worldPosition, 1.0);
}
