/* A host that calls only the front end and the interpreter. */
#include <imp/imp.h>

#include <string.h>

int main(void)
{
    const char *text = "begin read(x); x := x * 7; print(x) end";
    imp_source *source = NULL;
    imp_ast *ast = NULL;
    imp_program *program = NULL;
    imp_run *run = NULL;
    if (imp_source_from_bytes(NULL, "host", text, strlen(text), NULL, &source) == IMP_OK &&
        imp_analyze(source, NULL, NULL, &ast) == IMP_OK &&
        imp_compile_for_interpreter(ast, NULL, NULL, &program) == IMP_OK)
        run = imp_run_new(program);
    const bool ran = run && imp_run_main(run, NULL) == IMP_OK;
    imp_run_free(run);
    imp_program_free(program);
    imp_ast_free(ast);
    imp_source_free(source);
    return ran ? 0 : 1;
}
