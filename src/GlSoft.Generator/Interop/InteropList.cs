namespace GlSoft.Generator.Interop;

/// <summary>
/// What one generated class takes from C headers. Each line of a list is a keyword and its words:
/// <code>
/// class NAMESPACE.NAME         where the declarations go
/// folder PATH                  the project's folder, unless that is src/ and the namespace's first two parts
/// windows                      the headers are Windows', and the result serves both its pointer sizes
/// define MACRO...
/// include HEADER...
/// library FILE                 holds the functions listed after it
///                              or, written METHOD(), gives their addresses by name
/// function NAME...
/// brief NAME...                listed functions that are called as cheaply as from C, and hold up the collector meanwhile
/// struct NAME...               whole structs; a pointer to one that is not listed becomes an nint
/// part NAME FIELD...           a few fields of a struct, at their offsets
/// constant NAME...             macros and enumerators
/// constants-of HEADER PREFIX   each macro of that header that starts so
/// </code>
/// </summary>
internal sealed class InteropList
{
    private static readonly string[] Keywords =
        ["class", "folder", "windows", "define", "include", "library", "function", "brief", "struct", "part", "constant", "constants-of"];

    private readonly string[][] lines;

    public InteropList(string path)
    {
        Name = Path.GetFileName(path);
        lines = [.. File.ReadLines(path)
            .Select(line => line.Split('#')[0].Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Where(words => words.Length > 0)];
        if (lines.FirstOrDefault(words => !Keywords.Contains(words[0])) is { } unknown)
            throw new InvalidDataException($"{Name}: '{unknown[0]}' is no keyword");
    }

    public string Name { get; }

    public bool IsForWindows => Lines("windows").Any();

    public string Namespace => QualifiedClass[..QualifiedClass.LastIndexOf('.')];

    public string Class => QualifiedClass[(Namespace.Length + 1)..];

    public IEnumerable<(string Library, string Name)> Functions
    {
        get
        {
            string library = "";
            foreach (string[] words in lines)
            {
                library = words[0] == "library" ? words[1] : library;
                foreach (string name in words[0] == "function" ? words[1..] : [])
                    yield return (library, name);
            }
        }
    }

    private string QualifiedClass => Words("class").Single();

    public IEnumerable<string[]> Lines(string keyword) => lines.Where(words => words[0] == keyword).Select(words => words[1..]);

    public IEnumerable<string> Words(string keyword) => Lines(keyword).SelectMany(words => words);
}
