using System.Text.Json;
using GlSoft.Configuration;
using GlSoft.OpenGL;
using GlSoft.OpenGL.Contexts;
using GlSoft.Pixels.Images;

namespace GlSoft.Cli;

/// <summary>glsoft info.</summary>
internal static class DriverReport
{
    private static readonly (string Name, GLenum Query)[] Limits =
    [
        ("max_texture_size", GL_MAX_TEXTURE_SIZE),
        ("max_3d_texture_size", GL_MAX_3D_TEXTURE_SIZE),
        ("max_cube_map_texture_size", GL_MAX_CUBE_MAP_TEXTURE_SIZE),
        ("max_rectangle_texture_size", GL_MAX_RECTANGLE_TEXTURE_SIZE),
        ("max_texture_units", GL_MAX_TEXTURE_UNITS),
        ("max_texture_image_units", GL_MAX_TEXTURE_IMAGE_UNITS),
        ("max_vertex_attribs", GL_MAX_VERTEX_ATTRIBS),
        ("max_draw_buffers", GL_MAX_DRAW_BUFFERS),
        ("max_renderbuffer_size", GL_MAX_RENDERBUFFER_SIZE),
        ("max_viewport_dims", GL_MAX_VIEWPORT_DIMS),
        ("max_lights", GL_MAX_LIGHTS),
        ("max_clip_planes", GL_MAX_CLIP_PLANES),
        ("max_list_nesting", GL_MAX_LIST_NESTING),
    ];

    /// <summary>Returns the exit code, which is 0 only if the test picture is right.</summary>
    public static int Print(bool asJson, string? picturePath)
    {
        if (picturePath == "")
            throw new UserException("--picture needs a file's name");
        var driver = new LoadedDriver();
        Image picture = driver.DrawTestPicture(out bool isRight);
        if (picturePath != null)
            File.WriteAllBytes(picturePath, Png.Encode(picture));

        string renderer = driver.Text(GL_RENDERER);
        (string Name, object Value)[] facts =
        [
            ("version", driver.Text(GL_VERSION)),
            ("renderer", renderer),
            ("cpu", renderer.Contains("256-bit", StringComparison.Ordinal) ? "AVX2" : "SSE2"),
            ("threads", Settings.Threads),
            ("test_picture", isRight ? "right" : "wrong"),
            .. from limit in Limits let value = driver.Integer(limit.Query) where value != null select (limit.Name, (object)value),
        ];
        string[] extensions = driver.Text(GL_EXTENSIONS).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        if (asJson)
            PrintJson(facts, extensions);
        else
            PrintText(facts, extensions);
        return isRight ? 0 : 1;
    }

    private static void PrintText((string Name, object Value)[] facts, string[] extensions)
    {
        foreach ((string name, object value) in facts)
            Console.WriteLine($"{name.Replace('_', ' ') + ":",-30}{value}");
        Console.WriteLine($"extensions:\n    {string.Join("\n    ", extensions)}");
    }

    private static void PrintJson((string Name, object Value)[] facts, string[] extensions)
    {
        using Stream output = Console.OpenStandardOutput();
        using (var json = new Utf8JsonWriter(output, new JsonWriterOptions { Indented = true }))
        {
            json.WriteStartObject();
            foreach ((string name, object value) in facts)
            {
                if (value is int number)
                    json.WriteNumber(name, number);
                else
                    json.WriteString(name, (string)value);
            }
            json.WriteStartArray("extensions");
            Array.ForEach(extensions, json.WriteStringValue);
            json.WriteEndArray();
            json.WriteEndObject();
        }
        output.Write("\n"u8);
    }
}
