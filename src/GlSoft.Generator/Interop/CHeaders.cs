using ClangSharp;
using ClangSharp.Interop;

namespace GlSoft.Generator.Interop;

/// <summary>C source as clang parsed it, with the system's headers.</summary>
internal sealed class CHeaders : IDisposable
{
    private const string FileName = "interop.c";

    /// <summary>MinGW's headers, less the intrinsics, which only gcc can read in gcc's version.</summary>
    private static readonly string[] WindowsArguments =
    [
        "--target=x86_64-w64-mingw32", "-nostdinc", "-isystem/usr/share/mingw-w64/include", "-DWIN32_LEAN_AND_MEAN",
        "-D_X86INTRIN_H_INCLUDED", "-D_EMMINTRIN_H_INCLUDED",
    ];

    private readonly CXIndex index = CXIndex.Create();
    private readonly TranslationUnit unit;

    public CHeaders(string source, bool forWindows = false)
    {
        // libclang comes without the compiler's own headers, such as stddef.h; gcc's serve.
        string[] arguments =
        [
            .. forWindows ? WindowsArguments : [],
            .. Directory.GetDirectories("/usr/lib/gcc/x86_64-linux-gnu").Select(gcc => $"-idirafter{gcc}/include"),
        ];
        using var file = CXUnsavedFile.Create(FileName, source);
        var handle = CXTranslationUnit.Parse(
            index, FileName, arguments, [file], CXTranslationUnit_Flags.CXTranslationUnit_DetailedPreprocessingRecord);
        unit = TranslationUnit.GetOrCreate(handle);
        if (handle.DiagnosticSet.Where(note => note.Severity >= CXDiagnosticSeverity.CXDiagnostic_Error).ToArray() is [var error, ..])
            throw new InvalidDataException(error.ToString());
    }

    public IEnumerable<T> All<T>()
        where T : Cursor => unit.TranslationUnitDecl.CursorChildren.OfType<T>();

    public T Find<T>(string name)
        where T : Cursor =>
        All<T>().LastOrDefault(cursor => cursor.Spelling == name) ?? throw new InvalidDataException($"no header declares {name}");

    /// <summary>A struct's definition, by its typedef or else its tag.</summary>
    public RecordDecl Struct(string name) =>
        (All<TypedefDecl>().LastOrDefault(alias => alias.Name == name)?.UnderlyingType.CanonicalType is RecordType record
            ? record.Decl
            : Find<RecordDecl>(name)).Definition ?? throw new InvalidDataException($"{name} is opaque");

    /// <summary>The names of a header's macros that stand for a value.</summary>
    public IEnumerable<string> MacrosOf(string header) => All<MacroDefinitionRecord>()
        .Where(macro => !macro.IsFunctionLike && FileOf(macro).EndsWith(header, StringComparison.Ordinal))
        .Where(macro => unit.Handle.Tokenize(macro.Extent).Length > 1)
        .Select(macro => macro.Name);

    public void Dispose()
    {
        unit.Dispose();
        index.Dispose();
    }

    private static string FileOf(Cursor cursor)
    {
        cursor.Location.GetFileLocation(out CXFile file, out _, out _, out _);
        return file.Name.ToString();
    }
}
