/* What the readers of all notations fill in: symbols, rules and declarations. */
#ifndef IMP_GRAMMAR_NOTATION_READER_H
#define IMP_GRAMMAR_NOTATION_READER_H

#include "base/diagnostics/reporter.h"
#include "base/source/source.h"
#include "base/support/texts.h"
#include "grammar/core/assemble.h"
#include "grammar/notation/plain_lexer.h"

/* The symbols of one kind. Quotes let a terminal have a nonterminal's name. */
typedef struct imp_symbol_space {
    imp_names names;
    IMP_VECTOR(imp_grammar_symbol) symbols; /* by the id of the name */
} imp_symbol_space;

/* A symbol in a body. */
typedef struct imp_use {
    imp_grammar_symbol symbol;
    imp_span span;
} imp_use;

typedef struct imp_written_rule {
    imp_grammar_symbol head;
    uint32_t first; /* in `uses` */
    uint32_t length;
    imp_span span;    /* of the body */
    imp_span meaning; /* in a description: from the `=>` on; or else empty */
} imp_written_rule;

typedef struct imp_grammar_reader {
    const imp_allocator *allocator;
    const imp_source *source;
    const char *text;
    imp_reporter reporter;
    bool is_description; /* of a language, with meanings and declarations of its own */
    bool has_given_up;
    imp_arena arena;
    const char *closer; /* as in imp_grammar */
    imp_symbol_space nonterminals;
    imp_symbol_space terminals;
    IMP_VECTOR(imp_loose_symbol) symbols; /* the first is `$` */
    IMP_VECTOR(imp_use) uses;
    IMP_VECTOR(imp_written_rule) rules;
    IMP_VECTOR(imp_span) declarations; /* lines that start with % */
    imp_grammar_symbol start;          /* 0 for the first head */
    IMP_VECTOR(const char *) topics;   /* that have been warned of */
} imp_grammar_reader;

/* reader.c */

/* False if there is no memory. Free the reader either way. */
bool imp_reader_start(imp_grammar_reader *reader, const imp_source *source,
                      imp_diagnostics *diagnostics);
void imp_reader_free(imp_grammar_reader *reader);

/* The grammar of the rules that were read; NULL after an error. `start` may be NULL. */
imp_grammar *imp_reader_finish(imp_grammar_reader *reader, const char *start);

/* Records whether an allocation succeeded, and returns that. */
static inline bool imp_reader_allocated(imp_grammar_reader *reader, bool succeeded)
{
    reader->reporter.out_of_memory |= !succeeded;
    return succeeded;
}

#define IMP_READER_PUSH(reader, vector, ...)                                                       \
    imp_reader_allocated(reader, IMP_VECTOR_PUSH((reader)->allocator, vector, __VA_ARGS__))

static inline bool imp_reader_must_stop(const imp_grammar_reader *reader)
{
    return reader->has_given_up || reader->reporter.out_of_memory;
}

static inline bool imp_reader_has_failed(const imp_grammar_reader *reader)
{
    return imp_reporter_status(&reader->reporter) != IMP_OK;
}

static inline imp_text imp_reader_text(const imp_grammar_reader *reader, imp_span span)
{
    return (imp_text){reader->text + span.start, span.end - span.start};
}

imp_phrase imp_reader_show(const imp_grammar_reader *reader, imp_span span);
bool imp_reader_spells(const imp_grammar_reader *reader, imp_span span, const char *text);

/* Whether the text is one of the `words`, which single spaces part. */
bool imp_is_among(imp_text text, const char *words);

/* Whether one of them stands anywhere in it. */
bool imp_mentions(imp_text text, const char *words);

void imp_reader_error(imp_grammar_reader *reader, imp_span span, const char *format, ...)
    IMP_PRINTF(3, 4);

/* True the first time that it is asked about a topic, which must be static. */
bool imp_reader_is_news(imp_grammar_reader *reader, const char *topic);

/* Warns only once for each format. The notes to a warning that is dropped are dropped too. */
void imp_reader_warn(imp_grammar_reader *reader, imp_span span, const char *format, ...)
    IMP_PRINTF(3, 4);

void imp_reader_report_limit(imp_grammar_reader *reader, imp_span span, int limit,
                             const char *what);

/* The symbol of that name if it has been met, or IMP_GRAMMAR_NO_SYMBOL. */
imp_grammar_symbol imp_reader_find(const imp_grammar_reader *reader, imp_loose_kind kind,
                                   imp_text name);

static inline bool imp_reader_has_head(const imp_grammar_reader *reader, imp_text name)
{
    return imp_reader_find(reader, IMP_LOOSE_NONTERMINAL, name) != IMP_GRAMMAR_NO_SYMBOL;
}

/* The same, but new if need be. IMP_GRAMMAR_NO_SYMBOL once reading has to stop. */
imp_grammar_symbol imp_reader_intern(imp_grammar_reader *reader, imp_loose_kind kind, imp_text name,
                                     imp_text spelling, imp_span span);

/* A rule takes the last `length` uses for its body. */
void imp_reader_add_use(imp_grammar_reader *reader, imp_use use);
void imp_reader_add_rule(imp_grammar_reader *reader, imp_grammar_symbol head, size_t length,
                         imp_span span);

/* NULL if it is empty: where all rules are, there is no array to point into. */
static inline const imp_use *imp_body_of(const imp_grammar_reader *reader,
                                         const imp_written_rule *rule)
{
    return rule->length > 0 ? &reader->uses.items[rule->first] : NULL;
}

/* Makes a head the start symbol. Its name may lack its brackets. */
void imp_reader_set_start(imp_grammar_reader *reader, imp_text name, imp_span span);

/* characters.c */

/* Reports a character that would make two symbols differ though they look alike. */
bool imp_reader_check_characters(imp_grammar_reader *reader, imp_span span, bool is_quoted);

/* Whether a word stands for the empty string in some course, though not in the plain notation. */
bool imp_means_empty_elsewhere(imp_text word);

/* declarations.c */

/* What a lexeme in a body stands for, once all heads are known. */
imp_loose_kind imp_reader_classify(const imp_grammar_reader *reader, imp_lexeme lexeme);

imp_grammar_lexer imp_reader_lexer(const imp_grammar_reader *reader, imp_span line);

/* The next lexeme of a body or a declaration. An unclosed quote is reported and ends the line. */
imp_lexeme imp_reader_next(imp_grammar_reader *reader, imp_grammar_lexer *lexer);

bool imp_is_grammar_declaration(imp_text keyword);

/* Makes nonterminals of the names on the line, if it starts with %undefined. */
void imp_reader_note_undefined(imp_grammar_reader *reader, imp_span line);

/* Reads the lines that start with %, once all symbols are known. */
void imp_reader_read_declarations(imp_grammar_reader *reader);

/* lint_glued_symbols.c */

/* The topic that all warnings about a nonterminal in disguise share. */
#define IMP_MEANT_NONTERMINAL "a nonterminal"

/* Warns of a terminal such as aSb, once the rules are read. */
void imp_lint_glued_symbols(imp_grammar_reader *reader);

/* The other way round: in the letters notation, `id` is two terminals. */
void imp_lint_parted_words(imp_grammar_reader *reader);

/* The notations */

void imp_read_plain(imp_grammar_reader *reader, imp_plain_style style);
void imp_read_ebnf(imp_grammar_reader *reader);
void imp_read_antlr(imp_grammar_reader *reader);
void imp_read_yacc(imp_grammar_reader *reader);

#endif
