/* A host that needs all of libimp, LLVM included. */
#include <imp/imp.h>

#include <string.h>

int main(void)
{
    const char *text = "begin read(x); x := x * 7; print(x) end";
    imp_program *program;
    if (imp_compile(text, strlen(text), NULL, NULL, &program) != IMP_OK)
        return 1;
    imp_run *run = imp_run_new(program);
    const imp_status status = run ? imp_run_main(run, NULL) : IMP_NO_MEMORY;
    imp_run_free(run);
    imp_program_free(program);
    return (int)status;
}
