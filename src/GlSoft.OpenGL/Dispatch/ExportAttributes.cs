namespace GlSoft.OpenGL.Dispatch;

/// <summary>Tells the generator further C names of a window-system command.</summary>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
public sealed class AliasAttribute(params string[] names) : Attribute
{
    public IReadOnlyList<string> Names => names;
}

/// <summary>Tells the generator what a window-system command returns to C when it throws. The default is zero.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class OnFailureAttribute(int result) : Attribute
{
    public int Result => result;
}
