#include "random/settings.h"

#include <imp/object.h>

#include <inttypes.h>

enum {
    SECONDS_IN_A_DAY = 24 * 60 * 60
};

metering random_limits(dice *d)
{
    static const metering limits[] = {WITH_STEP_LIMIT, WITH_TIME_LIMIT, WITH_BOTH_LIMITS};
    return ONE_OF(d, limits);
}

metering random_metering(dice *d)
{
    return one_in(d, 4) ? METERED_ALONE : random_limits(d);
}

settings random_settings(dice *d)
{
    static const imp_engine engines[] = {IMP_ENGINE_JIT, IMP_ENGINE_JIT,    IMP_ENGINE_JIT,
                                         IMP_ENGINE_JIT, IMP_ENGINE_TIERED, IMP_ENGINE_AUTO};
    static const uint32_t levels[] = {0, 1, 2, 2, 2, 3}; /* loops are planned from 2 on */
    static const uint32_t thresholds[] = {1, 1, 1, 2, 3, 7, 19, 40};
    static const uint32_t widths[] = {0, 0, 0, 128, 512, 512};
    settings s = {.engine = ONE_OF(d, engines)};
    s.optimization = ONE_OF(d, levels);
    s.tier_threshold = ONE_OF(d, thresholds);
    s.metering = one_in(d, 2) ? random_metering(d) : UNMETERED;
    s.folds = !one_in(d, 4);
    s.is_standalone = one_in(d, 2);
    s.has_debug_info = one_in(d, 4);
    s.vector_bits = ONE_OF(d, widths);
    s.compiles_in_background = one_in(d, 3); /* most programs end before their code is ready */
    return s;
}

static bool has_step_limit(metering m)
{
    return m == WITH_STEP_LIMIT || m == WITH_BOTH_LIMITS;
}

bool can_end_with(settings s, imp_code ending)
{
    return ending != IMP_CODE_STEP_LIMIT || s.metering != UNMETERED;
}

uint64_t step_limit_for(settings s, uint64_t max_steps, imp_code ending)
{
    return has_step_limit(s.metering) || ending == IMP_CODE_STEP_LIMIT ? max_steps : IMP_UNLIMITED;
}

void apply_settings(imp_options *options, settings s, uint64_t max_steps)
{
    const bool has_time_limit = s.metering == WITH_TIME_LIMIT || s.metering == WITH_BOTH_LIMITS;
    REQUIRE(imp_options_set_engine(options, s.engine) == IMP_OK);
    REQUIRE(imp_options_set_optimization(options, s.optimization) == IMP_OK);
    REQUIRE(imp_options_set_vector_bits(options, s.vector_bits) == IMP_OK);
    imp_options_set_tier_threshold(options, s.tier_threshold);
    imp_options_set_background_compilation(options, s.compiles_in_background);
    imp_options_set_metered(options, s.metering == METERED_ALONE);
    imp_options_set_max_steps(options, has_step_limit(s.metering) ? max_steps : IMP_UNLIMITED);
    REQUIRE(imp_options_set_timeout(options, has_time_limit ? SECONDS_IN_A_DAY : 0) == IMP_OK);
    imp_options_set_fold(options, s.folds);
    imp_options_set_standalone(options, s.is_standalone);
    if (s.has_debug_info)
        REQUIRE(imp_options_set_debug_info(options, ".") == IMP_OK);
}

void print_settings(FILE *out, settings s)
{
    static const char *const meterings[] = {
        [UNMETERED] = "unmetered",
        [METERED_ALONE] = "metered with no limit",
        [WITH_STEP_LIMIT] = "a step limit",
        [WITH_TIME_LIMIT] = "a time limit",
        [WITH_BOTH_LIMITS] = "a step and a time limit",
    };
    static const char *const engines[] = {
        [IMP_ENGINE_AUTO] = "the default engine",
        [IMP_ENGINE_JIT] = "the JIT",
        [IMP_ENGINE_INTERPRETER] = "the interpreter",
        [IMP_ENGINE_TIERED] = "tiers",
    };
    fprintf(out, "%s, threshold %" PRIu32 ", ", engines[s.engine], s.tier_threshold);
    if (s.vector_bits > 0)
        fprintf(out, "--vector-bits=%" PRIu32 " ", s.vector_bits);
    fprintf(out, "%s, ", s.compiles_in_background ? "in the background" : "with pauses");
    fprintf(out, "-O%" PRIu32 "%s, %s, %s, %s", s.optimization, s.has_debug_info ? " -g" : "",
            s.folds ? "folded" : "unfolded", meterings[s.metering],
            s.is_standalone ? "standalone" : "not standalone");
}
