namespace GlSoft.OpenGL.Dispatch;

/// <summary>The C type that a command's suffix names.</summary>
public enum NumberType : byte
{
    Float,
    Int,
    Double,
    UnsignedInt,
    UnsignedShort,
    Long,
    Boolean,
}
