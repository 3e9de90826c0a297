/* %left, %right and %unary. */
#include "grammar/reader.h"

typedef enum fixity {
    FIXITY_LEFT,
    FIXITY_RIGHT,
    FIXITY_UNARY,
} fixity;

static void declare(imp_grammar_reader *reader, imp_lexeme lexeme, fixity kind, uint32_t level)
{
    imp_reporter *reporter = &reader->reporter;
    const imp_phrase shown = imp_reader_show(reader, lexeme.name);
    if (!imp_reader_check_characters(reader, lexeme))
        return;
    if (lexeme.kind == IMP_LEXEME_BAR || lexeme.kind == IMP_LEXEME_EPSILON ||
        imp_reader_classify(reader, lexeme) != IMP_LOOSE_TERMINAL) {
        imp_report_error(reporter, IMP_CODE_GRAMMAR_SYNTAX, lexeme.span,
                         "an operator must be a terminal, and '%s' is not one", shown.text);
        imp_report_help(reporter, "quotes make anything a terminal");
        return;
    }
    const imp_grammar_symbol symbol = imp_reader_find(reader, lexeme, IMP_LOOSE_TERMINAL);
    if (symbol == IMP_GRAMMAR_NO_SYMBOL) {
        imp_report_warning(reporter, IMP_CODE_GRAMMAR_SYNTAX, lexeme.span,
                           "no rule uses the operator '%s'", shown.text);
        return;
    }
    imp_precedence *precedence = &reader->symbols.items[symbol].precedence;
    uint32_t *declared = kind == FIXITY_UNARY ? &precedence->unary : &precedence->binary;
    if (*declared != 0)
        imp_report_error(reporter, IMP_CODE_GRAMMAR_SYNTAX, lexeme.span,
                         "'%s' already has a precedence as a %s operator", shown.text,
                         kind == FIXITY_UNARY ? "prefix" : "binary");
    *declared = level;
    precedence->groups_right |= kind == FIXITY_RIGHT;
}

static void read_operators(imp_grammar_reader *reader, imp_lexeme keyword, fixity kind,
                           uint32_t level)
{
    const size_t errors_before = reader->reporter.error_count;
    imp_lexeme lexeme = imp_reader_next(reader);
    if (lexeme.kind == IMP_LEXEME_END_OF_LINE && reader->reporter.error_count == errors_before)
        imp_report_error(&reader->reporter, IMP_CODE_GRAMMAR_SYNTAX, keyword.span,
                         "expected operators after '%s'",
                         imp_reader_show(reader, keyword.span).text);
    for (; lexeme.kind != IMP_LEXEME_END_OF_LINE; lexeme = imp_reader_next(reader))
        declare(reader, lexeme, kind, level);
}

void imp_reader_read_declaration(imp_grammar_reader *reader, imp_lexeme keyword, uint32_t level)
{
    static const char *const keywords[] = {
        [FIXITY_LEFT] = "%left", [FIXITY_RIGHT] = "%right", [FIXITY_UNARY] = "%unary"};
    for (size_t kind = 0; kind < IMP_COUNT_OF(keywords); kind++) {
        if (imp_reader_spells(reader, keyword, keywords[kind])) {
            read_operators(reader, keyword, (fixity)kind, level);
            return;
        }
    }
    imp_report_error(&reader->reporter, IMP_CODE_GRAMMAR_SYNTAX, keyword.span,
                     "unknown declaration '%s'; expected %%left, %%right or %%unary",
                     imp_reader_show(reader, keyword.span).text);
}
