using GlSoft.OpenGL.Contexts;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Textures.Objects;

/// <summary>Texture names and bindings (section 3.8.12, EXT_texture_object), and the choice of unit.</summary>
public static unsafe class TextureObjectCommands
{
    public static void ActiveTexture(Context gl, GLenum texture)
    {
        if (texture - GL_TEXTURE0 < gl.Capabilities.Limits.TextureUnits)
            gl.Textures.Activate((int)(texture - GL_TEXTURE0));
        else
            gl.Fail(GL_INVALID_ENUM, $"{texture} is not one of the {gl.Capabilities.Limits.TextureUnits} texture units");
    }

    public static void GenTextures(Context gl, int n, uint* textures) => gl.Textures.Names.Generate(NameArguments.Check(gl, n, textures));

    public static bool IsTexture(Context gl, uint texture) => gl.Textures.Names.Find(texture) != null;

    public static void BindTexture(Context gl, GLenum target, uint name)
    {
        TextureState textures = gl.Textures;
        if (TextureTarget.Of(target) is not { IsBinding: true, Shape: var shape })
        {
            gl.Fail(GL_INVALID_ENUM, $"target {target} is not a texture binding");
            return;
        }
        if (!NameArguments.CheckGenerated(gl, textures.Names, name))
            return;
        Texture texture = name == 0 ? textures.Defaults[(int)shape] : textures.Names.Find(name) ?? Create(gl, name, shape);
        if (texture.Shape != shape)
        {
            gl.Fail(GL_INVALID_OPERATION, $"texture {name} was first bound to another target than {target}");
        }
        else if (texture != textures.Bound(shape))
        {
            gl.FlushVertices();
            textures.Bind(textures.Active, texture);
        }
    }

    public static void DeleteTextures(Context gl, int n, uint* textures)
    {
        foreach (uint name in NameArguments.Check(gl, n, textures))
        {
            lock (gl.Shared.Lock)
            {
                if (gl.Textures.Names.Find(name) is { } texture)
                    Unbind(gl, texture);
                gl.Textures.Names.Delete(name);
            }
        }
    }

    public static void PrioritizeTextures(Context gl, int n, uint* textures, float* priorities)
    {
        if (!CheckCount(gl, n) || textures == null || priorities == null)
            return;
        for (int i = 0; i < n; i++)
        {
            if (gl.Textures.Names.Find(textures[i]) is { } texture)
                texture.SetParameters(texture.Parameters with { Priority = Clamp.ToUnit(priorities[i]) });
        }
    }

    /// <summary>Every texture is resident, so <paramref name="residences"/> is never written.</summary>
    public static bool AreTexturesResident(Context gl, int n, uint* textures, bool* residences)
    {
        _ = residences;
        if (!CheckCount(gl, n))
            return false;
        for (int i = 0; i < n; i++)
        {
            if (textures == null || !IsTexture(gl, textures[i]))
                return gl.Refuse(GL_INVALID_VALUE, $"{(textures == null ? 0 : textures[i])} is not a texture's name");
        }
        return true;
    }

    private static bool CheckCount(Context gl, int n) => n >= 0 || gl.Refuse(GL_INVALID_VALUE, $"n {n} is negative");

    private static Texture Create(Context gl, uint name, TextureShape shape)
    {
        lock (gl.Shared.Lock)
        {
            if (gl.Textures.Names.Find(name) is { } madeByAnotherThread)
                return madeByAnotherThread;
            var texture = new Texture(gl.Shared, name, shape);
            gl.Textures.Names.Add(texture);
            return texture;
        }
    }

    /// <summary>Other contexts keep their bindings, and so the object, until they bind something else.</summary>
    private static void Unbind(Context gl, Texture texture)
    {
        TextureState textures = gl.Textures;
        gl.Framebuffers.Detach(texture);
        textures.Withdraw(texture);
        foreach (TextureUnit unit in textures.Units)
        {
            if (unit.Bound[(int)texture.Shape] == texture)
                textures.Bind(unit, textures.Defaults[(int)texture.Shape]);
        }
    }
}
