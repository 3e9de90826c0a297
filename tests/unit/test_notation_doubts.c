/* Each warning of the readers, with a twin that looks alike and means what it says. */
#include "support/notations.h"

static const struct {
    told_by told;
    const char *text;
    const char *warning;
    const char *twin;
} doubts[] = {
    /* EBNF in a plain grammar */
    {BY_TEXT, "S -> if c S [ else S ] | x", "'[' is read as a terminal, not as a bracket of EBNF",
     "S -> a [ S ] = S ; | [ S , S ] | [ ]"},
    {BY_TEXT, "E -> T { + T }\nT -> x", "for EBNF, pass --notation=ebnf",
     "S -> { L } | do { L } while x\nL -> S L | eps"},
    {BY_TEXT, "E -> T { Op T }\nOp -> +\nT -> x", "g:1:8: warning: '{'", "O -> x { k : O } | { }"},
    {BY_TEXT, "S -> x ( a | b )", "'(' is read as a terminal", "S -> ( S ) | ( S | ) S | eps"},
    {BY_TEXT, "<S> -> [<S>|a]b", "'[' is read as a terminal", "<S> -> [<S>]|a[Number]"},
    {BY_TEXT, "S -> \"do\" { S } | λ", "'{' is read as a terminal",
     "S -> \"do\" \"{\" S \"}\" | eps"},
    {BY_TEXT, "S -> [T] a\nT -> b", "'[T]' is read as a terminal", "S -> [Number] int[]"},
    {BY_TEXT, "S -> item*", "'item*' is read as a terminal, not as an option or a repetition",
     "S -> char* | i++ | S * | * S"},
    {BY_TEXT, "<S> -> <T>+\n<T> -> a", "'+' is read as a terminal", "<S> -> <T>+<S>|<T>\n<T> -> a"},
    {BY_TEXT, "P -> D { D }\nD -> x", "'{' is read as a terminal",
     "P -> D { P } | P { P }\nD -> x"},
    {BY_TEXT, "E -> [ - ] x", "'[' is read as a terminal", "E -> [ - E ] | x"},
    {BY_TEXT, "C -> f ( [ A ] )\nA -> x", "'[' is read as a terminal", "C -> ( f [ A ] )\nA -> x"},
    {BY_TEXT, "S -> if S [ else_part ] | x\nelse_part -> else S", "'[' is read as a terminal",
     "S -> x [ index ]\nindex -> x"},
    {BY_TEXT, "E -> x ( + x ) *", "'(' is read as a terminal", "R -> x | ( R + R ) *"},

    /* Glued symbols */
    {BY_TEXT, "S->aSb|ab", "or pass --notation=letters", "S -> a S b | ab"},
    {BY_TEXT, "S = aSb | ab", "'aSb' is read as one terminal", "S = \"aSb\" | ab"},
    {AS_LETTERS, "F->(F)|id", "'id' is read as one terminal for each letter", "F->(F)|\"id\"|ab"},
    {AS_LETTERS, "S->aSb|lambda", "for the empty string, write eps", "S->aSb|eps"},

    /* The empty string */
    {BY_TEXT, "S -> a | Є", "'Є' is read as a terminal, not as the empty string", "S -> a | 'Є'"},
    {BY_TEXT, "S -> a | ∈", "not as the empty string", "S -> a ∈ S | a"},
    {BY_TEXT, "S -> a | €", "not as the empty string", "S -> a € | a"},
    {BY_TEXT, "S -> a | EPS", "not as the empty string", "S -> a | EPS\nEPS -> b"},
    {BY_TEXT, "S -> a | %empty", "not as the empty string", "S -> a | %"},
    {BY_TEXT, "<S> -> a | <empty>", "is read as a nonterminal, not as the empty string",
     "<S> -> a | <empty>\n<empty> ->"},
    {BY_TEXT, "S -> a S | e", "not as the empty string", "S -> d | e"},
    {BY_TEXT, "E' -> + x E'\nE' -> e", "not as the empty string", "S -> if E\nE -> e"},
    {BY_TEXT, "S -> a S b | e", "not as the empty string", "E -> ( E ) | e"},
    {AS_LETTERS, "S->aSb|e", "not as the empty string", "S->aSb|cSd|e"},
    {BY_TEXT, "S -> a | \uF065", "not as the empty string", "S -> a | '\uF065'"},
    {BY_TEXT, "S -> a S | $ | T\nT -> b | $", "not as the empty string", "S -> a S | $"},
    {BY_TEXT, "S -> a # b | c", "'#' starts a comment", "S -> a # was S -> b | c"},
    {AS_LETTERS, "S->a#b", "'#' starts a comment", "S->a #b"},
    {BY_TEXT, "S -> a S | null", "not as the empty string", "V -> true | null"},
    {BY_TEXT, "S -> b | ^", "not as the empty string", "Op -> * | mod | ^"},
    {BY_TEXT, "S -> # | a", "'#' starts a comment", "S -> a # or nothing"},
    {BY_TEXT, "S -> a | #", "'#' starts a comment", "S -> a | '#'"},
    {BY_TEXT, "S -> a # S", "'#' starts a comment", "S -> a # S is the start"},

    /* Ends, bars, comments and numbers */
    {BY_TEXT, "S -> x S | x;", "'x;' is read as one terminal, with its ';'", "S -> x S | x ;"},
    {BY_TEXT, "S -> T | x.\nT -> y", "with its '.'", "S -> x ... | x .EQ. x"},
    {BY_TEXT, "S -> T ;\nT -> x ;", "not as the end of the rule", "S -> T ;\nT -> x"},
    {BY_TEXT, "S -> a / ε", "not as a bar between two bodies", "S -> S / a | ε"},
    {BY_TEXT, "S -> a S / b", "not as a bar between two bodies", "E -> E / x\nE -> x"},
    {BY_TEXT, "S -> a ¦ b", "not as a bar between two bodies", "S -> a '¦' b"},
    {BY_TEXT, "E -> x || x", "'||' is read as an empty body", "E -> x '||' x | | y"},
    {BY_TEXT, "E -> | E |", "'|' is read as a bar between two bodies", "E -> | x E"},
    {BY_TEXT, "E -> E | E | x", "'|' is read as a bar between two bodies", "E -> E '|' E | x"},
    {BY_TEXT, "S ->\n | T\nT ->\n | b", "a bar before the first body adds an empty body",
     "S ->\n | T\nT -> b"},
    {BY_TEXT, "S -> a |\n | b", "add an empty body", "S -> a\n |\n | b"},
    {BY_TEXT, "S -> a // the end", "not as the start of a comment", "E -> E // E | x"},
    {BY_TEXT, "S -> a | /* empty */", "not as the start of a comment", "C -> /* T | x\nT -> */"},
    {BY_TEXT, "S -> T (1)\nT -> b (2)", "not as the number of the rule", "S -> f (1)\nS -> b"},
    {BY_TEXT, "1.S -> a", "the head of this rule is read as '1.S'", "1. S -> a"},
    {BY_TEXT, "S -> a <S> | b", "not as a nonterminal", "S -> a < S > | b"},
    {BY_TEXT, "⟨S⟩ → ⟨if part⟩ x", "not as a nonterminal", "⟨S⟩ → ⟨ x ⟩"},
    {BY_TEXT, "S->T\nT-->a", "the head of this rule is read as 'T-'", "S-->T\nT-->a"},
    {BY_TEXT, "S -> a Sopt", "not as a nonterminal", "S -> a Sopt\nSopt -> S | eps"},
    {BY_TEXT, "S -> a E′\nE' -> b", "not as a nonterminal", "S -> a E′\nE′ -> b"},
    {BY_TEXT, "E -> E1 + x | x", "'E1' is read as a terminal, not as a nonterminal",
     "E -> E1 + x\nE1 -> x"},
    {BY_TEXT, "c -> c₀ ; c₁ | x", "not as a nonterminal", "c -> x₀ ; c | x"},
    {BY_TEXT, "e -> e_1 + e_2 | x", "not as a nonterminal", "int -> int8 | int16"},
    {BY_TEXT, "D -> 0 | ... | 9", "not as a part of a range", "P -> x | ..."},
    {BY_TEXT, "L -> a..z | _", "'a..z' is read as a terminal, not as a part of a range",
     "L -> 'a..z' | n..n"},
    {BY_TEXT, "D -> 0 .. 9", "'0' is read as a terminal, not as a part of a range",
     "R -> A .. B\nA -> a\nB -> b"},
    {BY_TEXT, "<L> -> A-Z", "not as a part of a range", "E -> a - z | a-b"},
    {BY_TEXT, "<D> ::= [0-9]", "not as a part of a range", "<D> ::= [0 - 9] | [a-b]"},
    {BY_TEXT, "N -> 0 | x [a-zA-Z_] N", "'[a-zA-Z_]' is read as", "N -> 0 | x '[a-zA-Z_]' N"},
    {BY_TEXT, "d ::= \"0\"..\"9\"", "not as a part of a range", "d ::= \"0\" \"..\" \"9\""},
    {BY_TEXT, "<d> ::= 'a' … 'z' <d>", "not as a part of a range", "<d> ::= 'a' … <d>"},
    {BY_TEXT, "<n> ::= [ <sign> ] 7\n<sign> ::= +", "'[' is read as a terminal",
     "<n> ::= [ <assign> ] 7\n<assign> ::= +"},
    {BY_TEXT, "<q> ::= a { <q> }...", "'...' is read as a terminal", "<q> ::= a { <q> ... }"},
    {BY_TEXT, "S -> a B | b,\nB -> c", "'b,' is read as one terminal", "S -> a B | b ,\nB -> c"},
    {BY_TEXT, "L -> S; L | S\nS -> x", "'S;' is read as one terminal", "L -> S ; L | S\nS -> x"},
    {BY_TEXT, "S -> a S | ε (base case)", "not as the start of a comment", "S -> a S | ε # (base)"},
    {BY_TEXT, "<s> ::= <a  b>\n<a b> ::= x", "not as a nonterminal",
     "<s> ::= <a b> < a b >\n<a b> ::= x"},
    {BY_TEXT, "S -> a S | b -- the end", "not as the start of a comment",
     "E -> -- id | id -- | -- id id"},
    {BY_TEXT, "S -> a S | b % the end", "not as the start of a comment",
     "E -> E % num | num % num"},
    {BY_TEXT, "T -> E' T'\nE' -> a", "'T'' is read as", "T -> a T'\nT' -> b | x'"},

    /* EBNF */
    {DOT_EBNF, "S -> a + S | b", "this is no valid EBNF, so it is read as a plain grammar",
     "S -> a \"+\" S | b"},
    {DOT_EBNF, "s = a - \"b\"", "this exception is left out", "s = a \"-\" \"b\""},
    {DOT_EBNF, "s = { a } - ( b | c )", "this exception is left out", "s = { a }- | b"},
    {DOT_EBNF, "s = [^\" ]", "'[^\" ]' is read as one terminal", "s = [ \"^\" ]"},
    {DOT_EBNF, "s = ? any ?", "'? any ?' is read as one terminal", "s = a? b?"},
    {DOT_EBNF, "s = [#x100-#x180]", "is read as one terminal", "s = [#x100-#x17F]"},
    {DOT_EBNF, "s = [eE] a+", "'[eE]' is read as the W3C reads it", "s = [t] a+ . t = b ."},
    {DOT_EBNF, "s = [01]+", "'[01]' is read as the W3C reads it", "s = [0-1]+"},
    {DOT_EBNF, "s = [-] a { a }", "'[-]' is read as the W3C reads it", "s = [\"-\"] [0-9] { a }"},
    {DOT_EBNF, "s = a # b | c", "'#' starts a comment", "s = a . # b | c"},
    {DOT_EBNF, "s = a # a .\nt = b .", "'#' starts a comment", "s = a # the first.\n | b ."},
    {DOT_EBNF, "s = a b , s", "this ',' only joins two symbols", "s = a , b , s"},
    {DOT_EBNF, "s = f ( a s )", "these parentheses only group", "s = f ( a | s ) ( a s )*"},
    {DOT_EBNF, "s = factr . factor = a .", "did you mean 'factor'?", "digits = digit { digit } ."},
    {DOT_EBNF, "s = a | empty", "for the empty string, write eps", "s = a | empty . empty = ."},
    {BY_TEXT, "s:\n  a s\n  b", "g:3:3: warning: this line is read as more of the body above it",
     "s:\n  a s\n  b ;"},
    {BY_TEXT, "s:\n  t\n  b\nt:\n  c | d", "g:3:3: warning: this line", "s:\n  t |\n  b\nt:\n  c"},
    {BY_TEXT, "s:\n  one of a b", "'one of' is read as two terminals", "s:\n  one | of a b"},
    {DOT_EBNF, "s =\n | a t\n | b ;\nt = c ;", "a bar before the first body adds an empty body",
     "s =\n | a t ;\nt = c\n | d ;"},
    {BY_TEXT, "s:\n | a s", "or write eps before it", "s: /* empty */\n | a s"},
    {DOT_EBNF, "s = { c } .\nc = /* any letter */ .", "'c' has only a comment",
     "s = a c .\nc = /* empty */ ."},
    {DOT_EBNF, "y = digit{4}", "'4' is read as a terminal, not as a count", "y = 1{0} | a { 4 }"},
    {DOT_EBNF, "y = digit{1,3}", "not as a count", "y = 3 * digit"},
    {DOT_EBNF, "y = 4DIGIT", "'4DIGIT' is read as a terminal, not as a count", "y = 0X | 3D"},

    /* ANTLR */
    {DOT_G4, "s : {p}? A ;", "this predicate is left out", "s : {p} A? ;"},
    {DOT_G4, "import x; s : t ;", "no imported grammar is read", "s : import ; import : A ;"},
    {DOT_G4, "s : ~(A\n | B) ;", "'~(A  | B)' is read as one terminal", "s : '~' ; A : ~'a' ;"},
    {DOT_G4, "s : . ;", "'.' is read as one terminal", "s : '.' ; A : . ;"},
    {DOT_G4, "s : t ;", "'t' has no rule", "s : T ;"},

    /* yacc */
    {DOT_Y, "s -> a", "this is no valid yacc", "s : a"},
    {DOT_Y, "%token A\n%%\ns : A t ;", "'t' has no rule", "%token A t\n%%\ns : A t ;"},
    {DOT_Y, "%nonassoc '<'\n%%\ne : e '<' e | N ;", "'%nonassoc' has no counterpart",
     "%left '<'\n%%\ne : e '<' e | N ;"},
    {DOT_Y, "%right ELSE\n%%\ns : IF s ELSE s | X ;", "the precedence of ELSE has no counterpart",
     "%right NOT\n%%\ns : NOT s | X ;"},
    {DOT_Y, "%left P\n%%\ns : A B %prec P ;", "'%prec' has no counterpart",
     "%left P\n%%\ns : A s %prec P | B ;"},
    {DOT_Y, "%%\ns :\n | A t\nt :\n | B", "or write %empty before it",
     "%%\ns :\n | s t ;\nt : B ;"},
    {DOT_Y, "s : error ';' ;", "'error' has no counterpart", "s : \"error\" ;"},
    {DOT_Y, "%expect 1\n%%\ns : A ;", "'%expect' has no counterpart", "%expect 0\n%%\ns : A ;"},
    {DOT_Y, "%glr-parser\n%%\ns : A %dprec 1 ;", "'%glr-parser' has no counterpart",
     "%locations\n%%\ns : A ;"},
    {DOT_Y, "%start s t\n%%\ns : A ; t : B ;", "only the first is used",
     "%start t\n%%\ns : A ; t : B ;"},
};

START_TEST(warns_once)
{
    expect_one_diagnostic(doubts[_i].told, doubts[_i].text, IMP_OK, doubts[_i].warning);
}
END_TEST

START_TEST(takes_the_twin_in_silence)
{
    expect_silence(doubts[_i].told, doubts[_i].twin);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, warns_once, 0, COUNT_OF(doubts));
    tcase_add_loop_test(tests, takes_the_twin_in_silence, 0, COUNT_OF(doubts));
}
