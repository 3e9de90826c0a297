/* Rewrites a grammar towards LL(1). Every step keeps the language, and leaves alone what needs no
 * change. A transformation is immutable and may be shared between threads. */
#ifndef IMP_GRAMMAR_TRANSFORM_H
#define IMP_GRAMMAR_TRANSFORM_H

#include <imp/grammar.h>

IMP_BEGIN_DECLARATIONS

typedef struct imp_transformation imp_transformation;

typedef enum imp_transform_step {
    IMP_TRANSFORM_PRECEDENCE = 0,     /* layer E -> E op E by the declared precedence */
    IMP_TRANSFORM_USELESS = 1,        /* remove unproductive, then unreachable symbols */
    IMP_TRANSFORM_LEFT_RECURSION = 2, /* remove it: direct, indirect and hidden */
    IMP_TRANSFORM_FACTOR = 3,         /* factor out common prefixes, also behind nonterminals */
} imp_transform_step;

/* "precedence", "useless", "left-recursion" or "factor"; NULL past the last. */
IMP_API const char *imp_transform_step_name(imp_transform_step step);

/* Takes `count` steps in the order given, or for NULL each of them in the order above. Where a step
 * would never finish or the rules would multiply, it warns and leaves that part as it was. Analyse
 * the result to see what remains. */
IMP_API imp_status imp_grammar_transform(const imp_grammar *grammar,
                                         const imp_transform_step *steps, size_t count,
                                         imp_diagnostics *diagnostics,
                                         imp_transformation **transformation);

IMP_API void imp_transformation_free(imp_transformation *transformation);

IMP_API const imp_grammar *imp_transformation_result(const imp_transformation *transformation);

/* The steps taken, numbered from 0. Each has the grammar after it, which is the very one before it
 * if nothing changed, and sentences that say what it did and why. NULL past the last of either. */
IMP_API size_t imp_transformation_step_count(const imp_transformation *transformation);
IMP_API const imp_grammar *imp_transformation_grammar(const imp_transformation *transformation,
                                                      size_t step);
IMP_API const char *imp_transformation_reason(const imp_transformation *transformation, size_t step,
                                              size_t index);

IMP_END_DECLARATIONS

#endif
