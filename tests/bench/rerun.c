/* rerun jit|interp COUNT: the nanoseconds that a host pays to set a variable, run a small compiled
 * program and read its result. */
#include "seconds.h"

#include <imp/imp.h>

#include <stdlib.h>
#include <string.h>

static const char rule[] =
    "begin if price > 100 then due := price - 10 else due := price endif end";

static imp_program *compile_rule(imp_engine engine)
{
    imp_program *program = NULL;
    imp_options *options = imp_options_new(NULL);
    if (options && imp_options_set_engine(options, engine) == IMP_OK &&
        imp_options_declare(options, "price") == IMP_OK)
        imp_compile(rule, strlen(rule), options, NULL, &program);
    imp_options_free(options);
    return program;
}

static bool runs_correctly(imp_run *run, int64_t count)
{
    for (int64_t price = 0; price < count; price++) {
        int64_t due;
        if (imp_run_set(run, "price", price) != IMP_OK || imp_run_main(run, NULL) != IMP_OK ||
            !imp_run_get(run, "due", &due) || due != (price > 100 ? price - 10 : price))
            return false;
    }
    return true;
}

int main(int argc, char **argv)
{
    if (argc != 3)
        return EXIT_FAILURE;
    const int64_t count = strtoll(argv[2], NULL, 10);
    imp_program *program =
        compile_rule(strcmp(argv[1], "jit") == 0 ? IMP_ENGINE_JIT : IMP_ENGINE_INTERPRETER);
    imp_run *run = program ? imp_run_new(program) : NULL;

    const double start = seconds_now();
    const bool correct = run && runs_correctly(run, count);
    printf("%.1f\n", (seconds_now() - start) * 1e9 / (double)count);

    imp_run_free(run);
    imp_program_free(program);
    return correct ? EXIT_SUCCESS : EXIT_FAILURE;
}
