precision mediump float;
#define TWICE(x) ((x) + \
    (x))
varying vec4 gl_Color;
uniform sampler2D image;
uniform int count;
static const float weights[3] = { 1, 0.5h, sqrt(2) };
struct Light { float3 direction; half power; };
Light light = { { 0, 0, 1 }, 2f };
#extension GL_ARB_texture_rectangle : enable
inline float shade(in const float3 normal) { return (normal.z > 0) * light.power; }
void main()
{
    float3 normal = mul(mat3(gl_ModelViewMatrix), gl_TexCoord[count]);
    const float level = saturate(shade(normal));
    int steps = (int)level % 3;
    steps *= 1.5;
    gl_FragColor = lerp(tex2D(image, normal), level.xxxx, weights[steps]) * TWICE(TWICE(steps ? 1 : level));
}
