/* The meaning of a program, as plainly as it can be written: a recursive walk of an AST that has
 * been neither checked nor folded. It shares only the parser with the engines. */
#ifndef TESTS_RANDOM_EVALUATOR_H
#define TESTS_RANDOM_EVALUATOR_H

#include "random/sample.h"

/* The sample must be valid. The caller frees the AST. */
imp_ast *parse_sample(const sample *s);

/* Sees every facet but the message. The main block must use all the presets. */
outcome evaluate(const sample *s, const imp_ast *ast, const scenario *given);

#endif
