/* A grammar being rewritten. Its symbols keep the numbers of the original, and new ones come after.
 *
 * Bodies and lists of them lie in an arena and never change once they are installed, so that they
 * can be shared, and a step can undo its work by putting an old list back. After an allocation has
 * failed every function here stays safe to call, so a step checks only to leave its long loops. */
#ifndef IMP_WORKBENCH_TRANSFORM_DRAFT_H
#define IMP_WORKBENCH_TRANSFORM_DRAFT_H

#include "base/diagnostics/reporter.h"
#include "base/support/names.h"
#include "grammar/core/assemble.h"
#include "workbench/analysis/facts.h"

typedef struct imp_body {
    const imp_grammar_symbol *symbols;
    uint32_t length;
} imp_body;

typedef IMP_VECTOR(imp_body) imp_bodies;

typedef struct imp_draft_symbol {
    imp_loose_symbol loose;
    imp_bodies bodies;
    imp_bodies original_bodies;
    imp_grammar_symbol origin; /* the original nonterminal that a new one is listed after */
    imp_grammar_symbol next;   /* in that listing; 0 at its end */
    imp_grammar_symbol last;   /* of an origin: the end of its listing */
    bool dropped;
} imp_draft_symbol;

/* The sentences that explain a step. */
typedef struct imp_reasons {
    imp_arena arena;
    IMP_VECTOR(const char *) list;
} imp_reasons;

typedef struct imp_draft {
    const imp_allocator *allocator;
    const imp_grammar *original;
    imp_facts facts; /* of the original */
    imp_reporter *reporter;
    imp_reasons *reasons;
    imp_arena arena;
    IMP_VECTOR(imp_draft_symbol) symbols;
    imp_names names;              /* those made here, and their stems */
    IMP_VECTOR(uint32_t) serials; /* by the id of a stem: how many names were tried */
    size_t work;                  /* about the symbols written so far */
    size_t work_limit;
    bool changed;
} imp_draft;

/* False if there is no memory. Free the draft either way. */
bool imp_draft_start(imp_draft *draft, const imp_grammar *original, imp_reporter *reporter,
                     imp_reasons *reasons);
void imp_draft_free(imp_draft *draft);

/* The grammar that the draft has become, without the nonterminals that it stopped using. Another
 * handle to the original if nothing changed, or if it passes a limit. NULL if there is no memory.
 */
imp_grammar *imp_draft_finish(imp_draft *draft);

/* Records whether an allocation succeeded, and returns that. */
static inline bool imp_draft_allocated(imp_draft *draft, bool succeeded)
{
    draft->reporter->out_of_memory |= !succeeded;
    return succeeded;
}

/* Zeroed memory that lasts as long as the draft, or NULL. */
void *imp_draft_take(imp_draft *draft, size_t count, size_t size);

/* Allows some more work, in proportion to the `size` of the rules that it is for. */
void imp_draft_allow(imp_draft *draft, size_t size);

/* Allows all the work that a grammar within the limits could take. */
void imp_draft_allow_all(imp_draft *draft);

/* Whether there is still memory, and work is still allowed. */
bool imp_draft_can_go_on(const imp_draft *draft);

static inline imp_bodies imp_bodies_of(const imp_draft *draft, imp_grammar_symbol symbol)
{
    return draft->symbols.items[symbol].bodies;
}

static inline const char *imp_draft_spelling(const imp_draft *draft, imp_grammar_symbol symbol)
{
    return draft->symbols.items[symbol].loose.spelling;
}

static inline imp_body imp_body_after(imp_body body, uint32_t skipped)
{
    return (imp_body){body.symbols + skipped, body.length - skipped};
}

imp_body imp_draft_body(imp_draft *draft, const imp_grammar_symbol *symbols, uint32_t length);
imp_body imp_draft_join(imp_draft *draft, imp_body left, imp_body right);

/* A body of the symbols listed. */
#define IMP_BODY(draft, ...)                                                                       \
    imp_draft_body(draft, (imp_grammar_symbol[]){__VA_ARGS__},                                     \
                   sizeof((imp_grammar_symbol[]){__VA_ARGS__}) / sizeof(imp_grammar_symbol))

/* Adds to a list that is not installed yet. A zeroed list is empty. */
void imp_draft_append(imp_draft *draft, imp_bodies *bodies, imp_body body);

void imp_draft_install(imp_draft *draft, imp_grammar_symbol head, imp_bodies bodies);

/* Adds `body` once for each of the `replacements`, which takes the place of its first symbol. */
void imp_draft_substitute(imp_draft *draft, imp_body body, imp_bodies replacements,
                          imp_bodies *bodies);

/* The list with only the first of equal bodies. */
imp_bodies imp_draft_distinct(imp_draft *draft, imp_bodies bodies);

/* The rules and their symbols together. */
size_t imp_bodies_size(imp_bodies bodies);

/* A nonterminal with no rules and an unused name: that of `model` and `suffix`, with primes or a
 * number if need be. With no memory it is `model` itself. */
imp_grammar_symbol imp_draft_new_nonterminal(imp_draft *draft, imp_grammar_symbol model,
                                             const char *suffix);

/* A sentence for the step's explanation. A warning is one too. */
void imp_draft_explain(imp_draft *draft, const char *format, ...) IMP_PRINTF(2, 3);
void imp_draft_warn(imp_draft *draft, imp_code code, const char *format, ...) IMP_PRINTF(3, 4);

#endif
