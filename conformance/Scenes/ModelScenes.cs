using System.Numerics;
using static GlSoft.Conformance.Scenes.Gl;

namespace GlSoft.Conformance.Scenes;

/// <summary>What CAD programs and viewers draw: many small lit triangles, their wireframes and points, and picking among them.</summary>
internal static unsafe class ModelScenes
{
    private const int Solid = 300_000, Wire = 60_000, Parts = 500;

    public static IEnumerable<Scene> All =>
    [
        Of("cad-immediate", Solid, model => Lit(() => model.DrawImmediately(0, model.Triangles))),
        Of("cad-list", Solid, model => Lit(CallLists(model.Compile(1), 1))),
        Of("cad-many-lists", Solid, model => Lit(CallLists(model.Compile(Parts), Parts))),
        Of("cad-arrays", Solid, model => Lit(model.Arrays(GL_TRIANGLES, inBuffers: false))),
        Of("cad-buffers", Solid, model => Lit(model.Arrays(GL_TRIANGLES, inBuffers: true))),
        Of("cad-two-sided", Solid, model => Lit(model.Arrays(GL_TRIANGLES, inBuffers: true), isTwoSided: true)),
        Of("lines-wireframe", Wire, Wireframe),
        Of("lines-thin", Solid, model => Lines(model, 1)),
        Of("lines-wide", Wire, model => Lines(model, 3)),
        Of("lines-smooth", Wire, model => Smooth(GL_LINE_SMOOTH, Lines(model, 1.5f))),
        Of("lines-stippled", Wire, model => With(GL_LINE_STIPPLE, Lines(model, 1))),
        Of("points-small", 2 * Solid, model => Points(model, 1)),
        Of("points-wide", Wire, model => Points(model, 6)),
        Of("points-smooth", Wire, model => Smooth(GL_POINT_SMOOTH, Points(model, 6))),
        Of("picking", Solid, Picking),
    ];

    private static Scene Of(string name, int triangles, Func<Model, Action> prepare) => new(name, Goal: 2, options =>
    {
        glMatrixMode(GL_PROJECTION);
        Props.MultiplyByPerspective();
        glMatrixMode(GL_MODELVIEW);
        glEnable(GL_DEPTH_TEST);
        glClearColor(0.15f, 0.17f, 0.22f, 1);
        Action draw = prepare(new Model(triangles * options.Detail));
        return frame =>
        {
            glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
            glLoadIdentity();
            glTranslatef(0, 0, -10);
            glRotatef(-25, 1, 0, 0);
            glRotatef(frame, 0, 0, 1);
            draw();
        };
    });

    private static Action Lit(Action draw, bool isTwoSided = false)
    {
        Vector4 key = new(-1, 1, 1, 0), fill = new(6, -2, -4, 1), color = new(0.8f, 0.55f, 0.3f, 1), grey = new(0.5f);
        glLightfv(GL_LIGHT0, GL_POSITION, (float*)&key);
        glLightfv(GL_LIGHT1, GL_POSITION, (float*)&fill);
        glLightfv(GL_LIGHT1, GL_DIFFUSE, (float*)&grey);
        glMaterialfv(GL_FRONT_AND_BACK, GL_AMBIENT_AND_DIFFUSE, (float*)&color);
        glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, (float*)&grey);
        glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, 30);
        glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, isTwoSided ? GL_TRUE : GL_FALSE);
        if (!isTwoSided)
            glEnable(GL_CULL_FACE);
        return With(GL_LIGHTING, With(GL_LIGHT0, With(GL_LIGHT1, With(GL_NORMALIZE, draw))));
    }

    private static Action With(uint capability, Action draw)
    {
        glEnable(capability);
        return draw;
    }

    private static Action Smooth(uint capability, Action draw)
    {
        Props.EnableBlending();
        glDisable(GL_DEPTH_TEST);
        return With(capability, draw);
    }

    private static Action CallLists(uint first, int count) => () =>
    {
        for (uint part = 0; part < count; part++)
        {
            glLoadName(part);
            glCallList(first + part);
        }
    };

    private static Action Wireframe(Model model)
    {
        glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
        return model.Arrays(GL_TRIANGLES, inBuffers: true);
    }

    private static Action Lines(Model model, float width)
    {
        glLineWidth(width);
        glLineStipple(1, 0x3333);
        return model.Arrays(GL_LINE_STRIP, inBuffers: true);
    }

    private static Action Points(Model model, float size)
    {
        glPointSize(size);
        return model.Arrays(GL_POINTS, inBuffers: true);
    }

    /// <summary>Finds the parts under a cursor, and draws just those, so that the picture shows the hits.</summary>
    private static Action Picking(Model model)
    {
        const int HitLength = 4;
        uint first = model.Compile(Parts);
        uint[] hits = GC.AllocateArray<uint>(HitLength * Parts, pinned: true);
        fixed (uint* buffer = hits)
            glSelectBuffer(hits.Length, buffer);
        Action drawAll = CallLists(first, Parts);
        return () =>
        {
            glMatrixMode(GL_PROJECTION);
            glPushMatrix();
            glLoadIdentity();
            glScalef(40, 40, 1);
            glTranslatef(-0.35f, 0, 0);
            Props.MultiplyByPerspective();
            _ = glRenderMode(GL_SELECT);
            glInitNames();
            glPushName(0);
            drawAll();
            int count = glRenderMode(GL_RENDER);
            glPopMatrix();
            glMatrixMode(GL_MODELVIEW);
            for (int hit = 0; hit < count; hit++)
                glCallList(first + hits[(HitLength * hit) + HitLength - 1]);
        };
    }
}
