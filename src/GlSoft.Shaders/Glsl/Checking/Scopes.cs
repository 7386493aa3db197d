using GlSoft.Shaders.Glsl.BuiltIns;
using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Checking;

/// <summary>What a name means in one scope. In GLSL 1.10 it can mean both a variable and functions.</summary>
internal sealed class Symbol(string name, int level, Symbol? hidden)
{
    public string Name { get; } = name;

    public int Level { get; } = level;

    /// <summary>What the name means further out.</summary>
    public Symbol? Hidden { get; } = hidden;

    public Variable? Variable { get; set; }

    public GlslType? Structure { get; set; }

    public List<Function>? Functions { get; set; }
}

/// <summary>The names that are visible at the parser's place (GLSL 1.20, section 4.2).</summary>
internal sealed class Scopes(Unit unit)
{
    private readonly Dictionary<string, Symbol?> innermost = [];
    private readonly Stack<Symbol> declared = new();

    /// <summary>How many scopes are open, besides the global one.</summary>
    public int Level { get; private set; }

    public bool IsGlobal => Level == 0;

    public void Open() => Level++;

    public void Close()
    {
        while (declared.TryPeek(out Symbol? symbol) && symbol.Level == Level)
            innermost[declared.Pop().Name] = symbol.Hidden;
        Level--;
    }

    public void CloseDownTo(int level)
    {
        while (Level > level)
            Close();
    }

    public GlslType? FindStructure(string name) =>
        Names.IsBuiltIn(name) ? BuiltInState.FindStructure(name) : innermost.GetValueOrDefault(name)?.Structure;

    public Variable? FindVariable(string name)
    {
        Symbol? symbol = innermost.GetValueOrDefault(name);
        while (!unit.Dialect.Is120 && symbol is { Variable: null, Structure: null })
            symbol = symbol.Hidden;
        return symbol != null ? symbol.Variable : ImportBuiltIn(name);
    }

    /// <summary>What a call of this name refers to. Null leaves it to the built-in functions.</summary>
    public Symbol? FindCallee(string name)
    {
        Symbol? symbol = innermost.GetValueOrDefault(name);
        while (!unit.Dialect.Is120 && symbol is { Functions: null, Structure: null })
            symbol = symbol.Hidden;
        return symbol;
    }

    /// <summary>The variable that a declaration of this name would declare again.</summary>
    public Variable? FindInThisScope(string name) =>
        FindVariable(name) is { } variable && innermost[name]!.Level == Level && innermost[name]!.Variable == variable ? variable : null;

    public void Add(Variable variable)
    {
        Symbol symbol = Claim(variable.Name, variable.Position);
        if (symbol.Variable != null || (symbol.Functions != null && unit.Dialect.Is120))
            throw Redeclared(variable.Name, variable.Position);
        symbol.Variable = variable;
    }

    public void Add(GlslType structure, Position position)
    {
        Symbol symbol = Claim(structure.Name, position);
        if (symbol.Variable != null || symbol.Functions != null)
            throw Redeclared(structure.Name, position);
        symbol.Structure = structure;
    }

    public void Add(Function function, Position position)
    {
        Symbol symbol = Claim(function.Name, position);
        if (symbol.Variable != null && unit.Dialect.Is120)
            throw Redeclared(function.Name, position);

        // A prototype inside a function, which only GLSL 1.10 allows, hides no overloads.
        symbol.Functions ??= [.. symbol.Hidden?.Functions ?? []];
        if (!symbol.Functions.Contains(function))
            symbol.Functions.Add(function);
        if (symbol.Functions.Count > GlslLimits.Overloads)
            throw position.Error($"'{function.Name}' has more than {GlslLimits.Overloads} overloads");
    }

    private static GlslException Redeclared(string name, Position position) =>
        position.Error($"'{name}' is already declared in this scope");

    /// <summary>Built-in variables join the global scope when first named, so those that a shader does not use cost nothing.</summary>
    private Variable? ImportBuiltIn(string name)
    {
        if (!Names.IsBuiltIn(name) || BuiltInVariables.Create(name, unit.Dialect) is not { } variable)
            return null;
        innermost[name] = new Symbol(name, 0, null) { Variable = variable };
        if (variable.IsGlobal)
            unit.Globals.Add(variable);
        return variable;
    }

    private Symbol Claim(string name, Position position)
    {
        if (Names.IsBuiltIn(name))
            throw position.Error($"'{name}' cannot be declared: names that start with 'gl_' are reserved");
        Symbol? visible = innermost.GetValueOrDefault(name);
        if (visible?.Level == Level)
            return visible.Structure == null ? visible : throw Redeclared(name, position);
        var symbol = new Symbol(name, Level, visible);
        declared.Push(symbol);
        return innermost[name] = symbol;
    }
}
