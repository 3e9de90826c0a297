/* The meaning of a program, as plainly as it can be written: a recursive walk of an AST that has
 * been neither checked nor folded. It shares only the parser with the engines. */
#ifndef TESTS_RANDOM_EVALUATOR_H
#define TESTS_RANDOM_EVALUATOR_H

#include "random/sample.h"

/* A program and its `var`s: what a run is to an engine. */
typedef struct model model;

/* The sample must be valid, but for an error in the value of a `const` or a `var`. It must outlive
 * the model. */
model *model_new(const sample *s);
void model_free(model *m);

/* The code and the position of that error. With one, nothing can be evaluated. */
outcome model_rejection(const model *m);

/* Of a `const` too. */
value model_var(model *m, const char *name);

/* Sees every facet but the message. The main block must use all the presets. */
outcome evaluate(model *m, const scenario *given);

#endif
