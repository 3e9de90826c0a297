/* Compiles a string and runs it. */
#include <imp/imp.h>

#include <string.h>

int main(void)
{
    const char *text = "begin answer := 6 * 7; print(answer) end";
    imp_program *program;
    if (imp_compile(text, strlen(text), NULL, NULL, &program) != IMP_OK)
        return 1;
    imp_run *run = imp_run_new(program);
    const bool succeeded = run && imp_run_main(run, NULL) == IMP_OK;
    imp_run_free(run);
    imp_program_free(program);
    return succeeded ? 0 : 1;
}
