/* Hashes each of its words by a script, which keeps the hash in a `var`. */
#include <imp/imp.h>

#include <inttypes.h>
#include <string.h>

static bool hash(imp_run *run, const imp_function *add, const char *word,
                 imp_diagnostics *diagnostics)
{
    imp_run_reset(run);
    const imp_value part = imp_value_text(word, strlen(word));
    imp_value result;
    if (imp_run_call_values(run, add, &part, 1, diagnostics, &result) != IMP_OK)
        return false;
    printf("%016" PRIx64 " %s\n", (uint64_t)result.as.integer, word);
    return true;
}

int main(int argc, char **argv)
{
    if (argc < 3) {
        (void)fputs("usage: hash SCRIPT.impx WORD...\n", stderr);
        return 2;
    }
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    imp_source *source;
    imp_program *program = NULL;
    if (imp_source_from_path(NULL, argv[1], diagnostics, &source) == IMP_OK)
        imp_compile_source(source, NULL, diagnostics, &program);
    imp_run *run = imp_run_new(program);
    bool succeeded = run != NULL;
    for (int i = 2; succeeded && i < argc; i++)
        succeeded = hash(run, imp_program_function(program, "add"), argv[i], diagnostics);
    imp_diagnostics_render(diagnostics, IMP_DIAGNOSTICS_TEXT, imp_writer_for_file(stderr));
    imp_run_free(run);
    imp_program_free(program);
    imp_source_free(source);
    imp_diagnostics_free(diagnostics);
    return succeeded ? 0 : 1;
}
