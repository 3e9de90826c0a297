"""imp-grammar on the other notations: its flags, its reports, and bison as a second reader."""

import json
import random
from xml.etree import ElementTree

from harness import ROOT, CommandTest

EXAMPLES = ROOT / "examples" / "grammars"

CALCULATOR = r"""
%{
#include <stdio.h> /* %% */
%}
%code requires { struct pair { int a, b; }; }
%union { int number; struct pair pair; }
%define parse.error verbose
%token <number> NUM 300 "number"
%token LET "let" ARROW "->" NAME
%type <number> exp
%destructor { (void)$$; } <*>
%left '-' '+'
%precedence NEG
%right '^'
%start input
%%
line: '\n' | exp[value] '\n' { printf("%d }\n", $value); }
    | "let" NAME { puts("{"); /* } */ } ARROW exp { char c = '}'; // }
      }
input: %empty | input line ;
exp[result]: NUM | exp '+' exp { $result = $1 + $3; } | exp '-' exp ;
    | '-' exp %prec NEG { $$ = -$2; } | exp '^' exp
    | '(' <number>{ $$ = 1; } exp ')' { $$ = $3; }
    ;
line: /* nothing but */ ';' '{' '}' '|' ':' ;
%%
int main(void) { return '%'; }
"""


def random_yacc(dice):
    heads = ["top", "a.b", "c-d", "_e"]
    symbols = [*heads, "A", '"an a"', "B", "'+'", "';'", "'{'", "'\"'"]
    noise = ["", "", "\n", "/* | */", "// ;\n", '{ f("}", \'{\'); }', "{ { /* } */ } }"]

    def body():
        parts = [f"{dice.choice(symbols)} {dice.choice(noise)}" for _ in range(dice.randrange(4))]
        return " ".join(parts) or dice.choice(["", "%empty"])

    rules = [
        f"{head} {dice.choice(noise[:5])} : B | {body()} | {body()} {dice.choice(['', ';'])}\n"
        for head in dice.choices(heads, k=2) + heads
    ]
    return f'%token A "an a" B\n%start {dice.choice(heads)}\n%%\n{"".join(rules)}'


class Bison(CommandTest):
    def assert_same_rules(self, text, aliases):
        def unified(symbols):
            return [aliases.get(symbol, symbol) for symbol in symbols if "@" not in symbol]

        file = self.write("g.y", text)
        self.check(self.tool("bison"), "-Wnone", "--xml=g.xml", file)
        accept, *theirs = (
            [rule.findtext("lhs"), *(symbol.text for symbol in rule.iter("symbol"))]
            for rule in ElementTree.fromstring(self.read("g.xml")).iterfind("grammar/rules/rule")
        )
        ours = json.loads(self.execute("imp-grammar", file, "--sets", "--format=json").stdout)
        # Bison moves useless rules to the end, and gives an action in mid-rule a rule named with @.
        self.assertCountEqual(
            [unified([rule["head"], *rule["body"]]) for rule in ours["rules"]],
            [unified(rule) for rule in theirs if "@" not in rule[0]],
            text,
        )
        self.assertEqual(next(iter(ours["first"])), accept[1], text)

    def test_a_calculator(self):
        self.assert_same_rules(CALCULATOR, {"NUM": '"number"', "ARROW": '"->"'})

    def test_random_grammars(self):
        dice = random.Random(1)
        for _ in range(25):
            self.assert_same_rules(random_yacc(dice), {"A": '"an a"'})


class Examples(CommandTest):
    def test_shipped_grammars_draw_no_warning(self):
        files = [*EXAMPLES.glob("*.gram"), *EXAMPLES.glob("*.ebnf"), *ROOT.glob("lib/grammar/builtin/*.gram")]
        self.assertGreater(len(files), 10)
        for file in files:
            result = self.execute("imp-grammar", file)
            self.assertIn("Verdict", result.stdout, file)
            self.assertEqual(result.stderr, "", file)

    def test_pl0_is_ll1_and_parses_a_program(self):
        pl0 = EXAMPLES / "pl0.ebnf"
        self.check("imp-grammar", pl0, out_has="The grammar is LL(1).\n", err="")
        self.check("imp-grammar", pl0, f"--parse={EXAMPLES / 'squares.pl0'}", out_has="1 2 5 4 ", err="")
        self.check("imp-grammar", pl0, "--parse", self.write("p", "x := 1 + ."), status=1, err_has="p:1:10: error")


class Flags(CommandTest):
    def test_the_flag_wins_over_the_extension(self):
        file = self.write("g.y", "S->aS|b")
        self.check("imp-grammar", file, "--notation=letters", out_has="S -> a S\n", err="")
        self.check("imp-grammar", file, "--notation=peg", status=2)

    def test_yy_is_yacc(self):
        self.check("imp-grammar", self.write("g.yy", "s : A { b } ;"), out_has="s -> A\n", err="")

    def test_a_start_symbol_needs_a_rule(self):
        file = self.write("g", "first = a . second = first .")
        self.check("imp-grammar", file, out_has="unreachable")
        self.assertNotIn("unreachable", self.check("imp-grammar", file, "--start=second").stdout)
        self.check("imp-grammar", file, "--start=secnd", status=1, err_has="did you mean 'second'?")

    def test_transform_prints_a_plain_grammar(self):
        file = self.write("g.y", "%left '+'\n%left '*'\n%%\ne : e '+' e | e '*' e | NUM ;")
        self.check("imp-grammar", file, "--transform", "-o", "plain", err="")
        text = self.write("t", "1 + 2 * 3")
        self.check("imp-grammar", "--notation=plain", "plain", f"--parse={text}", err="")


class Conflicts(CommandTest):
    def test_each_is_at_its_part_of_the_rule(self):
        file = self.write("g.ebnf", "s = [ a ] a\n    { b } b\n    ( c | c d ) .")
        self.check(
            "imp-grammar",
            file,
            status=1,
            out_has=[
                "conflict in s on a, at the option [ a ] (line 1, column 5)\n",
                "conflict in s on b, at the repetition { b } (line 2, column 5)\n",
                "conflict in s on c, at the group ( c | c d ) (line 3, column 5)\n",
                "3 conflicts",
            ],
        )
        self.check("imp-grammar", file, "--table", status=1, err_has="g.ebnf:2:5: error: not LL(1)")
        report = json.loads(self.check("imp-grammar", file, "--format=json", status=1).stdout)
        self.assertEqual(
            [(conflict["at"]["part"], conflict["at"]["rule"]) for conflict in report["conflicts"]],
            [("option", "s"), ("repetition", "s"), ("group", "s")],
        )

    def test_one_inside_a_repeated_part_is_found_once(self):
        self.check("imp-grammar", self.write("g.ebnf", "s = ( a b | a c )+"), status=1, out_has="1 conflict.")
