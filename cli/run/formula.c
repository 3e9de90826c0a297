#include "run/formula.h"

#include "common/output.h"

#include <imp/imp.h>

#include <string.h>

typedef struct input_list {
    imp_formula_input inputs[IMP_MAX_PARAMETERS + 1]; /* one more, for the library to refuse */
    imp_value values[IMP_MAX_PARAMETERS + 1];
    size_t count;
} input_list;

/* Of two definitions of one name the last counts, and that is the first to be met. */
static void add_input(input_list *list, const cli_definition *definition)
{
    if (definition->is_constant)
        return;
    for (size_t i = 0; i < list->count; i++) {
        if (strcmp(list->inputs[i].name, definition->name) == 0)
            return;
    }
    list->inputs[list->count] = (imp_formula_input){definition->name, definition->value.type};
    list->values[list->count++] = definition->value;
}

static cli_exit print_value(cli_session *session, imp_value value)
{
    cli_output output;
    const cli_exit result = cli_output_open(session, session->output, &output);
    if (result != CLI_SUCCESS)
        return result;
    const imp_writer writer = cli_output_writer(&output);
    imp_status status = imp_value_render(value, writer);
    if (status == IMP_OK && !writer.write(writer.data, "\n", 1))
        status = IMP_IO_ERROR;
    return cli_output_close(session, &output, cli_exit_for(session, status));
}

cli_exit run_formula(cli_session *session, const char *text)
{
    input_list list = {0};
    for (const cli_definition *each = session->definitions;
         each && list.count <= IMP_MAX_PARAMETERS; each = each->earlier)
        add_input(&list, each);

    imp_program *program;
    imp_status status = imp_compile_formula(text, strlen(text), list.inputs, list.count,
                                            session->options, session->diagnostics, &program);
    imp_run *run = status == IMP_OK ? imp_run_new(program) : NULL;
    imp_value value = {0};
    if (status == IMP_OK)
        status = run ? imp_run_evaluate(run, list.values, list.count, session->diagnostics, &value)
                     : IMP_NO_MEMORY;
    cli_show_diagnostics(session);
    const cli_exit result =
        status == IMP_OK ? print_value(session, value) : cli_exit_for(session, status);
    imp_run_free(run);
    imp_program_free(program);
    return result;
}
