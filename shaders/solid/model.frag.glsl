// Stone, wood, metal and leaves: everything that is not marble or floor.

#include "chunks/object-light"
#include "chunks/cutaway"
#include "chunks/noise"
#include "chunks/output"
#include "palette"

in vec3 worldPosition;
in vec3 worldNormal;
in vec3 grainPosition;
in vec3 albedo;
in vec3 emission;
flat in vec3 material; // roughness, metal, then grain: 0 none, 1 stone, 2 wood, 3 leaf
flat in vec2 harm; // flash, damage

#if defined(BOT)
flat in vec3 sideColor;
#define ACTOR_RIM (sideColor * 0.9)
#define ACTOR_FILL 0.15
#elif defined(JOINTED)
#define ACTOR_RIM (CYAN * 0.2)
#define ACTOR_FILL 0.0
#endif

void main() {
  float grain = material.z;
  vec3 stretch = grain == 2.0 ? vec3(0.07, 1.5, 1.5) : vec3(0.22);
  vec4 coarse = texture(solidNoise, grainPosition * stretch) - 0.5;
  vec4 fine = texture(solidNoise, grainPosition * stretch * 5.3 + coarse.xyz * 0.2) - 0.5;
  #ifdef SCENERY
  ditherAway(worldPosition, SCENERY_CUT);
  #endif
  #ifdef BOT
  // A held bot's head and legs reach out of the ball around the load.
  if (distance(worldPosition, cutawayLoad.xyz) > cutawayLoad.w * 2.2)
    ditherAway(worldPosition, BOT_CUT);
  #endif
  float strength = grain == 1.0 || grain == 2.0 ? 1.0 : 0.25;

  Surface surface;
  surface.position = worldPosition;
  surface.normal = safeNormalize(worldNormal + (coarse.xyz * 0.3 + fine.xyz * 0.28) * strength);
  surface.albedo = albedo * (1.0 + (coarse.w * 0.85 + fine.w * 0.5) * strength);
  surface.roughness = material.x + fine.x * 0.15;
  surface.metal = material.y;
  surface.openness = 0.6 + 0.4 * smoothstep(0.0, 0.9, abs(worldPosition.y));

  float crack = falloff(0.0, 0.02, abs(coarse.x + fine.y * 0.1)) * step(coarse.y + 0.3, harm.y);
  vec3 light = objectLight(surface) * (1.0 - crack * step(0.01, harm.y) * 0.8);
  // The sea of cloud lights the island's underside, and shows its strata.
  float depth = falloff(-5.0, -0.8, worldPosition.y);
  if (depth > 0.0) {
    float strata = smoothstep(0.0, 0.5, fract(worldPosition.y * 0.6 + coarse.x * 0.7));
    float facing = square(saturate(dot(surface.normal, vec3(-0.75, -0.3, 0.1)) * 0.6 + 0.45));
    light += surface.albedo * cloudLitColor * facing * (0.35 + strata) * depth;
  }
  #ifdef SCENERY
  light = dimmedInFight(light);
  #endif
  #ifdef ACTOR_RIM
  // A light of its own from the camera's side keeps its colours in any shade.
  float toCamera = saturate(dot(surface.normal, safeNormalize(eye - worldPosition)));
  light +=
    (surface.albedo * toCamera * ACTOR_FILL + ACTOR_RIM * safePow(1.0 - toCamera, 3.0)) * fight;
  #endif
  light += emission * (1.0 + coarse.w) + AMBER * crack * harm.y * 2.0 + harm.x * 1.6;
  outputSolid(withFog(light, worldPosition));
}
