/* The reader, the writer and the built-in grammars. */
#include "support/grammars.h"

#include <stdlib.h>

/* The rules on one line, each terminal between ‹ and ›. */
static char *outline(const imp_grammar *grammar)
{
    char *text;
    size_t length;
    FILE *out = open_memstream(&text, &length);
    for (uint32_t rule = 1; rule <= imp_grammar_rule_count(grammar); rule++) {
        fprintf(out, "%s%s:", rule > 1 ? "  " : "",
                imp_grammar_symbol_name(grammar, imp_grammar_rule_head(grammar, rule)));
        for (uint32_t i = 0; i < imp_grammar_rule_length(grammar, rule); i++) {
            const imp_grammar_symbol symbol = imp_grammar_rule_body(grammar, rule)[i];
            const bool is_token = imp_grammar_is_terminal(grammar, symbol) &&
                                  symbol != imp_grammar_end_symbol(grammar);
            fprintf(out, is_token ? " ‹%s›" : " %s", imp_grammar_symbol_name(grammar, symbol));
        }
    }
    fclose(out);
    return text;
}

static const char *const notations[][2] = {
    {"E -> T E'\nE' → + T | ε\nT ::= id", "E: T E'  E': ‹+› T  E':  T: ‹id›"},
    {"S->a|b\n  | c\n  -> d # e\n\nT->f\nS->g", "S: ‹a›  S: ‹b›  S: ‹c›  S: ‹d›  T: ‹f›  S: ‹g›"},
    {"S -> eps | epsilon | Epsilon | ϵ | '' | | a eps b", "S:  S:  S:  S:  S:  S:  S: ‹a› ‹b›"},
    {"S -> '|' \"#\" 'eps' 'S' ''' '$' 'a b' '≤' S $",
     "S: ‹|› ‹#› ‹eps› ‹S› ‹'› ‹$› ‹a b› ‹≤› S $"},
    {"S -> a A .\nA -> b\n  | .", "S: ‹a› A  A: ‹b›  A:"},
    {"S -> a . | b .", "S: ‹a›  S: ‹b›"},
    {"S -> . | a | , .", "S: ‹.›  S: ‹a›  S: ‹,›"},
    {"S -> a .\nS -> b", "S: ‹a› ‹.›  S: ‹b›"},
    {"S -> a . .", "S: ‹a› ‹.›"},
    {"S -> <A> (a)", "S: ‹<A>› ‹(a)›"},
    {"<P'> -> *<Atom><P'>|a<B>|(<E>)", "<P'>: ‹*› <Atom> <P'>  <P'>: ‹a› <B>  <P'>: ‹(› <E> ‹)›"},
    {"<S>::=print([VarName]);[Number]:=[<S>]$",
     "<S>: ‹print› ‹(› ‹[VarName]› ‹)› ‹;› ‹[Number]› ‹:=› ‹[› <S> ‹]› $"},
    {"<S> -> < <= <> >= <<S>> S", "<S>: ‹<› ‹<=› ‹<>› ‹>=› ‹<› <S> ‹>› ‹S›"},
    {"<if part> -> <if part> <x y>", "<if part>: <if part> ‹<› ‹x› ‹y› ‹>›"},
    {"<É> -> été∧a' x'+'y b''", "<É>: ‹été› ‹∧› ‹a'› ‹x› ‹+› ‹y› ‹b''›"},
    {"<S ::= a > <S", "<S: ‹a› ‹>› <S"},
    {"<S> -> a.", "<S>: ‹a› ‹.›"},
};

START_TEST(reads_each_notation_and_what_it_writes)
{
    imp_grammar *grammar = grammar_of(notations[_i][0]);
    char *text = written(grammar);
    imp_grammar *again = grammar_of(text);
    char *outlines[] = {outline(grammar), outline(again)};
    for (int i = 0; i < COUNT_OF(outlines); i++) {
        ck_assert_str_eq(outlines[i], notations[_i][1]);
        free(outlines[i]);
    }
    free(text);
    imp_grammar_free(again);
    imp_grammar_free(grammar);
}
END_TEST

static void expect_one_diagnostic(const char *text, imp_status expected, const char *part)
{
    imp_source *source = source_named("g", text);
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    imp_grammar *grammar;
    ck_assert_int_eq(imp_grammar_read(source, diagnostics, &grammar), expected);
    ck_assert((grammar != NULL) == (expected == IMP_OK));
    char *shown = rendered(diagnostics);
    ck_assert_contains(shown, part);
    ck_assert_msg(imp_diagnostics_count(diagnostics) == 1, "%.2000s", shown);
    free(shown);
    imp_grammar_free(grammar);
    imp_diagnostics_free(diagnostics);
    imp_source_free(source);
}

static const char *const mistakes[][2] = {
    {"S -> a\nT b c\n | d", "g:2:3: error: expected '->' after 'T', found 'b'"},
    {"S -> a\nT", "g:2:1: error: expected '->' after 'T', found the end of the line"},
    {"| a\n| b", "g:1:1: error: expected a head before '|'"},
    {"# nothing\n", "g:1:1: error: the grammar has no rules"},
    {"S -> a 'b", "g:1:8: error: this quote is not closed"},
    {"'S' -> a", "g:1:1: error: 'S' cannot head a rule, since it is a terminal"},
    {"eps -> a", "since it is the empty string"},
    {"<S> -> a\nT -> b", "g:2:1: error: write either every head as <Name> or none"},
    {"%token a\nS -> a", "g:1:1: error: unknown declaration '%token'"},
    {"%left\nS -> a", "g:1:1: error: expected operators after '%left'"},
    {"%left S\nS -> a", "g:1:7: error: an operator must be a terminal"},
    {"%left a\n%right a\nS -> a", "g:2:8: error: 'a' already has a precedence as a binary"},
    {"%left −\nS -> a", "g:1:7: error: '−' (U+2212) is a minus sign"},
    {"S −> a", "g:1:3: error: '−' (U+2212) is a minus sign"},
    {"S -> E’", "type the ASCII ' in its place"},
    {"S -> 'a\x1b'", "g:1:8: error: a symbol cannot hold the invisible character U+001B"},
};

START_TEST(reports_each_mistake_once)
{
    expect_one_diagnostic(mistakes[_i][0], IMP_REJECTED, mistakes[_i][1]);
}
END_TEST

static const char *const doubts[][2] = {
    {"S -> a || b", "g:1:8: warning: '||' is read as an empty body"},
    {"S -> $ a", "g:1:6: warning: '$' is the end of the input"},
    {"S -> a T -> b", "g:1:10: warning: '->' starts no rule here"},
    {"%left +\nS -> a", "g:1:7: warning: no rule uses the operator '+'"},
    {"S -> Sa | b",
     "g:1:6: warning: 'Sa' is read as one terminal, though it holds the nonterminal S"},
    {"S -> aSb | aSb | ab", "help: separate the symbols by spaces"},
    {"S -> Sabc | +", "'Sabc' is read as one terminal"},
    {"E -> TE'\nE' -> + T E' | eps\nT -> id", "'TE'' is read as one terminal"},
    {"E -> T E′\nE′ -> -TE′ | eps\nT -> id", "'-TE′' is read as one terminal"},
    {"S -> AB\nA -> a A | eps\nB -> b", "'AB' is read as one terminal"},
    {"S -> 0S1 | 0 1", "'0S1' is read as one terminal"},
    {"A1 -> aA1 | a b", "holds the nonterminal A1"},
    {"expr -> expr + id | (expr)", "g:1:21: warning: '(expr)' is read as one terminal"},
    {"A -> a | λ", "g:1:10: warning: 'λ' is read as a terminal, not as the empty string"},
    {"<A> -> a <A> . | lambda .", "help: for the empty string, write eps"},
};

START_TEST(warns_of_what_was_probably_not_meant)
{
    expect_one_diagnostic(doubts[_i][0], IMP_OK, doubts[_i][1]);
}
END_TEST

static const char *const beyond_doubt[] = {
    "d -> id | int",
    "F -> IF | ID",
    "I -> IF x THEN I | F\nF -> x",
    "E -> Else | E_ | End | E + a",
    "I -> Id | I + Id",
    "T -> T1 | T + T'",
    "literal -> int-literal | [literal] x",
    "S -> 'aSb' | \"(S)\" | 'λ'",
    "T -> λ x . T | x",
    "S -> λ\nλ -> a",
    "<S> -> aSb | (S)",
};

START_TEST(takes_ordinary_terminals_in_silence)
{
    imp_source *source = source_named("g", beyond_doubt[_i]);
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    imp_grammar *grammar;
    ck_assert_int_eq(imp_grammar_read(source, diagnostics, &grammar), IMP_OK);
    ck_assert_uint_eq(imp_diagnostics_count(diagnostics), 0);
    imp_grammar_free(grammar);
    imp_diagnostics_free(diagnostics);
    imp_source_free(source);
}
END_TEST

static const struct {
    const char *line;
    int most;
    const char *message;
} limits[] = {
    {" | a", IMP_MAX_GRAMMAR_RULES - 1, "at most 20000 rules"},
    {" t#", IMP_MAX_GRAMMAR_SYMBOLS - 1, "at most 40000 different symbols"},
    {" a", IMP_MAX_GRAMMAR_SIZE, "at most 200000 symbols in its bodies"},
    {"a", IMP_MAX_SYMBOL_LENGTH, "at most 200 bytes in a symbol"},
};

START_TEST(takes_a_limit_and_refuses_one_more)
{
    char *text = numbered_lines("S -> ", limits[_i].line, limits[_i].most, "");
    imp_grammar_free(grammar_of(text));
    free(text);
    text = numbered_lines("S -> ", limits[_i].line, limits[_i].most + 1, "");
    expect_one_diagnostic(text, IMP_REJECTED, limits[_i].message);
    free(text);
}
END_TEST

START_TEST(writes_declarations_in_order)
{
    imp_grammar *grammar =
        grammar_of("%left - '+'\n%unary -\n%right ^\nE -> E^ ^ + - | Long\nLong ->");
    char *text = written(grammar);
    ck_assert_str_eq(text, "%left + -\n%unary -\n%right ^\n"
                           "E    -> E^ ^ + -\n     -> Long\nLong -> eps\n");
    free(text);
    imp_grammar_free(grammar);
}
END_TEST

START_TEST(finds_symbols_and_survives_wrong_numbers)
{
    imp_grammar *grammar = grammar_of("S -> 'S' T '$'\nT -> eps");
    ck_assert_uint_eq(imp_grammar_find_nonterminal(grammar, "T"), 1);
    ck_assert_uint_eq(imp_grammar_find_terminal(grammar, "S"), 2);
    ck_assert_uint_eq(imp_grammar_find_terminal(grammar, "$"), 3);
    ck_assert_uint_eq(imp_grammar_find_terminal(grammar, "T"), IMP_GRAMMAR_NO_SYMBOL);
    ck_assert_str_eq(imp_grammar_symbol_spelling(grammar, 3), "'$'");
    ck_assert_str_eq(imp_grammar_symbol_spelling(grammar, 4), "$");
    ck_assert_ptr_null(imp_grammar_symbol_name(grammar, 5));
    ck_assert(!imp_grammar_is_terminal(grammar, 5));
    ck_assert_uint_eq(imp_grammar_rule_head(grammar, 0), IMP_GRAMMAR_NO_SYMBOL);
    ck_assert_ptr_null(imp_grammar_rule_body(grammar, 3));
    imp_grammar_free(grammar);
    ck_assert_int_eq(imp_grammar_for_dialect(NULL, IMP_DIALECT_AUTO, &grammar), IMP_MISUSE);
}
END_TEST

START_TEST(built_in_grammars_have_their_rule_counts)
{
    static const uint32_t counts[] = {0, 52, 33, 30, 130};
    imp_grammar *grammar;
    ck_assert_int_eq(imp_grammar_for_dialect(NULL, (imp_dialect)_i, &grammar), IMP_OK);
    ck_assert_uint_eq(imp_grammar_rule_count(grammar), counts[_i]);
    ck_assert_str_eq(imp_grammar_symbol_name(grammar, 0), "<Program>");
    imp_grammar_free(grammar);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, reads_each_notation_and_what_it_writes, 0, COUNT_OF(notations));
    tcase_add_loop_test(tests, reports_each_mistake_once, 0, COUNT_OF(mistakes));
    tcase_add_loop_test(tests, warns_of_what_was_probably_not_meant, 0, COUNT_OF(doubts));
    tcase_add_loop_test(tests, takes_ordinary_terminals_in_silence, 0, COUNT_OF(beyond_doubt));
    tcase_add_loop_test(tests, takes_a_limit_and_refuses_one_more, 0, COUNT_OF(limits));
    tcase_add_test(tests, writes_declarations_in_order);
    tcase_add_test(tests, finds_symbols_and_survives_wrong_numbers);
    tcase_add_loop_test(tests, built_in_grammars_have_their_rule_counts, IMP_DIALECT_IMP,
                        IMP_DIALECT_IMPX + 1);
}
