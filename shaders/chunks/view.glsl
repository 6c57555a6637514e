// The camera of the pass that is being drawn.
layout(std140) uniform View {
  mat4 worldToClip;
  mat4 clipToWorld;
  vec3 eye;
  vec3 viewRight;
  vec3 viewUp;
};
