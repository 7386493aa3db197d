namespace GlSoft.Renderer;

/// <summary>A condition as a type argument, so that the compiler makes one loop for each case and neither tests it.</summary>
internal interface IFlag
{
    static abstract bool IsSet { get; }
}

internal struct Yes : IFlag
{
    public static bool IsSet => true;
}

internal struct No : IFlag
{
    public static bool IsSet => false;
}
