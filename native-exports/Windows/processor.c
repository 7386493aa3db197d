/*
 * The AVX2 twin's one export of its own. The runtime aborts at its start on a processor that lacks anything which the dll was
 * compiled for, so opengl32.dll first asks this, which is the runtime's own test and needs only SSE2.
 */
extern int g_requiredCpuFeatures;
int __stdcall minipal_getcpufeatures(void);

__declspec(dllexport) int glsoft_suits_processor(void)
{
    return (minipal_getcpufeatures() & g_requiredCpuFeatures) == g_requiredCpuFeatures;
}
