/* The checker's passes, in their order. */
#ifndef IMP_FRONT_CHECKER_CHECKER_H
#define IMP_FRONT_CHECKER_CHECKER_H

#include "base/diagnostics/reporter.h"
#include "base/options/options.h"
#include "base/semantics/values.h"
#include "base/support/spelling.h"
#include "front/ast/ast.h"

enum {
    /* A sum, a product and a call at each level. More would not fit the stack that is promised. */
    IMP_DEEPEST_VALUE = 3 * IMP_MAX_NESTING + 10
};

/* A value at compile time; IMP_NO_TYPE if it is not known. */
typedef struct imp_constant {
    const imp_datatype *type;
    int64_t slot; /* of a text or an array, its length */
    const imp_name *text;
    const void
        *data; /* of a record, or an array's elements, as they lie in memory; NULL for zeros */
} imp_constant;

/* What a name stands for outside the functions. */
typedef struct imp_outer_name {
    const imp_node *definition; /* NULL for the host's constant, or for nothing */
    bool is_ready;              /* its value has been worked out */
    imp_constant value;
    /* A later definition that uses an array or a record takes over these two. */
    int64_t work;
    uint32_t depth;
    const imp_function *warned_in; /* the last that assigned it without importing its file */
} imp_outer_name;

typedef struct imp_file_set {
    uint64_t words[IMP_MAX_SOURCES / 64];
} imp_file_set;

typedef struct imp_checker {
    imp_ast *ast;
    const imp_options *options;
    imp_reporter reporter;
    imp_function *function;      /* NULL in a `const` or a `var` */
    uint32_t *variable_named;    /* by name id: the index in `function` plus one, or 0 */
    imp_outer_name *outer_names; /* by name id; NULL if there can be none */
    imp_file_set *imports; /* by source: those that it imports, at any remove; NULL if none does */
    int64_t text_work;     /* the bytes that constants have gone through */
    uint32_t unused_count; /* of the variables that were compared with every `var` */
    uint32_t *callees_first; /* the functions' indexes, with each after those it calls unless they
                                call it */
    bool has_for_in;         /* in the current function */
    bool has_added_nodes;
    /* What the program has, so that a pass with nothing to do need not walk it */
    bool has_calls;      /* of its own functions, or of externs */
    bool has_composites; /* texts, arrays, maps or records */
    bool is_too_deep;    /* a value nests deeper than a pass may recurse */
} imp_checker;

static inline imp_phrase imp_quote(const imp_name *name)
{
    return imp_abbreviate(name->text, name->length);
}

/* The name that starts a call, a function or a variable. */
static inline imp_span imp_name_span(const imp_node *node)
{
    return (imp_span){node->span.start, node->span.start + node->name->length};
}

/* Adds the declarations of each file that is imported. False if one could not be had. */
bool imp_resolve_imports(imp_checker *c);
/* Whether the definition stands in the file of `use`, or in one that this imports. */
bool imp_is_imported(const imp_checker *c, const imp_node *definition, const imp_node *use);
/* Adds an `extern` for each function of the host's that is called without one. */
void imp_declare_host_functions(imp_checker *c);
/* Gives the records, the host's structs too, their fields and their layouts. */
void imp_declare_records(imp_checker *c);
/* Lists the functions with their types, so that a call may come before what it calls. */
void imp_declare_functions(imp_checker *c);
bool imp_add_variable(imp_checker *c, imp_function *function, imp_node *node);

/* Works out each `const` and `var`, with the passes below. */
void imp_evaluate_definitions(imp_checker *c);

/* Finds what each name stands for. */
void imp_resolve_names(imp_checker *c, imp_node *root);
/* For an unknown name: gives the advice, or else the nearest name. False if both are NULL. */
bool imp_suggest(imp_checker *c, const char *advice, const char *nearest);
/* For a variable that has the name of a function or a type: says how that is used. False for any
 * other name. */
bool imp_suggest_call(imp_checker *c, const imp_name *name);
/* Offers each `const` and `var`, and the host's constants. */
void imp_consider_outer_names(const imp_checker *c, imp_speller *speller);

/* Gives each variable and each value of the function its type, and checks every use. Notes what
 * each operation risks. */
void imp_check_types(imp_checker *c);
/* The same for the value of a `const` or a `var`. */
void imp_check_initial_value(imp_checker *c, imp_node *value, const imp_datatype *wanted);

/* Reports that a value lies deeper than IMP_DEEPEST_VALUE. */
void imp_refuse_depth(imp_checker *c, const imp_node *node);

/* Applies that limit again below `root`, now that it is known which values are composite. For a
 * definition, it gives the greatest depth. */
uint32_t imp_check_depth_of_data(imp_checker *c, const imp_node *root);

/* Rewrites each `for` with `in` as a loop that counts. */
void imp_rewrite_for_in(imp_checker *c);

/* For a value whose types are checked. In a `const` or a `var`, what would fail a run is an error.
 */
imp_constant imp_evaluate_constant(imp_checker *c, imp_node *node);

/* Notes what follows from the function's literals, and warns of what is certain to fail. */
void imp_find_constants(imp_checker *c);

/* Follows the paths: which reads may come before an assignment, and whether each path returns. */
void imp_check_flow(imp_checker *c);

/* The rest are for a program that has no error. First the whole of it: the call height of each
 * function, which variables are written or resized, and where the `var`s lie. */
void imp_measure_calls(imp_checker *c);
void imp_find_writes(imp_checker *c);
void imp_lay_out_state(imp_checker *c);
/* Reports each change to a `const`, and warns of one to the result of `get`. */
void imp_check_lost_changes(imp_checker *c);

/* Reports each change that could leave a reference dangling. */
void imp_check_references(imp_checker *c);

/* Then each function. */
void imp_decide_ownership(imp_checker *c);
/* Turns each copy of what is not used again into a move, and warns of copies that are changed in
 * vain. */
void imp_find_last_uses(imp_checker *c);
void imp_lay_out_frame(imp_checker *c);

#endif
