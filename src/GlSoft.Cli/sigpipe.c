/* The runtime has its process ignore SIGPIPE, and a program that the launcher becomes would inherit that. */
#include <signal.h>

typedef void (*handler)(int);

handler __real_signal(int number, handler action);

handler __wrap_signal(int number, handler action)
{
    return number == SIGPIPE ? SIG_DFL : __real_signal(number, action);
}
