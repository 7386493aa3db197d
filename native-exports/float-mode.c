/*
 * Gives the driver the default floating-point mode for the length of a call: every exception masked, rounding to nearest, and
 * denormals kept. C# cannot reach the control registers. It includes no headers, so that it compiles for Windows without an SDK.
 */
#if defined(_MSC_VER) && !defined(__clang__)
unsigned _mm_getcsr(void);
void _mm_setcsr(unsigned mode);
#define read_sse _mm_getcsr
#define write_sse _mm_setcsr
#else
#define read_sse __builtin_ia32_stmxcsr
#define write_sse __builtin_ia32_ldmxcsr
#endif

enum { SSE_CONTROL = 0xFFC0, SSE_DEFAULT = 0x1F80, X87_CONTROL = 0x0E3F, X87_DEFAULT = 0x023F, SAVED = 1 << 30 };

/* Only 32-bit code uses the x87 unit: for results, and in the C library's mathematics. */
#ifdef _M_IX86
static unsigned read_x87(void)
{
    unsigned short control;
    __asm fnstcw control
    return control & 0x1FFF;
}

/* A flag left set would trap as soon as its exception is unmasked. */
static void write_x87(unsigned mode)
{
    unsigned short control = (unsigned short)mode;
    __asm fnclex
    __asm fldcw control
}
#else
#define read_x87() X87_DEFAULT
#define write_x87(mode) (void)(mode)
#endif

/* Returns 0 where the mode was the default already, and else what restore_float_mode needs. */
unsigned use_default_float_mode(void)
{
    unsigned sse = read_sse(), x87 = read_x87();
    if ((sse & SSE_CONTROL) == SSE_DEFAULT && (x87 & X87_CONTROL) == X87_DEFAULT)
        return 0;
    write_sse(SSE_DEFAULT);
    write_x87(X87_DEFAULT);
    return SAVED | x87 << 16 | sse;
}

void restore_float_mode(unsigned saved)
{
    write_sse(saved & 0xFFFF);
    write_x87(saved >> 16 & 0x1FFF);
}
