/*
 * The system's libGL.so.1 exports every command there is, so programs link to ones that they call only after checking the
 * version. With immediate binding, which distributions use, the loader refuses to start them if one is missing.
 * Each name is a weak symbol here, which a real export replaces. GetProcAddress knows none of these.
 */
extern void refuse_unoffered_command(void);

static long unoffered_gl(void)
{
    refuse_unoffered_command();
    return 0;
}

static long unoffered_glx(void)
{
    return 0;
}

#define GL(name) long name(void) __attribute__((weak, alias("unoffered_gl")));
#define GLX(name) long name(void) __attribute__((weak, alias("unoffered_glx")));
#include "../Generated/linkable.h"
