/* Where Windows enters a program. */
void start_runtime(void);
void run_exit_actions(void);
int wmain(int count, unsigned short **arguments);
int _configure_wide_argv(int mode);
int *__p___argc(void);
unsigned short ***__p___wargv(void);
void exit(int code);

enum { UNEXPANDED_ARGUMENTS = 1 };

void wmainCRTStartup(void)
{
    _configure_wide_argv(UNEXPANDED_ARGUMENTS);
    start_runtime();
    int code = wmain(*__p___argc(), *__p___wargv());
    run_exit_actions();
    exit(code);
}
