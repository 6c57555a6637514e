// A position and a velocity in three 32-bit words, 18 and 14 bits an axis. Every WebGL2 device
// can draw to whole-number targets, while many phones cannot draw to floats.
// `limits` is the largest position, then the largest speed.

const float POSITION_STEPS = 131071.0;
const float SPEED_STEPS = 8191.0;

uvec3 packMotion(vec3 position, vec3 velocity, vec2 limits) {
  uvec3 place = uvec3(round((clamp(position / limits.x, -1.0, 1.0) + 1.0) * POSITION_STEPS));
  uvec3 speed = uvec3(round((clamp(velocity / limits.y, -1.0, 1.0) + 1.0) * SPEED_STEPS));
  return (place << 14) | speed;
}

vec3 unpackPosition(uvec3 words, vec2 limits) {
  return (vec3(words >> 14) / POSITION_STEPS - 1.0) * limits.x;
}

vec3 unpackVelocity(uvec3 words, vec2 limits) {
  return (vec3(words & 16383u) / SPEED_STEPS - 1.0) * limits.y;
}
