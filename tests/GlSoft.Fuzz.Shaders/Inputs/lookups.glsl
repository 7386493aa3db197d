#extension GL_ARB_shader_texture_lod : warn
#extension GL_ARB_fragment_coord_conventions : enable
layout(origin_upper_left, pixel_center_integer) in vec4 gl_FragCoord;
struct T { sampler2D s[2]; float k; }; uniform T t[2]; uniform sampler3D v; uniform int n;
vec4 tap(sampler2D s, vec2 p) { return texture2DGradARB(s, p, dFdx(p), dFdy(p.yx)); }
void main() {
  vec4 c = vec4(0.0);
  for (int y = -1; y <= 1; y++) for (int x = 0; x < n; x++) { if (c.a > 0.9) continue; c += tap(t[x].s[y], gl_FragCoord.xy) * t[x].k; }
  while (bool more = c.r < 1.0) { if (c.g > 2.0) return; c = texture3DProjLod(v, c, fwidth(c.b)); }
  gl_FragColor = vec4(atan(c.x, c.y), mod(c.z, 3.0), refract(c.xy, c.zw, exp(log2(c.w))));
}
