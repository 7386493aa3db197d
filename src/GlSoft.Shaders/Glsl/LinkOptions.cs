namespace GlSoft.Shaders.Glsl;

/// <summary>What a link needs to know besides its shaders.</summary>
/// <param name="AttributeLocations">The locations that BindAttribLocation has bound, by name.</param>
/// <param name="IsLenient">Whether the stages link in spite of the mismatches that vendors' linkers overlook.</param>
public sealed record LinkOptions(IReadOnlyDictionary<string, int> AttributeLocations, KernelOptions KernelOptions, bool IsLenient);
