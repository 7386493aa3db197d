namespace GlSoft.Generator.Registries;

/// <summary>An API as the driver tells them apart. The driver's own enum has the same names.</summary>
internal enum Api
{
    Compatibility,
    Core,
    Es1,
    Es2,
}

/// <summary>The names of the commands and constants that a version adds, or that an extension has.</summary>
internal sealed record Requirements(IReadOnlyList<string> Commands, IReadOnlyList<string> Constants);
