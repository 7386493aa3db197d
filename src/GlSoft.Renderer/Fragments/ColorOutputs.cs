using GlSoft.Renderer.Shading;
using GlSoft.Renderer.State;
using GlSoft.Shaders;

namespace GlSoft.Renderer.Fragments;

/// <summary>The colour attachments that a program really writes to, and what holds for all of them.</summary>
internal readonly unsafe struct ColorOutputs
{
    private readonly ColorOutput* outputs;

    /// <summary>The shader is null for fixed function.</summary>
    public ColorOutputs(StageList stages, DeviceState state, BoundShader* shader)
    {
        outputs = stages.Scene.Recorded.Allocate<ColorOutput>(state.Target.Colors.Count);
        TakeByteColors = true;
        ReplaceEveryTexel = true;
        for (int i = 0; i < state.Target.Colors.Count; i++)
        {
            Attachment attachment = state.Target.Colors[i];
            ColorOutput* output = outputs + Count;
            *output = new ColorOutput(attachment, state.Fragments);

            // A colour that a shader does not write is undefined, so the buffer is best left as it is.
            bool hasColor = shader == null || shader->Writes(Slot.Color) || shader->Writes(Slot.Data0 + attachment.DrawBuffer);
            if (!hasColor || output->WriteMask == 0)
            {
                ReplaceEveryTexel = false;
                continue;
            }
            Count++;
            TakeByteColors &= output->TakesByteColors;
            ReplaceEveryTexel &= output->IgnoresDestination;
        }
    }

    public int Count { get; }

    /// <summary>Whether the stages that write byte colours can serve every output.</summary>
    public bool TakeByteColors { get; }

    /// <summary>Whether a fragment leaves nothing of the old colour in any attachment, and so hides earlier fragments.</summary>
    public bool ReplaceEveryTexel { get; }

    public ColorOutput* this[int index] => outputs + index;
}
