namespace GlSoft.Fuzz.Playing;

/// <summary>Reads all the state that the driver will answer for. It finds the queries by trying every constant once.</summary>
internal sealed unsafe class StateReader
{
    private const int Doubles = 16;

    private static readonly string[] Bindings = ["GL_TEXTURE_1D", "GL_TEXTURE_2D", "GL_TEXTURE_3D", "GL_TEXTURE_CUBE_MAP", "GL_TEXTURE_RECTANGLE"];

    private readonly Driver driver;
    private readonly List<(string Name, nint Function, long[] Arguments)> queries = [];

    /// <summary>Needs a current context, in which it leaves objects bound.</summary>
    public StateReader(Driver driver)
    {
        this.driver = driver;
        driver.Call("glBindBuffer", driver.Registry["GL_ARRAY_BUFFER"], 1);
        driver.Call("glBindRenderbufferEXT", driver.Registry["GL_RENDERBUFFER"], 1);
        driver.Call("glBindFramebufferEXT", driver.Registry["GL_FRAMEBUFFER"], 1);
        Discover("glGetDoublev", "");
        Discover("glGetPointerv", "");
        Discover("glGetTexParameterfv", Bindings);
        Discover("glGetTexLevelParameteriv", [.. Bindings.Select(target => target.Replace("MAP", "MAP_POSITIVE_Z") + " GL_ZERO"), "GL_TEXTURE_2D GL_ONE"]);
        Discover("glGetTexEnvfv", "GL_TEXTURE_ENV", "GL_TEXTURE_FILTER_CONTROL", "GL_POINT_SPRITE");
        Discover("glGetTexGenfv", "GL_S", "GL_Q");
        Discover("glGetLightfv", "GL_LIGHT0", "GL_LIGHT1");
        Discover("glGetMaterialfv", "GL_FRONT", "GL_BACK");
        Discover("glGetBufferParameteriv", "GL_ARRAY_BUFFER");
        Discover("glGetRenderbufferParameteriv", "GL_RENDERBUFFER");
        Discover("glGetFramebufferAttachmentParameteriv", "GL_FRAMEBUFFER GL_COLOR_ATTACHMENT0", "GL_FRAMEBUFFER GL_DEPTH_ATTACHMENT");
        Discover("glGetColorTableParameterfv", "GL_COLOR_TABLE", "GL_TEXTURE_2D");
        Discover("glGetConvolutionParameterfv", "GL_CONVOLUTION_2D", "GL_SEPARABLE_2D");
        Discover("glGetHistogramParameteriv", "GL_HISTOGRAM");
        Discover("glGetQueryiv", "GL_SAMPLES_PASSED");
        Discover("glGetVertexAttribfv", "GL_ONE");
    }

    /// <summary>A hash of each query's answer, and last of the picture.</summary>
    public int[] Read(GlContext context)
    {
        int[] hashes = new int[queries.Count + 1];
        Span<byte> answer = stackalloc byte[Doubles * sizeof(double)];
        for (int i = 0; i < queries.Count; i++)
        {
            answer.Clear();
            fixed (byte* values = answer)
                queries[i].Arguments[^1] = (long)values;
            Driver.Call(queries[i].Function, queries[i].Arguments);
            hashes[i] = Hash(answer);
        }
        driver.Call("glFinish");
        driver.TakeError();
        hashes[^1] = Hash(context.Picture);
        return hashes;
    }

    /// <summary>Names the first query whose answers differ, if any does.</summary>
    public string? FindChange(int[] before, int[] after) =>
        before.AsSpan().CommonPrefixLength(after) is var i && i < queries.Count ? queries[i].Name : i == queries.Count ? "the picture" : null;

    private static int Hash(ReadOnlySpan<byte> bytes)
    {
        var hash = default(HashCode);
        hash.AddBytes(bytes);
        return hash.ToHashCode();
    }

    /// <summary>The debug log, and the place of an assembly program's fault, are what an error is meant to change.</summary>
    private static bool ReportsErrors(string name) => name.Contains("LOGGED_MESSAGE") || name.Contains("ERROR_POSITION");

    private void Discover(string function, params string[] subjects)
    {
        double* answer = stackalloc double[Doubles];
        foreach (string subject in driver.Find(function) != 0 ? subjects : [])
        {
            long[] leading = [.. subject.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(name => driver.Registry[name])];
            foreach (long pname in driver.Registry.Constants.Where(pname => !ReportsErrors(driver.Registry.NameOf(pname)!)))
            {
                long[] arguments = [.. leading, pname, (long)answer];
                driver.Call(function, arguments);
                if (driver.TakeError() == 0)
                    queries.Add(($"{function} {subject} {driver.Registry.NameOf(pname)}", driver.Find(function), arguments));
            }
        }
    }
}
