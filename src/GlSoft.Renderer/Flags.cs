namespace GlSoft.Renderer;

/// <summary>
/// A condition passed as a type argument, so that the compiler makes a loop for each case and neither loop has to test it.
/// The feature is an empty struct that names the condition: a caller writes <c>Scan&lt;With&lt;DepthTest&gt;&gt;()</c>.
/// </summary>
/// <remarks>Features are structs because the compiler shares one body among all instantiations over classes.</remarks>
internal interface IFlag<TFeature>
    where TFeature : struct
{
    static abstract bool IsSet { get; }
}

internal struct With<TFeature> : IFlag<TFeature>
    where TFeature : struct
{
    public static bool IsSet => true;
}

internal struct Without<TFeature> : IFlag<TFeature>
    where TFeature : struct
{
    public static bool IsSet => false;
}
