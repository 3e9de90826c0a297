/* The checker's passes. Each but the first and the last takes one function. */
#ifndef IMP_FRONT_CHECKER_CHECKER_H
#define IMP_FRONT_CHECKER_CHECKER_H

#include "base/diagnostics/reporter.h"
#include "base/options/options.h"
#include "front/ast/ast.h"

typedef struct imp_checker {
    imp_ast *ast;
    const imp_options *options;
    imp_reporter reporter;
    imp_function *function;
    uint32_t *variable_named; /* by name id: the index in `function` plus one, or 0 */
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

/* Lists the functions with their parameters, so that a call may come before what it calls. */
void imp_declare_functions(imp_checker *c);

/* Finds what each name stands for. */
void imp_resolve_names(imp_checker *c);

/* Decides which variables are arrays, and checks every use. Notes what each operation risks. */
void imp_check_types(imp_checker *c);

/* Follows the paths: which reads may come before an assignment, and whether each path returns. */
void imp_check_flow(imp_checker *c);

void imp_lay_out_frame(imp_function *function);

/* Sets the call height of every function. */
void imp_measure_calls(imp_checker *c);

#endif
