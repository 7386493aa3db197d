using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Checking;

/// <summary>A name that is being declared, with its whole type: for <c>float a[2]</c> that is <c>float[2]</c>.</summary>
internal readonly record struct Declarator(Position Position, string Name, GlslType Type);

/// <summary>The qualifiers before the type of a declaration. The default value is none at all.</summary>
/// <param name="Storage">Null if no storage qualifier is written.</param>
internal readonly record struct Qualifiers(Storage? Storage, bool IsCentroid, bool IsInvariant);
