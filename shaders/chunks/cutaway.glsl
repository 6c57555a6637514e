// What stands between the camera and its golem gives way. For fragment shaders only.

#include "chunks/view"
#include "chunks/math"

// From 0 for a point that is in nobody's way to 1 for one that is.
float inTheWay(vec3 position) {
  if (cutawayCenter.w == 0.0) return 0.0;
  vec3 toGolem = cutawayCenter.xyz - eye;
  float range = length(toGolem);
  vec3 axis = toGolem / max(range, 1e-3);
  float along = dot(position - eye, axis);
  float aside = length(position - eye - axis * along);
  // A tube, so that what is nearest the camera clears the most of the screen.
  float share = falloff(range - 1.2, range - 0.3, along) * falloff(2.4, 3.3, aside);
  // What the golem stands on and what it holds stay.
  share *= smoothstep(0.1, 0.4, position.y - cutawayCenter.y + cutawayCenter.w);
  return share * smoothstep(0.0, 0.3, distance(position, cutawayLoad.xyz) - cutawayLoad.w);
}

// Drops up to the share `most` of the pixels, in a 4 x 4 Bayer pattern. Near the camera it drops more,
// or what is left would veil the whole golem.
void ditherAway(vec3 position, float most) {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  int mixed = pixel.x ^ pixel.y;
  int rank = (mixed & 1) * 8 + (pixel.y & 1) * 4 + (mixed & 2) + (pixel.y & 2) / 2;
  most *= 1.0 + 0.15 * falloff(3.0, 4.0, distance(eye, position));
  if (inTheWay(position) * most * 16.0 > float(rank) + 0.5) discard;
}

// Enough of scenery is left to tell that it is there, and more of a bot.
const float SCENERY_CUT = 0.875;
const float BOT_CUT = 0.5;
