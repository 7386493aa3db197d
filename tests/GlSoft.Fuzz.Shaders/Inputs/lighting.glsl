#version 120
uniform mat3x4 bones[2]; attribute vec2 weight; varying vec3 normal[2];
void main() {
  vec4 p = bones[int(weight.y)] * gl_Vertex.xyz;
  for (int i = 0; i < 2; ++i) normal[i] = normalize(gl_NormalMatrix * gl_Normal) * gl_LightSource[i].diffuse.rgb;
  gl_TexCoord[0] = gl_MultiTexCoord0; gl_Position = ftransform() + p;
}
//fragment
#version 120
varying vec3 normal[2]; uniform float k[] = float[](1., .5e1);
void main() { gl_FragColor = vec4(reflect(normal[0], normal[1]), pow(gl_TexCoord[0].s, k[1])); }
