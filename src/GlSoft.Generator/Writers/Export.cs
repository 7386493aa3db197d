namespace GlSoft.Generator.Writers;

/// <summary>A function that C calls.</summary>
/// <param name="Names">Its name, then its aliases.</param>
/// <param name="Result">The C# type of its result.</param>
/// <param name="Parameters">Each parameter's C# type and name.</param>
/// <param name="Body">Its statements.</param>
/// <param name="Recovery">The statement that handles an exception named error.</param>
internal sealed record Export(
    IReadOnlyList<string> Names, string Result, IReadOnlyList<(string Type, string Name)> Parameters, string Body, string Recovery)
{
    /// <summary>Its result when it cannot run, or has thrown.</summary>
    public string Failure { get; init; } = "default";

    /// <summary>A condition that is tried before any guard, and is true where it has done the whole call.</summary>
    public string? Shortcut { get; init; }

    /// <summary>Whether it needs the default floating-point mode even when no vertices wait.</summary>
    public bool Computes { get; init; } = true;

    public string Name => Names[0];

    public string PointerType => $"delegate* unmanaged<{string.Concat(Parameters.Select(parameter => parameter.Type + ", "))}{Result}>";
}
