#include "random/tally.h"

#include <inttypes.h>

void tally_add(tally *t, const reference *seen)
{
    for (size_t i = 0; i < seen->count; i++) {
        size_t digits = 0;
        for (uint64_t steps = seen->outcomes[i].steps; steps > 0; steps /= 10)
            digits++;
        t->runs++;
        t->endings[seen->outcomes[i].code]++;
        t->by_step_digits[digits]++;
    }
}

void tally_add_plans(tally *t, loop_forms forms)
{
    t->programs++;
    t->with_vectors += forms.has_vectors;
    t->with_pretests += forms.has_pretests;
}

bool tally_reaches_plans(const tally *t, FILE *out)
{
    enum {
        MANY = 50
    };
    const bool is_idle = t->programs >= MANY &&
                         (t->with_vectors < t->programs / 5 || t->with_pretests < t->programs / 20);
    fprintf(out, "  programs with vectors: %" PRIu64 ", with pretests: %" PRIu64 "%s\n",
            t->with_vectors, t->with_pretests, is_idle ? ", which is too few" : "");
    return !is_idle;
}

static double percent(const tally *t, uint64_t count)
{
    return 100.0 * (double)count / (double)t->runs;
}

void tally_print(const tally *t, FILE *out)
{
    fprintf(out, "  endings of %" PRIu64 " runs: success %.1f%%", t->runs,
            percent(t, t->endings[IMP_CODE_NONE]));
    for (imp_code code = IMP_CODE_OVERFLOW; code < LENGTH_OF(t->endings); code++) {
        if (t->endings[code] > 0)
            fprintf(out, ", %s %.1f%%", imp_code_name(code), percent(t, t->endings[code]));
    }
    fprintf(out, "\n  steps: none %.1f%%", percent(t, t->by_step_digits[0]));
    uint64_t least = 1;
    for (size_t digits = 1; digits < STEP_DIGITS; digits++, least *= 10) {
        if (t->by_step_digits[digits] > 0)
            fprintf(out, ", from %" PRIu64 " %.1f%%", least, percent(t, t->by_step_digits[digits]));
    }
    fputc('\n', out);
}
