// The camera of the pass that is being drawn.
layout(std140) uniform View {
  mat4 worldToClip;
  mat4 clipToWorld;
  vec3 eye;
  vec3 viewRight;
  vec3 viewUp;
  vec4 cutawayCenter; // a point of the followed golem, then its height over the feet; 0 for none
  vec4 cutawayLoad; // a ball around what it holds
};
