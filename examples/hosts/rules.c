/* Evaluates an untrusted rule over many records, on several threads, under a step budget. */
#include <imp/imp.h>

#include <inttypes.h>
#include <pthread.h>
#include <string.h>

enum {
    THREADS = 4,
    RECORDS = 100000,
    BUDGET = 1000,
};

/* The years until a deposit doubles. At a rate of 0 it never does. */
static const char rule[] = "begin"
                           "  years := 0; balance := deposit;"
                           "  while balance < 2 * deposit do"
                           "    balance := balance + balance * rate / 100; years := years + 1"
                           "  done "
                           "end";

typedef struct share {
    const imp_program *program;
    int64_t first_record;
    int64_t years;
    int64_t stopped;
} share;

static void evaluate_record(imp_run *run, int64_t record, share *totals)
{
    int64_t years;
    imp_run_set(run, "deposit", 1000 + record);
    imp_run_set(run, "rate", record % 10);
    if (imp_run_main(run, NULL) == IMP_OK && imp_run_get(run, "years", &years))
        totals->years += years;
    else if (imp_run_error(run) == IMP_CODE_STEP_LIMIT)
        totals->stopped++;
}

/* The threads share the program, and each has a run of its own. */
static void *evaluate_share(void *data)
{
    share *totals = data;
    imp_run *run = imp_run_new(totals->program);
    for (int64_t record = totals->first_record; run && record < RECORDS; record += THREADS)
        evaluate_record(run, record, totals);
    imp_run_free(run);
    return NULL;
}

static imp_program *compile_rule(imp_options *options, imp_diagnostics *diagnostics)
{
    imp_options_declare(options, "deposit");
    imp_options_declare(options, "rate");
    imp_options_set_max_steps(options, BUDGET);
    imp_program *program;
    imp_compile(rule, strlen(rule), options, diagnostics, &program);
    imp_diagnostics_render(diagnostics, IMP_DIAGNOSTICS_TEXT, imp_writer_for_file(stderr));
    return program;
}

int main(void)
{
    imp_options *options = imp_options_new(NULL);
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    imp_program *program = options && diagnostics ? compile_rule(options, diagnostics) : NULL;
    imp_diagnostics_free(diagnostics);
    imp_options_free(options);

    pthread_t threads[THREADS];
    share shares[THREADS];
    size_t started = 0;
    for (; program && started < THREADS; started++) {
        shares[started] = (share){.program = program, .first_record = (int64_t)started};
        if (pthread_create(&threads[started], NULL, evaluate_share, &shares[started]) != 0)
            break;
    }
    share all = {0};
    for (size_t i = 0; i < started; i++) {
        pthread_join(threads[i], NULL);
        all.years += shares[i].years;
        all.stopped += shares[i].stopped;
    }
    imp_program_free(program);
    printf("%" PRId64 " years in all; the budget stopped %" PRId64 " records\n", all.years,
           all.stopped);
    return started == THREADS ? 0 : 1;
}
