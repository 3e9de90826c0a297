/* What the files of the evaluator share. */
#ifndef TESTS_RANDOM_EVALUATOR_INTERNAL_H
#define TESTS_RANDOM_EVALUATOR_INTERNAL_H

#include "random/evaluator.h"

__extension__ typedef __int128 exact;

typedef struct variable {
    const char *name;
    value value;
    const imp_node *declaration; /* of a `const` or a `var` */
    struct variable *next;       /* in the order of first assignment */
} variable;

/* A function, an extern or the main block. */
typedef struct routine {
    const imp_node *node;
    const imp_node *body; /* NULL for an extern */
    imp_type result;
    variable *declared; /* only their types count; the parameters come first */
    struct routine *next;
} routine;

struct model {
    const sample *sample;
    imp_ast *ast;
    routine *routines;
    variable *globals;
    uint64_t global_memory;
    imp_code error; /* of the declarations, or else of the last execution */
    uint32_t error_offset;
};

typedef enum flow {
    GOES_ON,
    BREAKS,
    CONTINUES,
    RETURNS,
} flow;

/* One execution. Once `error` is set nothing more has any effect, and the walk unwinds. */
typedef struct evaluator {
    model *model;
    const sample *sample;
    const routine *routine; /* NULL in a declaration */
    const char *input;
    FILE *output;
    variable *variables;
    value result;
    uint64_t steps;
    uint64_t memory;
    uint32_t depth;
    imp_code error;
    uint32_t error_offset;
    uint32_t calls_left; /* because of the error */
    uint32_t call_offsets[LISTED_CALLS];
} evaluator;

/* evaluator_state.c: errors, steps, arrays and variables */
const imp_node *child_at(const imp_node *node, size_t index);
bool is_named(const imp_node *node, const char *name);
void note(const evaluator *e, const char *feature, imp_type type);
value fail(evaluator *e, const imp_node *node, imp_code code);
bool take_step(evaluator *e, const imp_node *node);
value new_array(evaluator *e, const imp_node *node, imp_type type, int64_t length);
void release(evaluator *e, value v);
variable *find_variable(variable *list, const char *name);
variable *assign(evaluator *e, variable **list, const char *name, value v);
void release_all(evaluator *e, variable *list);
value borrow(evaluator *e, const imp_node *node);

/* evaluator_types.c: what the text alone decides */
routine *new_routine(model *m, const imp_node *node);
void declare_variables(model *m, routine *r, const imp_node *node);
const routine *routine_named(const model *m, const char *name);
bool is_built_in(const model *m, const imp_node *node, const char *name);
imp_type type_of(const model *m, const routine *r, const imp_node *node);

/* evaluator_moves.c: for an assignment from an array variable, that one if it moves; or NULL */
variable *moved_variable(const evaluator *e, const imp_node *assignment);

/* evaluator_operators.c */
value converted(const evaluator *e, value v, imp_type wanted, const char *feature);
value fitted(evaluator *e, const imp_node *node, exact result);
value operate(evaluator *e, const imp_node *node);

/* evaluator_builtins.c */
value call_built_in(evaluator *e, const imp_node *call);

/* evaluator_expressions.c */
value value_of(evaluator *e, const imp_node *node);
int64_t integer_at(evaluator *e, const imp_node *node, size_t index);
value call_routine(evaluator *e, const imp_node *call);
bool check_index(evaluator *e, const imp_node *node, value array, int64_t index);

/* evaluator_statements.c */
flow execute(evaluator *e, const imp_node *node);

#endif
