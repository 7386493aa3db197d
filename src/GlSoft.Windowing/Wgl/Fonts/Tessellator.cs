using System.Numerics;
using System.Runtime.InteropServices;
using static GlSoft.Windowing.Wgl.Win32;

namespace GlSoft.Windowing.Wgl.Fonts;

/// <summary>Fills contours with triangles, by the tessellator of glu32.dll, which every Windows has. It is loaded on first use.</summary>
internal sealed unsafe class Tessellator
{
    /// <summary>GLU knows a point by its place here, counted from 1.</summary>
    private readonly List<Vector2> points = [];
    private readonly List<Vector2> triangles = [];
    private bool ranOutOfMemory;

    /// <summary>Three corners for each triangle, counter-clockwise.</summary>
    public static List<Vector2> Triangulate(List<List<Vector2>> contours)
    {
        var work = new Tessellator();
        contours.ForEach(work.points.AddRange);
        using var handle = new GCHandle<Tessellator>(work);
        nint tessellator = gluNewTess();
        if (tessellator == 0)
            throw new InsufficientMemoryException();

        gluTessCallback(tessellator, GLU_TESS_VERTEX_DATA, (nint)(delegate* unmanaged<nint, nint, void>)&OnCorner);
        gluTessCallback(tessellator, GLU_TESS_COMBINE_DATA, (nint)(delegate* unmanaged<double*, nint, nint, nint*, nint, void>)&OnCrossing);
        gluTessCallback(tessellator, GLU_TESS_EDGE_FLAG, (nint)(delegate* unmanaged<byte, void>)&OnEdgeFlag);
        gluTessProperty(tessellator, GLU_TESS_WINDING_RULE, GLU_TESS_WINDING_NONZERO);
        gluTessNormal(tessellator, 0, 0, 1);
        gluTessBeginPolygon(tessellator, (void*)GCHandle<Tessellator>.ToIntPtr(handle));
        double* coordinates = stackalloc double[3];
        nint place = 0;
        foreach (List<Vector2> contour in contours)
        {
            gluTessBeginContour(tessellator);
            foreach (Vector2 point in contour)
            {
                (coordinates[0], coordinates[1], coordinates[2]) = (point.X, point.Y, 0);
                gluTessVertex(tessellator, coordinates, (void*)++place);
            }
            gluTessEndContour(tessellator);
        }
        gluTessEndPolygon(tessellator);
        gluDeleteTess(tessellator);
        return work.ranOutOfMemory ? throw new InsufficientMemoryException() : work.triangles;
    }

    [UnmanagedCallersOnly]
    private static void OnCorner(nint place, nint handle)
    {
        Tessellator work = GCHandle<Tessellator>.FromIntPtr(handle).Target;
        if (!work.ranOutOfMemory)
            work.Add(work.triangles, work.points[(int)place - 1]);
    }

    [UnmanagedCallersOnly]
    private static void OnCrossing(double* coordinates, nint neighbours, nint weights, nint* place, nint handle)
    {
        Tessellator work = GCHandle<Tessellator>.FromIntPtr(handle).Target;
        work.Add(work.points, new Vector2((float)coordinates[0], (float)coordinates[1]));
        *place = work.points.Count;
    }

    /// <summary>Having this callback makes GLU give separate triangles, and no fans or strips.</summary>
    [UnmanagedCallersOnly]
    private static void OnEdgeFlag(byte flag)
    {
    }

    /// <summary>An exception must not pass through GLU.</summary>
    private void Add(List<Vector2> list, Vector2 point)
    {
        try
        {
            list.Add(point);
        }
        catch (OutOfMemoryException)
        {
            ranOutOfMemory = true;
        }
    }
}
