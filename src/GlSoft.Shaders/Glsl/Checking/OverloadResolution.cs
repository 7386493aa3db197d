using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Language;
using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Checking;

/// <summary>How well the arguments of a call match the parameters of one overload.</summary>
/// <param name="Worst">The most drastic conversion that any argument needs.</param>
/// <param name="Cost">Grows with every conversion, and decides between overloads whose worst conversions are equal.</param>
internal readonly record struct Match(ConversionRank Worst, int Cost)
{
    public static Match Exact => new(ConversionRank.Exact, 0);

    public static Match Impossible => new(ConversionRank.Impossible, 0);

    /// <summary>Adds the conversion of one more argument.</summary>
    public Match With(ConversionRank rank, GlslType from, GlslType to)
    {
        int droppedComponents = rank == ConversionRank.Truncation ? from.Scalars - to.Scalars : 0;
        return new Match(rank > Worst ? rank : Worst, Cost + (int)rank + droppedComponents);
    }

    public bool IsBetterThan(Match other) => Worst != other.Worst ? Worst < other.Worst : Cost < other.Cost;
}

/// <summary>Finds the overload that a call means (GLSL 1.20, section 6.1).</summary>
internal static class OverloadResolution
{
    /// <summary>A message lists the types of the arguments only if there are no more than this.</summary>
    private const int MostArgumentsShown = 16;

    public static Match MatchParameters(this Checker checker, Variable[] parameters, Expression[] arguments)
    {
        if (parameters.Length != arguments.Length)
            return Match.Impossible;
        Match match = Match.Exact;
        for (int i = 0; i < arguments.Length; i++)
        {
            GlslType argument = arguments[i].Type;
            GlslType parameter = parameters[i].Type;
            Storage direction = parameters[i].Storage;
            ConversionRank rank = direction == Storage.In
                ? checker.RankConversion(argument, parameter)
                : checker.RankConversion(parameter, argument);

            // A value that is copied out is converted only from int to float, and no conversion works in both directions.
            bool isRefusedOnCopyOut = (direction == Storage.Out && rank > ConversionRank.IntToFloat)
                || (direction == Storage.InOut && rank != ConversionRank.Exact);
            if (isRefusedOnCopyOut)
                return Match.Impossible;
            match = match.With(rank, argument, parameter);
        }
        return match;
    }

    public static Match MatchParameters(this Checker checker, GlslType[] parameters, Expression[] arguments)
    {
        if (parameters.Length != arguments.Length)
            return Match.Impossible;
        Match match = Match.Exact;
        for (int i = 0; i < arguments.Length; i++)
            match = match.With(checker.RankConversion(arguments[i].Type, parameters[i]), arguments[i].Type, parameters[i]);
        return match;
    }

    /// <summary>
    /// Returns the index of the overload to call. GLSL 1.20 takes an exact match, or else the only one that conversions allow.
    /// </summary>
    public static int ChooseOverload(this Checker checker, Position position, string name, Expression[] arguments, List<Match> matches)
    {
        Match best = Match.Impossible;
        foreach (Match match in matches)
        {
            if (match.IsBetterThan(best))
                best = match;
        }
        if (best.Worst == ConversionRank.Impossible)
            throw position.Error($"no overload fits the call {Describe(name, arguments)}");

        int chosen = matches.IndexOf(best);
        bool isTied = matches.LastIndexOf(best) != chosen;
        bool hasRivals = matches.Exists(match => match.Worst == best.Worst && match != best);
        if (isTied || (hasRivals && !checker.Dialect.TryUse(Features.BestOverload, position)))
            throw position.Error($"more than one overload fits the call {Describe(name, arguments)}");
        return chosen;
    }

    private static string Describe(string name, Expression[] arguments) =>
        arguments.Length > MostArgumentsShown ? name : Function.SignatureOf(name, Array.ConvertAll(arguments, argument => argument.Type));
}
