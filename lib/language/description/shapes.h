/* The shapes that each nonterminal's value can have: a fixed point over the marked grammar. */
#ifndef IMP_LANGUAGE_DESCRIPTION_SHAPES_H
#define IMP_LANGUAGE_DESCRIPTION_SHAPES_H

#include "language/description/description.h"

enum {
    IMP_LONGEST_SHAPE = 15,
    IMP_MOST_SHAPES = 32,
    IMP_SHAPE_ABSENT = 'A',  /* no item, where the other rules of a head give statements */
    IMP_SHAPE_UNKNOWN = '?', /* past the two limits above */
};

/* A long run of items of one kind is shortened, as far as no meaning could tell the difference. */
typedef struct imp_shape {
    char items[IMP_LONGEST_SHAPE + 1];
    uint8_t operand_count; /* of the symbols so far, those that gave an item */
    bool is_stray;         /* it is no statement, but its rule stands among statements */
    const imp_semantic_action *origin; /* the rule that is to blame if the shape fits nowhere */
} imp_shape;

typedef struct imp_shape_set {
    imp_shape shapes[IMP_MOST_SHAPES];
    size_t count;
} imp_shape_set;

typedef struct imp_head_shapes {
    imp_shape_set set;
    bool has_own_operand;  /* it can start with a variable or a number, so it is no tail */
    bool is_tail;          /* it follows an operand */
    bool gives_statements; /* so its ε is an empty sequence */
} imp_head_shapes;

/* Whether it would be a row of statements, if one of its rules did not give nothing. */
bool imp_only_lacks_statement(const imp_shape *shape);

/* By nonterminal, for imp_deallocate; NULL if there is no memory. It also settles the actions'
 * tails and empty sequences. */
imp_head_shapes *imp_find_shapes(imp_description *d);

/* What a rule's action is given, and what it gives. */
imp_shape_set imp_operands_of(const imp_description *d, const imp_head_shapes *heads,
                              const imp_grammar_rule *rule);
imp_shape_set imp_results_of(const imp_description *d, const imp_head_shapes *heads,
                             const imp_grammar_rule *rule);

/* lints.c: warns of words that seem to mean what their rule does not do */
void imp_lint_meanings(imp_description *d, const imp_head_shapes *heads);

#endif
