/* Each hand-spelt parser against the table-driven one, on random sentences and their mutations.
 */
#include "random/sentences.h"
#include "support/grammars.h"

#include <imp/grammar_parser.h>
#include <imp/parser.h>

#include <stdlib.h>

enum {
    SENTENCES = 1000,
    MUTATIONS = 8,
};

typedef struct language {
    imp_dialect dialect;
    imp_grammar *grammar;
    imp_analysis *analysis;
    size_t rejected;
} language;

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
    char *spelt = sentence_text(own->grammar, words).bytes;
    imp_source *source = source_named("sentence", spelt);
    imp_tokens *tokens;
    imp_derivation *derivation;
    imp_stack_parse *parse;
    imp_scan(source, own->dialect, NULL, &tokens);
    const imp_status by_hand = imp_parse(tokens, NULL, &derivation);
    const imp_status by_table = imp_stack_parse_tokens(own->analysis, tokens, NULL, &parse);
    ck_assert_msg(by_hand == by_table && (by_hand != IMP_OK || same_derivation(derivation, parse)),
                  "%s: by hand %d, by the table %d: %.1500s", imp_dialect_name(own->dialect),
                  by_hand, by_table, spelt);
    imp_stack_parse_free(parse);
    imp_derivation_free(derivation);
    imp_tokens_free(tokens);
    imp_source_free(source);
    free(spelt);
    return by_table == IMP_OK;
}

START_TEST(the_two_parsers_agree)
{
    language own = {.dialect = (imp_dialect)_i};
    ck_assert_int_eq(imp_grammar_for_dialect(NULL, own.dialect, &own.grammar), IMP_OK);
    ck_assert_int_eq(imp_grammar_analyze(own.grammar, &own.analysis), IMP_OK);
    ck_assert(imp_analysis_is_ll1(own.analysis));
    speaker voice = speaker_for(own.grammar, (uint64_t)_i);
    for (int i = 0; i < SENTENCES; i++) {
        const sentence original = random_sentence(&voice);
        ck_assert_msg(both_accept(&own, &original), "both reject: %.1500s",
                      sentence_text(own.grammar, &original).bytes);
        for (int m = 0; m < MUTATIONS; m++) {
            sentence changed = original;
            for (int times = 0; times <= m % 2; times++)
                mutate_sentence(&voice, &changed);
            own.rejected += !both_accept(&own, &changed);
        }
    }
    for (uint32_t rule = 1; rule <= imp_grammar_rule_count(own.grammar); rule++)
        ck_assert_msg(voice.rules[rule].was_used, "no sentence used rule %u", rule);
    ck_assert_uint_gt(own.rejected, SENTENCES);
    ck_assert_uint_lt(own.rejected, (size_t)SENTENCES * MUTATIONS);
    speaker_free(&voice);
    imp_analysis_free(own.analysis);
    imp_grammar_free(own.grammar);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, the_two_parsers_agree, IMP_DIALECT_IMP, IMP_DIALECT_IMPX + 1);
}
