/* The driver runs in the default floating-point mode: every exception masked, rounding to nearest, and denormals kept. */
#pragma once

/* Returns 0 if the thread had the default mode already, and else what restore_float_mode needs. The top bit is always clear. */
unsigned use_default_float_mode(void);

void restore_float_mode(unsigned saved);
