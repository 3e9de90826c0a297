#include "support/notations.h"

#include <stdlib.h>

static const struct {
    const char *file_name;
    imp_notation notation;
} ways[] = {
    [BY_TEXT] = {"g", IMP_NOTATION_AUTO},     [DOT_EBNF] = {"g.ebnf", IMP_NOTATION_AUTO},
    [DOT_G4] = {"g.g4", IMP_NOTATION_AUTO},   [DOT_Y] = {"g.y", IMP_NOTATION_AUTO},
    [AS_PLAIN] = {"g.y", IMP_NOTATION_PLAIN}, [AS_LETTERS] = {"g", IMP_NOTATION_LETTERS},
    [AS_EBNF] = {"g", IMP_NOTATION_EBNF},     [AS_YACC] = {"g", IMP_NOTATION_YACC},
};

const char *file_name_for(told_by told)
{
    return ways[told].file_name;
}

imp_notation notation_for(told_by told)
{
    return ways[told].notation;
}

static void compact(char *text)
{
    char *out = text;
    for (const char *at = text; at[1] != '\0'; at++) {
        if (at[0] == '\n' && at[1] == ' ') {
            at = strchr(at, '>');
            *out++ = ' ';
            *out++ = '|';
        } else if (at[0] != ' ' || at[1] != ' ') {
            *out++ = *at;
        }
    }
    *out = '\0';
}

static char *written_and_read_back(const imp_grammar *grammar)
{
    char *text = written(grammar);
    imp_grammar *again = grammar_of(text);
    char *text_again = written(again);
    ck_assert_msg(strcmp(text, text_again) == 0, "%.900s\nbecame\n%.900s", text, text_again);
    ck_assert_uint_eq(imp_grammar_symbol_count(again), imp_grammar_symbol_count(grammar));
    ck_assert_uint_eq(imp_grammar_nonterminal_count(again), imp_grammar_nonterminal_count(grammar));
    ck_assert_str_eq(imp_grammar_symbol_name(again, 0), imp_grammar_symbol_name(grammar, 0));
    free(text_again);
    imp_grammar_free(again);
    compact(text);
    return text;
}

reading read_bytes(told_by told, const char *bytes, size_t length)
{
    imp_source *source;
    ck_assert_int_eq(imp_source_from_bytes(NULL, file_name_for(told), bytes, length, NULL, &source),
                     IMP_OK);
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    imp_grammar *grammar;
    reading result = {
        .status = imp_grammar_read_as(source, notation_for(told), NULL, diagnostics, &grammar)};
    ck_assert((grammar != NULL) == (result.status == IMP_OK));
    result.rules = grammar ? written_and_read_back(grammar) : NULL;
    result.shown = rendered(diagnostics);
    result.diagnostic_count = imp_diagnostics_count(diagnostics);
    imp_grammar_free(grammar);
    imp_diagnostics_free(diagnostics);
    imp_source_free(source);
    return result;
}

reading read_text(told_by told, const char *text)
{
    return read_bytes(told, text, strlen(text));
}

void reading_free(reading *result)
{
    free(result->rules);
    free(result->shown);
}

void expect_silence(told_by told, const char *text)
{
    reading result = read_text(told, text);
    ck_assert_msg(result.status == IMP_OK && result.diagnostic_count == 0, "%.2000s", result.shown);
    reading_free(&result);
}

void expect_one_diagnostic(told_by told, const char *text, imp_status status, const char *part)
{
    reading result = read_text(told, text);
    ck_assert_contains(result.shown, part);
    ck_assert_msg(result.status == status && result.diagnostic_count == 1, "%.2000s", result.shown);
    reading_free(&result);
}
