/* Prints the value of its user's formula, in which a is 2.5 and b is 4. */
#include <imp/imp.h>

#include <string.h>

int main(int argc, char **argv)
{
    const char *text = argc > 1 ? argv[1] : "a * b + 1";
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);

    const imp_formula_input inputs[] = {{"a", IMP_TYPE_REAL}, {"b", IMP_TYPE_REAL}};
    imp_program *program;
    imp_compile_formula(text, strlen(text), inputs, 2, NULL, diagnostics, &program);
    imp_run *run = imp_run_new(program);
    const imp_value values[] = {imp_value_real(2.5), imp_value_real(4)};
    imp_value result;
    const bool succeeded = run && imp_run_evaluate(run, values, 2, diagnostics, &result) == IMP_OK;

    if (succeeded && imp_value_render(result, imp_writer_for_file(stdout)) == IMP_OK)
        putchar('\n');
    imp_diagnostics_render(diagnostics, IMP_DIAGNOSTICS_TEXT, imp_writer_for_file(stderr));
    imp_run_free(run);
    imp_program_free(program);
    imp_diagnostics_free(diagnostics);
    return succeeded ? 0 : 1;
}
