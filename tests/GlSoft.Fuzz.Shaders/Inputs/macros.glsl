#extension GL_ARB_texture_rectangle : enable
#pragma optimize(off)
#define TWICE(a, b) ((a) + (b) * 2.0) /* two */
#if defined(TWICE) && (__VERSION__ >> 1) % 0x7 != 010
#line 40 1
uniform sampler2DRect r; uniform sampler2DShadow d; uniform samplerCube c[2];
#elif 1
#error no
#endif
#undef X
void main() { gl_FragColor = TWICE(texture2DRect(r, gl_FragCoord.xy), shadow2DProj(d, gl_Color, 1.0)) - textureCube(c[1], vec3(__LINE__)); }
