/* Builds `square := x * x` with no source text, and interprets it. This host links no LLVM. */
#include <imp/checker.h>
#include <imp/run.h>

#include <inttypes.h>

static imp_status build_square(imp_ast *ast)
{
    imp_node *product = imp_ast_binary(ast, IMP_OPERATOR_MULTIPLY, imp_ast_variable(ast, "x"),
                                       imp_ast_variable(ast, "x"));
    imp_node *operands[] = {imp_ast_variable(ast, "square"), product};
    imp_node *assignment = imp_ast_node(ast, IMP_NODE_ASSIGN, NULL, operands, 2);
    imp_node *block = imp_ast_node(ast, IMP_NODE_BLOCK, NULL, &assignment, 1);
    return imp_ast_set_root(ast, imp_ast_node(ast, IMP_NODE_PROGRAM, NULL, &block, 1));
}

int main(void)
{
    imp_ast *ast = imp_ast_new(NULL);
    imp_program *program = NULL;
    if (build_square(ast) == IMP_OK && imp_check(ast, NULL, NULL) == IMP_OK)
        imp_compile_for_interpreter(ast, NULL, NULL, &program);
    imp_run *run = program ? imp_run_new(program) : NULL;

    int64_t square;
    const bool succeeded = run && imp_run_set(run, "x", 12) == IMP_OK &&
                           imp_run_main(run, NULL) == IMP_OK && imp_run_get(run, "square", &square);
    if (succeeded)
        printf("%" PRId64 "\n", square);
    imp_run_free(run);
    imp_program_free(program);
    imp_ast_free(ast);
    return succeeded ? 0 : 1;
}
