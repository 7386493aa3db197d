/* Where Windows enters a dll. */
void start_runtime(void);
void run_exit_actions(void);
int __stdcall DllMain(void *module, unsigned reason, void *reserved);

enum { PROCESS_DETACH, PROCESS_ATTACH };

int __stdcall _DllMainCRTStartup(void *module, unsigned reason, void *reserved)
{
    if (reason == PROCESS_ATTACH)
        start_runtime();
    int succeeded = DllMain(module, reason, reserved);
    if (reason == PROCESS_DETACH)
        run_exit_actions();
    return succeeded;
}
