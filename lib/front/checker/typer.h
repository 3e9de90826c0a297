/* The state of the type check, shared by its files. IMP_NO_TYPE stands for a variable that is not
 * decided yet, and for an error that has been reported. */
#ifndef IMP_FRONT_CHECKER_TYPER_H
#define IMP_FRONT_CHECKER_TYPER_H

#include "base/ranges/range.h"
#include "front/checker/inference.h"

typedef struct imp_typer {
    imp_checker *checker;
    imp_reporter *reporter;
    imp_function *function; /* NULL in a `const` or a `var` */
    imp_typing *typings;
    imp_node *loop;
    const imp_node *refused; /* what last had an operand of the wrong type */
    uint32_t loop_depth;
    uint32_t value_depth;
    bool wraps;
    bool has_undecided_uses;
} imp_typer;

/* On the way the check evaluates the ints and bools that are made of literals alone, so that
 * `1 / 0` gets its warning even in a branch that the folder removes. */
typedef struct imp_typed {
    const imp_datatype *type;
    bool is_constant;
    int64_t value;
} imp_typed;

static inline imp_typed imp_of_type(const imp_datatype *type)
{
    return (imp_typed){.type = type};
}

static inline imp_range imp_range_of_typed(imp_typed typed)
{
    return typed.is_constant ? imp_exactly(typed.value) : IMP_ANY_INTEGER;
}

/* values.c */

imp_typed imp_check_value(imp_typer *t, imp_node *node);
/* Converts an int where a real is wanted, and reports any other difference. */
imp_typed imp_require(imp_typer *t, imp_node *node, imp_typed found, const imp_datatype *wanted);
/* An int or a real; a text or an array. */
imp_typed imp_require_number(imp_typer *t, imp_node *node, imp_typed found);
imp_typed imp_require_view(imp_typer *t, imp_node *node, imp_typed found);
/* Checks the children of a list or a call as numbers, and makes all of them reals if one is. */
const imp_datatype *imp_check_numbers(imp_typer *t, imp_node *parent);
/* For one of libm or of the runtime. */
void imp_use_builtin(imp_typer *t, const imp_node *node, imp_builtin builtin);

static inline imp_typed imp_expect_type(imp_typer *t, imp_node *node, const imp_datatype *wanted)
{
    return imp_require(t, node, imp_check_value(t, node), wanted);
}

/* arguments.c */

imp_typed imp_check_arguments(imp_typer *t, imp_node *call);

/* type_errors.c */

/* `wanted` is IMP_NO_TYPE for either kind of number. Where the cause is a declaration, this puts
 * that in doubt, so that it is reported once. */
void imp_report_mismatch(imp_typer *t, const imp_node *node, const imp_datatype *found,
                         const imp_datatype *wanted);
/* For `&`, `|` or `~` on a condition, and for `and` or `or` on two integers. */
void imp_report_bits_or_logic(imp_typer *t, const imp_node *operation);
/* In Python and Lua, print('a') prints the letter. */
void imp_warn_of_printed_character(imp_typer *t, const imp_node *item);
void imp_report_change_of_type(imp_typer *t, const imp_node *target, const imp_datatype *old,
                               const imp_datatype *found);
/* `callee` is NULL for a function that is built in. */
void imp_report_argument_count(imp_typer *t, const imp_node *call, const imp_function *callee,
                               size_t wanted, size_t found);

#endif
