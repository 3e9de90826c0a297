/* A host that needs all of libimp, LLVM included. */
#include <imp/imp.h>

#include <string.h>

int main(void)
{
    const char *text = "begin read(x); x := x * 7; print(x) end";
    imp_program *program;
    imp_options *options = imp_options_new(NULL);
    imp_options_set_engine(options, IMP_ENGINE_JIT);
    imp_compile(text, strlen(text), options, NULL, &program);
    imp_options_free(options);
    imp_run *run = imp_run_new(program);
    const imp_status status = imp_run_main(run, NULL);
    imp_run_free(run);
    imp_program_free(program);
    return (int)status;
}
