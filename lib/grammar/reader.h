/* The state of imp_grammar_read, and the table of the symbols that it meets. */
#ifndef IMP_GRAMMAR_READER_H
#define IMP_GRAMMAR_READER_H

#include "base/diagnostics/reporter.h"
#include "grammar/assemble.h"
#include "grammar/lexer.h"

/* The symbols of one kind. Quotes let a terminal have a nonterminal's name. */
typedef struct imp_symbol_space {
    imp_names names;
    IMP_VECTOR(imp_grammar_symbol) symbols; /* by the id of the name */
} imp_symbol_space;

typedef struct imp_grammar_reader {
    const imp_allocator *allocator;
    const imp_source *source;
    imp_reporter reporter;
    imp_grammar_lexer lexer;
    bool past_limit;
    imp_arena arena;
    imp_symbol_space nonterminals;
    imp_symbol_space terminals;
    IMP_VECTOR(imp_loose_symbol) symbols; /* the first is `$` */
    /* By symbol: where a terminal is first written, if without quotes; or else empty. */
    IMP_VECTOR(imp_span) bare_uses;
} imp_grammar_reader;

/* Records whether an allocation succeeded, and returns that. */
static inline bool imp_reader_allocated(imp_grammar_reader *reader, bool succeeded)
{
    reader->reporter.out_of_memory |= !succeeded;
    return succeeded;
}

imp_phrase imp_reader_show(const imp_grammar_reader *reader, imp_span span);
bool imp_reader_spells(const imp_grammar_reader *reader, imp_lexeme lexeme, const char *text);
void imp_reader_report_limit(imp_grammar_reader *reader, imp_span span, int limit,
                             const char *what);

/* The symbol for a lexeme, new if need be. IMP_GRAMMAR_NO_SYMBOL once reading has to stop. */
imp_grammar_symbol imp_reader_intern(imp_grammar_reader *reader, imp_lexeme lexeme,
                                     imp_loose_kind kind);

/* The symbol for a lexeme if it has been met, or IMP_GRAMMAR_NO_SYMBOL. */
imp_grammar_symbol imp_reader_find(const imp_grammar_reader *reader, imp_lexeme lexeme,
                                   imp_loose_kind kind);

/* What a lexeme in a body stands for, once all heads are known. */
imp_loose_kind imp_reader_classify(const imp_grammar_reader *reader, imp_lexeme lexeme);

/* The next lexeme of a body or a declaration. An unclosed quote is reported and ends the line. */
imp_lexeme imp_reader_next(imp_grammar_reader *reader);

/* Reports a character that would make two symbols differ though they look alike. */
bool imp_reader_check_characters(imp_grammar_reader *reader, imp_lexeme lexeme);

/* Warns, once for each, of terminals that were probably meant as several symbols or as none. */
void imp_reader_check_notation(imp_grammar_reader *reader, const imp_grammar_rule *rules,
                               size_t count);

void imp_reader_free(imp_grammar_reader *reader);

/* Reads the rest of a line that starts with %, once all terminals are known. */
void imp_reader_read_declaration(imp_grammar_reader *reader, imp_lexeme keyword, uint32_t level);

#endif
