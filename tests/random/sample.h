/* A program with all that decides what it does, and what can be seen of a run of it. */
#ifndef TESTS_RANDOM_SAMPLE_H
#define TESTS_RANDOM_SAMPLE_H

#include "random/text.h"

#include <imp/run.h>

enum {
    PRESET_COUNT = 3,
    MAIN_SCENARIOS = 6,                  /* running costs little beside compiling */
    MOST_SCENARIOS = MAIN_SCENARIOS + 4, /* the others call a function from C */
    MOST_ARGUMENTS = 10,
    CELL_COUNT = 8,
    LISTED_CALLS = 10,
    HOST_STACK_SIZE = 256 * 1024,
};

extern const char *const preset_names[PRESET_COUNT];

/* An integer, or a stretch of the call's cells. Two stretches may overlap. */
typedef struct host_argument {
    bool is_array;
    int64_t value;
    size_t start;
    size_t length;
} host_argument;

typedef struct host_call {
    const char *function; /* NULL for the main block */
    bool returns_value;
    size_t count;
    host_argument arguments[MOST_ARGUMENTS];
    int64_t cells[CELL_COUNT];
} host_call;

typedef struct scenario {
    text input;
    int64_t presets[PRESET_COUNT];
    host_call call;
} scenario;

typedef struct sample {
    text source;
    imp_dialect dialect;
    imp_overflow overflow;
    imp_for_end for_end;
    bool prints_state;
    uint64_t max_steps;
    uint64_t max_memory;
    size_t scenario_count;
    scenario scenarios[MOST_SCENARIOS];
} sample;

typedef enum facet {
    FACET_CODE,
    FACET_POSITION,
    FACET_MESSAGE,
    FACET_CALLS, /* that led to the error: the innermost positions, then how many more */
    FACET_OUTPUT,
    FACET_STATE, /* the main block's variables, or a call's result and cells */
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

/* Makes the call, or runs the main block with those presets that it has. */
outcome observe(const imp_program *program, imp_run *run, const scenario *given);

void outcome_set_ending(outcome *o, imp_code code, imp_position position);
void outcome_set_steps(outcome *o, uint64_t steps);
void outcome_set_call_state(outcome *o, int64_t result, const int64_t *cells);
void outcome_forget(outcome *o, facet which);
void outcome_free(outcome *o);

/* Compares the facets that both have. Each difference goes to `report`, unless that is NULL. */
bool outcomes_agree(const outcome *expected, const outcome *found, FILE *report);

/* As programs print one: [1, 2] */
void print_elements(FILE *file, const int64_t *elements, size_t length);

#endif
