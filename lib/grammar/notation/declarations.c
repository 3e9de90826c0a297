/* The lines that start with %, in every notation but yacc's. They are written as plain text is. */
#include "grammar/notation/reader.h"

imp_loose_kind imp_reader_classify(const imp_grammar_reader *reader, imp_lexeme lexeme)
{
    if (lexeme.kind == IMP_LEXEME_DOLLAR)
        return IMP_LOOSE_END;
    const bool is_head = lexeme.kind == IMP_LEXEME_BARE &&
                         imp_reader_has_head(reader, imp_reader_text(reader, lexeme.name));
    return is_head || lexeme.kind == IMP_LEXEME_NONTERMINAL ? IMP_LOOSE_NONTERMINAL
                                                            : IMP_LOOSE_TERMINAL;
}

imp_grammar_lexer imp_reader_lexer(const imp_grammar_reader *reader, imp_span line)
{
    return (imp_grammar_lexer){.text = reader->text,
                               .at = line.start,
                               .end = line.end,
                               .closer = reader->closer,
                               .heads = &reader->nonterminals.names};
}

imp_lexeme imp_reader_next(imp_grammar_reader *reader, imp_grammar_lexer *lexer)
{
    const imp_lexeme lexeme = imp_lex_symbol(lexer);
    if (lexeme.kind != IMP_LEXEME_UNCLOSED_QUOTE)
        return lexeme;
    imp_reader_error(reader, lexeme.span, "this quote is not closed on its line");
    imp_report_help(&reader->reporter, "for the quote itself as a terminal, write \"'\" or '\"'");
    return imp_lex_symbol(lexer);
}

/* NULL if there is none, which is reported. */
static imp_symbol_traits *find_terminal(imp_grammar_reader *reader, imp_lexeme lexeme,
                                        const char *role)
{
    const imp_phrase shown = imp_reader_show(reader, lexeme.name);
    if (!imp_reader_check_characters(reader, lexeme.span, lexeme.kind == IMP_LEXEME_QUOTED))
        return NULL;
    if (lexeme.kind == IMP_LEXEME_BAR || lexeme.kind == IMP_LEXEME_EPSILON ||
        imp_reader_classify(reader, lexeme) != IMP_LOOSE_TERMINAL) {
        imp_reader_error(reader, lexeme.span, "%s %s must be a terminal, and '%s' is not one",
                         role[0] == 'o' ? "an" : "a", role, shown.text);
        imp_report_help(&reader->reporter, "quotes make anything a terminal");
        return NULL;
    }
    const imp_grammar_symbol symbol =
        imp_reader_find(reader, IMP_LOOSE_TERMINAL, imp_reader_text(reader, lexeme.name));
    if (symbol != IMP_GRAMMAR_NO_SYMBOL)
        return &reader->symbols.items[symbol].traits;
    imp_report_warning(&reader->reporter, IMP_CODE_GRAMMAR_SYNTAX, lexeme.span,
                       "no rule uses the %s '%s'", role, shown.text);
    return NULL;
}

static void declare_operator(imp_grammar_reader *reader, imp_lexeme lexeme, imp_span keyword,
                             uint32_t level)
{
    imp_symbol_traits *traits = find_terminal(reader, lexeme, "operator");
    if (!traits)
        return;
    const bool is_prefix = imp_reader_spells(reader, keyword, "%unary");
    uint32_t *declared = is_prefix ? &traits->precedence.unary : &traits->precedence.binary;
    if (*declared != 0)
        imp_reader_error(reader, lexeme.span, "'%s' already has a precedence as a %s operator",
                         imp_reader_show(reader, lexeme.name).text,
                         is_prefix ? "prefix" : "binary");
    *declared = level;
    traits->precedence.groups_right |= imp_reader_spells(reader, keyword, "%right");
}

static void read_operators(imp_grammar_reader *reader, imp_grammar_lexer *lexer, imp_span keyword,
                           uint32_t level)
{
    const size_t errors_before = reader->reporter.error_count;
    imp_lexeme lexeme = imp_reader_next(reader, lexer);
    if (lexeme.kind == IMP_LEXEME_END_OF_LINE && reader->reporter.error_count == errors_before)
        imp_reader_error(reader, keyword, "expected operators after '%s'",
                         imp_reader_show(reader, keyword).text);
    for (imp_lexeme before = {0}; lexeme.kind != IMP_LEXEME_END_OF_LINE;
         before = lexeme, lexeme = imp_reader_next(reader, lexer)) {
        if (lexeme.kind != IMP_LEXEME_BAR || before.kind != IMP_LEXEME_BAR) /* || is one mistake */
            declare_operator(reader, lexeme, keyword, level);
    }
}

static void read_start(imp_grammar_reader *reader, imp_grammar_lexer *lexer, imp_span keyword)
{
    const imp_lexeme name = imp_lex_symbol(lexer);
    if (reader->start != 0)
        imp_reader_error(reader, keyword, "a grammar has only one start symbol");
    else if (name.kind == IMP_LEXEME_END_OF_LINE ||
             imp_lex_symbol(lexer).kind != IMP_LEXEME_END_OF_LINE)
        imp_reader_error(reader, keyword, "expected one nonterminal after '%%start'");
    else if (!imp_reader_has_failed(reader))
        imp_reader_set_start(reader, imp_reader_text(reader, name.span), name.span);
}

static void read_class(imp_grammar_reader *reader, imp_grammar_lexer *lexer, imp_span keyword)
{
    const imp_span class = imp_lex_symbol(lexer).span;
    const imp_lexeme terminal = imp_lex_symbol(lexer);
    const imp_token_kind kind =
        imp_class_named(reader->text + class.start, class.end - class.start);
    if (!imp_class_name(kind) || terminal.kind == IMP_LEXEME_END_OF_LINE ||
        imp_lex_symbol(lexer).kind != IMP_LEXEME_END_OF_LINE) {
        imp_reader_error(reader, keyword,
                         "expected a class and a terminal, as in: %%class [VarName] ident");
        imp_report_help(&reader->reporter,
                        "the classes are [VarName], [Number], [String], [ProgName] and [EndLine]");
        return;
    }
    imp_symbol_traits *traits = find_terminal(reader, terminal, "token");
    for (size_t s = 0; traits && s < reader->symbols.count; s++) {
        if (reader->symbols.items[s].traits.token_class == kind)
            reader->symbols.items[s].traits.token_class = IMP_TOKEN_END_OF_FILE;
    }
    if (traits)
        traits->token_class = kind;
}

bool imp_is_grammar_declaration(imp_text keyword)
{
    return imp_is_among(keyword, "%left %right %unary %start %class %undefined");
}

void imp_reader_note_undefined(imp_grammar_reader *reader, imp_span line)
{
    imp_grammar_lexer lexer = imp_reader_lexer(reader, line);
    lexer.style = IMP_STYLE_PRINTED;
    if (!imp_reader_spells(reader, imp_lex_head(&lexer).span, "%undefined"))
        return;
    for (imp_lexeme name; (name = imp_lex_head(&lexer)).kind != IMP_LEXEME_END_OF_LINE;) {
        const imp_text text = imp_reader_text(reader, name.span);
        if (name.kind != IMP_LEXEME_BARE && name.kind != IMP_LEXEME_NONTERMINAL)
            imp_reader_error(reader, name.span, "expected nonterminals after '%%undefined'");
        else if (imp_reader_check_characters(reader, name.span, false))
            imp_reader_intern(reader, IMP_LOOSE_NONTERMINAL, text, text, name.span);
    }
}

void imp_reader_read_declarations(imp_grammar_reader *reader)
{
    for (uint32_t i = 0; i < reader->declarations.count && !imp_reader_must_stop(reader); i++) {
        imp_grammar_lexer lexer = imp_reader_lexer(reader, reader->declarations.items[i]);
        const imp_span keyword = imp_lex_head(&lexer).span;
        if (imp_is_among(imp_reader_text(reader, keyword), "%left %right %unary"))
            read_operators(reader, &lexer, keyword, i + 1);
        else if (imp_reader_spells(reader, keyword, "%start"))
            read_start(reader, &lexer, keyword);
        else if (imp_reader_spells(reader, keyword, "%class"))
            read_class(reader, &lexer, keyword);
        else if (!reader->is_description &&
                 !imp_is_grammar_declaration(imp_reader_text(reader, keyword)))
            imp_reader_error(reader, keyword,
                             "unknown declaration '%s'; expected %%left, %%right, %%unary, "
                             "%%start, %%class or %%undefined",
                             imp_reader_show(reader, keyword).text);
    }
}
