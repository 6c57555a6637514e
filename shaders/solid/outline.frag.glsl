// A swollen copy of the golem. The golem is drawn over it, which leaves an outline.

#include "chunks/output"

flat in vec2 harm; // its width, then its opacity

void main() {
  fragment = vec4(packLight(vec3(0.55, 1.2, 1.4)), 1.0) * harm.y;
}
