// What is the same for every draw of a frame. All lights share this one block, because Windows
// allows a program only 12 blocks.
layout(std140) uniform Frame {
  mat4 worldToShadow;
  vec4 arenaArea; // lowest x and z, then width and depth
  vec3 keyDirection; // towards the moon or the sun, whichever casts the shadows
  float seconds; // game time
  vec3 keyColor;
  float daylight; // 0 at night, 1 by day
  vec3 skyAmbient;
  float stepLag; // seconds by which the last feedback step is ahead of the frame
  vec3 groundAmbient;
  float shadowTexel; // 0 when shadows are off
  vec3 zenithColor;
  float hasReflections;
  vec3 horizonColor;
  float hasHalfFloats;
  vec3 glowColor; // the horizon under the moon or the sun
  float iceSteps;
  vec3 cloudLitColor;
  vec3 cloudShadeColor;
  float shadowStep; // metres; a little more than a texel of the shadow map
  vec3 moonDirection;
  float fight; // rises to 1 while the followed golem has bots to fight
  vec3 sunDirection;
  float lateness; // from 0 in round 1 to 1 in round 12
  vec3 glowDirection;
  vec4 lightSpots[24]; // position, then 1 / range squared
  vec4 lightColors[24];
};
