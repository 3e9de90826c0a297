/* The twin of a nullable symbol derives the same strings but ε. */
#ifndef IMP_WORKBENCH_TRANSFORM_NONEMPTY_H
#define IMP_WORKBENCH_TRANSFORM_NONEMPTY_H

#include "workbench/transform/draft.h"

typedef struct imp_emptiness {
    bool nullable;
    bool only_empty;         /* ε is all that it derives, so it has no twin */
    imp_grammar_symbol twin; /* 0 until one is needed */
} imp_emptiness;

typedef struct imp_twins {
    imp_draft *draft;
    IMP_VECTOR(imp_emptiness) symbols; /* new symbols past its end are not nullable */
    IMP_VECTOR(imp_grammar_symbol) twinned;
} imp_twins;

/* Every symbol of the draft must be productive. */
imp_twins imp_twins_start(imp_draft *draft);
void imp_twins_free(imp_twins *twins);

imp_emptiness imp_emptiness_of(const imp_twins *twins, imp_grammar_symbol symbol);
bool imp_body_is_nullable(const imp_twins *twins, imp_body body);

/* For a new nonterminal that derives ε and more. */
void imp_twins_add_nullable(imp_twins *twins, imp_grammar_symbol symbol);

/* A new twin has no rules until they are installed, or until imp_twins_define. */
imp_grammar_symbol imp_twin_of(imp_twins *twins, imp_grammar_symbol symbol);

/* Adds the body with the twin of its nullable first symbol in front, if there is such a twin. */
void imp_add_with_twin(imp_twins *twins, imp_body body, imp_bodies *bodies);

/* Adds bodies that derive the same as `body` but ε, and start with symbols that are not nullable.
 */
void imp_add_nonempty(imp_twins *twins, imp_body body, imp_bodies *bodies);

/* Gives rules to each twin that has none, from those that its symbol has by now. */
void imp_twins_define(imp_twins *twins);

#endif
