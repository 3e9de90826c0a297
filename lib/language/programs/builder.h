/* The AST builder of a described language. It replays a derivation by the schemes of its rules.
 * Each symbol leaves a value, which is a row of items, and each action makes one value of several.
 * The description was checked, so an action always finds the items that it takes. */
#ifndef IMP_LANGUAGE_PROGRAMS_BUILDER_H
#define IMP_LANGUAGE_PROGRAMS_BUILDER_H

#include "language/programs/front_end.h"

typedef struct imp_item {
    uint8_t kind;      /* an imp_item_kind, which is a letter */
    uint8_t operation; /* an imp_operator */
    uint32_t start;    /* its tokens, with any brackets around them */
    uint32_t end;
    imp_node *first; /* statements and tails are lists of nodes */
    imp_node *last;
} imp_item;

_Static_assert(IMP_OPERATOR_IMPLIES <= UINT8_MAX, "an item keeps its operator in a byte");

typedef struct imp_word_facts {
    const imp_name *name;
    imp_node *first_use;
    bool is_declared;
} imp_word_facts;

typedef struct imp_builder {
    const imp_language *language;
    const imp_tokens *tokens;
    imp_ast *ast;
    imp_word_facts *words;
    imp_node spare; /* stands in once memory has run out, and is never walked */
} imp_builder;

/* nodes.c */

imp_item imp_build_leaf(imp_builder *b, uint32_t token);

/* Adds an item to the `count` of a row, and applies the operators before it. Returns the new count.
 */
size_t imp_add_item(imp_builder *b, imp_item *row, size_t count, imp_item item, bool is_tail);

/* `whole` has the tokens of the rule. */
imp_item imp_build_meaning(imp_builder *b, imp_meaning meaning, const imp_item *operands,
                           size_t count, imp_item whole);

/* Makes the statements the program's main block. */
void imp_finish_program(imp_builder *b, imp_item statements);

#endif
