/* The state of the type check, and the wording of its errors. */
#ifndef IMP_FRONT_CHECKER_TYPER_H
#define IMP_FRONT_CHECKER_TYPER_H

#include "front/checker/checker.h"
#include "front/checker/inference.h"

typedef struct imp_typer {
    imp_checker *checker;
    imp_reporter *reporter;
    imp_function *function;
    imp_typing *typings;
    imp_node *loop;
    uint32_t loop_depth;
    bool wraps;
} imp_typer;

/* Where the cause is a declaration, this puts that in doubt, so that it is reported once. */
void imp_report_mismatch(imp_typer *t, const imp_node *node, imp_type found, imp_type wanted);

/* For `&`, `|` or `~` on a condition, and for `and` or `or` on two integers. */
void imp_report_bits_or_logic(imp_typer *t, const imp_node *operation);

/* In Python and Lua, print('a') prints the letter. */
void imp_warn_of_printed_character(imp_typer *t, const imp_node *item);

void imp_report_change_of_type(imp_typer *t, const imp_node *target, imp_type old, imp_type found);

/* `callee` is NULL for a function that is built in. */
void imp_report_argument_count(imp_typer *t, const imp_node *call, const imp_function *callee,
                               size_t wanted, size_t found);

#endif
