/* pauses callback|frames default|pausing|interpreter SECONDS: prints the most milliseconds for
 * which a host did not hear from its script, in that time.
 *
 *   callback  one execution calls the host every few microseconds
 *   frames    the host calls each of several programs in turn, for a few microseconds each */
#include "../seconds.h"
#include "require.h"

#include <imp/imp.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    PROGRAMS = 8
};

static const char text[] =
    "var heights := array(256, real)\n"
    "func ripple(time)\n"
    "  heights[time % 256] := sin(time / 10.0);\n"
    "  for i from 1 to 254 do\n"
    "    heights[i] := (heights[i - 1] + heights[i] + heights[i + 1]) / 3\n"
    "  done\n"
    "endfunc\n"
    "func animate(time) while goes_on() = 1 do ripple(time); time := time + 1 done endfunc\n";

typedef struct watch {
    double end;
    double latest;
    double longest;
} watch;

static bool goes_on(watch *w)
{
    const double now = seconds_now();
    w->longest = now - w->latest > w->longest ? now - w->latest : w->longest;
    w->latest = now;
    return now < w->end;
}

static bool answer(void *w, imp_run *run, const int64_t *arguments, int64_t *result)
{
    (void)run, (void)arguments;
    *result = goes_on(w);
    return true;
}

int main(int argc, char **argv)
{
    require(argc == 4);
    watch w;
    imp_options *options = imp_options_new(NULL);
    imp_options_set_dialect(options, IMP_DIALECT_IMPX);
    imp_options_bind(options, "goes_on", 0, answer, &w);
    imp_options_set_background_compilation(options, strcmp(argv[2], "pausing") != 0);
    if (strcmp(argv[2], "interpreter") == 0)
        imp_options_set_engine(options, IMP_ENGINE_INTERPRETER);
    imp_run *runs[PROGRAMS];
    const imp_function *functions[PROGRAMS];
    for (int i = 0; i < PROGRAMS; i++) {
        imp_program *program;
        require(imp_compile(text, strlen(text), options, NULL, &program) == IMP_OK);
        runs[i] = imp_run_new(program);
        functions[i] =
            imp_program_function(program, strcmp(argv[1], "frames") == 0 ? "ripple" : "animate");
        imp_program_free(program);
    }
    imp_options_free(options);

    w = (watch){.end = seconds_now() + strtod(argv[3], NULL), .latest = seconds_now()};
    for (int64_t call = 0; goes_on(&w); call++) {
        const imp_argument time = imp_argument_integer(call);
        require(imp_run_call(runs[call % PROGRAMS], functions[call % PROGRAMS], &time, 1, NULL,
                             NULL) == IMP_OK);
    }
    printf("%f\n", w.longest * 1000);
    for (int i = 0; i < PROGRAMS; i++)
        imp_run_free(runs[i]);
    return EXIT_SUCCESS;
}
