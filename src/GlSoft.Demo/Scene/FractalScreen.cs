using GlSoft.Demo.Art;

namespace GlSoft.Demo.Scene;

/// <summary>A screen in a golden frame. The frame is painted once; the Julia set within it is a new sub-image in every frame.</summary>
internal sealed unsafe class FractalScreen
{
    private const int Width = 320, Height = 240, Frame = 6, Iterations = 64;
    private const int InnerWidth = Width - (2 * Frame), InnerHeight = Height - (2 * Frame);

    private readonly uint texture = Textures.Create(GL_TEXTURE_2D, hasMipmaps: false);
    private readonly uint[] picture = new uint[InnerWidth * InnerHeight];
    private readonly uint[] palette = Paint.Texels(1024, 1, at => new Vector4(Glow(at.X), 1));

    public FractalScreen() => Textures.Fill(GL_TEXTURE_2D, Width, Height, at =>
        Vector4.Lerp(new Vector4(0.45f, 0.27f, 0.12f, 1), new Vector4(1, 0.85f, 0.55f, 1), (at.Y + 1 - at.X) / 2));

    public void Update(float seconds)
    {
        var constant = new Vector2(-0.79f + (0.02f * Cos(seconds * 0.5f)), 0.165f + (0.025f * Sin((seconds * 0.7f) - 1.5f)));

        // The set is the same when turned half round.
        for (int at = 0; at < picture.Length / 2; at++)
        {
            var point = new Vector2((at % InnerWidth) - ((InnerWidth - 1) / 2f), (at / InnerWidth) - ((InnerHeight - 1) / 2f));
            picture[at] = picture[^(at + 1)] = palette[(int)(Escape(point * (3.2f / InnerWidth), constant) * (palette.Length - 1))];
        }
        glBindTexture(GL_TEXTURE_2D, texture);
        fixed (uint* texels = picture)
            glTexSubImage2D(GL_TEXTURE_2D, 0, Frame, Frame, InnerWidth, InnerHeight, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    }

    public void Draw()
    {
        glPushMatrix();
        glTranslatef(4.5f, 0.25f, -2.4f);
        glRotatef(-32, 0, 1, 0);
        glColor4f(1, 1, 1, 1);
        Textures.DrawQuad(GL_TEXTURE_2D, texture, new Vector2(-2, 0), new Vector2(2, 3), Vector2.One);
        glPopMatrix();
    }

    /// <summary>How long a point stays, from 0 to 1 without steps.</summary>
    private static float Escape(Vector2 z, Vector2 constant)
    {
        int steps = 0;
        for (; steps < Iterations && z.LengthSquared() < 64; steps++)
            z = new Vector2((z.X * z.X) - (z.Y * z.Y), 2 * z.X * z.Y) + constant;
        return steps == Iterations ? 1 : Math.Clamp((steps + 1 - Log2(Log2(z.LengthSquared()) / 6)) / Iterations, 0, 1);
    }

    private static Vector3 Glow(float t)
    {
        Vector3 color = Vector3.Lerp(new Vector3(0.01f, 0.02f, 0.09f), new Vector3(0.05f, 0.55f, 0.85f), Paint.Step(0.03f, 0.30f, t));
        color = Vector3.Lerp(color, new Vector3(0.95f, 0.98f, 0.90f), Paint.Step(0.25f, 0.55f, t));
        color = Vector3.Lerp(color, new Vector3(1, 0.55f, 0.10f), Paint.Step(0.50f, 0.80f, t));
        return Vector3.Lerp(color, new Vector3(0.35f, 0.04f, 0.20f), Paint.Step(0.75f, 1, t));
    }
}
