namespace GlSoft.Fuzz.Playing;

/// <summary>Reads all the state that the driver will answer for. It finds the queries by trying every constant once.</summary>
internal sealed unsafe class StateReader
{
    private const int Doubles = 16, LongestSide = 64;

    private static readonly string[] Bindings =
        ["GL_TEXTURE_1D", "GL_TEXTURE_2D", "GL_TEXTURE_3D", "GL_TEXTURE_CUBE_MAP", "GL_TEXTURE_RECTANGLE"];

    private static readonly string[] Buffers = ["ARRAY", "ELEMENT_ARRAY", "PIXEL_PACK", "PIXEL_UNPACK"];
    private static readonly string[] Contents = ["the picture", "the bound 2D texture's texels", "a bound buffer's contents"];

    private readonly byte[] scratch = new byte[4 * LongestSide * LongestSide];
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
        Discover(
            "glGetTexLevelParameteriv",
            [.. Bindings.Select(target => target.Replace("MAP", "MAP_POSITIVE_Z") + " GL_ZERO"), "GL_TEXTURE_2D GL_ONE"]);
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
        Discover("glGetQueryiv", "GL_SAMPLES_PASSED", "GL_ANY_SAMPLES_PASSED", "GL_TIME_ELAPSED");
        Discover("glGetVertexAttribfv", "GL_ONE");
    }

    /// <summary>A hash of each query's answer, and then of each of <see cref="Contents"/>.</summary>
    public int[] Read(GlContext context)
    {
        int[] hashes = new int[queries.Count];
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
        hashes = [.. hashes, Hash(context.Picture), HashTexels(), Buffers.Aggregate(0, (hash, name) => (31 * hash) + HashBuffer(name))];
        driver.TakeError();
        return hashes;
    }

    /// <summary>Names the first query whose answers differ, if any does.</summary>
    public string? FindChange(int[] before, int[] after) =>
        queries.Select(query => query.Name).Concat(Contents).ElementAtOrDefault(before.AsSpan().CommonPrefixLength(after));

    private static int Hash(ReadOnlySpan<byte> bytes)
    {
        var hash = default(HashCode);
        hash.AddBytes(bytes);
        return hash.ToHashCode();
    }

    /// <summary>The debug log, and the place of an assembly program's fault, are what an error is meant to change; time passes.</summary>
    private static bool MayChange(string name) =>
        name.Contains("LOGGED_MESSAGE") || name.Contains("ERROR_POSITION") || name == "GL_TIMESTAMP";

    /// <summary>Only of a small image, and while the storage modes cannot send it anywhere else.</summary>
    private int HashTexels()
    {
        long target = driver.Registry["GL_TEXTURE_2D"];
        long Side(string name) => driver.Ask("glGetTexLevelParameteriv", target, 0, driver.Registry["GL_TEXTURE_" + name]);
        string[] modes = ["GL_PACK_ROW_LENGTH", "GL_PACK_SKIP_ROWS", "GL_PACK_SKIP_PIXELS", "GL_PIXEL_PACK_BUFFER_BINDING"];
        if (Math.Max(Side("WIDTH"), Side("HEIGHT")) > LongestSide || modes.Any(mode => driver.Integer(mode) != 0))
            return 0;
        return HashOutput("glGetTexImage", target, 0, driver.Registry["GL_RGBA"], driver.Registry["GL_UNSIGNED_BYTE"]);
    }

    private int HashBuffer(string name)
    {
        long target = driver.Registry[$"GL_{name}_BUFFER"];
        long size = driver.Ask("glGetBufferParameteriv", target, driver.Registry["GL_BUFFER_SIZE"]);
        return size == 0 ? 0 : HashOutput("glGetBufferSubData", target, 0, Math.Min(size, scratch.Length));
    }

    private int HashOutput(string function, params ReadOnlySpan<long> arguments)
    {
        Array.Clear(scratch);
        fixed (byte* output = scratch)
            driver.Call(function, [.. arguments, (long)output]);
        return Hash(scratch);
    }

    private void Discover(string function, params string[] subjects)
    {
        double* answer = stackalloc double[Doubles];
        foreach (string subject in driver.Find(function) != 0 ? subjects : [])
        {
            long[] leading = [.. subject.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(name => driver.Registry[name])];
            foreach (long pname in driver.Registry.Constants.Where(pname => !MayChange(driver.Registry.NameOf(pname)!)))
            {
                long[] arguments = [.. leading, pname, (long)answer];
                driver.Call(function, arguments);
                if (driver.TakeError() == 0)
                    queries.Add(($"{function} {subject} {driver.Registry.NameOf(pname)}", driver.Find(function), arguments));
            }
        }
    }
}
