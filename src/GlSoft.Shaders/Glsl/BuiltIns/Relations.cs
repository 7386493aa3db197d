using GlSoft.Shaders.Glsl.Lowering;

namespace GlSoft.Shaders.Glsl.BuiltIns;

/// <summary>The tests that make one bool of whole values (GLSL 1.20, sections 5.9 and 8.6).</summary>
internal static class Relations
{
    public static Scalar Any(Scalar[] bools)
    {
        Scalar any = Scalar.Of(false);
        foreach (Scalar component in bools)
            any |= component;
        return any;
    }

    public static Scalar All(Scalar[] bools)
    {
        Scalar all = Scalar.Of(true);
        foreach (Scalar component in bools)
            all &= component;
        return all;
    }

    public static Scalar AreEqual(Scalar[] left, Scalar[] right) =>
        All(Computations.Map(left.Length, i => Scalar.Equal(left[i], right[i])));

    public static Scalar Differ(Scalar[] left, Scalar[] right) => !AreEqual(left, right);
}
