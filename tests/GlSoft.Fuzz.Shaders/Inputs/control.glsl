struct S { vec2 a; int n[3]; bool b; };
uniform S s; uniform int u;
float f(inout S t, out float o, const in int c)
{ o = 1.0; while (t.n[c]-- > 0) { if (t.b ^^ c == 2) return 2.0; else continue; } return t.a.y; }
void main() {
  S t = s; float x; const int two = 4 / 2; mat2 m = mat2(1.0);
  do { x += f(t, x, u); if (x > 9.0) break; m[u].y *= x; } while (!(x >= 3.0) && u != two);
  if (any(lessThan(m * t.a, vec2(0)))) discard;
  gl_FragData[0].zyx = u < 1 ? vec3(x, t.a) : (x, vec3(dFdx(x)));
}
