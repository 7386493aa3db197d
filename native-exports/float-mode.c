/*
 * Reads and writes the floating-point control registers, which C# cannot reach. Their bits are in Intel's Software Developer's
 * Manual, volume 1, sections 8.1.5 (x87) and 10.2.3 (MXCSR). No system header is included, so that it compiles without an SDK.
 */
#include "float-mode.h"

#if defined(_MSC_VER) && !defined(__clang__)
unsigned _mm_getcsr(void);
void _mm_setcsr(unsigned value);
#define read_mxcsr _mm_getcsr
#define write_mxcsr _mm_setcsr
#else
#define read_mxcsr __builtin_ia32_stmxcsr
#define write_mxcsr __builtin_ia32_ldmxcsr
#endif

enum {
    MXCSR_BITS = 0xFFFF,
    MXCSR_MODE_BITS = 0xFFC0, /* All but the six flags that record exceptions. */
    MXCSR_DEFAULT = 0x1F80,

    X87_BITS = 0x1FFF,
    X87_MODE_BITS = 0x0E3F, /* The exception masks, the rounding, and the bit that makes the precision at least a double's. */
    X87_DEFAULT = 0x023F,

    /* A saved mode has MXCSR in its low half and the x87 control word above. Both may be zero, so one more bit is always set. */
    SAVED_X87_SHIFT = 16,
    SAVED_MARK = 1 << 30,
};

/* Only 32-bit code uses the x87 unit: to return results, and in the C library's mathematics. */
#ifdef _M_IX86
static unsigned read_x87_control(void)
{
    unsigned short control;
    __asm fnstcw control
    return control & X87_BITS;
}

/* The exception flags are cleared first, because one that is left set would trap as soon as it is unmasked. */
static void write_x87_control(unsigned value)
{
    unsigned short control = (unsigned short)value;
    __asm fnclex
    __asm fldcw control
}
#else
static unsigned read_x87_control(void)
{
    return X87_DEFAULT;
}

static void write_x87_control(unsigned value)
{
    (void)value;
}
#endif

unsigned use_default_float_mode(void)
{
    unsigned mxcsr = read_mxcsr();
    unsigned x87_control = read_x87_control();
    if ((mxcsr & MXCSR_MODE_BITS) == MXCSR_DEFAULT && (x87_control & X87_MODE_BITS) == X87_DEFAULT)
        return 0;
    write_mxcsr(MXCSR_DEFAULT);
    write_x87_control(X87_DEFAULT);
    return SAVED_MARK | (x87_control << SAVED_X87_SHIFT) | mxcsr;
}

void restore_float_mode(unsigned saved)
{
    write_mxcsr(saved & MXCSR_BITS);
    write_x87_control((saved >> SAVED_X87_SHIFT) & X87_BITS);
}
