#ifndef IMP_WORKBENCH_TRANSFORM_TRANSFORMATION_H
#define IMP_WORKBENCH_TRANSFORM_TRANSFORMATION_H

#include "workbench/transform/draft.h"

#include <imp/grammar_transform.h>

typedef struct imp_step_taken {
    imp_transform_step step;
    imp_grammar *grammar;
    imp_reasons reasons;
} imp_step_taken;

struct imp_transformation {
    imp_owners owners;
    imp_grammar *original;
    IMP_VECTOR(imp_step_taken) steps;
};

/* Another handle to the same transformation, for imp_transformation_free. */
imp_transformation *imp_transformation_share(const imp_transformation *transformation);

bool imp_step_changed_grammar(const imp_transformation *transformation, size_t step);

#endif
