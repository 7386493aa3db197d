using GlSoft.OpenGL.Diagnostics;

namespace GlSoft.Windowing.Configs;

/// <summary>A config as an API describes it: by that API's attribute names.</summary>
internal interface IConfig
{
    /// <summary>Null for a name that is no attribute of configs.</summary>
    int? this[int attribute] { get; }
}

internal enum Match : byte
{
    Ignored,
    Exact,
    AtLeast,

    /// <summary>The config has every bit that is asked for.</summary>
    Mask,
}

internal enum Prefer : byte
{
    Neither,
    Smaller,
    Larger,

    /// <summary>Larger where any is asked for, and else smaller.</summary>
    LargerIfWanted,

    /// <summary>Larger where any is asked for, and else neither.</summary>
    LargerOnlyIfWanted,
}

/// <summary>A row of a specification's table for choosing configs. The rows' order is their priority in sorting.</summary>
internal readonly record struct ConfigRule(int Attribute, int Default, Match Match, Prefer Prefer = Prefer.Neither)
{
    public bool Accepts(IConfig config, int wanted)
    {
        int value = config[Attribute] ?? 0;
        return wanted == ConfigQuery.DontCare || Match switch
        {
            Match.Exact => value == wanted,
            Match.AtLeast => value >= wanted,
            Match.Mask => (value & wanted) == wanted,
            _ => true,
        };
    }
}

/// <summary>What a program wants of a config, under one API's rules.</summary>
internal sealed class ConfigQuery
{
    /// <summary>The same in GLX and EGL.</summary>
    public const int DontCare = -1;

    private readonly string api;
    private readonly ConfigRule[] rules;
    private readonly int[] wanted;

    /// <param name="api">GLX, EGL or WGL, whose names the log gives to attributes and values.</param>
    /// <param name="rules">That API's table.</param>
    public ConfigQuery(string api, ConfigRule[] rules)
    {
        this.api = api;
        this.rules = rules;
        wanted = new int[rules.Length];
        for (int at = 0; at < rules.Length; at++)
            wanted[at] = rules[at].Default;
    }

    public int this[int attribute] => wanted[RuleOf(attribute)];

    /// <summary>Fails for an attribute that has no rule.</summary>
    public bool TrySet(int attribute, int value)
    {
        int at = RuleOf(attribute);
        if (at >= 0)
            wanted[at] = value;
        return at >= 0;
    }

    public void Ignore(params ReadOnlySpan<int> attributes)
    {
        foreach (int attribute in attributes)
            TrySet(attribute, DontCare);
    }

    /// <summary>The configs that match, best first. Equal ones keep their order. Where none matches, the log is told why.</summary>
    public List<T> Select<T>(List<T> configs)
        where T : class, IConfig
    {
        List<T> chosen = [];
        foreach (T config in configs)
        {
            if (!Matches(config))
                continue;
            int at = chosen.Count;
            while (at > 0 && IsBetter(config, chosen[at - 1]))
                at--;
            chosen.Insert(at, config);
        }
        if (chosen.Count == 0)
            ExplainFailure(configs);
        return chosen;
    }

    /// <summary>The config with the wanted ID, if there is one. The rest of the query plays no part.</summary>
    public List<T> SelectById<T>(List<T> configs, int idAttribute)
        where T : class, IConfig
    {
        var byId = new ConfigQuery(api, [rules[RuleOf(idAttribute)]]);
        byId.TrySet(idAttribute, this[idAttribute]);
        return byId.Select(configs);
    }

    private int RuleOf(int attribute)
    {
        int at = rules.Length - 1;
        while (at >= 0 && rules[at].Attribute != attribute)
            at--;
        return at;
    }

    private bool Matches(IConfig config)
    {
        for (int at = 0; at < rules.Length; at++)
        {
            if (!rules[at].Accepts(config, wanted[at]))
                return false;
        }
        return true;
    }

    /// <summary>Logs each wish that no config meets. Where there is none such, it logs the wishes that exclude one another.</summary>
    private void ExplainFailure<T>(List<T> configs)
        where T : class, IConfig
    {
        // The program may now give up without making a context, and a misspelt GLSOFT_DEBUG must still be reported.
        Log.Start();
        if (!Log.IsOn)
            return;
        if (configs.Count == 0)
        {
            ErrorLog.Write("no config suits the screen or the pixmap");
            return;
        }

        List<int> impossible = [], narrowing = [];
        List<T> left = [.. configs];
        for (int at = 0; at < rules.Length; at++)
        {
            (ConfigRule rule, int wish) = (rules[at], wanted[at]);
            if (!configs.Exists(config => rule.Accepts(config, wish)))
                impossible.Add(at);
            if (left.RemoveAll(config => !rule.Accepts(config, wish)) > 0)
                narrowing.Add(at);
        }
        if (impossible.Count > 0)
            LogWishes("no config has ", impossible, ", or ");
        else
            LogWishes("no config has all of ", narrowing, ", ");
    }

    private void LogWishes(string opening, List<int> ruleIndices, string separator)
    {
        // The named values of all three APIs lie above this, and Booleans and levels below it.
        const int FirstToken = 0x2000;

        Explanation text = opening;
        foreach (int at in ruleIndices)
        {
            ConfigRule rule = rules[at];
            text.AppendLiteral(at == ruleIndices[0] ? "" : separator);
            text.AppendFormatted(rule.Attribute, api);
            text.AppendLiteral(rule.Match switch { Match.AtLeast => " >= ", Match.Mask => " with the bits ", _ => " = " });
            if (rule.Match == Match.Mask)
                text.AppendFormatted(wanted[at], "X");
            else if (rule.Match == Match.Exact && wanted[at] >= FirstToken)
                text.AppendFormatted(wanted[at], api);
            else
                text.AppendFormatted(wanted[at]);
            text.AppendLiteral(wanted[at] == rule.Default ? " (the default)" : "");
        }
        ErrorLog.Write(text);
    }

    private bool IsBetter(IConfig config, IConfig other)
    {
        for (int at = 0; at < rules.Length; at++)
        {
            int sign = rules[at].Prefer switch
            {
                Prefer.Smaller => -1,
                Prefer.Larger => 1,
                Prefer.LargerIfWanted => wanted[at] > 0 ? 1 : -1,
                Prefer.LargerOnlyIfWanted => wanted[at] > 0 ? 1 : 0,
                _ => 0,
            };
            int lead = sign == 0 ? 0 : sign * ((config[rules[at].Attribute] ?? 0) - (other[rules[at].Attribute] ?? 0));
            if (lead != 0)
                return lead > 0;
        }
        return false;
    }
}
