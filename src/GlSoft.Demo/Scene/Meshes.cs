namespace GlSoft.Demo.Scene;

/// <summary>Shapes, as display lists.</summary>
internal static class Meshes
{
    public static uint Sphere() => Record(() => Grid(48, 24, (u, v) =>
    {
        Vector3 point = OnSphere(u, (2 * v) - 1);
        glNormal3f(point.X, point.Y, point.Z);
        return point;
    }));

    /// <summary>The upper half of a unit sphere, seen from within, whose texture coordinates are directions.</summary>
    public static uint Dome() => Record(() => Grid(24, 6, (u, v) =>
    {
        Vector3 point = OnSphere(-u, v);

        // A little above the horizon, so that filtering takes in nothing from below it.
        glTexCoord3f(point.X, point.Y + 0.002f, point.Z);
        return point;
    }));

    /// <summary>A tube along a knot that winds twice round a ring's axis and three times through its hole.</summary>
    public static uint Knot() => Record(() => Grid(240, 40, (u, v) =>
    {
        static Vector3 Spine(float t) => new Vector3((2 + Cos(3 * t)) * Sin(2 * t), (2 + Cos(3 * t)) * Cos(2 * t), Sin(3 * t) * 1.3f) / 2;

        Vector3 center = Spine(u * Tau), along = Spine((u * Tau) + 0.01f) - Spine((u * Tau) - 0.01f);
        var side = Vector3.Normalize(Vector3.Cross(along, Vector3.UnitZ));
        Vector3 normal = (side * Cos(v * Tau)) + (Vector3.Normalize(Vector3.Cross(side, along)) * Sin(v * Tau));
        glNormal3f(normal.X, normal.Y, normal.Z);
        return center + (normal * 0.33f);
    }));

    /// <summary>Draws quads over a unit square. The function sets a vertex's other attributes, and returns its position.</summary>
    public static void Grid(int columns, int rows, Func<float, float, Vector3> vertexAt)
    {
        for (int row = 0; row < rows; row++)
        {
            glBegin(GL_QUAD_STRIP);
            for (int at = 0; at < 2 * (columns + 1); at++)
            {
                Vector3 position = vertexAt((float)(at / 2) / columns, (float)(row + 1 - (at % 2)) / rows);
                glVertex3f(position.X, position.Y, position.Z);
            }
            glEnd();
        }
    }

    private static Vector3 OnSphere(float turns, float height) =>
        new(Cos(height * PI / 2) * Sin(turns * Tau), Sin(height * PI / 2), Cos(height * PI / 2) * Cos(turns * Tau));

    private static uint Record(Action draw)
    {
        uint list = glGenLists(1);
        glNewList(list, GL_COMPILE);
        draw();
        glEndList();
        return list;
    }
}
