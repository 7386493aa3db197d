namespace GlSoft.Shaders.Ir;

/// <summary>Numbers the components of all slots in one sequence, so that an input or an output fits an immediate.</summary>
internal static class PortNumber
{
    public const int Count = (int)Slot.Count * Components;

    private const int Components = 4;

    public static int Of(Slot slot, int component) => ((int)slot * Components) + component;

    public static Slot SlotOf(int port) => (Slot)(port / Components);

    public static int ComponentOf(int port) => port % Components;
}
