/* What the three files of the evaluator share. */
#ifndef TESTS_RANDOM_EVALUATOR_INTERNAL_H
#define TESTS_RANDOM_EVALUATOR_INTERNAL_H

#include "random/evaluator.h"

__extension__ typedef __int128 exact;

typedef struct value {
    int64_t integer;
    int64_t *elements; /* NULL unless it is an array */
    size_t length;
    bool is_owned;
} value;

typedef struct variable {
    const char *name;
    value value;
    struct variable *next; /* in the order of first assignment */
} variable;

typedef enum flow {
    GOES_ON,
    BREAKS,
    CONTINUES,
    RETURNS,
} flow;

/* Once `error` is set nothing more has any effect, and the walk unwinds. */
typedef struct evaluator {
    const sample *sample;
    const imp_ast *ast;
    const imp_node *start; /* the main block, or the body of the function that C calls */
    const char *input;
    FILE *output;
    variable *variables;
    int64_t result;
    uint64_t steps;
    uint64_t memory;
    uint32_t depth;
    imp_code error;
    uint32_t error_offset;
    uint32_t calls_left; /* because of the error */
    uint32_t call_offsets[LISTED_CALLS];
} evaluator;

#define EACH_CHILD(child, node)                                                                    \
    for (const imp_node *(child) = imp_node_first_child(node); (child);                            \
         (child) = imp_node_next_sibling(child))

/* evaluator_state.c: errors, steps, arrays and variables */
const imp_node *child_at(const imp_node *node, size_t index);
int64_t fail(evaluator *e, const imp_node *node, imp_code code);
bool take_step(evaluator *e, const imp_node *node);
value new_array(evaluator *e, const imp_node *node, int64_t length);
void release(evaluator *e, value v);
void assign(evaluator *e, variable **list, const char *name, value v);
void release_all(evaluator *e, variable *list);
value borrow(evaluator *e, const imp_node *node);

/* evaluator_expressions.c */
value value_of(evaluator *e, const imp_node *node);
int64_t integer_at(evaluator *e, const imp_node *node, size_t index);
const imp_node *function_named(const evaluator *e, const char *name);
int64_t call_function(evaluator *e, const imp_node *call);
bool check_index(evaluator *e, const imp_node *node, value array, int64_t index);

/* evaluator.c */
flow execute(evaluator *e, const imp_node *node);

#endif
