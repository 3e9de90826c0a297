"""The warnings about code that does not mean what it seems to, and what -Werror makes of them."""

import json

from harness import CommandTest

INPUTS = ["-Dn=7", "-Dx=2.5", '-Dt="abcdefgh"', "--const=SIZE=8"]


class Warnings(CommandTest):
    def assert_reported(self, formula, *expected, status=0):
        """Under -Werror. Each of `expected` is a severity, a code and a column."""
        with self.subTest(formula):
            result = self.check("imp-run", "-Werror", "--diagnostics=json", *INPUTS, "-e", formula, status=status)
            found = json.loads(result.stderr)["diagnostics"]
            self.assertEqual(tuple((d["severity"], d["code"], d["start"]["column"]) for d in found), expected)

    def test_a_quotient_that_reaches_a_real_through_arithmetic_is_advised_of(self):
        for formula in [
            "x * (1 - n / 100)", "(n / 4 * 3 + 1) * 0.5", "n / 2 + 1 + x", "x * -(1 + -(n / 2))", "sqrt(n / 2 + 1)",
            "x * abs(n / 2)", "x * min(1, max(0, n / 2))", "x * wrap(n / 2)", "x < n / 2 + 1", "max(x, 1 + n / 2)",
            "x * (1 + n * 6 / 4)", "len([x, 3 * (n / 2)])", "x * (n / 2 + n / 3)", "x * (1 + SIZE / 3)", "int(x * (1 + n / 2))",
        ]:
            columns = [at + 1 for at, character in enumerate(formula) if character == "/"]
            self.assert_reported(formula, *(("warning", "integer-division", column) for column in columns))

    def test_two_dashes_are_no_comment(self):
        for formula in "n -- x", "n --x":
            self.assert_reported(formula, ("warning", "foreign-comment", 3))
        for formula in "n--x", "n - -x", "--n", "n * --x":
            self.assert_reported(formula)

    def test_two_loops_with_one_counter(self):
        for inner, count in ("i", 1), ("j", 0):
            text = f"begin for i from 1 to 2 do if i > 0 then for {inner} from 1 to 2 do done endif done; for i from 1 to 2 do done end"
            for name, expected in ("p.impx", count), ("p.imp", 0):
                found = self.check("imp-inspect", "-Werror", self.write(name, text)).stderr
                self.assertEqual(found.count("warning: 'i' also counts"), expected)

    def test_every_statement_that_converts_is_covered(self):
        for statement in "x := 1 + n / 2", "a[0] := 1 + n / 2", "x := f(1 + n / 2)", "return 1 + n / 2":
            program = self.write("p.impx", f"func f(x: real): real n := 7; a := [x]; {statement}; return x endfunc")
            self.check("imp-inspect", "-Werror", program, err_has="warning: this divides two integers")
            self.check("imp-inspect", "-w", program, err="")

    def test_a_quotient_that_is_converted_itself_is_an_error(self):
        self.assert_reported("x * (n / 2)", ("error", "integer-division", 8), status=1)
        self.assert_reported("x * -(8 / 2)", ("error", "integer-division", 9), status=1)
        self.assert_reported("n / 2 / 3 * x", ("warning", "integer-division", 3), ("error", "integer-division", 7), status=1)

    def test_a_quotient_that_is_meant_to_be_whole_is_left_alone(self):
        for formula in [
            "x * ((n + 9) / 10 * 10)", "x * (n - 2 * (n / 2))", "x * (9 / n * n)", "x * (1 + n * 60 / 4)",
            "x * t[n / 2]", "x * len(array(n / 2))", "x * len(slice(t, n / 2, n / 3))",
            "x * (1 << (n / 2))", "x * (n / 2 & 1)", "x * (n / 10 % 10)", "x * (1 + int(n / 2))", "x * real(1 + n / 2)",
            "x * (1 + SIZE / 2)", "x > 0 and n / 2 + 1 > 0", "1 + n / 2",
        ]:
            self.assert_reported(formula)

    def test_a_chain_of_quotients_may_have_any_length(self):
        program = self.write("p.impx", f"begin read(n); print(0.5 * ({'n / 2 + ' * 100_000}1)) end")
        self.check("imp-inspect", "-Werror", program, err_has="more warnings")

    def test_a_remainder_that_reads_as_per_cent_is_advised_of(self):
        for formula in "200 * 10% - 5", "200 * 10% -5", "200*10%- 5", "200*10%-5", "x * n% - 5", "x * (n + 1)% - 5", "2.5% - x":
            self.assert_reported(formula, ("warning", "percent-sign", formula.index("%") + 1))
        self.check("imp-run", "-e", "200 * 10% - 5", out="0\n", err_has="10 / 100.0")

    def test_any_other_remainder_is_left_alone(self):
        for formula in "n % -5", "n % - 5", "n %-5", "n%-5", "n% 5", "n%5 - 1", "n% (-5)", "-n", "- n":
            self.assert_reported(formula)

    def test_a_per_cent_sign_that_does_not_parse_gets_the_cure(self):
        for formula in "200 * 10%", "10% + 5", "10% * 200", "200 * (1 - 10%)":
            self.check("imp-run", "-e", formula, status=1, err_has="write 10 per cent as")
        self.assertNotIn("per cent", self.check("imp-run", "-e", "10 % * 2", status=1).stderr)


class ChangedCopies(CommandTest):
    def codes_for(self, statements):
        text = f"record P(hp, bag: int[]) func f(a: P[], m: P[text]) {statements} endfunc"
        result = self.check("imp-inspect", "--diagnostics=json", self.write("p.impx", text))
        return [each["code"] for each in json.loads(result.stderr)["diagnostics"]]

    def test_a_change_that_nothing_reads_is_warned_of(self):
        for statements in [
            "e := a[0]; e.hp := 0", 'e := m["k"]; push(e.bag, 1)', "bag := a[0].bag; sort(bag)",
            "for i from 0 to len(a) - 1 do e := a[i]; e.hp := e.hp - 1 done",
        ]:
            self.assertEqual(self.codes_for(statements), ["changed-copy"], statements)

    def test_a_copy_that_is_used_and_an_original_are_not(self):
        for statements in [
            "e := a[0]; e.hp := 0; a[0] := e", "e := a[0]; e.hp := 0; print(e.hp)", "for e in a do e.hp := 0 done",
            "e := a[0]; while e.hp > 0 do e.hp := e.hp - 1 done", "a[0].hp := 0",
        ]:
            self.assertEqual(self.codes_for(statements), [], statements)

    def test_the_result_of_get_is_a_copy(self):
        for change, codes in ("p.hp := 0", ["changed-copy"]), ("print(p.hp)", []):
            self.assertEqual(self.codes_for(f'g(get(m, "k", a[0])) endfunc func g(p: P) {change}'), codes)

    def test_it_fails_no_program_of_a_release(self):
        program = self.write("p.impx", "begin a := [1]; b := a; b[0] := 2; print(a) end")
        self.check("imp-run", "-Werror", program, out="[1]\n")
