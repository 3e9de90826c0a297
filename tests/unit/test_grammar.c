/* The reader and the built-in grammars. */
#include "support/harness.h"

#include <imp/grammar.h>

START_TEST(built_in_grammars_have_their_rule_counts)
{
    static const uint32_t counts[] = {0, 52, 33, 30, 88};
    imp_grammar *grammar;
    ck_assert_int_eq(imp_grammar_for_dialect(NULL, (imp_dialect)_i, &grammar), IMP_OK);
    ck_assert_uint_eq(imp_grammar_rule_count(grammar), counts[_i]);
    ck_assert_str_eq(imp_grammar_symbol_name(grammar, 0), "<Program>");
    ck_assert_uint_ne(imp_grammar_find_terminal(grammar, ":="), IMP_GRAMMAR_NO_SYMBOL);
    imp_grammar_free(grammar);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, built_in_grammars_have_their_rule_counts, IMP_DIALECT_IMP,
                        IMP_DIALECT_IMPX + 1);
}
