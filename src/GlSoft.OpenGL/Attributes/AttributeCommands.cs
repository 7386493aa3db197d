using GlSoft.OpenGL.Contexts;

namespace GlSoft.OpenGL.Attributes;

/// <summary>Saving and restoring state (section 6.1.14).</summary>
public static class AttributeCommands
{
    public static void PushAttrib(Context gl, uint mask) => Push(gl, gl.Attributes, mask);

    public static void PopAttrib(Context gl) => Pop(gl, gl.Attributes);

    public static void PushClientAttrib(Context gl, uint mask) => Push(gl, gl.ClientAttributes, mask);

    public static void PopClientAttrib(Context gl) => Pop(gl, gl.ClientAttributes);

    private static void Push(Context gl, AttributeStack stack, uint mask)
    {
        if (stack.Depth == AttributeStack.MaxDepth)
            gl.Fail(GL_STACK_OVERFLOW, $"the attribute stack is full at {AttributeStack.MaxDepth}");
        else
            stack.Push(mask);
    }

    private static void Pop(Context gl, AttributeStack stack)
    {
        if (stack.Depth == 0)
            gl.Fail(GL_STACK_UNDERFLOW, "no attributes have been pushed");
        else
            stack.Pop();
    }
}
