/* A program with a run, as a host that passes values has them. */
#ifndef TESTS_SCRIPTS_H
#define TESTS_SCRIPTS_H

#include "support/programs.h"

/* Values for a table. */
/* clang-format off */
#define INT(n) {.type = IMP_TYPE_INT, .as.integer = (n)}
#define REAL(x) {.type = IMP_TYPE_REAL, .as.real = (x)}
#define BOOL(b) {.type = IMP_TYPE_BOOL, .as.boolean = (b)}
#define TEXT(t) {.type = IMP_TYPE_TEXT, .as.text = (t), .length = sizeof(t) - 1}
#define ARRAY(of, a) {.type = IMP_TYPE_##of##_ARRAY, .as.elements = (a), .length = COUNT_OF(a)}
#define VALUES(...) ((imp_value[]){__VA_ARGS__})
#define LIST(...) imp_value_list(VALUES(__VA_ARGS__), (size_t)COUNT_OF(VALUES(__VA_ARGS__)))
/* clang-format on */

typedef struct script {
    imp_program *program;
    imp_run *run;
    imp_diagnostics *diagnostics;
} script;

/* Asserts success, and frees the options. */
script script_of(const char *text, imp_options *options);
void script_free(script *s);

/* Asserts success. */
void bind_signature(imp_options *options, const char *signature, imp_value_callback callback,
                    void *data);

/* An imp_value_callback that returns its first argument. */
bool give_back(void *data, imp_run *run, const imp_value *arguments, imp_value *result);

/* One that appends its first argument, and a semicolon, to the text_buffer in `data`. */
bool take_note(void *data, imp_run *run, const imp_value *arguments, imp_value *result);

/* Compares a value with its type and text, such as "real 2.5", or with "nothing". */
void assert_value(imp_value value, const char *expected);

/* After a success, `expected` is as for assert_value. After a failure, it is as for
 * assert_reported, and the status must fit it. */
void assert_answer(imp_status status, imp_diagnostics *diagnostics, imp_value result,
                   const char *expected);

/* Calls a function with as many arguments as it has parameters, and asserts the answer. */
void assert_call(const script *s, const char *function, const imp_value *arguments,
                 const char *expected);

/* The same for a call that must succeed; gives the result. */
imp_value result_of(const script *s, const char *function, const imp_value *arguments);

/* Sets a variable, and asserts what is reported: "" for a success. */
void assert_set(const script *s, const char *name, imp_value value, const char *expected);

/* Asserts that the text does not compile, and what is reported. Frees the options. */
void assert_refused(const char *text, imp_options *options, const char *expected);

#endif
