namespace GlSoft.OpenGL.Contexts;

/// <summary>An extension, with the first version that has it in each API, or null where the API never has it.</summary>
internal readonly record struct ExtensionRow(
    Extension Extension, string Name, int Year,
    ApiVersion? Compatibility = null, ApiVersion? Core = null, ApiVersion? Es1 = null, ApiVersion? Es2 = null)
{
    public bool IsIn(Api api, ApiVersion version)
    {
        ApiVersion? first = api switch
        {
            Api.Compatibility => Compatibility,
            Api.Core => Core,
            Api.Es1 => Es1,
            _ => Es2,
        };
        return first != null && version.IsAtLeast(first.Value);
    }
}
