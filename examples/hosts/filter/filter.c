/* Filters pixels by a script, which works on the host's own buffers. */
#include <imp/imp.h>

enum {
    WIDTH = 8
};

static bool apply(const imp_program *program, imp_diagnostics *diagnostics)
{
    static const uint8_t photo[WIDTH] = {0, 0, 100, 0, 0, 200, 200, 200};
    uint8_t screen[WIDTH] = {0};
    const imp_value arguments[] = {imp_value_const_array(IMP_TYPE_BYTE_ARRAY, photo, WIDTH),
                                   imp_value_array(IMP_TYPE_BYTE_ARRAY, screen, WIDTH),
                                   imp_value_real(1.5)};
    const imp_function *filter = imp_program_function(program, "filter");
    imp_run *run = imp_run_new(program);
    const imp_status status = imp_run_call_values(run, filter, arguments, 3, diagnostics, NULL);
    imp_run_free(run);
    for (size_t i = 0; status == IMP_OK && i < WIDTH; i++)
        printf("%d%c", screen[i], i + 1 < WIDTH ? ' ' : '\n');
    return status == IMP_OK;
}

int main(int argc, char **argv)
{
    if (argc != 2) {
        (void)fputs("usage: filter SCRIPT.impx\n", stderr);
        return 2;
    }
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    imp_source *source;
    imp_program *program = NULL;
    if (imp_source_from_path(NULL, argv[1], diagnostics, &source) == IMP_OK)
        imp_compile_source(source, NULL, diagnostics, &program);
    const bool succeeded = program && apply(program, diagnostics);
    imp_diagnostics_render(diagnostics, IMP_DIAGNOSTICS_TEXT, imp_writer_for_file(stderr));
    imp_program_free(program);
    imp_source_free(source);
    imp_diagnostics_free(diagnostics);
    return succeeded ? 0 : 1;
}
