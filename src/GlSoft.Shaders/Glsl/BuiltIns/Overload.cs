using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.BuiltIns;

/// <summary>One signature of a built-in function, with a concrete type for each generic one of its prototype.</summary>
internal sealed record Overload(BuiltInFunction Function, GlslType Result, GlslType[] Parameters);
