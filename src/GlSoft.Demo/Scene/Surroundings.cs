using GlSoft.Demo.Art;

namespace GlSoft.Demo.Scene;

/// <summary>A cube map of all that lies around, which is both the sky and what metal reflects.</summary>
internal sealed unsafe class Surroundings
{
    private const int FaceSize = 1024;
    private const float SkyRadius = 300;

    private readonly uint cube = Textures.Create(GL_TEXTURE_CUBE_MAP, hasMipmaps: true);
    private readonly uint dome = Meshes.Dome();

    public Surroundings()
    {
        for (uint face = 0; face < 6; face++)
        {
            Textures.Fill(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, FaceSize, FaceSize, at =>
                new Vector4(Landscape.Around(Direction(face, (2 * at.X) - 1, (2 * at.Y) - 1)), 1));
        }
        for (uint coordinate = GL_S; coordinate <= GL_R; coordinate++)
            glTexGeni(coordinate, GL_TEXTURE_GEN_MODE, GL_REFLECTION_MAP);
    }

    public void DrawSky(Vector3 eye)
    {
        glEnable(GL_TEXTURE_CUBE_MAP);
        glBindTexture(GL_TEXTURE_CUBE_MAP, cube);
        glColor4f(1, 1, 1, 1);
        glPushMatrix();
        glTranslatef(eye.X, 0, eye.Z);
        glScalef(SkyRadius, SkyRadius, SkyRadius);
        glCallList(dome);
        glPopMatrix();
        glDisable(GL_TEXTURE_CUBE_MAP);
    }

    /// <summary>Reflections are generated in eye space; the texture matrix turns them back into the world's.</summary>
    public void DrawReflecting(Matrix4x4 view, Action draw)
    {
        Matrix4x4 toWorld = Matrix4x4.Transpose(view with { Translation = Vector3.Zero });
        ReadOnlySpan<uint> capabilities = [GL_TEXTURE_CUBE_MAP, GL_TEXTURE_GEN_S, GL_TEXTURE_GEN_T, GL_TEXTURE_GEN_R];
        SetTextureMatrix(toWorld);
        glBindTexture(GL_TEXTURE_CUBE_MAP, cube);
        foreach (uint capability in capabilities)
            glEnable(capability);
        draw();
        foreach (uint capability in capabilities)
            glDisable(capability);
        SetTextureMatrix(Matrix4x4.Identity);
    }

    private static void SetTextureMatrix(Matrix4x4 matrix)
    {
        glMatrixMode(GL_TEXTURE);
        glLoadMatrixf((float*)&matrix);
        glMatrixMode(GL_MODELVIEW);
    }

    /// <summary>The inverse of the table that selects a cube map's face.</summary>
    private static Vector3 Direction(uint face, float s, float t) => face switch
    {
        0 => new(1, -t, -s),
        1 => new(-1, -t, s),
        2 => new(s, 1, t),
        3 => new(s, -1, -t),
        4 => new(s, -t, 1),
        _ => new(-s, -t, -1),
    };
}
