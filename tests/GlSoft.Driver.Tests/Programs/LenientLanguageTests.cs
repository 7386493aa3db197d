using System.Globalization;

namespace GlSoft.Driver.Tests.Programs;

/// <summary>What shaders compute with GLSOFT_LENIENT_GLSL=1. The setting is read once, so they run in a process of their own.</summary>
public class LenientLanguageTests
{
    /// <summary>Each body sets r. The uniform 'two' is an operand that the compiler cannot know.</summary>
    private static readonly (string Version, string Body, float Expected)[] Cases =
    [
        ("110", "r = two; r *= 2;", 4),
        ("110", "r = mat3(gl_ModelViewMatrix * two)[2][2];", 2),
        ("110", "precision mediump float; highp float x = two; r = x;", 2),
        ("110", "r = 7 / int(two) + 0.5;", 3.5f),
        ("110", "r = float(7 % int(two)) + fmod(-7.0, two * 2);", -2),
        ("110", "int i = 5; i *= two / 4; r = i;", 2),
        ("110", "int i = two + 0.75; r = (float)i;", 2),
        ("110", "float3 v = two; vec2 w = v * vec4(1, 2, 3, 4); r = w.x + w.y;", 6),
        ("110", "r = (two > 1) * 3 + (two ? 4 : 5) + !two;", 7),
        ("110", "r = saturate(two) + frac(two + 0.25) + lerp(0, 8, two / 4) + rsqrt(two * 2) + log10(two * 50);", 7.75f),
        ("110", "r = mul(mat2(1, 2, 3, 4), vec2(two, 1)).y + mul(vec2(two, 1), mat2(1, 2, 3, 4)).y;", 18),
        ("110", "r = max(0, vec3(-1, two, 0)).y + pow(vec2(3), two).x + dot(vec4(1), two.xx);", 15),
        ("110", "r = round(two + 0.6) + round(-two - 0.4) + trunc(-two - 0.6);", -1),
        ("110", "float a[] = { 1, two, 3f }; const float last = a[a.length() - 1]; r = last + a[1];", 5),
        ("110", "r = doubled;", 4),

        // This shader is valid, so max takes floats, as it does without the setting.
        ("120", "r = max(int(two), 3) / 2;", 1.5f),
    ];

    [Fact]
    public void What_vendors_accept_computes_what_they_compute()
    {
        string output = OwnProcess.Run(PrintResults, ("GLSOFT_LENIENT_GLSL", "1")).Output;
        string[] lines = output.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        float[] results = [.. lines.Select(line => float.Parse(line, CultureInfo.InvariantCulture))];
        Assert.Equal(Cases.Select(each => (each.Body, each.Expected)), Cases.Select((each, i) => (each.Body, MathF.Round(results[i], 3))));
    }

    private static void PrintResults()
    {
        using var evaluator = new Evaluator();
        foreach ((string version, string body, _) in Cases)
            Console.WriteLine(evaluator.Evaluate(version, body).ToString(CultureInfo.InvariantCulture));
    }

    private sealed class Evaluator : ProgramTest
    {
        public float Evaluate(string version, string body)
        {
            string computedConstant = body.Contains("doubled") ? "const float doubled = two * 2.0;" : "";
            string source = $$"""
                #version {{version}}
                uniform float two;
                {{computedConstant}}
                void main() { float r; {{body}} gl_Position = vec4(0, 0, 0, 1); gl_TexCoord[0] = vec4(r, 0, 0, 1); }
                """;
            Use(source, null);
            gl.Uniform1f(Location("two"), 2);
            return Shown().X;
        }
    }
}
