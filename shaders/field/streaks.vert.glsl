// Ribbons that follow a field's flow, or bubbles in a thick one. The mesh is only numbered squares.

#include "field/volume"

in vec3 position; // a corner, then the square's number

out vec2 onStreak;
flat out float isBubble;
out vec3 streakLight;

const float SQUARES_IN_RIBBON = 8.0;

vec3 alongFlow(vec4 chance, float travelled) {
  vec3 seat = chance.xyz * 2.0 - 1.0;
  vec3 across = seat - flow.xyz * dot(seat, flow.xyz);
  across = turned(across, flow.xyz, travelled * 3.0);
  return across * 0.85 + flow.xyz * (travelled * 2.0 - 1.0);
}

// A pull winds inward along three arms. A push flies straight out.
vec3 aroundPoint(vec4 chance, float travelled) {
  float pitch = (chance.y - 0.72) * 0.9;
  if (form.y < 0.0) return directionAt(chance.x * TURN, pitch * 2.0) * travelled;
  float yaw = (floor(chance.x * 3.0) + chance.z * 0.5) / 3.0 * TURN + seconds * 0.3;
  yaw += travelled * 2.0 + safePow(travelled, 4.0) * 6.0;
  return directionAt(yaw, pitch) * mix(0.07, 0.95, safePow(1.0 - travelled, 1.7));
}

vec3 pathAt(vec4 chance, float travelled) {
  travelled = saturate(travelled);
  return form.y == 0.0
    ? alongFlow(chance, travelled)
    : aroundPoint(chance, travelled);
}

void main() {
  float ribbon = floor((position.z + 0.5) / SQUARES_IN_RIBBON);
  float link = position.z - ribbon * SQUARES_IN_RIBBON;
  vec4 chance = randoms(ribbon);
  vec4 quirk = randoms(ribbon + 900.0);
  isBubble = step(quirk.x, form.z) * float(form.y == 0.0);

  float along = (link + position.y * 0.5 + 0.5) / SQUARES_IN_RIBBON;
  float head = fract(seconds * flow.w * (0.7 + 0.6 * quirk.y) + chance.w);
  float travelled = head - (1.0 - along) * (0.08 + 0.16 * quirk.z) * (1.0 - isBubble);
  vec3 local = pathAt(chance, travelled);
  vec3 center = placePoint(local);

  vec3 offset;
  if (isBubble > 0.5) {
    float radius = link == 0.0 ? 0.025 + 0.09 * safePow(quirk.z, 3.0) : 0.0;
    offset = (viewRight * position.x + viewUp * position.y) * radius;
    onStreak = position.xy;
    along = 1.0;
  } else {
    vec3 ahead = placePoint(pathAt(chance, travelled + 0.01) - pathAt(chance, travelled - 0.01));
    vec3 side = safeNormalize(cross(ahead - world3.xyz, eye - center));
    float width = (0.012 + 0.03 * square(quirk.w)) * (1.0 + abs(form.y) * 1.8);
    offset = side * position.x * width;
    onStreak = vec2(position.x, along);
  }

  // A weak field shows fewer streaks, and none shines into the camera.
  float shown = falloff(tint.w, tint.w + 0.15, quirk.w) * min(tint.w * 5.0, 1.0);
  shown *= falloff(0.8, 1.0, reachOf(local)) * smoothstep(0.0, 0.2, travelled);
  shown *= falloff(0.85, 1.0, head) * smoothstep(1.5, 5.0, distance(eye, center));
  streakLight = tint.rgb * shown * (0.5 + 2.2 * square(quirk.y));
  // A well that is about to fling has the colour of danger, and keeps its light.
  streakLight *= 1.0 - fight * 0.55 * step(tint.r * 0.2, tint.g);
  gl_Position = worldToClip * vec4(center + offset * step(0.001, tint.w), 1.0);
}
