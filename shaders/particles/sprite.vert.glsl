#include "particles/particle"
#include "chunks/frame"
#include "chunks/view"

in vec3 position; // a corner, then the square's number

uniform usampler2D particles;
uniform vec4 window; // the first particle that may be alive, how many there is room for, a pixel's angle, brightness

out vec2 onSprite;
flat out vec4 spriteLook;

void main() {
  int index = int(position.z + window.x) % int(window.y);
  uvec4 words = texelFetch(particles, ivec2(index % PARTICLES_IN_ROW, index / PARTICLES_IN_ROW), 0);
  onSprite = position.xy;
  spriteLook = vec4(0.0);
  gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
  if (words.w == 0u) return;

  Particle particle = unpackParticle(words);
  vec3 center = particle.position - particle.velocity * stepLag;
  float age = particle.age - stepLag;
  float spent = saturate(age / particle.life);
  float range = distance(eye, center);

  // Smaller than a pixel it would flicker, so it grows dimmer instead.
  float trueRadius = particle.birthLook.w * (0.55 + 0.9 * particle.chance.y) * (1.0 - spent * 0.5);
  float radius = max(trueRadius, range * window.z * 0.8);
  float brightness =
    square(trueRadius / radius) * (1.0 - spent * spent) * smoothstep(0.8, 2.5, range);
  brightness *= falloff(particle.life * 0.08, 0.0, age) * window.w;
  // In a fight, sparks must not outshine what they fly from, nor veil the golem.
  brightness *= 1.0 - fight * mix(0.92, 0.8, smoothstep(4.0, 9.0, range));

  // Fast sparks stretch along their path; squares tumble.
  float isSquare = particle.deathLook.w;
  vec2 path =
    vec2(dot(particle.velocity, viewRight), dot(particle.velocity, viewUp)) * particle.fields.w;
  float angle = particle.chance.z * TURN + age * (particle.chance.w - 0.5) * 12.0;
  vec2 along = isSquare > 0.5 ? vec2(cos(angle), sin(angle)) : safeNormalize(path);
  vec2 corner =
    along * position.x * (radius + length(path)) + vec2(-along.y, along.x) * position.y * radius;

  spriteLook = vec4(
    mix(particle.birthLook.rgb, particle.deathLook.rgb, spent) * brightness,
    isSquare
  );
  gl_Position = worldToClip * vec4(center + viewRight * corner.x + viewUp * corner.y, 1.0);
}
