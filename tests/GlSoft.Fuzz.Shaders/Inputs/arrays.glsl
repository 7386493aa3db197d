#version 120
struct P { vec3 v[2]; mat3x2 m; };
invariant centroid varying vec4 c; varying mat2 w; attribute mat2 a; uniform P p[2]; uniform bvec2 b = bvec2(true, 0);
const float t[10] = float[](1, 2, 3, 4, 5, 6, 7, 8, 9, 10); float g = gl_Normal.x, open[];
P pick(P x[2], int i) { for (int k = 0; k < 2; k++) if (k == i) return x[k]; return P(x[0].v, mat3x2(g)); }
void main() {
  int i = max(int(gl_Vertex.w), 1) / 2; P q = pick(p, i); open[3] = t[i++];
  q.v[i].zx[i] = open[3]; w = a * transpose(mat2(q.m)); c = q == p[1] || any(b) ? gl_TextureMatrix[i][i] : vec4(q.v[1], -i);
  gl_PointSize = gl_Point.size; gl_ClipVertex = gl_Position = c;
}
//fragment
#version 120
invariant centroid varying vec4 c; varying mat2 w;
void main() { gl_FragDepth = w[1].x; gl_FragData[int(c.x)] = gl_FrontFacing ? c : gl_Fog.color; }
