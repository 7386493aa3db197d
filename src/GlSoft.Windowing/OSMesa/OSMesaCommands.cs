using GlSoft.OpenGL;
using GlSoft.OpenGL.Dispatch;
using GlSoft.OpenGL.Fragments;
using GlSoft.OpenGL.Framebuffers;
using GlSoft.Pixels.Images;
using GlSoft.Windowing.Contexts;
using GlSoft.Windowing.Surfaces;
using static GlSoft.Windowing.OSMesa.OSMesaTokens;

namespace GlSoft.Windowing.OSMesa;

/// <summary>Drawing into the program's own memory, as GL/osmesa.h describes it.</summary>
public static unsafe class OSMesaCommands
{
    private static readonly HandleTable<OSMesaContext> Contexts = new();

    private static OSMesaContext? Current => RenderContext.Current as OSMesaContext;

    public static nint CreateContext(int format, nint shareWith) => CreateContextExt(format, 24, 8, 0, shareWith);

    public static nint CreateContextExt(int format, int depthBits, int stencilBits, int accumulationBits, nint shareWith) =>
        Create(format, depthBits, stencilBits, accumulationBits, shareWith, new ContextRequest());

    public static nint CreateContextAttribs(int* attributes, nint shareWith)
    {
        int format = OSMESA_RGBA, depthBits = 0, stencilBits = 0, accumulationBits = 0;
        var request = new ContextRequest { Profiles = ContextRequest.CompatibilityProfile };
        for (; attributes != null && *attributes != 0; attributes += 2)
        {
            int value = attributes[1];
            switch (*attributes)
            {
                case OSMESA_FORMAT:
                    format = value;
                    break;
                case OSMESA_DEPTH_BITS when value >= 0:
                    depthBits = value;
                    break;
                case OSMESA_STENCIL_BITS when value >= 0:
                    stencilBits = value;
                    break;
                case OSMESA_ACCUM_BITS when value >= 0:
                    accumulationBits = value;
                    break;
                case OSMESA_CONTEXT_MAJOR_VERSION:
                    request.Major = value;
                    break;
                case OSMESA_CONTEXT_MINOR_VERSION:
                    request.Minor = value;
                    break;
                case OSMESA_PROFILE when value is OSMESA_COMPAT_PROFILE or OSMESA_CORE_PROFILE:
                    request.Profiles = value == OSMESA_CORE_PROFILE ? ContextRequest.CoreProfile : ContextRequest.CompatibilityProfile;
                    break;
                default:
                    return ErrorLog.Fail(0, $"a context cannot have {attributes[0]:OSMESA} = {value}");
            }
        }
        if (request.Profiles == ContextRequest.CoreProfile && !request.AsksForCore)
            return ErrorLog.Fail(0, $"OpenGL {request.Major}.{request.Minor} has no core profile");
        if (!request.IsDefined || !request.IsOffered)
            return ErrorLog.Fail(0, $"{request} is not offered: the highest version is {request.Nearest.ReportedVersion}");
        return Create(format, depthBits, stencilBits, accumulationBits, shareWith, request);
    }

    public static void DestroyContext(nint context) => Contexts.Remove(context)?.Abandon();

    public static bool MakeCurrent(nint context, void* buffer, uint type, int width, int height)
    {
        if (context != 0 || buffer != null)
        {
            return Contexts[context]?.TryMakeCurrent((nint)buffer, (GLenum)type, width, height)
                ?? ErrorLog.Fail(false, $"there is no context {context:X}");
        }
        if (Current != null)
            RenderContext.ReleaseCurrent();
        return true;
    }

    public static nint GetCurrentContext() => Current?.Handle ?? 0;

    public static void PixelStore(int name, int value)
    {
        if (Current is not { } context)
            return;
        context.Gl.Command = "OSMesaPixelStore";
        if (name == OSMESA_Y_UP)
            context.Client = context.Client with { IsBottomUp = value != 0 };
        else if (name != OSMESA_ROW_LENGTH)
            context.Gl.Fail(GL_INVALID_ENUM, $"pname {name:X} is neither OSMESA_ROW_LENGTH nor OSMESA_Y_UP");
        else if (value < 0)
            context.Gl.Fail(GL_INVALID_VALUE, $"the row length {value} is negative");
        else
            context.Client = context.Client with { RowLength = value };
    }

    public static void GetIntegerv(int name, int* value)
    {
        OSMesaContext? context = Current;
        int? answer = name switch
        {
            OSMESA_WIDTH => context?.Width ?? 0,
            OSMESA_HEIGHT => context?.Height ?? 0,
            OSMESA_FORMAT => context?.Client.Format ?? 0,
            OSMESA_TYPE => (int)(context?.Client.Type ?? 0),
            OSMESA_ROW_LENGTH => context?.Client.RowLength ?? 0,
            OSMESA_Y_UP => context?.Client.IsBottomUp == false ? 0 : 1,
            OSMESA_MAX_WIDTH or OSMESA_MAX_HEIGHT => Surface.LargestSize,
            _ => null,
        };
        if (answer != null)
        {
            Out.Set(value, answer.Value);
        }
        else if (context != null)
        {
            context.Gl.Command = "OSMesaGetIntegerv";
            context.Gl.Fail(GL_INVALID_ENUM, $"pname {name:X} is not a value of OSMesa");
        }
    }

    public static bool GetDepthBuffer(nint context, int* width, int* height, int* bytesPerValue, void** buffer)
    {
        OSMesaContext? found = Contexts[context];
        uint* depths = found == null ? null : found.CopyDepth();
        return Describe(found, (nint)depths, sizeof(uint), width, height, bytesPerValue, buffer);
    }

    public static bool GetColorBuffer(nint context, int* width, int* height, int* format, void** buffer)
    {
        OSMesaContext? found = Contexts[context];
        if (found != null && found == Current)
            found.Flush();
        return Describe(found, found?.Client.Address ?? 0, found?.Client.Format ?? 0, width, height, format, buffer);
    }

    public static nint GetProcAddress(EntryPoints entryPoints, byte* name) => entryPoints.Find(name);

    /// <summary>Has fragments' colours clamped to 0..1 in a floating-point buffer too, as they always are in others.</summary>
    public static void ColorClamp(bool enable)
    {
        if (Current?.Gl is not { } gl)
            return;
        gl.FlushVertices();
        ColorClampCommands.ClampColor(gl, GL_CLAMP_FRAGMENT_COLOR, enable ? GL_TRUE : GL_FIXED_ONLY);
    }

    /// <summary>There are no filters, and a name that is no filter's is ignored.</summary>
    public static void Postprocess(nint context, byte* filter, uint value) => _ = (context, (nint)filter, value);

    private static nint Create(int format, int depthBits, int stencilBits, int accumulationBits, nint shareWith, ContextRequest request)
    {
        int channels = ClientBuffer.ChannelsOf(format).Length;
        OSMesaContext? other = Contexts[shareWith];
        if (channels == 0)
            return ErrorLog.Fail(0, $"format {(GLenum)format} is not one of OSMesa");
        if (shareWith != 0 && other == null)
            return ErrorLog.Fail(0, $"there is no context {shareWith:X} to share with");
        bool indexed = format == OSMESA_COLOR_INDEX;
        var buffers = new DrawableFormat(false, channels == 4, depthBits > 0, stencilBits > 0, accumulationBits > 0 && !indexed, indexed)
        {
            DepthStencil = depthBits > 24 ? TexelFormat.Depth32 : TexelFormat.Depth24Stencil8,
        };
        var context = new OSMesaContext(format, buffers, other, request);
        return context.Handle = Contexts.Add(context);
    }

    private static bool Describe(OSMesaContext? context, nint address, int kind, int* width, int* height, int* kindOut, void** buffer)
    {
        bool exists = context != null && address != 0;
        Out.Set(width, exists ? context!.Width : 0);
        Out.Set(height, exists ? context!.Height : 0);
        Out.Set(kindOut, exists ? kind : 0);
        Out.Set((nint*)buffer, address);
        return exists || ErrorLog.Fail(false, context == null ? "there is no such context" : "the context has no such buffer now");
    }
}
