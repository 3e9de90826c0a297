/* Names for new nonterminals: E', E'', E''' and then E_4, E_5 and so on. */
#include "workbench/transform/draft.h"

#include "base/support/utf8.h"

#include <inttypes.h>
#include <string.h>

enum {
    MOST_PRIMES = 3,
    LONGEST_STEM = IMP_MAX_SYMBOL_LENGTH - 40, /* which leaves room for a suffix and a number */
};

typedef struct candidate {
    char text[IMP_MAX_SYMBOL_LENGTH + 1];
} candidate;

/* The model's name without its brackets and primes, then the suffix and a space, which no name
 * ends in. */
static candidate stem_of(const imp_draft *draft, imp_grammar_symbol model, const char *suffix)
{
    const char *name = draft->symbols.items[model].loose.name;
    size_t length = strlen(name) - strlen(draft->original->closer);
    while (length > 1 && name[length - 1] == '\'')
        length--;
    while (length > LONGEST_STEM || imp_utf8_is_continuation(name[length]))
        length--;
    candidate stem;
    (void)snprintf(stem.text, sizeof stem.text, "%.*s%s ", (int)length, name, suffix);
    return stem;
}

static candidate spell(const imp_draft *draft, const imp_name *stem, uint32_t serial)
{
    const char *closer = draft->original->closer;
    const int length = (int)stem->length - 1;
    candidate name;
    if (serial <= MOST_PRIMES)
        (void)snprintf(name.text, sizeof name.text, "%.*s%.*s%s", length, stem->text, (int)serial,
                       "'''", closer);
    else
        (void)snprintf(name.text, sizeof name.text, "%.*s_%" PRIu32 "%s", length, stem->text,
                       serial, closer);
    return name;
}

static bool is_taken(const imp_draft *draft, const char *name)
{
    return imp_grammar_find_nonterminal(draft->original, name) != IMP_GRAMMAR_NO_SYMBOL ||
           imp_grammar_find_terminal(draft->original, name) != IMP_GRAMMAR_NO_SYMBOL ||
           imp_names_find(&draft->names, name, strlen(name));
}

static const imp_name *intern(imp_draft *draft, const char *text)
{
    if (!IMP_VECTOR_RESERVE(draft->allocator, &draft->serials, 1))
        return NULL;
    const imp_name *name = imp_names_intern(draft->allocator, &draft->names, text, strlen(text));
    if (name && name->id == draft->serials.count)
        draft->serials.items[draft->serials.count++] = 0;
    return name;
}

static const imp_name *unused_name(imp_draft *draft, imp_grammar_symbol model, const char *suffix)
{
    const imp_name *stem = intern(draft, stem_of(draft, model, suffix).text);
    if (!stem)
        return NULL;
    const uint32_t first_serial = suffix[0] == '\0' ? 1 : 0;
    for (;;) {
        const candidate name = spell(draft, stem, first_serial + draft->serials.items[stem->id]++);
        if (!is_taken(draft, name.text))
            return intern(draft, name.text);
    }
}

imp_grammar_symbol imp_draft_new_nonterminal(imp_draft *draft, imp_grammar_symbol model,
                                             const char *suffix)
{
    const imp_name *name = unused_name(draft, model, suffix);
    if (!name || !IMP_VECTOR_RESERVE(draft->allocator, &draft->symbols, 1)) {
        imp_draft_allocated(draft, false);
        return model;
    }
    imp_draft_symbol *symbols = draft->symbols.items;
    const imp_grammar_symbol symbol = (imp_grammar_symbol)draft->symbols.count++;
    const imp_grammar_symbol origin = symbols[model].origin;
    symbols[symbol] = (imp_draft_symbol){
        .loose = {.kind = IMP_LOOSE_NONTERMINAL,
                  .name = name->text,
                  .spelling = name->text,
                  .traits.rule_span = symbols[model].loose.traits.rule_span},
        .origin = origin,
    };
    symbols[symbols[origin].last].next = symbol;
    symbols[origin].last = symbol;
    return symbol;
}
