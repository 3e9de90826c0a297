/* The state of imp_language_read. Each step below runs only if those before it found no mistake. */
#ifndef IMP_LANGUAGE_DESCRIPTION_DESCRIPTION_H
#define IMP_LANGUAGE_DESCRIPTION_DESCRIPTION_H

#include "grammar/notation/reader.h"
#include "language/core/language.h"
#include "workbench/analysis/analysis.h"

#define IMP_NO_ACTION UINT16_MAX

/* For a format. */
#define IMP_OPERATOR_MEANINGS "+ - * / %% = <> < <= > >= not and or implies"

/* What a terminal of the marked grammar stands for. Its index plus one is in the terminal's traits.
 */
typedef struct imp_mark {
    bool is_token; /* or else it only marks the place of an action */
    imp_operator operation;
    uint16_t action; /* for an operator token, the action of its rule */
    imp_span span;
} imp_mark;

_Static_assert(IMP_MAX_DESCRIPTION_RULES + IMP_MAX_GRAMMAR_RULES < IMP_NO_ACTION,
               "each stated or derived rule can have an action");

typedef struct imp_meaning_traits {
    const char *name;
    const char
        *shapes; /* of the operands that it takes, or NULL for any. After a letter, * repeats it */
    const char *words; /* the same, for a message */
    imp_item_kind result;
    bool is_implied;   /* by a rule whose whole body is its name */
    bool is_statement; /* a syntax error may call the rule's first terminal "a statement" */
} imp_meaning_traits;

typedef struct imp_description {
    imp_language *language;
    imp_grammar_reader reader;
    imp_reporter *reporter;
    IMP_VECTOR(imp_semantic_action) actions; /* first those of the stated rules, in their order */
    imp_operator *operations;                /* by use */
    IMP_VECTOR(imp_mark) marks;
    imp_grammar *marked;
    imp_term *terms; /* the vocabulary's */
    bool is_ll1;     /* as it is stated */
} imp_description;

/* Zeroed memory that lasts as long as the language, or NULL. */
void *imp_description_allocate(imp_description *d, size_t count, size_t size);

void imp_description_error(imp_description *d, imp_span span, const char *format, ...)
    IMP_PRINTF(3, 4);

static inline bool imp_description_is_sound(const imp_description *d)
{
    return !imp_reader_has_failed(&d->reader);
}

/* NULL for any other symbol of the marked grammar. */
static inline const imp_mark *imp_mark_of(const imp_description *d, imp_grammar_symbol symbol)
{
    const uint32_t mark = d->marked->symbols[symbol].traits.mark;
    return mark != 0 ? &d->marks.items[mark - 1] : NULL;
}

/* IMP_TOKEN_LITERAL for a keyword or a sign. */
imp_token_kind imp_kind_of_terminal(const imp_grammar *grammar, imp_grammar_symbol terminal);
imp_token_kind imp_kind_of_name(const char *spelling, imp_symbol_traits traits);

/* The same for a symbol in a stated body; IMP_TOKEN_INVALID if it is no terminal. */
imp_token_kind imp_kind_of_use(const imp_description *d, uint32_t use);

static inline const char *imp_name_of_use(const imp_description *d, uint32_t use)
{
    return d->reader.symbols.items[d->reader.uses.items[use].symbol].name;
}

/* settings.c: before all else, since a later version may be written in another way */
void imp_check_version(imp_description *d);

/* settings.c: early, since a misspelled %left would be blamed on the rule that needs it */
void imp_check_declarations(imp_description *d);

/* symbols.c: reports the symbols that no program could use */
void imp_check_terminals(imp_description *d);
void imp_check_nonterminals(imp_description *d, const imp_analysis *analysis);

/* meanings.c */
void imp_read_meanings(imp_description *d);
const imp_meaning_traits *imp_traits_of_meaning(imp_meaning meaning);

/* marks.c: makes the marked grammar, with an action at the end of each rule that needs one */
void imp_mark_rules(imp_description *d);

/* NULL for a rule that only passes on the value of its one symbol. */
imp_semantic_action *imp_action_of(const imp_description *d, const imp_grammar_rule *rule);

/* operands.c: checks that each meaning gets the operands that it takes */
void imp_check_shapes(imp_description *d);

/* marks.c: takes the marked grammar apart, into the LL(1) grammar and its schemes */
void imp_unmark_rules(imp_description *d);

/* lexicon.c */
void imp_list_terminals(imp_description *d);

/* table.c: or reports the conflicts that stay */
void imp_make_table(imp_description *d);

/* progress.c: checks that the parser always comes to its next token */
void imp_check_progress(imp_description *d);

/* settings.c: the lines that start with % and are not the grammar's */
void imp_read_settings(imp_description *d);

/* lexicon.c */
void imp_index_literals(imp_description *d);

/* Where the rules first use a terminal of that name. */
imp_span imp_first_use(const imp_description *d, const char *name);

#endif
