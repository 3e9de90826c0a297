/* A program with all that decides what it does, and what can be seen of a run of it. */
#ifndef TESTS_RANDOM_SAMPLE_H
#define TESTS_RANDOM_SAMPLE_H

#include "random/settings.h"
#include "random/usage.h"

#include <imp/language.h>
#include <imp/run.h>

#define EACH_CHILD(child, node)                                                                    \
    for (const imp_node *(child) = imp_node_first_child(node); (child);                            \
         (child) = imp_node_next_sibling(child))

enum {
    PRESET_COUNT = 3,
    MAIN_SCENARIOS = 6, /* running costs little beside compiling */
    SERIES_LENGTH = 4,  /* of further ones, mostly calls from C, that share their `var`s */
    MOST_SCENARIOS = MAIN_SCENARIOS + 2 * SERIES_LENGTH,
    MOST_ARGUMENTS = 20,
    CELL_COUNT = 8,
    LISTED_CALLS = 10,
    HOST_STACK_SIZE = 256 * 1024,
};

extern const char *const preset_names[PRESET_COUNT];

/* The host's memory for arrays. */
typedef struct host_cells {
    imp_type type;
    union {
        int64_t ints[CELL_COUNT];
        double reals[CELL_COUNT];
        uint8_t bytes[CELL_COUNT];
        uint16_t int16s[CELL_COUNT];
        uint32_t int32s[CELL_COUNT];
        float real32s[CELL_COUNT];
    } as;
} host_cells;

/* An array has no data of its own: it is a stretch of cells. Two stretches may overlap. */
typedef struct host_value {
    value value;
    size_t start;
} host_value;

typedef struct host_call {
    const char *function; /* NULL for the main block */
    imp_type result;
    size_t count;
    host_value arguments[MOST_ARGUMENTS];
    host_cells cells;
} host_call;

typedef struct host_setting {
    const char *name; /* of a `var`; NULL if none is set */
    host_value given;
    host_cells cells;
} host_setting;

typedef struct scenario {
    text input;
    int64_t presets[PRESET_COUNT];
    bool keeps_vars; /* as the scenario before it left them */
    host_setting setting;
    host_call call;
} scenario;

typedef struct sample {
    text source;
    imp_dialect dialect;
    const imp_language *language; /* in place of the dialect, or NULL */
    imp_overflow overflow;
    imp_for_end for_end;
    bool prints_state;
    bool is_large;
    bool has_vars;
    bool is_formula; /* see formula.h */
    uint64_t max_steps;
    uint64_t max_memory;
    size_t scenario_count;
    scenario scenarios[MOST_SCENARIOS];
    usage *used; /* for the evaluator to note what it executes, or NULL */
} sample;

typedef enum facet {
    FACET_CODE,
    FACET_POSITION,
    FACET_MESSAGE,
    FACET_CALLS, /* that led to the error: the innermost positions, then how many more */
    FACET_OUTPUT,
    FACET_STATE, /* the main block's variables, or a call's result and cells */
    FACET_VARS,
    FACET_STEPS,
    FACET_COUNT,
} facet;

/* A facet with no bytes was not seen: unmetered code, for one, shows no steps. */
typedef struct outcome {
    text facets[FACET_COUNT];
    imp_code code;
    uint64_t steps;
    bool needs_callbacks; /* since an extern refused a value or set a `var` */
} outcome;

value host_value_in(host_value given, host_cells *cells);
value all_cells(host_cells *cells);

/* The sample's meaning, its memory limit and the externs. The caller frees them. */
imp_options *sample_options(const sample *s);

/* The AST as it is built, or NULL if the program does not parse. Its derivation's rule numbers go
 * to `rules`, unless that is NULL. */
imp_ast *sample_parse(const sample *s, FILE *rules);

/* The checked AST, or NULL if the program is rejected. */
imp_ast *sample_analyze(const sample *s, const imp_options *options, imp_diagnostics *diagnostics);

/* Compiles for the interpreter, with the step limit. NULL if the program is rejected. */
imp_program *sample_interpret(const sample *s, bool folds, imp_diagnostics *diagnostics);

/* Resets or sets the `var`s. Then makes the call, or runs the main block with those presets that it
 * has. */
outcome observe(const imp_program *program, imp_run *run, const scenario *given);

void outcome_set_ending(outcome *o, imp_code code, imp_position position);
void outcome_set_steps(outcome *o, uint64_t steps);
void outcome_set_call_state(outcome *o, value result, host_cells *cells);
void outcome_forget(outcome *o, facet which);
/* What code with these settings does not keep. */
void forget_unkept(outcome *o, settings way);
void outcome_free(outcome *o);

/* Compares the facets that both have. Each difference goes to `report`, unless that is NULL. */
bool outcomes_agree(const outcome *expected, const outcome *found, FILE *report);

#endif
