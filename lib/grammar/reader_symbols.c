#include "grammar/reader.h"

#include <string.h>

imp_phrase imp_reader_show(const imp_grammar_reader *reader, imp_span span)
{
    return imp_abbreviate(reader->lexer.text + span.start, span.end - span.start);
}

bool imp_reader_spells(const imp_grammar_reader *reader, imp_lexeme lexeme, const char *text)
{
    const size_t length = lexeme.span.end - lexeme.span.start;
    return strlen(text) == length &&
           memcmp(reader->lexer.text + lexeme.span.start, text, length) == 0;
}

void imp_reader_report_limit(imp_grammar_reader *reader, imp_span span, int limit, const char *what)
{
    if (!reader->past_limit)
        imp_report_error(&reader->reporter, IMP_CODE_GRAMMAR_LIMIT, span,
                         "a grammar may have at most %d %s", limit, what);
    reader->past_limit = true;
}

imp_grammar_symbol imp_reader_find(const imp_grammar_reader *reader, imp_lexeme lexeme,
                                   imp_loose_kind kind)
{
    if (kind == IMP_LOOSE_END)
        return 0;
    const imp_symbol_space *space =
        kind == IMP_LOOSE_TERMINAL ? &reader->terminals : &reader->nonterminals;
    const imp_name *name = imp_names_find(&space->names, reader->lexer.text + lexeme.name.start,
                                          lexeme.name.end - lexeme.name.start);
    return name ? space->symbols.items[name->id] : IMP_GRAMMAR_NO_SYMBOL;
}

static bool add_symbol(imp_grammar_reader *reader, imp_lexeme lexeme, imp_loose_kind kind)
{
    const imp_allocator *allocator = reader->allocator;
    const char *text = reader->lexer.text;
    imp_symbol_space *space =
        kind == IMP_LOOSE_TERMINAL ? &reader->terminals : &reader->nonterminals;
    const char *spelling = imp_arena_copy_text(allocator, &reader->arena, text + lexeme.span.start,
                                               lexeme.span.end - lexeme.span.start);
    const bool is_bare = kind == IMP_LOOSE_TERMINAL && lexeme.kind == IMP_LEXEME_BARE;
    const imp_span bare_use = is_bare ? lexeme.span : (imp_span){0, 0};
    if (!spelling || !IMP_VECTOR_PUSH(allocator, &reader->bare_uses, bare_use) ||
        !IMP_VECTOR_RESERVE(allocator, &space->symbols, 1) ||
        !IMP_VECTOR_RESERVE(allocator, &reader->symbols, 1))
        return false;
    const imp_name *name = imp_names_intern(allocator, &space->names, text + lexeme.name.start,
                                            lexeme.name.end - lexeme.name.start);
    if (!name)
        return false;
    space->symbols.items[space->symbols.count++] = (imp_grammar_symbol)reader->symbols.count;
    reader->symbols.items[reader->symbols.count++] =
        (imp_loose_symbol){.kind = kind, .name = name->text, .spelling = spelling};
    return true;
}

imp_grammar_symbol imp_reader_intern(imp_grammar_reader *reader, imp_lexeme lexeme,
                                     imp_loose_kind kind)
{
    const imp_grammar_symbol known = imp_reader_find(reader, lexeme, kind);
    if (known != IMP_GRAMMAR_NO_SYMBOL)
        return known;
    if (lexeme.name.end - lexeme.name.start > IMP_MAX_SYMBOL_LENGTH)
        imp_reader_report_limit(reader, lexeme.span, IMP_MAX_SYMBOL_LENGTH, "bytes in a symbol");
    else if (reader->symbols.count > IMP_MAX_GRAMMAR_SYMBOLS)
        imp_reader_report_limit(reader, lexeme.span, IMP_MAX_GRAMMAR_SYMBOLS, "different symbols");
    else if (imp_reader_allocated(reader, add_symbol(reader, lexeme, kind)))
        return (imp_grammar_symbol)reader->symbols.count - 1;
    return IMP_GRAMMAR_NO_SYMBOL;
}

imp_loose_kind imp_reader_classify(const imp_grammar_reader *reader, imp_lexeme lexeme)
{
    if (lexeme.kind == IMP_LEXEME_DOLLAR)
        return IMP_LOOSE_END;
    const bool is_head =
        lexeme.kind == IMP_LEXEME_BARE &&
        imp_reader_find(reader, lexeme, IMP_LOOSE_NONTERMINAL) != IMP_GRAMMAR_NO_SYMBOL;
    return is_head || lexeme.kind == IMP_LEXEME_BRACKETED ? IMP_LOOSE_NONTERMINAL
                                                          : IMP_LOOSE_TERMINAL;
}

imp_lexeme imp_reader_next(imp_grammar_reader *reader)
{
    const imp_lexeme lexeme = imp_lex_symbol(&reader->lexer);
    if (lexeme.kind != IMP_LEXEME_UNCLOSED_QUOTE)
        return lexeme;
    imp_report_error(&reader->reporter, IMP_CODE_GRAMMAR_SYNTAX, lexeme.span,
                     "this quote is not closed on its line");
    imp_report_help(&reader->reporter, "for the quote itself as a terminal, write \"'\" or '\"'");
    return imp_lex_symbol(&reader->lexer);
}

static void free_space(const imp_allocator *allocator, imp_symbol_space *space)
{
    imp_names_free(allocator, &space->names);
    IMP_VECTOR_FREE(allocator, &space->symbols);
}

void imp_reader_free(imp_grammar_reader *reader)
{
    free_space(reader->allocator, &reader->nonterminals);
    free_space(reader->allocator, &reader->terminals);
    IMP_VECTOR_FREE(reader->allocator, &reader->symbols);
    IMP_VECTOR_FREE(reader->allocator, &reader->bare_uses);
    imp_arena_free(reader->allocator, &reader->arena);
}
