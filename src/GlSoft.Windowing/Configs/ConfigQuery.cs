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
internal readonly record struct ConfigRule(int Attribute, int Default, Match Match, Prefer Prefer = Prefer.Neither);

/// <summary>What a program wants of a config, under one API's rules.</summary>
internal sealed class ConfigQuery
{
    /// <summary>The same in GLX and EGL.</summary>
    public const int DontCare = -1;

    private readonly ConfigRule[] rules;
    private readonly int[] wanted;

    public ConfigQuery(ConfigRule[] rules)
    {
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

    /// <summary>The configs that match, best first. Equal ones keep their order.</summary>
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
        return chosen;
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
            int want = wanted[at], have = config[rules[at].Attribute] ?? 0;
            bool matches = want == DontCare || rules[at].Match switch
            {
                Match.Exact => have == want,
                Match.AtLeast => have >= want,
                Match.Mask => (have & want) == want,
                _ => true,
            };
            if (!matches)
                return false;
        }
        return true;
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
