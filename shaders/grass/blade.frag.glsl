#include "chunks/output"

in vec3 bladeLight;

void main() {
  outputSolid(bladeLight);
}
