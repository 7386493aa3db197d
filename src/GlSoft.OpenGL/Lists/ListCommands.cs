using GlSoft.OpenGL.Contexts;

namespace GlSoft.OpenGL.Lists;

/// <summary>Display lists (section 5.4).</summary>
public static unsafe class ListCommands
{
    public static void NewList(Context gl, uint list, GLenum mode)
    {
        if (list == 0)
            gl.Fail(GL_INVALID_VALUE, "a list cannot be named 0");
        else if (mode is not (GL_COMPILE or GL_COMPILE_AND_EXECUTE))
            gl.Fail(GL_INVALID_ENUM, $"mode {mode} is not COMPILE or COMPILE_AND_EXECUTE");
        else if (gl.Lists.Open != 0)
            gl.Fail(GL_INVALID_OPERATION, $"list {gl.Lists.Open} is being compiled already");
        else
            gl.Lists.BeginList(list, mode == GL_COMPILE_AND_EXECUTE);
    }

    public static void EndList(Context gl)
    {
        if (gl.Lists.Open == 0)
            gl.Fail(GL_INVALID_OPERATION, "no list is being compiled");
        else
            gl.Lists.EndList();
    }

    /// <summary>A name in use without a list stands for the empty list that the specification has this make.</summary>
    public static uint GenLists(Context gl, int range) => CheckRange(gl, range) ? gl.Lists.Names.GenerateRange((uint)range) : 0;

    public static bool IsList(Context gl, uint list) => gl.Lists.Names.IsInUse(list);

    public static void DeleteLists(Context gl, uint list, int range)
    {
        if (CheckRange(gl, range))
            gl.Lists.Names.DeleteRange(list, (uint)range);
    }

    public static void ListBase(Context gl, uint first) => gl.Lists.Base = first;

    public static void CallList(Context gl, uint list)
    {
        if (list == 0)
            gl.Fail(GL_INVALID_VALUE, "no list is named 0");
        else
            gl.Lists.Call(list);
    }

    public static void CallLists(Context gl, int n, GLenum type, void* lists)
    {
        if (NameBytes(1, type) == 0)
        {
            gl.Fail(GL_INVALID_ENUM, $"type {type} is not one that list offsets can have");
        }
        else if (n < 0)
        {
            gl.Fail(GL_INVALID_VALUE, $"n {n} is negative");
        }
        else if (lists != null)
        {
            uint first = gl.Lists.Base;
            for (nint i = 0; i < n; i++)
                gl.Lists.Call(first + ReadOffset((byte*)lists, type, i));
        }
    }

    /// <summary>The size of CallLists' array; 0 for a bad type.</summary>
    public static long NameBytes(int n, GLenum type) => (long)n * type switch
    {
        GL_BYTE or GL_UNSIGNED_BYTE => 1,
        GL_SHORT or GL_UNSIGNED_SHORT or GL_2_BYTES => 2,
        GL_3_BYTES => 3,
        GL_INT or GL_UNSIGNED_INT or GL_FLOAT or GL_4_BYTES => 4,
        _ => 0,
    };

    private static bool CheckRange(Context gl, int range) => range >= 0 || gl.Refuse(GL_INVALID_VALUE, $"range {range} is negative");

    private static uint ReadOffset(byte* offsets, GLenum type, nint i) => type switch
    {
        GL_BYTE => (uint)(sbyte)offsets[i],
        GL_UNSIGNED_BYTE => offsets[i],
        GL_SHORT => (uint)((short*)offsets)[i],
        GL_UNSIGNED_SHORT => ((ushort*)offsets)[i],
        GL_INT or GL_UNSIGNED_INT => ((uint*)offsets)[i],
        GL_FLOAT => (uint)(long)((float*)offsets)[i],
        _ => ReadHighByteFirst(offsets, (int)(type - GL_2_BYTES) + 2, i),
    };

    private static uint ReadHighByteFirst(byte* offsets, int size, nint i)
    {
        uint offset = 0;
        foreach (byte part in new ReadOnlySpan<byte>(offsets + (i * size), size))
            offset = (offset << 8) | part;
        return offset;
    }
}
