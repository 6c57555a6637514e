// A burst is a stamp over a run of texels, each of which becomes a new particle.

#include "particles/particle"

flat in vec4 stampFirst; // centre, and the radius that they start within
flat in vec4 stampSecond; // shared velocity, and the top speed outward
flat in vec4 stampThird; // style, a seed, how tall the burst is for its width, and a particle's number less its column
layout(location = 0) out uvec4 fragment;

void main() {
  uint seed = scramble(uint(gl_FragCoord.x + stampThird.w) + uint(stampThird.y) * 65536u);
  vec4 coarse = randoms(float(seed >> 9));
  vec4 chance = coarse + (randoms(float(seed & 65535u)) - 0.5) / 256.0;
  vec3 outward = directionAt(chance.x * TURN, safeAsin(chance.y * 2.0 - 1.0));
  outward.y *= stampThird.z;

  vec3 position = stampFirst.xyz + outward * stampFirst.w * safeSqrt(chance.z);
  vec3 velocity = stampSecond.xyz + outward * stampSecond.w * (0.2 + 0.8 * chance.w);
  uint tag = particleTag(uint(stampThird.x), seed & 65535u);
  fragment = uvec4(packMotion(position, velocity, PARTICLE_LIMITS), tag);
}
