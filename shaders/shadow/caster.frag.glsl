// Only the depth is kept.
layout(location = 0) out vec4 fragment;

void main() {
  fragment = vec4(1.0);
}
