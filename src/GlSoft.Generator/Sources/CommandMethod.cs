using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GlSoft.Generator.Sources;

/// <summary>A parameter as the source spells it.</summary>
internal sealed record MethodParameter(string Name, string Type)
{
    public bool IsPointer => Type.EndsWith('*');
}

/// <summary>
/// A public static method of the driver. Only its syntax is read, so the driver need not compile for the generator to run.
/// </summary>
internal sealed class CommandMethod(ClassDeclarationSyntax owner, MethodDeclarationSyntax method)
{
    public string Name => method.Identifier.Text;

    public string Class => owner.Identifier.Text;

    public string Namespace => owner.Ancestors().OfType<BaseNamespaceDeclarationSyntax>().Single().Name.ToString();

    public string FullName => $"{Namespace}.{Class}.{Name}";

    public string Result => method.ReturnType.ToString();

    public IReadOnlyList<MethodParameter> Parameters { get; } =
        [.. method.ParameterList.Parameters.Select(
            parameter => new MethodParameter(parameter.Identifier.Text, parameter.Type!.ToString()))];

    /// <summary>The using directives of its file.</summary>
    public IEnumerable<string> Usings => owner.SyntaxTree.GetCompilationUnitRoot().Usings.Select(directive => directive.ToString());

    /// <summary>Those of every class below the folder whose name ends so.</summary>
    public static List<CommandMethod> FindAll(string folder, string classSuffix) =>
    [
        .. from path in Directory.GetFiles(folder, $"*{classSuffix}.cs", SearchOption.AllDirectories).Order(StringComparer.Ordinal)
           from owner in CSharpSyntaxTree.ParseText(File.ReadAllText(path)).GetRoot().DescendantNodes().OfType<ClassDeclarationSyntax>()
           where owner.Identifier.Text.EndsWith(classSuffix, StringComparison.Ordinal)
           from method in owner.Members.OfType<MethodDeclarationSyntax>()
           where method.Modifiers.Any(SyntaxKind.PublicKeyword) && method.Modifiers.Any(SyntaxKind.StaticKeyword)
           select new CommandMethod(owner, method),
    ];

    public bool HasSibling(string name) => owner.Members.OfType<MethodDeclarationSyntax>().Any(other => other.Identifier.Text == name);

    /// <summary>The source text of each argument of an attribute.</summary>
    public IEnumerable<string> ArgumentsOf(string attribute) =>
        from list in method.AttributeLists
        from applied in list.Attributes
        where applied.Name.ToString() == attribute
        from argument in applied.ArgumentList!.Arguments
        select argument.ToString();
}
