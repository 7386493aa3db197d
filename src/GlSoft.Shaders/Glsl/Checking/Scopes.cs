using GlSoft.Shaders.Glsl.BuiltIns;
using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Language;
using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Checking;

/// <summary>
/// The symbol table: the names that are visible at the parser's place (GLSL 1.20, section 4.2). One dictionary holds the innermost
/// meaning of every name, and each meaning links to the one that it shadows, so a look-up does not depend on the depth.
/// </summary>
internal sealed class Scopes(TranslationUnit unit)
{
    private readonly Dictionary<string, Symbol?> innermost = [];

    /// <summary>The symbols of all open scopes, with the latest on top.</summary>
    private readonly Stack<Symbol> declared = new();

    /// <summary>How many scopes are open besides the global one.</summary>
    public int Depth { get; private set; }

    public bool IsGlobal => Depth == 0;

    /// <summary>In GLSL 1.10, a variable does not hide a function of the same name, nor a function a variable.</summary>
    private bool HasSeparateFunctionNames => unit.Dialect.Has(Features.SeparateFunctionNames);

    public void Open() => Depth++;

    public void Close()
    {
        while (declared.TryPeek(out Symbol? symbol) && symbol.Depth == Depth)
        {
            innermost[symbol.Name] = symbol.Shadowed;
            declared.Pop();
        }
        Depth--;
    }

    public void CloseDownTo(int depth)
    {
        while (Depth > depth)
            Close();
    }

    public bool IsDeclared(string name) => innermost.GetValueOrDefault(name) != null;

    public GlslType? FindStructure(string name) =>
        BuiltInVariables.IsReservedName(name) ? BuiltInState.FindStructure(name) : innermost.GetValueOrDefault(name)?.Structure;

    public Variable? FindVariable(string name)
    {
        Symbol? symbol = innermost.GetValueOrDefault(name);
        while (symbol is { Variable: null, Structure: null } && HasSeparateFunctionNames)
            symbol = symbol.Shadowed;
        return symbol != null ? symbol.Variable : ImportBuiltIn(name);
    }

    /// <summary>Returns what a call of this name refers to, or null if that is left to the built-in functions.</summary>
    public Symbol? FindCallee(string name)
    {
        Symbol? symbol = innermost.GetValueOrDefault(name);
        while (symbol is { Functions: null, Structure: null } && HasSeparateFunctionNames)
            symbol = symbol.Shadowed;
        return symbol;
    }

    /// <summary>Returns the variable that a declaration of this name would declare a second time.</summary>
    public Variable? FindInCurrentScope(string name)
    {
        if (!IsDeclared(name))
            ImportBuiltIn(name);
        Symbol? symbol = innermost.GetValueOrDefault(name);
        return symbol?.Depth == Depth ? symbol.Variable : null;
    }

    public void Add(Variable variable)
    {
        Symbol symbol = SymbolInCurrentScope(variable.Name, variable.Position);
        if (symbol.Variable != null || (symbol.Functions != null && !HasSeparateFunctionNames))
            throw AlreadyDeclared(variable.Name, variable.Position);
        symbol.Variable = variable;
    }

    public void Add(GlslType structure, Position position)
    {
        Symbol symbol = SymbolInCurrentScope(structure.Name, position);
        if (symbol.Variable != null || symbol.Functions != null)
            throw AlreadyDeclared(structure.Name, position);
        symbol.Structure = structure;
    }

    public void Add(Function function, Position position)
    {
        Symbol symbol = SymbolInCurrentScope(function.Name, position);
        if (symbol.Variable != null && !HasSeparateFunctionNames)
            throw AlreadyDeclared(function.Name, position);

        // A prototype inside a function does not hide the overloads outside it.
        symbol.Functions ??= [.. symbol.Shadowed?.Functions ?? []];
        if (!symbol.Functions.Contains(function))
            symbol.Functions.Add(function);
        if (symbol.Functions.Count > GlslLimits.Overloads)
            throw position.Error($"'{function.Name}' has more than {GlslLimits.Overloads} overloads");
    }

    private static GlslException AlreadyDeclared(string name, Position position) =>
        position.Error($"'{name}' is already declared in this scope");

    /// <summary>A built-in variable joins the global scope when it is first named, so the unused ones cost nothing.</summary>
    private Variable? ImportBuiltIn(string name)
    {
        if (BuiltInVariables.Create(name, unit.Dialect.Stage) is not { } variable)
            return null;
        innermost[name] = new Symbol(name, depth: 0, shadowed: null) { Variable = variable };
        if (variable.IsGlobal)
            unit.Globals.Add(variable);
        return variable;
    }

    /// <summary>Finds or makes the symbol that a new declaration goes into.</summary>
    private Symbol SymbolInCurrentScope(string name, Position position)
    {
        if (BuiltInVariables.IsReservedName(name))
            throw position.Error($"'{name}' cannot be declared: names that start with 'gl_' are reserved");
        Symbol? visible = innermost.GetValueOrDefault(name);
        if (visible?.Depth == Depth)
            return visible.Structure == null ? visible : throw AlreadyDeclared(name, position);

        var symbol = new Symbol(name, Depth, visible);
        declared.Push(symbol);
        innermost[name] = symbol;
        return symbol;
    }
}
