/* The state of the type check, shared by its files. IMP_NO_TYPE stands for a variable that is not
 * decided yet, and for an error that has been reported. */
#ifndef IMP_FRONT_CHECKER_TYPER_H
#define IMP_FRONT_CHECKER_TYPER_H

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
    bool stores_wrap; /* only by the option: `wrap` does not reach a store */
    bool has_undecided_uses;
} imp_typer;

/* Unless one says otherwise, each of these returns the type that the node then has. */

/* values.c and arguments.c, which call each other as expressions nest */

const imp_datatype *imp_check_value(imp_typer *t, imp_node *node);
const imp_datatype *imp_check_arguments(imp_typer *t, imp_node *call);

/* places.c: for an INDEX or a FIELD. */
const imp_datatype *imp_check_selection(imp_typer *t, imp_node *node);
/* For a checked value that is about to be changed. False, after an error, if it cannot be. */
bool imp_check_changeable(imp_typer *t, imp_node *place, bool adds_keys);
/* If a checked assignment stores to a host's char[N], makes it a call of the runtime. */
void imp_rewrite_store_to_c_string(imp_typer *t, imp_node *assignment);
/* For a checked struct of the host's, or an array of them: whether it only gets looked into or
 * passed on. */
bool imp_check_host_value(imp_typer *t, const imp_node *node);

/* conversions.c: for a value that has been checked. IMP_NO_TYPE says that it does not fit. */

/* Converts an int where a real is wanted, gives a list the array type that is wanted, and reports
 * any other difference. */
const imp_datatype *imp_require(imp_typer *t, imp_node *node, const imp_datatype *wanted);
/* Whether that will report nothing of the node itself. */
bool imp_can_become(const imp_node *node, const imp_datatype *wanted);
/* An int or a real; a text, an array or a map. */
const imp_datatype *imp_require_number(imp_typer *t, imp_node *node);
const imp_datatype *imp_require_view(imp_typer *t, imp_node *node);
/* Notes that a node calls libm or the runtime. */
void imp_use_builtin(imp_typer *t, const imp_node *node, imp_builtin builtin);

static inline const imp_datatype *imp_expect_type(imp_typer *t, imp_node *node,
                                                  const imp_datatype *wanted)
{
    imp_check_value(t, node);
    return imp_require(t, node, wanted);
}

static inline const imp_datatype *imp_expect_number(imp_typer *t, imp_node *node)
{
    imp_check_value(t, node);
    return imp_require_number(t, node);
}

/* type_errors.c */

/* `wanted` is IMP_NO_TYPE for either kind of number. Where the cause is a declaration, this marks
 * that as having an error, so that it is reported once. */
void imp_report_mismatch(imp_typer *t, const imp_node *node, const imp_datatype *found,
                         const imp_datatype *wanted);
/* `wanted` says what would do, such as "an array or a map". */
void imp_report_wrong_kind(imp_typer *t, const imp_node *node, const char *wanted,
                           const char *cure);
/* For a value that has no type where no use can give it one. If it is a variable that nothing
 * assigns, reports that, with `example` as a type to declare. */
void imp_report_undeclared(imp_typer *t, const imp_node *variable, const char *example);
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
