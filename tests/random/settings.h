/* The options that must not change what a program does. Every random test draws them here, each
 * apart from the others and from the program, so that any feature can meet any option. */
#ifndef TESTS_RANDOM_SETTINGS_H
#define TESTS_RANDOM_SETTINGS_H

#include "random/dice.h"

#include <imp/run.h>

/* Why the code counts its steps. The time limit is too long ever to be reached. */
typedef enum metering {
    UNMETERED,
    METERED_ALONE,
    WITH_STEP_LIMIT,
    WITH_TIME_LIMIT,
    WITH_BOTH_LIMITS,
} metering;

typedef struct settings {
    imp_engine engine;
    uint32_t optimization;
    uint32_t tier_threshold;
    metering metering;
    bool compiles_in_background;
    bool folds;
    bool is_standalone;
    bool has_debug_info;
    uint32_t vector_bits;
} settings;

/* For an engine that makes native code. Half are metered. */
settings random_settings(dice *d);

/* Any but UNMETERED. */
metering random_metering(dice *d);
/* A step limit, a time limit or both. */
metering random_limits(dice *d);

/* `max_steps` is for settings that have a step limit. */
void apply_settings(imp_options *options, settings s, uint64_t max_steps);
void print_settings(FILE *out, settings s);

/* Only metered code can stop at a step limit. */
bool can_end_with(settings s, imp_code ending);

/* For a run. Code that was compiled with no step limit gets one only where it must stop at it. */
uint64_t step_limit_for(settings s, uint64_t max_steps, imp_code ending);

#endif
