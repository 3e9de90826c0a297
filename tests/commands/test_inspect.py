"""imp-inspect: checking, listings, comparisons and the command line."""

import json

from harness import COMMANDS, CommandTest
from inspect_samples import IN_EACH_DIALECT

TINY = "begin read(x) end"
TINY_DERIVATION = "1 3 4 12 52 5\n"
ILL_TYPED = "begin a := [1]; a := 2 end"
FOLDABLE = "begin n := 6; m := n * 7; if m < 0 then m := 555 endif; read(k); k := k + m; print(k) end"


def listing(text, title, *symbols):
    """From "x/VARNAME :=/ASSIGN", in the layout of imp and brace."""
    lines = ["token: {}\tlexical unit: {}".format(*pair.rsplit("/", 1)) for pair in text.split()]
    return "\n".join([*lines, "", title, *symbols, ""])


class InspectTest(CommandTest):
    def inspect(self, program, *flags, name="p.imp", **expectations):
        return self.check("imp-inspect", self.write(name, program), *flags, **expectations)


class CheckingTest(InspectTest):
    def test_a_good_program_prints_nothing(self):
        for name, program in IN_EACH_DIALECT.items():
            with self.subTest(name):
                self.inspect(program, name=name, out="", err="")

    def test_errors_and_warnings(self):
        self.inspect("begin a := end", status=1, out="", err_has="p.imp:1:")
        self.inspect("begin print(a) end", out="", err_has="p.imp:1:13: warning:")
        self.inspect("begin print(a) end", "-w", out="", err="")
        self.inspect("begin print(a) end", "-Werror", status=1, out="")
        self.inspect("begin a := 007 end", "--derivation", "-Werror", status=1, out="")

    def test_each_view_needs_only_its_own_stages(self):
        self.inspect("begin ) )", "--tokens", err="", out_has="RPAREN")
        for flag in "--derivation", "-v", "--tree":
            self.inspect("begin ) )", flag, status=1, out="")
            self.inspect(ILL_TYPED, flag, name="p.impx", err="")
        for flag in "--ast", "--folded", "--bytecode":
            self.inspect(ILL_TYPED, flag, name="p.impx", status=1, out="", err_has="error:")

    def test_the_stages_before_an_error_are_printed(self):
        everything = ["--tokens", "--derivation", "--tree", "--ast", "--bytecode"]
        for program, reached in ("begin ? end", 1), ("begin a := end", 1), (ILL_TYPED, 3):
            self.write("p.impx", program)
            alone = [self.execute("imp-inspect", "p.impx", flag).stdout for flag in everything[:reached]]
            for flags in everything[: reached + 1], everything, [*everything, "-o", "-"]:
                result = self.check("imp-inspect", "p.impx", *flags, status=1, out="\n".join(alone), out_has="BEGIN")
                self.assertEqual(result.stderr.count("error:"), 1)
            self.check("imp-inspect", "p.impx", *everything, "-o", "t", status=1, out="")
            self.assertFalse((self.folder / "t").exists())

    def test_a_warning_is_shown_once_however_many_views(self):
        result = self.inspect("begin a := 007 end", "--tokens", "--tree", "--ast", "--bytecode")
        self.assertEqual(result.stderr.count("warning:"), 1)

    def test_stage_times(self):
        result = self.inspect(TINY, "--tree", "--time")
        stages = [line.split()[0] for line in result.stderr.splitlines()]
        self.assertEqual(stages, ["read", "scan", "parse", "tree", "print"])

    def test_it_loads_no_llvm(self):
        libraries = self.check(self.tool("ldd"), COMMANDS / "imp-inspect", out_has="libc.so").stdout
        self.assertNotIn("LLVM", libraries)


class TokensTest(InspectTest):
    def test_every_token_of_imp(self):
        tokens = (
            "begin/BEGIN v/VARNAME 12/NUMBER end/END ;/SEMICOLON :=/ASSIGN (/LPAREN )/RPAREN -/MINUS "
            "+/PLUS */TIMES //DIVIDE if/IF then/THEN endif/ENDIF else/ELSE not/NOT and/AND or/OR =/EQ "
            ">=/GEQ >/GT <=/LEQ </LT <>/NEQ while/WHILE do/DO done/DONE for/FOR from/FROM by/BY to/TO "
            "print/PRINT read/READ"
        )
        program = " ".join(pair.rsplit("/", 1)[0] for pair in tokens.split())
        self.inspect(program, "--tokens", out=listing(tokens, "Identifiers", "v\t1"))

    def test_every_token_of_brace(self):
        tokens = (
            "v/ID 12/NUM +/PLUS -/MINUS */TIMES true/TRUE false/FALSE =/EQUAL <=/LEQ not/NOT and/AND "
            "or/OR :=/ASSIGN {/LBRACE }/RBRACE if/IF then/THEN else/ELSE while/WHILE do/DO ;/SEMICOLON "
            "(/LPAREN )/RPAREN"
        )
        program = " ".join(pair.rsplit("/", 1)[0] for pair in tokens.split())
        self.inspect(program, "-ps", "--dialect=brace", out=listing(tokens, "Identifiers", "v\t1"))

    def test_fortr_s_pads_to_fifteen_columns(self):
        self.inspect(
            "BEGINPROG Ab\r\nabcdefghijklmnop ENDWHILE",
            "-ps",
            name="p.fs",
            out="token: BEGINPROG      lexical unit: BEGINPROG\n"
            "token: Ab             lexical unit: PROGNAME\n"
            "token: \\n             lexical unit: ENDLINE\n"
            "token: abcdefghijklmnoplexical unit: VARNAME\n"
            "token: ENDWHILE       lexical unit: ENDWHILE\n"
            "\nVariables\nabcdefghijklmnop\t2\n",
        )

    def test_a_string_is_listed_as_it_is_written(self):
        self.inspect('"é \\n"', "--tokens", name="p.impx", out_has='token: "é \\n"\tlexical unit: STRING\n')

    def test_each_kind_of_number_is_listed_as_it_is_written(self):
        tokens = "var/VARNAME 1.50/NUMBER 2e-3/NUMBER 0xFF/NUMBER 'a'/NUMBER :/COLON real/VARNAME"
        program = " ".join(pair.split("/")[0] for pair in tokens.split())
        self.inspect(program, "--tokens", name="p.impx", out=listing(tokens, "Identifiers", "real\t1", "var\t1"))

    def test_symbols_are_in_byte_order_with_their_first_line(self):
        result = self.inspect("begin b\n(* \n *) a10 a2\nZ b a2", "--tokens")
        self.assertEqual(result.stdout.split("Identifiers\n")[1], "Z\t4\na10\t3\na2\t3\nb\t1\n")

    def test_the_tokens_around_a_lexical_error_are_shown_but_not_kept(self):
        shown = listing("begin/BEGIN end/END", "Identifiers")
        self.inspect("begin ? end", "--tokens", status=1, out=shown, err_has="p.imp:1:7: error:")
        result = self.inspect("begin ? end", "--tokens", "--format=json", status=1)
        self.assertEqual([token["unit"] for token in json.loads(result.stdout)["tokens"]], ["BEGIN", "END"])
        self.inspect("begin ? end", "--tokens", "-o", "t", status=1)
        self.assertFalse((self.folder / "t").exists())

    def test_json(self):
        span = {"start": {"line": 2, "column": 9}, "end": {"line": 2, "column": 11}}
        result = self.inspect("\n(* é *) ab", "--tokens", "--dialect=imp", "--format=json")
        self.assertEqual(
            json.loads(result.stdout),
            {
                "file": "p.imp",
                "dialect": "imp",
                "tokens": [{"unit": "VARNAME", "text": "ab", **span}],
                "symbols": [{"name": "ab", **span}],
            },
        )


class DerivationTest(InspectTest):
    def test_rule_numbers(self):
        self.inspect("begin a := 1 - b*3 end", "--derivation", out="1 3 4 7 13 14 15 19 20 25 23 17 19 20 24 21 25 23 18 5\n")
        self.inspect("BEGINPROG Ab\nREAD(x)\nENDPROG", "--derivation", out="1 33 2 9 31 4 33\n")
        self.inspect("{};x:=y", "--derivation", out="1 2 10 4 5 2 7 11 15 19 17 14 6\n")
        self.inspect("begin break; end", "--derivation", name="p.impx", out="1 3 13 16 17 27 19 15\n")

    def test_json(self):
        result = self.inspect(TINY, "--derivation", "--format=json")
        self.assertEqual(json.loads(result.stdout), {"file": "p.imp", "dialect": "imp", "derivation": [1, 3, 4, 12, 52, 5]})

    def test_verbose(self):
        steps = (
            "1  <Program> -> begin <Code> end  => begin <Code> end\n"
            "2  <Code> -> ε                    => begin end\n"
        )
        self.inspect("begin end", "-v", out=steps)
        self.inspect("begin end", "-v", "--derivation", out=steps)
        self.inspect("", "-v", "--dialect=brace", out_has="4  <ComSeq> -> ε          => ε\n")

    def test_each_step_rewrites_the_leftmost_nonterminal(self):
        for name, program in IN_EACH_DIALECT.items():
            with self.subTest(name):
                steps = json.loads(self.inspect(program, "-v", "--format=json", name=name).stdout)["steps"]
                lines = self.inspect(program, "-v", name=name).stdout.splitlines()
                numbers = self.inspect(program, "--derivation", name=name).stdout.split()
                heads = {step["head"] for step in steps}
                form = ["<Program>"]
                for step, line, number in zip(steps, lines, numbers, strict=True):
                    at = next(i for i, symbol in enumerate(form) if symbol in heads)
                    self.assertEqual((form[at], int(number)), (step["head"], step["rule"]))
                    form[at : at + 1] = step["body"]
                    self.assertEqual(step["form"], form)
                    self.assertEqual(line.split(), [number, step["head"], "->", *(step["body"] or "ε"), "=>", *form])
                self.assertFalse(heads & set(form))


class FoldingTest(InspectTest):
    def test_the_ast_is_folded_only_on_request(self):
        plain = self.inspect(FOLDABLE, "--ast", out_has="number 555").stdout
        self.assertNotIn("42", plain)
        folded = self.inspect(FOLDABLE, "--ast", "--folded", out_has="number 42").stdout
        self.assertNotIn("555", folded)
        self.inspect(FOLDABLE, "--folded", out=folded)

    def test_folding_follows_the_meaning(self):
        program = "begin a := 9223372036854775807 + 1; print(a) end"
        self.inspect(program, "--folded", "--overflow=wrap", out_has="number -9223372036854775808")
        self.inspect(program, "--folded", out_has="binary +")

    def test_bytecode_shows_typed_constants_and_vars(self):
        program = IN_EACH_DIALECT["typed.impx"]
        self.inspect(program, "--bytecode", name="p.impx", out_has=[":= nan", ":= -inf", ':= "é"', "seen", "of byte"])

    def test_bytecode_is_what_the_interpreter_would_run(self):
        self.assertNotIn("555", self.inspect(FOLDABLE, "--bytecode", out_has="42").stdout)
        self.inspect(FOLDABLE, "--bytecode", "--no-fold", out_has="555")
        for name, program in IN_EACH_DIALECT.items():
            self.assertGreater(self.inspect(program, "--bytecode", name=name).stdout.count("\n"), 5)


class ComparisonTest(InspectTest):
    def compare(self, expected, **expectations):
        self.write("want", expected)
        return self.inspect(TINY, "--derivation", "--expect=want", out=TINY_DERIVATION, **expectations)

    def test_white_space_and_encoding_do_not_count(self):
        self.compare("\n 1\t3  4\r\n12\u00a052 5", err="")
        self.compare(TINY_DERIVATION.encode("utf-16"), err="")

    def test_the_first_difference_is_shown(self):
        self.compare(
            "1 3 4\n11 51 5\n",
            status=1,
            err_has=["want:2:1: error: the file has '11', but libimp gives '12'", "line 1 of libimp's output is: 1 3 4 12 52 5"],
        )

    def test_words_do_not_merge(self):
        self.compare("1 34 12 52 5", status=1, err_has="the file has '34', but libimp gives '3'")

    def test_one_side_ends_early(self):
        self.compare("1 3 4 12 52 5 6", status=1, err_has="want:1:15: error: the file goes on with '6', but libimp gives nothing more")
        self.compare("1 3\n\n", status=1, err_has="want:1:4: error: the file ends here, but libimp goes on with '4'")
        self.compare("", status=1, err_has="goes on with '1'")

    def test_a_difference_is_a_diagnostic(self):
        self.write("want", "2")
        result = self.inspect(TINY, "--derivation", "--expect=want", "--diagnostics=json", status=1)
        self.assertEqual(json.loads(result.stderr)["diagnostics"][0]["code"], "listing-differs")

    def test_ts_compares_the_tokens(self):
        tokens = self.inspect(TINY, "--tokens", name="in/p.imp").stdout
        self.check("imp-inspect", "in/p.imp", "-ts", status=2, out="", err_has="in/p.out")
        self.write("in/p.out", tokens.replace("\t", "   "))
        self.write("other", tokens.replace("x\t1", "x\t2"))
        self.check("imp-inspect", "in/p.imp", "-ts", out=tokens, err="")
        self.check("imp-inspect", "-ts", "in/p.imp", "-v", err="", out_has="=>")
        self.check("imp-inspect", "-ts", "other", "in/p.imp", status=1, err_has="line 9 of libimp's output is: x 1")
        self.check("imp-inspect", "-", "-ts", "in/p.out", stdin=TINY, err="")
        self.check("imp-inspect", "in/p.imp", "--tokens", "--expect=-", stdin=tokens, err="")


class OutputTest(InspectTest):
    def test_the_extension_implies_the_format(self):
        for path, format in ("t.JSON", "json"), ("t.dot", "dot"), ("t.gv", "dot"), ("t.tex", "latex"), ("t.html", "html"), ("t.txt", "text"), ("t", "text"):
            self.inspect(TINY, "--tree", "-o", path, out="")
            self.inspect(TINY, "--tree", f"--format={format}", "-o", "-", out=self.read(path))
        self.inspect(TINY, "--derivation", "--format=text", "-o", "t.svg")
        self.assertEqual(self.read("t.svg"), TINY_DERIVATION)

    def test_a_picture_that_cannot_be_written_is_refused(self):
        for path in "t.png", "t.PDF", "t.jpg":
            self.inspect(TINY, "--tree", "-o", path, status=2, err_has=f"cannot write '{path}'; write svg (.svg) or latex")
            self.inspect(TINY, "--tokens", "-o", path, status=2, err_has="svg and latex are for trees")
            self.assertFalse((self.folder / path).exists())
        self.inspect(TINY, "--derivation", "--format=text", "-o", "t.png")
        self.assertEqual(self.read("t.png"), TINY_DERIVATION)

    def test_the_flags_of_the_course_compilers_write_trees(self):
        latex = self.inspect(TINY, "--tree", "--format=latex").stdout
        page = self.inspect(TINY, "--tree", "--format=html").stdout
        self.inspect(TINY, "-wt", "a", out=TINY_DERIVATION)
        self.inspect(TINY, "-tex", "b", "-gojs", "c", out="")
        self.inspect(TINY, "-v", "-wt", "d", out=self.inspect(TINY, "-v").stdout)
        self.assertEqual([self.read(path) for path in "abcd"], [latex, latex, page, latex])

    def test_several_views_come_in_the_order_of_the_stages(self):
        flags = ["--tokens", "--derivation", "--tree", "--ast", "--bytecode"]
        alone = [self.inspect(FOLDABLE, flag).stdout for flag in flags]
        self.inspect(FOLDABLE, *reversed(flags), out="\n".join(alone))

    def test_standard_input(self):
        self.check("imp-inspect", "--derivation", "-", stdin=TINY, out=TINY_DERIVATION)

    def test_a_failure_leaves_the_file_as_it_was(self):
        self.write("t", "old")
        for flags in ["--tree", "-o", "t"], ["-wt", "t"], ["-gojs", "t"]:
            self.inspect("begin a := end", *flags, status=1)
        self.assertEqual(self.read("t"), "old")

    def test_no_input_is_overwritten(self):
        self.write("p.out", "old")
        for flags in ["--tree", "-o", "./p.imp"], ["-wt", "p.imp"], ["-gojs", "p.imp"], ["-ts", "-o", "p.out"]:
            self.inspect(TINY, *flags, status=2, out="", err_has="is an input file")
            self.assertEqual((self.read("p.imp"), self.read("p.out")), (TINY, "old"))

    def test_files_that_cannot_be_used(self):
        self.check("imp-inspect", "none.imp", status=2, err_has="none.imp")
        self.inspect(TINY, "--tree", "-o", "none/t", status=2, err_has="cannot write 'none/t'")
        self.inspect(TINY, "-tex", "none/t", status=2, err_has="cannot write 'none/t'")
        with open("/dev/full", "wb") as full:
            self.inspect(TINY, "--tree", stdout=full, status=2, err_has="cannot write to standard output")

    def test_flags_that_do_not_go_together(self):
        for flags, message in [
            ("--tokens --format=svg", "--tokens takes --format=text|json, not svg"),
            ("-v -o t.tex", "-v takes --format=text|json, but the name 't.tex' implies latex"),
            ("--bytecode --format=json", "--bytecode takes --format=text, not json"),
            ("--tree --ast --format=dot", "several stages takes --format=text"),
            ("-o t.svg", "-o needs something to print"),
            ("--format=json", "--format needs something to print"),
            ("--expect=p.imp", "--expect needs something to print"),
            ("-ts --expect=p.imp", "one comparison at a time"),
            ("-tex t -gojs t", "'t' is named for two outputs"),
        ]:
            with self.subTest(flags):
                self.inspect(TINY, *flags.split(), status=2, out="", err_has=message)
        self.check("imp-inspect", "-", "-ts", status=2, err_has="name a file to compare with")
