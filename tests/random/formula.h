/* A sample whose only function returns one expression can also be compiled as a formula. */
#ifndef TESTS_RANDOM_FORMULA_H
#define TESTS_RANDOM_FORMULA_H

#include "random/sample.h"

/* The parameters become inputs, and the constants are added to the options. `ast` is checked. */
imp_status compile_as_formula(const sample *s, const imp_ast *ast, imp_options *options,
                              imp_diagnostics *diagnostics, imp_program **program);

#endif
