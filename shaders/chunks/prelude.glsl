// Every shader starts with this.

// Left alone, whole numbers and texels have only 16 bits on many phones.
precision highp float;
precision highp int;
precision highp sampler2D;
precision highp usampler2D;
precision highp sampler2DShadow;
precision highp sampler3D;

// Outside its domain a built-in function gives NaN on real GPUs, and rounding is enough to get
// there. So shaders call these instead.

float safePow(float base, float exponent) {
  return pow(max(base, 0.0), exponent);
}

vec3 safePow(vec3 base, float exponent) {
  return pow(max(base, 0.0), vec3(exponent));
}

float safeSqrt(float value) {
  return sqrt(max(value, 0.0));
}

vec3 safeSqrt(vec3 value) {
  return sqrt(max(value, 0.0));
}

float safeInverseSqrt(float value) {
  return inversesqrt(max(value, 1e-30));
}

float safeLog(float value) {
  return log(max(value, 1e-30));
}

float safeAsin(float sine) {
  return asin(clamp(sine, -1.0, 1.0));
}

vec2 safeNormalize(vec2 vector) {
  return normalize(dot(vector, vector) > 1e-30 ? vector : vec2(1.0, 0.0));
}

vec3 safeNormalize(vec3 vector) {
  return normalize(dot(vector, vector) > 1e-30 ? vector : vec3(0.0, 1.0, 0.0));
}

// The mipmap for a pixel that covers this many texels.
float mipLevel(float texels) {
  return log2(max(texels, 1.0));
}
