using GlSoft.Generator.Sources;

namespace GlSoft.Generator.Writers;

/// <summary>Small steps in putting source text together.</summary>
internal static class Text
{
    public static string Lines<T>(this IEnumerable<T> items, Func<T, string> line) => string.Join('\n', items.Select(line));

    public static string Commas<T>(this IEnumerable<T> items, Func<T, string> part) => string.Join(", ", items.Select(part));

    public static string Paragraphs<T>(this IEnumerable<T> items, Func<T, string> text) => string.Join("\n\n", items.Select(text));

    /// <summary>A command's parameter list, with the context first.</summary>
    public static string Declarations(this IEnumerable<MethodParameter> parameters) =>
        "Context gl" + string.Concat(parameters.Select(parameter => $", {parameter.Type} {parameter.Name}"));

    /// <summary>Indents each line that is not empty by so many levels.</summary>
    public static string Indent(this string text, int levels) =>
        text.Split('\n').Lines(line => line.Length == 0 ? "" : new string(' ', 4 * levels) + line);
}
