using System.Globalization;
using GlSoft.Fuzz.Catalog;

namespace GlSoft.Fuzz.Calls;

/// <summary>
/// A line of a replay. A pointer's argument is 0 for null, and else the seed of the memory's contents or an offset into a buffer
/// object. How much memory there is gets worked out when the call is played, so a replay stays fair when lines are taken out.
/// </summary>
internal sealed record Call(Function Function, long[] Arguments)
{
    public string Name => Function.Name;

    /// <summary>As a C int.</summary>
    public int this[string parameter] => (int)Arguments[Function.IndexOf(parameter)];

    /// <summary>Null for a function that the driver does not offer.</summary>
    public static Call? Parse(string line, Registry registry)
    {
        string[] words = line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return registry.Functions.TryGetValue(words[0], out Function? function)
            ? new Call(function, [.. function.Parameters.Select((parameter, i) => Read(parameter, words[i + 1]))])
            : null;

        long Read(Parameter parameter, string word)
        {
            bool isConstant = word.StartsWith("GL_", StringComparison.Ordinal);
            return parameter.IsReal
                ? BitConverter.DoubleToInt64Bits(isConstant ? registry[word] : double.Parse(word, CultureInfo.InvariantCulture))
                : isConstant ? registry[word] : long.Parse(word, CultureInfo.InvariantCulture);
        }
    }

    /// <summary>The calls of a replay, which may also have comments and empty lines.</summary>
    public static List<Call> ParseAll(IEnumerable<string> lines, Registry registry) =>
        [.. lines.Where(line => line is [not '#', ..]).Select(line => Parse(line, registry)).OfType<Call>()];

    public bool Has(string parameter) => Function.IndexOf(parameter) >= 0;

    public int ValueOr(string parameter, int otherwise) => Has(parameter) ? this[parameter] : otherwise;

    public string Format(Registry registry) => string.Join(' ', [Name, .. Function.Parameters.Zip(Arguments, (parameter, argument) =>
        parameter.IsReal ? BitConverter.Int64BitsToDouble(argument).ToString("R", CultureInfo.InvariantCulture)
        : argument >= 0x100 && parameter.Type is "GLenum" or "GLint" && registry.NameOf(argument) is { } name ? name
        : argument.ToString(CultureInfo.InvariantCulture))]);
}
