const float PI = 3.14159265;
const float TURN = 6.2831853;

float saturate(float value) {
  return clamp(value, 0.0, 1.0);
}

float square(float value) {
  return value * value;
}

// 1 at `inside` and 0 at `outside`, whichever is the larger.
float falloff(float inside, float outside, float value) {
  float t = saturate((value - outside) / (inside - outside));
  return t * t * (3.0 - 2.0 * t);
}

uint scramble(uint bits) {
  bits = (bits ^ (bits >> 16)) * 0x21f0aaadu;
  bits = (bits ^ (bits >> 15)) * 0x735a2d97u;
  return bits ^ (bits >> 15);
}

// Four unrelated numbers from 0 to 1 for a whole number.
vec4 randoms(float key) {
  uint bits = scramble(uint(int(key)) + 1u);
  return (vec4((uvec4(bits) >> uvec4(0, 8, 16, 24)) & 255u) + 0.5) / 256.0;
}

vec3 turned(vec3 point, vec3 axis, float angle) {
  return mix(axis * dot(axis, point), point, cos(angle)) + cross(axis, point) * sin(angle);
}

// Yaw 0 is +z.
vec3 directionAt(float yaw, float pitch) {
  return vec3(sin(yaw) * cos(pitch), sin(pitch), cos(yaw) * cos(pitch));
}
