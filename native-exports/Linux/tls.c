/*
 * Every call reads two of the runtime's thread-local variables, which its compiler does through __tls_get_addr. Once any code
 * reads a variable with the initial-exec model, the linker turns all those calls into one load. The price is 288 bytes of the
 * room that glibc keeps for such variables in libraries that are loaded late.
 */
#define INITIAL_EXEC __attribute__((tls_model("initial-exec"), visibility("hidden")))

extern __thread char tls_CurrentThread INITIAL_EXEC;
extern __thread char tls_InlinedThreadStatics INITIAL_EXEC;

__attribute__((used, retain)) static char read_initial_exec(void)
{
    return tls_CurrentThread | tls_InlinedThreadStatics;
}
