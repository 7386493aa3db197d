using GlSoft.Demo.Art;

namespace GlSoft.Demo.Scene;

/// <summary>A mipmapped floor that is blended over the mirrored scene, ever more thinly toward the horizon.</summary>
internal sealed class MarbleFloor
{
    private const float Radius = 250;

    private readonly uint marble, shadow;

    public MarbleFloor()
    {
        marble = Textures.Create(GL_TEXTURE_2D, hasMipmaps: true);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_REPEAT);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_REPEAT);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, 4);
        Textures.Fill(GL_TEXTURE_2D, 1024, 1024, at => new Vector4(Landscape.Marble(at), 1));
        shadow = Textures.Create(GL_TEXTURE_2D, hasMipmaps: false);
        Textures.Fill(GL_TEXTURE_2D, 64, 64, at => Vector4.UnitW * Pow(Paint.Step(0.5f, 0, Vector2.Distance(at, new Vector2(0.5f))), 1.5f));
    }

    /// <summary>Rings around the eye, since the angle that the floor is seen at is the same all along each.</summary>
    public void Draw(Vector3 eye)
    {
        glEnable(GL_TEXTURE_2D);
        glBindTexture(GL_TEXTURE_2D, marble);
        Meshes.Grid(48, 24, (turn, outward) =>
        {
            float radius = Radius * Pow(outward, 4), opacity = Landscape.Opacity(eye.Y / Sqrt((radius * radius) + (eye.Y * eye.Y)));
            var point = new Vector3(eye.X + (radius * Cos(turn * Tau)), 0, eye.Z + (radius * Sin(turn * Tau)));
            glColor4f(opacity, opacity, opacity, opacity);
            glTexCoord3f((point.X + point.Z) * 0.707f / Landscape.TilePeriod, (point.X - point.Z) * 0.707f / Landscape.TilePeriod, 0);
            return point;
        });
        glDisable(GL_TEXTURE_2D);
    }

    public void DrawShadow(Vector3 below, float radius, float darkness)
    {
        glPushMatrix();
        glTranslatef(below.X, 0, below.Z);
        glRotatef(-90, 1, 0, 0);
        glColor4f(0, 0, 0, darkness);
        Textures.DrawQuad(GL_TEXTURE_2D, shadow, new Vector2(-radius), new Vector2(radius), Vector2.One);
        glPopMatrix();
    }
}
