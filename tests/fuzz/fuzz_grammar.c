/* Any bytes in each notation: read, analyse, transform, write, read back, and parse the same bytes.
 */
#include "fuzz/target.h"
#include "random/text.h"

#include <imp/grammar_report.h>

#include <stdlib.h>
#include <string.h>

enum {
    MOST_RULES_FOR_LOOKAHEAD = 40
};

static bool discard(void *data, const char *bytes, size_t length)
{
    (void)data;
    (void)bytes;
    (void)length;
    return true;
}

/* The caller frees the text. */
static char *written(const imp_grammar *grammar)
{
    char *text;
    size_t length;
    FILE *file = open_memstream(&text, &length);
    REQUIRE(file && imp_grammar_write(grammar, imp_writer_for_file(file)) == IMP_OK);
    REQUIRE(fclose(file) == 0);
    return text;
}

static void require_same_symbols(const imp_grammar *grammar, const imp_grammar *again)
{
    REQUIRE(imp_grammar_symbol_count(again) == imp_grammar_symbol_count(grammar));
    REQUIRE(imp_grammar_nonterminal_count(again) == imp_grammar_nonterminal_count(grammar));
    for (imp_grammar_symbol symbol = 0; symbol < imp_grammar_symbol_count(grammar); symbol++)
        REQUIRE(strcmp(imp_grammar_symbol_name(again, symbol),
                       imp_grammar_symbol_name(grammar, symbol)) == 0);
}

static void require_same_rules(const imp_grammar *grammar, const imp_grammar *again)
{
    REQUIRE(imp_grammar_rule_count(again) == imp_grammar_rule_count(grammar));
    for (uint32_t rule = 1; rule <= imp_grammar_rule_count(grammar); rule++) {
        REQUIRE(imp_grammar_rule_head(again, rule) == imp_grammar_rule_head(grammar, rule));
        REQUIRE(imp_grammar_rule_length(again, rule) == imp_grammar_rule_length(grammar, rule));
        for (uint32_t i = 0; i < imp_grammar_rule_length(grammar, rule); i++)
            REQUIRE(imp_grammar_rule_body(again, rule)[i] ==
                    imp_grammar_rule_body(grammar, rule)[i]);
    }
}

/* Only the text shows classes and precedence. A terminal may have gained quotes in it. */
static void require_same_text(const char *text, const char *again)
{
    do {
        text += strspn(text, "'\"");
        again += strspn(again, "'\"");
        REQUIRE(*text == *again++);
    } while (*text++ != '\0');
}

static void check_reads_back(const imp_grammar *grammar)
{
    char *text = written(grammar);
    imp_source *source;
    imp_grammar *again;
    REQUIRE(imp_source_from_bytes(NULL, "written", text, strlen(text), NULL, &source) == IMP_OK);
    REQUIRE(imp_grammar_read(source, NULL, &again) == IMP_OK);
    require_same_symbols(grammar, again);
    require_same_rules(grammar, again);
    char *text_again = written(again);
    require_same_text(text, text_again);
    free(text_again);
    imp_grammar_free(again);
    imp_source_free(source);
    free(text);
}

static void report_on(const imp_grammar *grammar, const imp_source *text,
                      imp_diagnostics *diagnostics)
{
    imp_analysis *analysis;
    imp_lookahead *lookahead = NULL;
    imp_stack_parse *parse = NULL;
    REQUIRE(imp_grammar_analyze(grammar, &analysis) == IMP_OK);
    imp_grammar_report *report = imp_grammar_report_new(analysis);
    if (imp_analysis_require_ll1(analysis, diagnostics) == IMP_OK) {
        imp_stack_parse_text(analysis, text, diagnostics, &parse);
        REQUIRE(imp_grammar_report_set_parse(report, parse) == IMP_OK);
    }
    if (imp_grammar_rule_count(grammar) <= MOST_RULES_FOR_LOOKAHEAD &&
        imp_grammar_look_ahead(grammar, 2, diagnostics, &lookahead) == IMP_OK)
        imp_grammar_report_set_lookahead(report, lookahead);
    for (imp_grammar_section section = 0; section <= IMP_SECTION_DERIVATION; section++)
        imp_grammar_report_add(report, section);
    const imp_format format = (imp_format)(imp_source_length(text) % (IMP_FORMAT_CSV + 1));
    imp_grammar_report_render(report, format, diagnostics, (imp_writer){discard, NULL});
    imp_grammar_report_free(report);
    imp_stack_parse_free(parse);
    imp_lookahead_free(lookahead);
    imp_analysis_free(analysis);
}

static void try_as(const char *name, imp_notation notation, const uint8_t *data, size_t size)
{
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    imp_source *source;
    imp_grammar *grammar = NULL;
    imp_transformation *transformation = NULL;
    if (imp_source_from_bytes(NULL, name, (const char *)data, size, NULL, &source) == IMP_OK &&
        imp_grammar_read_as(source, notation, NULL, diagnostics, &grammar) == IMP_OK) {
        REQUIRE(imp_grammar_transform(grammar, NULL, 0, diagnostics, &transformation) == IMP_OK);
        const imp_grammar *both[] = {grammar, imp_transformation_result(transformation)};
        for (size_t i = 0; i < 2; i++) {
            check_reads_back(both[i]);
            if (notation == IMP_NOTATION_AUTO) /* which reaches all notations but one */
                report_on(both[i], source, diagnostics);
        }
    }
    imp_diagnostics_render(diagnostics, IMP_DIAGNOSTICS_TEXT, (imp_writer){discard, NULL});
    imp_transformation_free(transformation);
    imp_grammar_free(grammar);
    imp_source_free(source);
    imp_diagnostics_free(diagnostics);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    try_as("fuzz", IMP_NOTATION_AUTO, data, size);
    try_as("fuzz", IMP_NOTATION_LETTERS, data, size);
    try_as("fuzz", IMP_NOTATION_EBNF, data, size);
    try_as("fuzz.g4", IMP_NOTATION_EBNF, data, size);
    try_as("fuzz", IMP_NOTATION_YACC, data, size);
    return 0;
}
