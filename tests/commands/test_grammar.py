"""imp-grammar, as its users run it."""

import csv
import io
import json
import re
from html.parser import HTMLParser

from harness import ROOT, CommandTest

EXAMPLES = ROOT / "examples" / "grammars"
SUMS = "E -> T R\nR -> + T R | eps\nT -> ( E ) | [VarName] | [Number]\n"
DANGLING = EXAMPLES / "dangling-else.gram"


class GrammarTest(CommandTest):
    def run_on(self, grammar, *flags, **expected):
        return self.check("imp-grammar", self.write("g", grammar), *flags, **expected)

    def json_of(self, grammar, *flags, status=0):
        return json.loads(self.run_on(grammar, *flags, "--format=json", status=status).stdout)


class Verdict(GrammarTest):
    def test_built_in_grammars_are_ll1(self):
        for dialect in "imp", "fortr-s", "brace", "impx":
            self.check("imp-grammar", f"--dialect={dialect}", out_has="The grammar is LL(1).\n", err="")

    def test_useless_symbols_are_named_but_do_no_harm(self):
        self.run_on(
            "<S> -> a | b <Missing>\n<Spare> -> c",
            out_has=[
                "undefined (heads no rule): <Missing>\n",
                "unproductive (derives no string of terminals): <Missing>\n",
                "unreachable (from the start symbol): <Spare>\n",
            ],
        )

    def test_no_conflict_does_not_make_these_ll1(self):
        self.run_on("S -> a S", status=1, out_has="not LL(1): an empty language.\n")
        self.run_on("S -> a | b U\nU -> U", status=1, out_has=["cycle: U => U\n", "a cycle, left"])

    def test_recursion_shows_its_path(self):
        self.run_on(
            "A -> B x | y\nB -> N A\nN -> eps",
            status=1,
            out_has="hidden left recursion: A => B => A\n  rule 1: A -> B x\n"
            "  rule 3: B -> N A  (N derives ε)\n",
        )

    def test_each_kind_of_conflict(self):
        grammar = "S -> p A x | q q B y | r C z\nA -> a | a\nB -> y | eps\nC -> eps | D\nD -> eps\nU -> u | u"
        found = [tuple(c.values()) for c in self.json_of(grammar, status=1)["conflicts"]]
        self.assertEqual(
            found,
            [
                ("FIRST/FIRST", "A", "a", [4, 5], ["p"]),
                ("FIRST/FOLLOW", "B", "y", [6, 7], ["q", "q"]),
                ("FOLLOW/FOLLOW", "C", "z", [8, 9], ["r"]),
                ("FIRST/FIRST", "U", "u", [11, 12], None),
            ],
        )
        self.run_on(grammar, status=1, out_has=["shortest input: q q • y\n", "no input gets here"])

    def test_long_lists_are_cut(self):
        grammar = "S -> " + " | ".join(["A"] * 25) + "\nA -> " + " | ".join(f"t{n}" for n in range(1002))
        self.run_on(grammar, status=1, out_has=["  and 5 more\n", "and 2 more, which", "1002 conflicts"])

    def test_textbook_notation_is_pointed_out(self):
        grammar = "S -> aSb | aS | λ"
        self.run_on(grammar, err_has=["g:1:6: warning: 'aSb'", "--notation=letters", "g:1:17: warning: 'λ'"])
        self.run_on(grammar, "-Werror", status=1, out="")
        for example in EXAMPLES.glob("*.gram"):
            self.assertNotIn("is read as", self.execute("imp-grammar", example).stderr)

    def test_files_as_people_save_them(self):
        clean = self.run_on("S → é S | ε\n").stdout
        for encoding in "utf-8-sig", "utf-16", "utf-16-be":
            self.run_on("S\u00a0→\té S | ε\r\n".encode(encoding), out=clean)
        self.run_on(b"S -> a\0\0\0\x01\x02", status=1, err_has="not a text file")


class Sets(GrammarTest):
    def test_json(self):
        result = self.json_of("S -> a S | T\nT -> '|' | eps", "--sets", "--table")
        self.assertEqual(result["rules"][3], {"number": 4, "head": "T", "body": []})
        self.assertEqual(result["nullable"], ["S", "T"])
        self.assertEqual(result["first"], {"S": ["a", "'|'"], "T": ["'|'"]})
        self.assertEqual(result["follow"], {"S": ["$"], "T": ["$"]})
        self.assertEqual(result["director"]["2"], ["'|'", "$"])
        self.assertEqual(result["table"]["S"], {"a": [1], "'|'": [2], "$": [2]})

    def test_more_lookahead(self):
        grammar = "S -> A a b\nA -> a | eps"
        result = self.json_of(grammar, "--sets", "-k", "2", status=1)
        self.assertEqual(result["first"], {"S": ["a a", "a b"], "A": ["a"]})
        self.assertEqual((result["follow"]["A"], result["strong_llk"]), (["a b"], True))
        self.run_on(grammar, "--sets", "-k3", status=1, out_has=["a a b | a b", "a b $", "strong LL(3)"])

    def test_a_round_sees_only_earlier_rounds(self):
        result = self.json_of("A -> B\nB -> C\nC -> c | eps", "--sets", "--steps")
        rounds = [tuple(entry.values()) for entry in result["first_rounds"]]
        self.assertEqual(rounds, [(n + 1, name, ["c", "ε"]) for n, name in enumerate("CBA")])

    def test_sets_that_explode_are_refused(self):
        grammar = "S -> eps" + "".join(f" | t{n} S" for n in range(100))
        self.run_on(grammar, "--sets", "-k8", status=1, out="", err_has="limit of 2000000 strings")

    def test_a_wide_table_is_cut_into_bands(self):
        text = self.check("imp-grammar", "--dialect=impx", "-ta").stdout.split("Action table")[1]
        self.assertLessEqual(max(map(len, text.splitlines())), 100)
        table = json.loads(self.check("imp-grammar", "--dialect=impx", "-ta", "--format=json").stdout)
        self.assertEqual(len(re.findall(r" \d+\b", text)), sum(map(len, table["table"].values())))


class Formats(GrammarTest):
    GRAMMAR = "S -> = S | + | + | @x | '\"' | , | '|' | </td><b>"

    def table(self, name):
        self.run_on(self.GRAMMAR, "--table", "-o", name, status=1, out="", err_has="conflict in S on +")
        return self.read(name)

    def test_csv_holds_no_formula(self):
        self.assertEqual(
            list(csv.reader(io.StringIO(self.table("t.csv")))),
            [
                ["", "'=", "'+", "'@x", "''\"'", ",", "''|'", "</td><b>", "$"],
                ["S", "1", "[2,3]", "4", "5", "6", "7", "8", ""],
            ],
        )

    def test_markdown(self):
        text = self.table("t.md")
        self.assertIn("| '\\|' | \\</td\\>\\<b\\> | \\$ |\n" + "|---" * 9 + "|\n", text)
        self.assertIn("| S | 1 | **\\[2,3\\]** | 4 |", text)

    def test_html(self):
        parser, texts = HTMLParser(), []
        parser.handle_data = texts.append
        page = self.table("t.html")
        parser.feed(page)
        self.assertIn("</td><b>", texts)
        self.assertRegex(page, r'class="conflict"[^>]*>\[2,3\]<')

    def test_the_verdict_in_every_format(self):
        for name in "markdown", "csv", "html":
            self.run_on("S -> a", f"--format={name}", out_has=["Verdict", "The grammar is LL(1)."])
        self.run_on("S -> a", "--format=latex", out_has="The~grammar~is~LL(1).")


class Transform(GrammarTest):
    def test_ambiguous_imp_comes_out_ll1_and_then_stays(self):
        self.check("imp-grammar", EXAMPLES / "imp-ambiguous.gram", "--transform", "-o", "t", err="")
        self.check("imp-grammar", "t", "--transform", out=self.read("t"))
        program = "begin while not a = -1 or b > 2 * (c - 3) do read(a) done end"
        self.check("imp-grammar", "t", "--parse", self.write("p.imp", program))

    def test_steps_are_comments_and_read_back_in(self):
        grammar = "S -> S a | b | b c | U\nU -> u U"
        steps = self.run_on(grammar, "--transform", "--steps", out_has="# U is removed").stdout
        self.run_on(steps, "--transform", out=self.run_on(grammar, "--transform").stdout)
        taken = self.json_of(grammar, "--transform", "--steps")["steps"]
        self.assertEqual([step["changed"] for step in taken], [False, True, True, True])

    def test_only_the_steps_named(self):
        grammar = "%left +\nE -> E + E | x\nU -> u"
        self.run_on(grammar, "--transform=useless", status=1, out="%left +\nE -> E + E\n  -> x\n")
        self.run_on(grammar, "--transform=precedence,left-recursion", out_has="U     -> u\n")

    def test_a_loose_prefix_operator_keeps_its_strings(self):
        grammar = "%unary not\n%left =\nE -> E = E | not E | x"
        self.run_on(grammar, "--transform", "--parse=-", stdin="not x = not not x = x")

    def test_undeclared_operators_are_pointed_out(self):
        self.run_on(
            "%left +\nE -> E Op E | - E | x\nOp -> + | Other\nOther -> *",
            "--transform",
            status=1,
            err_has=["* in E stays ambiguous", "the prefix - in E binds tightest"],
        )

    def test_a_repeated_operator_counts_once(self):
        result = self.run_on("%left +\nE -> E + E | a | E % E | E % E", "--transform=precedence", status=1)
        self.assertEqual(result.stderr.count("% in E stays ambiguous"), 1)
        self.assertEqual(result.stdout.count("E % E"), 1)

    def test_factoring_goes_through_nonterminals_with_many_rules(self):
        pairs = "".join(f"A -> k{n} p{n}\nB -> k{n} q{n}\n" for n in range(500))
        self.run_on("S -> A | B\n" + pairs, "--transform", err="")

    def test_an_overlap_that_stays_is_pointed_out(self):
        grammar = "S -> N M\nN -> a N b | eps\nM -> a M c | eps"
        self.run_on(grammar, "--transform", status=1, err_has="S keeps its common prefix behind N")

    def test_factoring_that_cannot_finish_changes_nothing(self):
        grammar = "S -> A\n  -> B\nA -> a A b\n  -> x\nB -> a B c\n  -> y\n"
        parts = ["S keeps its common prefix behind A", "FIRST/FIRST conflict in S on a"]
        self.run_on(grammar, "--transform", status=1, out=grammar, err_has=parts)

    def test_rules_that_would_multiply_stay(self):
        ring = "".join(f"A{n} -> A{(n + 1) % 40} a | A{(n + 1) % 40} b | c\n" for n in range(40))
        result = self.run_on(ring, "--transform=left-recursion", status=1, err_has="would multiply")
        self.assertEqual(result.stdout.count("\n"), 120)

    def test_a_result_past_the_limits_is_not_made(self):
        grammar = "".join(f"A{n} -> A{n} a | b A{n + 1}\n" for n in range(9000))
        self.run_on(grammar, "--transform", status=1, err_has="a step is left out")

    def test_new_names_fit_the_limit_and_differ(self):
        name = "é" * 100
        grammar = f"{name} -> " + " | ".join(f"t{n} a{n} | t{n} b" for n in range(6))
        self.run_on(self.run_on(grammar, "--transform", out_has="é_6 ").stdout)


class Parse(GrammarTest):
    def parse(self, text, *flags, grammar=SUMS, name="text", **expected):
        return self.run_on(grammar, "--parse", self.write(name, text), *flags, **expected)

    def test_the_longest_match_wins_and_a_keyword_wins_a_tie(self):
        grammar = "S -> if S | VarName S | < S | <= S | [String] S | eps"
        self.parse('if iffy<=<"a\\"b" $\n', grammar=grammar, out="1 2 4 3 5 6\n")

    def test_programs_go_through_their_scanner(self):
        self.parse("x (* + *) + 1", "--dialect=imp", out="1 5 2 6 3\n")
        for name, dialect, text in [
            ("p.imp", "imp", "begin (* c *) read(n) end"),
            ("p.imp", "brace", "x := 1 {- c -}"),
            ("p.fs", "fortr-s", "BEGINPROG Demo\nx := 1 // c\nENDPROG\n"),
            ("p.txt", "fortr-s", "BEGINPROG Demo\nx := 1\nENDPROG\n"),
            ("p.impx", "impx", 'begin print("s", [1]) end'),
        ]:
            by_hand = self.check("imp-inspect", f"--dialect={dialect}", "--derivation", self.write(name, text))
            self.check("imp-grammar", f"--dialect={dialect}", "--parse", name, out=by_hand.stdout)

    def test_a_grammar_may_add_keywords(self):
        grammar = "S -> begin repeat VarName end"
        self.parse("begin repeat VarName end", grammar=grammar, name="p.imp", out="1\n")

    def test_trees_are_those_of_imp_inspect(self):
        self.write("p.imp", "begin x := 1 end")
        for form in "text", "json", "dot", "latex", "html":
            expected = self.check("imp-inspect", "p.imp", "--tree", f"--format={form}").stdout
            flags = "--dialect=imp", "--parse=p.imp", "--tree", f"--format={form}"
            self.check("imp-grammar", *flags, out=expected)

    def test_errors_list_all_that_could_stand_there(self):
        for text, message in [
            ("x )", "text:1:3: error: expected '+' or the end of the input, found ')'"),
            ("(x\n", "text:1:3: error: expected '+' or ')', found the end of the input"),
            ("x + ?", "expected '(', '[VarName]' or '[Number]', found '?'"),
        ]:
            self.parse(text, status=1, out="", err_has=message)
        wide = "S -> " + " | ".join(f"t{n}" for n in range(30))
        self.parse("z", grammar=wide, status=1, err_has=["or one of 14 more", "no terminal of"])

    def test_a_scanner_error_is_reported_once(self):
        result = self.parse("begin x ? end", grammar="S -> begin VarName end", name="p.imp", status=1)
        self.assertEqual(result.stderr.count("error:"), 1)

    def test_the_input_ends_once(self):
        self.parse("a", grammar="S -> a $", out="1\n")
        self.parse("", grammar="S -> A S | b\nA -> $", status=1, err_has="asks for more after '$'")

    def test_a_trace_goes_up_to_the_mistake(self):
        trace = json.loads(self.parse("1 1", "--trace", "--format=json", status=1).stdout)["trace"]
        self.assertEqual([step["action"] for step in trace], ["expand", "expand", "match", "error"])
        self.assertEqual((trace[-1]["stack"], trace[-1]["input"]), (["R", "$"], ["1", "$"]))

    def test_deep_nesting_needs_no_recursion(self):
        self.parse("(" * 200000 + "1" + ")" * 200000, out_has="1 4 1 6 3 3")
        lines = self.parse("(" * 100 + "1" + ")" * 100, "--trace", out_has="…").stdout.splitlines()
        self.assertLess(max(map(len, lines[:-1])), 200)

    def test_a_grammar_with_conflicts_parses_nothing(self):
        self.check("imp-grammar", DANGLING, "--parse=-", stdin="skip", status=1, out="", err_has="not LL(1)")


class Usage(GrammarTest):
    def test_wrong_usage(self):
        self.check("imp-grammar", status=2, err_has="no grammar")
        self.check("imp-grammar", "-", "--parse=-", status=2, err_has="both")
        for flags, message in [
            ("--dialect=imp", "not both"),
            ("-k2", "needs --sets"),
            ("--sets -k0", "at least 1"),
            ("--sets -k9", "up to 8"),
            ("--steps", "needs --transform"),
            ("--trace", "needs --parse"),
            ("--tree", "needs --parse"),
            ("--transform=useless,fast", "not 'fast'"),
            ("--format=dot", "not dot"),
            ("--table -o t.pdf", "cannot write 't.pdf'; write latex"),
            ("--parse=g --tree -o t.png", "cannot write 't.png'; write svg"),
            ("--parse=g --tree --trace --format=json", "--format=text,"),
            ("--parse=missing", "missing"),
        ]:
            self.run_on(SUMS, *flags.split(), status=2, out="", err_has=message)

    def test_no_input_is_overwritten(self):
        for target in "g", self.write("text", "1"):
            self.run_on(SUMS, "--parse=text", "-o", target, status=2, err_has="is an input file")
        self.assertEqual((self.read("g"), self.read("text")), (SUMS, "1"))

    def test_a_rejected_input_leaves_the_output_alone(self):
        self.run_on(SUMS, "--parse=-", "-o", self.write("out", "old"), stdin="+", status=1)
        self.assertEqual(self.read("out"), "old")
