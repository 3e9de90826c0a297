/* Calls a function of an impx library with an array of its own, and is called back. */
#include <imp/imp.h>

#include <inttypes.h>

static bool report(void *data, imp_run *run, const int64_t *arguments, int64_t *result)
{
    if (fprintf(data, "sample %" PRId64 " was %" PRId64 "\n", arguments[0], arguments[1]) < 0)
        return imp_run_fail(run, "cannot write the report");
    *result = 0;
    return true;
}

static imp_status clamp(const imp_program *program, imp_run *run, imp_diagnostics *diagnostics)
{
    int64_t samples[] = {20, 22, 95, 19, 21, -30};
    const imp_function *function = imp_program_function(program, "clamp_outliers");
    const imp_argument arguments[] = {imp_argument_array(samples, 6), imp_argument_integer(10)};
    int64_t changed;
    const imp_status status = imp_run_call(run, function, arguments, 2, diagnostics, &changed);
    if (status == IMP_OK)
        printf("%" PRId64 " changed, to %" PRId64 " and %" PRId64 "\n", changed, samples[2],
               samples[5]);
    return status;
}

static imp_status use_library(const char *path, imp_options *options, imp_diagnostics *diagnostics)
{
    imp_source *source = NULL;
    imp_program *program = NULL;
    imp_run *run = NULL;
    imp_status status = imp_options_bind(options, "report", 2, report, stdout);
    if (status == IMP_OK)
        status = imp_source_from_path(NULL, path, diagnostics, &source);
    if (status == IMP_OK)
        status = imp_compile_source(source, options, diagnostics, &program);
    if (status == IMP_OK) {
        run = imp_run_new(program);
        status = run ? clamp(program, run, diagnostics) : IMP_NO_MEMORY;
    }
    imp_diagnostics_render(diagnostics, IMP_DIAGNOSTICS_TEXT, imp_writer_for_file(stderr));
    imp_run_free(run);
    imp_program_free(program);
    imp_source_free(source);
    return status;
}

int main(int argc, char **argv)
{
    const char *path = argc > 1 ? argv[1] : "examples/statistics.impx";
    imp_options *options = imp_options_new(NULL);
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    const bool succeeded =
        options && diagnostics && use_library(path, options, diagnostics) == IMP_OK;
    imp_diagnostics_free(diagnostics);
    imp_options_free(options);
    return succeeded ? 0 : 1;
}
