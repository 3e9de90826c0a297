/* Compiling and running text, for the suites of the later stages. */
#ifndef TESTS_PROGRAMS_H
#define TESTS_PROGRAMS_H

#include "support/harness.h"

#include <imp/imp.h>

/* For loop tests: every engine by its index, from 0 to ENGINE_COUNT. */
enum {
    ENGINE_COUNT = 3
};

/* Options for impx in that engine; the tiered one compiles all that it meets. */
imp_options *options_for_engine(int engine);

/* Each asserts success. `compiled` frees the options, and `run_of` the program. */
imp_ast *analyzed(const char *name, const char *text, const imp_options *options);
imp_program *compiled(const char *text, imp_options *options);
imp_run *run_of(imp_program *program);

/* Each diagnostic of the front end as a line "LINE:COLUMN code: message", with its notes after
 * " | ". The caller frees the text. */
char *complaints_about(const char *name, const char *text);

/* Asserts that the complaints have as many lines as `expected`, each starting as that one does. A
 * '*' in `expected` matches any text. */
void assert_complaints(const char *name, const char *text, const char *expected);

/* The same for a list, which it then clears. `subject` is for the message. */
void assert_reported(const char *subject, imp_diagnostics *diagnostics, const char *expected);

/* Compares a tree with its Lisp form, such as "(assign a (+ b 1))". */
void assert_shape(const imp_node *node, const char *expected);

#endif
