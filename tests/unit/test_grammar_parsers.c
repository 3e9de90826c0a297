/* Each hand-written parser against the table-driven one, on random sentences and their mutations.
 */
#include "support/grammars.h"

#include <imp/grammar_parser.h>
#include <imp/parser.h>

#include <stdlib.h>

enum {
    SENTENCES = 1000,
    MUTATIONS = 8,
    DEEPEST = 24,
    ROOMY_LENGTH = 200, /* past this, a sentence is finished as soon as it can be */
    MOST_WORDS = 2000,
    MOST_RULES = 100,
};

typedef struct sentence {
    imp_grammar_symbol words[MOST_WORDS];
    uint32_t length;
} sentence;

typedef struct language {
    imp_dialect dialect;
    imp_grammar *grammar;
    imp_analysis *analysis;
    uint32_t closing_rule[MOST_RULES]; /* by nonterminal: one that leads to an end */
    bool rule_was_used[MOST_RULES + 1];
    uint64_t seed;
    size_t rejected;
} language;

static void find_closing_rules(language *own)
{
    const imp_grammar *grammar = own->grammar;
    for (uint32_t round = 0; round < imp_grammar_nonterminal_count(grammar); round++) {
        for (uint32_t rule = 1; rule <= imp_grammar_rule_count(grammar); rule++) {
            bool closes = own->closing_rule[imp_grammar_rule_head(grammar, rule)] == 0;
            for (uint32_t i = 0; i < imp_grammar_rule_length(grammar, rule); i++) {
                const imp_grammar_symbol symbol = imp_grammar_rule_body(grammar, rule)[i];
                closes &=
                    imp_grammar_is_terminal(grammar, symbol) || own->closing_rule[symbol] != 0;
            }
            if (closes)
                own->closing_rule[imp_grammar_rule_head(grammar, rule)] = rule;
        }
    }
}

static void derive(language *own, imp_grammar_symbol symbol, uint32_t depth, sentence *result)
{
    const imp_grammar *grammar = own->grammar;
    if (imp_grammar_is_terminal(grammar, symbol)) {
        if (symbol != imp_grammar_end_symbol(grammar))
            result->words[result->length++] = symbol;
        return;
    }
    const bool closes = depth > random_below(&own->seed, DEEPEST) || result->length > ROOMY_LENGTH;
    uint32_t rule = closes ? own->closing_rule[symbol] : 0;
    while (imp_grammar_rule_head(grammar, rule) != symbol)
        rule = 1 + random_below(&own->seed, imp_grammar_rule_count(grammar));
    own->rule_was_used[rule] = true;
    for (uint32_t i = 0; i < imp_grammar_rule_length(grammar, rule); i++)
        derive(own, imp_grammar_rule_body(grammar, rule)[i], depth + 1, result);
}

static void mutate(language *own, sentence *text)
{
    const uint32_t first = imp_grammar_nonterminal_count(own->grammar);
    const imp_grammar_symbol word =
        first + random_below(&own->seed, imp_grammar_end_symbol(own->grammar) - first);
    const uint32_t at = random_below(&own->seed, text->length + 1);
    imp_grammar_symbol *place = &text->words[at];
    const uint32_t kind = at == text->length ? 0 : random_below(&own->seed, 4);
    if (kind == 0) {
        memmove(place + 1, place, (text->length++ - at) * sizeof *place);
        *place = word;
    } else if (kind == 1) {
        memmove(place, place + 1, (--text->length - at) * sizeof *place);
    } else if (kind == 2) {
        *place = word;
    } else {
        text->length = at;
    }
}

static const char *spell(const char *terminal)
{
    static const char *const examples[][2] = {{"[VarName]", "x"},
                                              {"[Number]", "7"},
                                              {"[String]", "\"s\""},
                                              {"[ProgName]", "Demo"},
                                              {"[EndLine]", "\n"}};
    for (int i = 0; i < COUNT_OF(examples); i++) {
        if (strcmp(terminal, examples[i][0]) == 0)
            return examples[i][1];
    }
    return terminal;
}

static bool same_derivation(const imp_derivation *derivation, const imp_stack_parse *parse)
{
    bool same = imp_derivation_length(derivation) == imp_stack_parse_length(parse);
    for (size_t step = 0; step < imp_stack_parse_length(parse); step++)
        same &= imp_derivation_rule(derivation, step) == imp_stack_parse_rule(parse, step);
    return same;
}

static bool both_accept(language *own, const sentence *words)
{
    if (words->length == 0)
        return true; /* impx's grammar derives ε, but imp_parse tells a user that the file is empty
                      */
    char text[MOST_WORDS * sizeof "BEGINPROG "] = "";
    char *end = text;
    for (uint32_t i = 0; i < words->length; i++)
        end =
            stpcpy(stpcpy(end, spell(imp_grammar_symbol_name(own->grammar, words->words[i]))), " ");
    imp_source *source = source_named("sentence", text);
    imp_tokens *tokens;
    imp_derivation *derivation;
    imp_stack_parse *parse;
    imp_scan(source, own->dialect, NULL, &tokens);
    const imp_status by_hand = imp_parse(tokens, NULL, &derivation);
    const imp_status by_table = imp_stack_parse_tokens(own->analysis, tokens, NULL, &parse);
    ck_assert_msg(by_hand == by_table && (by_hand != IMP_OK || same_derivation(derivation, parse)),
                  "%s: by hand %d, by the table %d: %.1500s", imp_dialect_name(own->dialect),
                  by_hand, by_table, text);
    imp_stack_parse_free(parse);
    imp_derivation_free(derivation);
    imp_tokens_free(tokens);
    imp_source_free(source);
    return by_table == IMP_OK;
}

START_TEST(the_two_parsers_agree)
{
    language own = {.dialect = (imp_dialect)_i, .seed = (uint64_t)_i};
    ck_assert_int_eq(imp_grammar_for_dialect(NULL, own.dialect, &own.grammar), IMP_OK);
    ck_assert_int_eq(imp_grammar_analyze(own.grammar, &own.analysis), IMP_OK);
    ck_assert(imp_analysis_is_ll1(own.analysis));
    ck_assert_uint_le(imp_grammar_rule_count(own.grammar), MOST_RULES);
    find_closing_rules(&own);
    for (int i = 0; i < SENTENCES; i++) {
        sentence original = {0};
        derive(&own, 0, 0, &original);
        ck_assert(both_accept(&own, &original));
        for (int m = 0; m < MUTATIONS; m++) {
            sentence changed = original;
            for (int times = 0; times <= m % 2; times++)
                mutate(&own, &changed);
            own.rejected += !both_accept(&own, &changed);
        }
    }
    for (uint32_t rule = 1; rule <= imp_grammar_rule_count(own.grammar); rule++)
        ck_assert_msg(own.rule_was_used[rule], "no sentence used rule %u", rule);
    ck_assert_uint_gt(own.rejected, SENTENCES);
    ck_assert_uint_lt(own.rejected, (size_t)SENTENCES * MUTATIONS);
    imp_analysis_free(own.analysis);
    imp_grammar_free(own.grammar);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, the_two_parsers_agree, IMP_DIALECT_IMP, IMP_DIALECT_IMPX + 1);
}
