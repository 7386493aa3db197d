using GlSoft.Demo.Art;

namespace GlSoft.Demo.Scene;

/// <summary>The whole scene. It needs a current context with a depth buffer.</summary>
internal sealed unsafe class World
{
    private const int TitleHeight = 110, TitleWidth = (int)(TitleHeight * Wordmark.Aspect);
    private const float BallRadius = 0.36f;

    private static readonly Vector4[] BallColors =
        [new(0.90f, 0.12f, 0.16f, 1), new(0.05f, 0.62f, 0.68f, 1), new(0.98f, 0.68f, 0.10f, 1), new(0.30f, 0.30f, 0.92f, 1)];

    private readonly Surroundings surroundings = new();
    private readonly MarbleFloor floor = new();
    private readonly FractalScreen screen = new();
    private readonly uint knot = Meshes.Knot(), ball = Meshes.Sphere();
    private readonly uint title = Textures.Create(GL_TEXTURE_RECTANGLE_ARB, hasMipmaps: false);

    public World()
    {
        Textures.Fill(GL_TEXTURE_RECTANGLE_ARB, TitleWidth, TitleHeight, Wordmark.At);
        glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
        Vector4 white = Vector4.One;
        glMaterialfv(GL_FRONT, GL_SPECULAR, (float*)&white);
        glMaterialf(GL_FRONT, GL_SHININESS, 60);
        glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
        foreach (uint capability in (ReadOnlySpan<uint>)[GL_CULL_FACE, GL_NORMALIZE, GL_COLOR_MATERIAL, GL_LIGHT0, GL_LIGHT1])
            glEnable(capability);
    }

    /// <param name="width">Of the viewport.</param>
    /// <param name="height">Of the viewport.</param>
    /// <param name="seconds">The moment to show.</param>
    /// <param name="jitter">Moves the picture, in pixels.</param>
    public void Draw(int width, int height, float seconds, Vector2 jitter)
    {
        float bearing = 0.22f * Sin((seconds - 2.2f) * 0.25f), aspect = (float)width / height;
        var eye = new Vector3(9.5f * Sin(bearing), 2.0f, 9.5f * Cos(bearing));
        var view = Matrix4x4.CreateLookAt(eye, new Vector3(0.3f, 1.45f, 0), Vector3.UnitY);
        screen.Update(seconds);

        glViewport(0, 0, width, height);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        glMatrixMode(GL_PROJECTION);
        glLoadIdentity();
        glTranslatef(2 * jitter.X / width, 2 * jitter.Y / height, 0);
        glFrustum(-0.38 * aspect, 0.38 * aspect, -0.38, 0.38, 1, 400);
        glMatrixMode(GL_MODELVIEW);

        glFrontFace(GL_CW);
        DrawAboveFloor(Matrix4x4.CreateScale(1, -1, 1) * view, eye, seconds);
        glFrontFace(GL_CCW);
        DrawFloor(view, eye, seconds);
        glClear(GL_DEPTH_BUFFER_BIT);
        DrawAboveFloor(view, eye, seconds);
        DrawTitle(width, height);
    }

    private static Vector3 BallAt(int number, float seconds)
    {
        float angle = (seconds * 0.35f) + (number * Tau / BallColors.Length);
        return new Vector3(3.1f * Sin(angle), BallRadius, 3.1f * Cos(angle));
    }

    private static void SetLight(uint light, Vector3 direction, Vector3 color)
    {
        Vector4 position = new(direction, 0), intensity = new(color, 1);
        glLightfv(light, GL_POSITION, (float*)&position);
        glLightfv(light, GL_DIFFUSE, (float*)&intensity);
        glLightfv(light, GL_SPECULAR, (float*)&intensity);
    }

    private static void SetEmission(float brightness)
    {
        var emission = new Vector4(brightness);
        glMaterialfv(GL_FRONT, GL_EMISSION, (float*)&emission);
    }

    private void DrawAboveFloor(Matrix4x4 view, Vector3 eye, float seconds)
    {
        glLoadMatrixf((float*)&view);
        surroundings.DrawSky(eye);
        glEnable(GL_DEPTH_TEST);
        screen.Draw();
        SetLight(GL_LIGHT0, Landscape.Sun, new Vector3(1, 0.75f, 0.5f));
        SetLight(GL_LIGHT1, new Vector3(-0.4f, 0.8f, 0.6f), new Vector3(0.92f, 0.84f, 0.80f));
        glEnable(GL_LIGHTING);
        SetEmission(0.9f);
        surroundings.DrawReflecting(view, () => DrawKnot(seconds));
        SetEmission(0);
        DrawBalls(seconds, number => BallColors[number]);
        glDisable(GL_LIGHTING);

        // A second pass adds their glaze.
        glEnable(GL_BLEND);
        glDepthFunc(GL_EQUAL);
        surroundings.DrawReflecting(view, () => DrawBalls(seconds, _ => new Vector4(0.34f, 0.34f, 0.34f, 0.2f)));
        glDepthFunc(GL_LESS);
        glDisable(GL_BLEND);
        glDisable(GL_DEPTH_TEST);
    }

    private void DrawKnot(float seconds)
    {
        glPushMatrix();
        glTranslatef(0, 2.05f + (0.08f * Sin(seconds)), 0);
        glRotatef((seconds * 20) - 28, 0, 1, 0);
        glColor4f(1, 1, 1, 1);
        glCallList(knot);
        glPopMatrix();
    }

    private void DrawBalls(float seconds, Func<int, Vector4> colorOf)
    {
        for (int number = 0; number < BallColors.Length; number++)
        {
            (Vector3 at, Vector4 color) = (BallAt(number, seconds), colorOf(number));
            glPushMatrix();
            glTranslatef(at.X, at.Y, at.Z);
            glScalef(BallRadius, BallRadius, BallRadius);
            glColor4f(color.X, color.Y, color.Z, color.W);
            glCallList(ball);
            glPopMatrix();
        }
    }

    private void DrawFloor(Matrix4x4 view, Vector3 eye, float seconds)
    {
        glLoadMatrixf((float*)&view);
        glEnable(GL_BLEND);
        floor.Draw(eye);
        floor.DrawShadow(Vector3.Zero, 2.8f, 0.6f);
        for (int number = 0; number < BallColors.Length; number++)
            floor.DrawShadow(BallAt(number, seconds), 0.75f, 0.85f);
        glDisable(GL_BLEND);
    }

    /// <summary>A rectangle texture is addressed in texels, so it lands on the screen pixel for pixel.</summary>
    private void DrawTitle(int width, int height)
    {
        glMatrixMode(GL_PROJECTION);
        glLoadIdentity();
        glOrtho(0, width, 0, height, -1, 1);
        glMatrixMode(GL_MODELVIEW);
        glLoadIdentity();
        Vector2 size = new(TitleWidth, TitleHeight), corner = new(28, height - TitleHeight - 20);
        glEnable(GL_BLEND);
        glColor4f(1, 1, 1, 1);
        Textures.DrawQuad(GL_TEXTURE_RECTANGLE_ARB, title, corner, corner + size, size);
        glDisable(GL_BLEND);
    }
}
