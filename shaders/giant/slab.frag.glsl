// A block of a boss's armour: marble with a sunken panel, a gold lozenge, and light in its seams.

#include "figure/carved-marble"
#include "chunks/cutaway"
#include "chunks/shapes"
#include "chunks/output"
#include "palette"

in vec3 worldPosition;
in vec3 worldNormal;
in vec3 localPosition;
in vec3 localNormal;
flat in vec4 slabLook; // flash, damage, a seed, and 1 for black marble
flat in vec4 slabSeam; // the light in its seams, then how far that has spread through the stone

uniform vec4 halfSize;

const float PANEL = 0.17;

void main() {
  float damage = slabLook.y;
  float isBlack = slabLook.w;
  vec4 noise = triplanarNoise(
    localPosition * MARBLE_SCALE + slabLook.z,
    safeNormalize(localNormal)
  );
  vec3 depth = halfSize.xyz - abs(localPosition);
  float toEdge = edgeDistance(depth);
  float lozenge = dot(abs(localPosition.xy), vec2(0.8, 1.0)) - 0.15;
  float inlay = max(stroked(toEdge - PANEL, 0.011), filled(lozenge) * step(depth.z, 0.01));
  float seam = filled(toEdge - 0.058);
  // Half of a boss stays, but for what is so near that it would veil the whole screen.
  ditherAway(
    worldPosition,
    mix(SCENERY_CUT, BOT_CUT, smoothstep(1.5, 3.5, distance(eye, worldPosition)))
  );

  Surface surface = carvedMarble(worldPosition, worldNormal, noise, isBlack, inlay);
  // Blacker stone would be lost against the night.
  surface.albedo *= 1.0 + isBlack * (1.0 - inlay) * 1.6 * (1.0 - slabSeam.w);
  surface.albedo *=
    1.0 -
    falloff(PANEL + 0.01, PANEL, toEdge) *
      falloff(PANEL, PANEL + 0.1, toEdge) *
      0.45 *
      (1.0 - inlay);
  float split = max(damage, slabSeam.w * 0.8);
  float crack = falloff(0.0, 0.1 + split * 0.22, noise.a) * smoothstep(0.0, 0.1, split);
  surface.albedo *= 1.0 - crack * 0.9;

  vec3 toEye = safeNormalize(eye - worldPosition);
  float fill = saturate(dot(surface.normal, safeNormalize(toEye + vec3(0.0, 0.6, 0.0))));
  vec3 light = marbleLight(surface) + surface.albedo * square(fill) * mix(0.16, 0.5, isBlack);

  float beat = 0.7 + 0.3 * sin(worldPosition.y * 1.3 - seconds * 3.0);
  light += slabSeam.rgb * seam * beat * smoothstep(0.25, 0.7, noise.g);
  // In a boss's last phase, its panels are red hot.
  float molten = smoothstep(0.6, 1.0, slabSeam.w) * step(PANEL, toEdge) * beat * noise.b;
  float heat = crack * max(damage * 2.0 * isBlack, min(slabSeam.w * 2.6, 1.3)) + molten * 0.55;
  light += EMBER * vec3(1.0, 0.55, 0.3) * heat;
  outputSolid(withFog(light + slabLook.x, worldPosition));
}
