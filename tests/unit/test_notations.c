/* What each notation is read as, in any encoding, and what it refuses. */
#include "support/notations.h"

#include <iconv.h>
#include <stdlib.h>

typedef struct sample {
    told_by told;
    const char *text;
    const char *expected;
} sample;

static const sample readings[] = {
    /* Plain */
    {BY_TEXT, "S --> a => T\nT => b | c", "S -> a => T\nT -> b | c"},
    {BY_TEXT, "S-->a|b", "S -> a | b"},
    {BY_TEXT, "[1] S → a T\n(2) T → b\n3.  → ε\n4) | c", "S -> a T\nT -> b | eps | c"},
    {BY_TEXT, "⟨S⟩→ x=y -->", "⟨S⟩ -> x=y -->"},
    {BY_TEXT, "%undefined ⟨t u⟩\n⟨s⟩ → ⟨t u⟩", "%undefined ⟨t u⟩\n⟨s⟩ -> ⟨t u⟩"},
    {BY_TEXT, "1 -> a 2\n2 -> b", "1 -> a 2\n2 -> b"},
    {BY_TEXT, "⟨E⟩ → ⟨T t⟩⟨E⟩|⟨U⟩\n⟨T t⟩ → f(x)",
     "%undefined ⟨U⟩\n⟨E⟩ -> ⟨T t⟩ ⟨E⟩ | ⟨U⟩\n⟨T t⟩ -> f ( x )"},
    {BY_TEXT, "S -> a T.\nT -> b | .", "S -> a T\nT -> b | eps"},
    {BY_TEXT, "%start T\n%class [VarName] v\n%undefined B\nS -> v B\nT -> S",
     "%start T\n%undefined B\n%class [VarName] v\nS -> v B\nT -> S"},
    {AS_PLAIN, "S -> { a }", "S -> { a }"},

    /* Letters */
    {AS_LETTERS, "E->TE'\nE'->+TE'|ε\nT->(E)|\"id\"",
     "E -> T E'\nE' -> + T E' | eps\nT -> ( E ) | \"id\""},
    {AS_LETTERS, "S->0S1|A1|eps\nA1->é $", "S -> 0 S 1 | A1 | eps\nA1 -> é $"},
    {AS_LETTERS, "%left +\n%start T\n1. S→S+S|aB\n2. T→S",
     "%start T\n%undefined B\n%left +\nS -> S + S | a B\nT -> S"},

    /* EBNF */
    {BY_TEXT, "s = a [ b ] { c | d } .",
     "s -> a s_opt s_rep\ns_opt -> b | eps\ns_rep -> c s_rep | d s_rep | eps"},
    {BY_TEXT, "s ::= a? 'b'*\n  c+",
     "s -> s_opt s_rep c s_rep2\ns_opt -> a | eps\ns_rep -> 'b' s_rep | eps\ns_rep2 -> c s_rep2 | "
     "eps"},
    {BY_TEXT, "s : a ( b | c ) ; t : ( d | e ) | ;",
     "s -> a s_alt\ns_alt -> b | c\nt -> d | e | eps"},
    {AS_EBNF, "s -> ( a | b )+", "s -> s_alt s_rep\ns_alt -> a | b\ns_rep -> s_alt s_rep | eps"},
    {DOT_EBNF, "s = { a }-, 3 * b;\nt = { a }-\nu = a",
     "s -> a s_rep b b b\ns_rep -> a s_rep | eps\nt -> a t_rep\nt_rep -> a t_rep | eps\nu -> a"},
    {DOT_EBNF, "s = { a }+ [ b | c ]* { d }?",
     "s -> a s_rep s_rep2 s_opt\ns_rep -> a s_rep | eps\ns_rep2 -> b s_rep2 | c s_rep2 | "
     "eps\ns_opt -> d | eps"},
    {DOT_EBNF, "s = `\\` `\"` .", "s -> '\\' '\"'"},
    {DOT_EBNF, "s = a, b\tc, b\n c ;\nb\u00A0c = d ;", "s -> a b_c b_c\nb_c -> d"},
    {BY_TEXT, "\u00A0s\u00A0=\u00A0a\u00A0.", "s -> a"},
    {BY_TEXT, "parser\u00A0grammar\u00A0g;\ns : A ;", "s -> A"},
    {DOT_EBNF, "s = 0* 2* a",
     "s -> s_rep s_rep2 a\ns_rep -> 0 s_rep | eps\ns_rep2 -> 2 s_rep2 | eps"},
    {DOT_EBNF, "s = [ a ] s_opt . s_opt = b .", "s -> s_opt2 s_opt\ns_opt2 -> a | eps\ns_opt -> b"},
    {DOT_EBNF, "<s> ::= \"a\" [ <t u> ] <v>\n<t u> ::= b",
     "<s> -> \"a\" <s_opt> <v>\n<s_opt> -> <t u> | eps\n<t u> -> b"},
    {DOT_EBNF, "s = \"a\"..\"b\" | \"0\" | ... | \"2\" | 'x'-'y'",
     "s -> \"a\" | \"b\" | \"0\" | \"1\" | \"2\" | 'x' | 'y'"},
    {DOT_EBNF, "s = [a-b] | [0-1_] | #x41 | [#x9-#xA] | [x-y ]",
     "s -> 'a' | 'b' | '0' | '1' | '_' | 'A' | '#x9' | '#xA' | 'x' | 'y' | ' '"},
    {DOT_EBNF, "s = a+ | [+-] | ['\"]",
     "s -> a s_rep | '+' | '-' | \"'\" | '\"'\ns_rep -> a s_rep | eps"},
    {DOT_EBNF, "s = [\"]\"] [b]", "s -> s_opt s_opt2\ns_opt -> \"]\" | eps\ns_opt2 -> b | eps"},
    {DOT_EBNF, "s = a* [b] [c d]",
     "s -> s_rep s_opt s_opt2\ns_rep -> a s_rep | eps\ns_opt -> b | eps\ns_opt2 -> c d | eps"},
    {DOT_EBNF, "s = \"\\\" a \"\"\" b \"\\\"\" c \"\"\"\" | \"\" | ε",
     "s -> \"\\\" a '\"' b '\"' c '\"' | eps | eps"},
    {DOT_EBNF, "s = ident \"ident\" number [String] EOF",
     "%class [VarName] [ident]\n%class [Number] number\ns -> [ident] \"ident\" number [String] $"},
    {DOT_EBNF, "(* a *) s = a /* b\n */ b // c\n # d\n c", "s -> a b c"},
    {DOT_EBNF, "[1] s ::= t [ WFC: Note ]\n[1a] t ::= a", "s -> t\nt -> a"},
    {DOT_EBNF, "a list = an item, a list | ;\nan item = some token ;",
     "a_list -> an_item a_list | eps\nan_item -> some_token"},
    {DOT_EBNF, "if_stmt = if stmt .\nstmt = if-part e' .",
     "if_stmt -> if stmt\nstmt -> if-part e'"},
    {DOT_EBNF, "s = eps a . eps = b .", "s -> eps_ a\neps_ -> b"},
    {DOT_EBNF, "%left +\n%start e\n%undefined u\n%class [Number] n\ns = u .\ne = e \"+\" e | n .",
     "%start e\n%undefined u\n%class [Number] n\n%left \"+\"\ns -> u\ne -> e \"+\" e | n"},

    /* ANTLR */
    {BY_TEXT, "grammar g;\noptions { a = b; }\n@header { } s : a EOF ; public a : 'x' ;",
     "s -> a $\na -> 'x'"},
    {DOT_G4,
     "s[int p] returns [int v] @init { } : x=A y+=s[1] { f(\"}\"); } # one | <assoc=right> B*? ; "
     "catch [E e] { }",
     "s -> A s | s_rep\ns_rep -> B s_rep | eps"},
    {DOT_G4, "s : PLUS '+' ID '\\'' ; PLUS : '+' ; ID : [a-z'\\]]+ -> skip ; fragment F : ';' ;",
     "%class [VarName] ID\ns -> PLUS PLUS ID \"'\""},
    {AS_EBNF, "parser grammar g;\nliteral : Literal ;", "literal -> Literal"},

    /* yacc */
    {BY_TEXT,
     "%{ %% %}\n%union { struct { int a; } b; }\n%type <a> s\n%%\ns[v] : A { '}'; /* } */ } B[b] "
     "<t>{ \"}\" } | %empty ;\n%%\n' {",
     "s -> A B | eps"},
    {BY_TEXT, "s : A { f(); } ; | B\nt : '\\n' '\\\\'",
     "%class [EndLine] '\\n'\ns -> A | B\nt -> '\\n' '\\'"},
    {DOT_Y,
     "%token <a> LE 300 \"<=\" END 0 \"end\" IF \"IF\"\n%start t\n%%\ns : \"<=\" LE IF \"IF\" ; t "
     ": s \"end\" ;",
     "%start t\ns -> \"<=\" \"<=\" IF IF\nt -> s $"},
    {DOT_Y, "%token a eps Items\n%%\nitems : a 'a' eps Items ;", "items -> [a] 'a' 'eps' Items"},
    {DOT_Y, "%token A \"b\" b\n%%\ns : \"b\" b ;", "s -> \"b\" [b]"},
    {AS_YACC,
     "%left '+' '-'\n%precedence NEG\n%right '^'\n%%\ne : e '+' e | e '-' e | '-' e %prec NEG | e "
     "'^' e | N ;",
     "%left '+' '-'\n%unary '-'\n%right '^'\ne -> e '+' e | e '-' e | '-' e | e '^' e | N"},
    {DOT_Y, "%left \"+\"\n%token PLUS \"+\" N\n%expect 0\n%%\ne : e PLUS e | N ;",
     "%left PLUS\ne -> e PLUS e | N"},
};

static void expect_rules(const sample *known, const char *bytes, size_t length)
{
    reading result = read_bytes(known->told, bytes, length);
    ck_assert_msg(result.diagnostic_count == 0, "%s", result.shown);
    ck_assert_str_eq(result.rules, known->expected);
    reading_free(&result);
}

START_TEST(reads_what_was_meant)
{
    expect_rules(&readings[_i], readings[_i].text, strlen(readings[_i].text));
}
END_TEST

static void expect_rules_in(const sample *known, const char *encoding, const char *line_end)
{
    char text[512] = "\xEF\xBB\xBF";
    size_t length = strlen(text);
    for (const char *at = known->text; *at != '\0'; at++)
        length += (size_t)snprintf(text + length, sizeof text - length, "%s",
                                   *at == '\n' ? line_end : (char[]){*at, '\0'});
    char bytes[2 * sizeof text];
    char *in = text;
    char *out = bytes;
    size_t room = sizeof bytes;
    iconv_t converter = iconv_open(encoding, "UTF-8");
    ck_assert_uint_eq(iconv(converter, &in, &length, &out, &room), 0);
    iconv_close(converter);
    expect_rules(known, bytes, sizeof bytes - room);
}

START_TEST(takes_any_encoding_and_line_end)
{
    expect_rules_in(&readings[_i], "UTF-8", "\r\n");
    expect_rules_in(&readings[_i], "UTF-16LE", "\r\n");
    expect_rules_in(&readings[_i], "UTF-16BE", "\r");
}
END_TEST

static const sample mistakes[] = {
    {BY_TEXT, "Grammar G:\nS -> a B\nB -> b", "g:1:9: error: expected '->' after 'Grammar'"},
    {BY_TEXT, "%start T\nS -> a", "g:1:8: error: 'T' cannot be the start symbol"},
    {BY_TEXT, "%start S\n%start S\nS -> a", "g:2:1: error: a grammar has only one start symbol"},
    {BY_TEXT, "%class Word a\nS -> a", "expected a class and a terminal"},
    {BY_TEXT, "s ::= a\n  b ‘;’", "g:2:5: error: '‘' (U+2018) is a curly quote"},
    {DOT_EBNF, "s = a* [‘;’]", "is a curly quote"},
    {AS_LETTERS, "a->b", "a cannot head a rule"},
    {BY_TEXT, "e = e + t | t", "g:1:7: error: expected a symbol, found '+'"},
    {BY_TEXT, "e=e+t|t", "help: a sign that is a terminal needs quotes"},
    {DOT_EBNF, "s = a [ b .\nt = c .", "g.ebnf:1:7: note: this '[' needs its ']'"},
    {DOT_EBNF, "e = t { ( + | - ) t } .", "1:11: error: expected a symbol, found '+'"},
    {DOT_EBNF, "s = a { b }... .", "help: a repetition is written { a }"},
    {DOT_EBNF, "s = a, ﬁrst item ;\nan item = b ;", "is a ligature"},
    {DOT_EBNF, "s = a ) .", "expected a symbol or the end of the rule, found ')'"},
    {DOT_EBNF, "s = a, .", "expected a symbol after the ','"},
    {DOT_EBNF, "s = a . b", "expected the next rule, found 'b'"},
    {DOT_EBNF, "s = \"a\nt = b", "g.ebnf:1:5: error: this quote is not closed"},
    {DOT_EBNF, "s = a (* b", "this comment is not closed"},
    {DOT_EBNF, "a b c", "expected a rule, such as"},
    {DOT_EBNF, "<s> = a . t = b . u = c .", "write either every head as <Name> or none"},
    {DOT_G4, "s A ; t : B ;", "g.g4:1:5: error: expected ':', found ';'"},
    {DOT_G4, "A : 'a'\ns : A ;", "g.g4:2:3: error: expected ';', found ':'"},
    {DOT_G4, "s : A { ;", "this bracket is not closed"},
    {DOT_Y, "%%\ns : A ;\nt B ;", "g.y:3:1: error: expected a rule"},
    {DOT_Y, "%%\ns : A [ \"else\" s ] ;", "for EBNF, pass --notation=ebnf"},
    {DOT_Y, "%%\ns : A <t> B ;", "found '<t>'"},
    {DOT_Y, "%%\ns : A %prec ;", "expected a terminal after '%prec'"},
    {DOT_Y, "%{ int a;\n%%\ns : A ;", "this prologue is not closed"},
    {DOT_Y, "%%\ns : \"'\\\"\" ;", "a terminal cannot hold both kinds of quote"},
    {BY_TEXT, "<?xml version=\"1.0\"?>\n<structure>\n<type>grammar</type>",
     "this is a JFLAP file, which is not read"},
    {BY_TEXT, "s = \"a\" / \"b\"\nt = \"c\" / s", "this is ABNF"},
    {DOT_EBNF, "s = \"a\" / \"b\" ;", "found '/'"},
    {BY_TEXT, "s: t+\n?t: NAME\n%import common.CNAME -> NAME", "this is a Lark grammar"},
    {BY_TEXT, "PARSER_BEGIN(P)\nPARSER_END(P)", "this is a JavaCC grammar"},
    {BY_TEXT, "COMPILER P\nPRODUCTIONS\nEND P.", "this is a Coco/R grammar"},
    {BY_TEXT, "terminal A;\nnon terminal s;", "this is a CUP grammar"},
    {BY_TEXT, "module.exports = grammar({\n});", "this is a Tree-sitter grammar"},
    {BY_TEXT, "%%\n[0-9]+ { return atoi(yytext); }", "this is a scanner for lex"},
    {BY_TEXT, "s = 1*DIGIT", "this is ABNF"},
    {BY_TEXT, "s = a *(\",\" a)", "this is ABNF"},
    {BY_TEXT, "s <- a*\nt <- b", "this is a parsing expression grammar (PEG)"},
    {BY_TEXT, "S \\to a S\nT \\to b", "this is LaTeX"},
    {BY_TEXT, "{\n\"S\": [\"a\"]\n}", "this is a JSON file"},
};

START_TEST(reports_each_mistake_once)
{
    expect_one_diagnostic(mistakes[_i].told, mistakes[_i].text, IMP_REJECTED,
                          mistakes[_i].expected);
}
END_TEST

static imp_status read_with(const imp_allocator *allocator, const void *data)
{
    const sample *known = data;
    imp_source *source = NULL;
    imp_grammar *grammar = NULL;
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    imp_status status = imp_source_from_bytes(allocator, file_name_for(known->told), known->text,
                                              strlen(known->text), NULL, &source);
    if (status == IMP_OK)
        status =
            imp_grammar_read_as(source, notation_for(known->told), NULL, diagnostics, &grammar);
    imp_grammar_free(grammar);
    imp_diagnostics_free(diagnostics);
    imp_source_free(source);
    return status;
}

START_TEST(reads_or_runs_out_of_memory)
{
    fail_each_allocation(read_with, &readings[_i], IMP_OK);
}
END_TEST

START_TEST(refuses_or_runs_out_of_memory)
{
    fail_each_allocation(read_with, &mistakes[_i], IMP_REJECTED);
}
END_TEST

START_TEST(the_callers_start_symbol_wins_and_moves_no_rule)
{
    imp_source *source = source_named("g", "%start <B>\n<A> -> a\n<B> -> b\n<C> -> c");
    imp_grammar *grammar;
    ck_assert_int_eq(
        imp_grammar_read_as(source, IMP_NOTATION_PLAIN, _i ? "<C>" : "C", NULL, &grammar), IMP_OK);
    ck_assert_str_eq(imp_grammar_symbol_name(grammar, 0), "<C>");
    ck_assert_uint_eq(imp_grammar_rule_head(grammar, 3), 0);
    imp_grammar_free(grammar);
    imp_source_free(source);
}
END_TEST

START_TEST(wrong_calls_are_refused)
{
    imp_source *source = source_named("g", "S -> a");
    imp_grammar *grammar;
    ck_assert_int_eq(imp_grammar_read_as(NULL, IMP_NOTATION_AUTO, NULL, NULL, &grammar),
                     IMP_MISUSE);
    ck_assert_ptr_null(grammar);
    ck_assert_int_eq(imp_grammar_read_as(source, IMP_NOTATION_AUTO, NULL, NULL, NULL), IMP_MISUSE);
    ck_assert_int_eq(imp_grammar_read_as(source, IMP_NOTATION_LETTERS + 1, NULL, NULL, &grammar),
                     IMP_MISUSE);
    ck_assert_int_eq(imp_grammar_read_as(source, (imp_notation)-1, NULL, NULL, &grammar),
                     IMP_MISUSE);
    ck_assert_int_eq(imp_grammar_read_as(source, IMP_NOTATION_AUTO, "a", NULL, &grammar),
                     IMP_REJECTED);
    ck_assert_int_eq(imp_grammar_read_as(source, IMP_NOTATION_AUTO, "", NULL, &grammar),
                     IMP_REJECTED);
    ck_assert_ptr_null(grammar);
    imp_source_free(source);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, reads_what_was_meant, 0, COUNT_OF(readings));
    tcase_add_loop_test(tests, takes_any_encoding_and_line_end, 0, COUNT_OF(readings));
    tcase_add_loop_test(tests, reports_each_mistake_once, 0, COUNT_OF(mistakes));
    tcase_add_loop_test(tests, reads_or_runs_out_of_memory, 0, COUNT_OF(readings));
    tcase_add_loop_test(tests, refuses_or_runs_out_of_memory, 0, COUNT_OF(mistakes));
    tcase_add_loop_test(tests, the_callers_start_symbol_wins_and_moves_no_rule, 0, 2);
    tcase_add_test(tests, wrong_calls_are_refused);
}
