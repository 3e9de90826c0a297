/* A program with all that decides what it does, and what can be seen of a run of it. */
#ifndef TESTS_RANDOM_SAMPLE_H
#define TESTS_RANDOM_SAMPLE_H

#include "random/text.h"

#include <imp/run.h>

enum {
    PRESET_COUNT = 3,
    SCENARIO_COUNT = 6, /* running costs little beside compiling */
};

extern const char *const preset_names[PRESET_COUNT];

typedef struct scenario {
    text input;
    int64_t presets[PRESET_COUNT];
} scenario;

typedef struct sample {
    text source;
    imp_dialect dialect;
    imp_overflow overflow;
    imp_for_end for_end;
    bool prints_state;
    uint64_t max_steps;
    uint64_t max_memory;
    scenario scenarios[SCENARIO_COUNT];
} sample;

typedef enum facet {
    FACET_CODE,
    FACET_POSITION,
    FACET_MESSAGE,
    FACET_OUTPUT,
    FACET_STATE,
    FACET_STEPS,
    FACET_COUNT,
} facet;

/* A facet with no bytes was not seen: unmetered code, for one, shows no steps. */
typedef struct outcome {
    text facets[FACET_COUNT];
    imp_code code;
    uint64_t steps;
} outcome;

/* The sample's meaning, its memory limit and the externs. The caller frees them. */
imp_options *sample_options(const sample *s);

/* The checked AST, or NULL if the program is rejected. */
imp_ast *sample_analyze(const sample *s, const imp_options *options, imp_diagnostics *diagnostics);

/* Compiles for the interpreter, with the step limit. NULL if the program is rejected. */
imp_program *sample_interpret(const sample *s, bool folds, imp_diagnostics *diagnostics);

/* Runs the main block, with those presets that it has. */
outcome observe(imp_run *run, const scenario *given);

void outcome_set_ending(outcome *o, imp_code code, imp_position position);
void outcome_set_steps(outcome *o, uint64_t steps);
void outcome_forget(outcome *o, facet which);
void outcome_free(outcome *o);

/* Compares the facets that both have. Each difference goes to `report`, unless that is NULL. */
bool outcomes_agree(const outcome *expected, const outcome *found, FILE *report);

/* As programs print one: [1, 2] */
void print_elements(FILE *file, const int64_t *elements, size_t length);

#endif
