"""imp-run -e, and the literals of -D."""

import json

from harness import CommandTest
from ways import WAYS

INPUTS = ["-Dn=7", "-Dx=2.5", "-Dyes=true", '-Dt="café"']


class Formulas(CommandTest):
    def test_each_type_in_each_engine(self):
        for formula, value in {
            "n / 2 << 1": "6",
            "-x * (1 + n)": "-20.0",
            "pow(x, 2) % 4 / 0": "inf",
            'yes and t > "cab" and not x > n': "true",
            "slice(t, find(t, \"f\"), 3)": "fé",
            'if yes then split(t + " " + fixed(x, 2)) else [] endif': '["café", "2.50"]',
            "len([x, n]) + len(array(n, byte)) // a comment": "9",
        }.items():
            for flags in [*filter(None, WAYS.values()), [], ["--engine=jit"]]:
                self.check("imp-run", *flags, *INPUTS, "-e", formula, out=f"{value}\n", err="")

    def test_an_input_has_the_type_of_its_literal(self):
        for literal, value in {
            "-9223372036854775808": "-9223372036854775808", "+010": "10", "0xFF": "255", "-0xFF": "-255",
            "1_000": "1000", "'é'": "233", "2.0": "2.0", "-0.0": "-0.0", "1e3": "1000.0", "false": "false",
            '""': "", '"a=\\"b\\"\\tc"': 'a="b"\tc', '"12"': "12",
        }.items():
            with self.subTest(literal):
                self.check("imp-run", "-Dv=true", "-D", f"v={literal}", "-e", "v", out=f"{value}\n", err="")

    def test_a_constant_array_is_no_var(self):
        program = self.write("p.impx", "const A := [1] var n := 0 begin b := A[n] end")
        self.check("imp-run", "--state", program, out="b\t-> 1\n")
        self.check("imp-run", "-DA=1", program, status=2, err_has="constant")

    def test_what_is_no_literal(self):
        for literal in "", "DE", "1,5", "1+1", "1e999", "9223372036854775808", "-true", '-"a"', '"a', "[1]", "1 end":
            with self.subTest(literal):
                self.check("imp-run", f"-Dv={literal}", "-e", "v", status=2, out="", err_has=["-D needs", f"'{literal}'"])

    def test_an_error_has_the_column_of_the_text(self):
        for formula, (status, column, message) in {
            " ": (1, 2, "expected an expression"),
            "1 +": (1, 4, "the end of the formula"),
            "n; n": (1, 2, "the end of the formula"),
            "n := 1": (1, 3, "to compare, write '='"),
            "2x": (1, 2, "needs its '*'"),
            "x ^ 2": (1, 3, "pow(x, y)"),
            '"é" = t and yess': (1, 13, "did you mean 'yes'?"),
            "2 * PI": (1, 5, "3.14159"),
            "1 + f(x)": (1, 5, "unknown function"),
            "x + t": (1, 1, "text(x)"),
            "x(1)": (1, 1, "unknown function"),
            "n[0]": (1, 1, "expected an array"),
            "1 + n / (n - 7)": (3, 7, "division by zero"),
            " int(x / 0)": (3, 2, "inf is out of range"),
            "1 + t[n]": (3, 5, "out of bounds"),
        }.items():
            for engine in "interp", "jit":
                with self.subTest(formula=formula, engine=engine):
                    flags = ["-w", "--diagnostics=json", f"--engine={engine}", *INPUTS]
                    result = self.check("imp-run", *flags, "-e", formula, status=status, out="", err_has=message)
                    self.assertNotIn("called from", result.stderr)
                    [error] = json.loads(result.stderr)["diagnostics"]
                    self.assertEqual(error["start"], {"line": 1, "column": column})

    def test_the_other_flags_apply(self):
        self.check("imp-run", "--overflow=wrap", "-e", "abs(1 << 63)", out="-9223372036854775808\n")
        self.check("imp-run", "-e", "1 / 2 * 3.0", out="0.0\n", err_has="1:3: warning")
        self.check("imp-run", "-e", "7 // 2", out="7\n", err_has="does not divide")
        self.check("imp-run", "-Werror", "-e", "1 / 2 * 3.0", status=1, out="")
        self.check("imp-run", "--max-memory=1K", "-e", "len(array(999))", status=3, err_has="memory limit")
        self.check("imp-run", "-e", "1.5", "-o", "out", out="")
        self.assertEqual(self.read("out"), "1.5\n")
        self.check("imp-run", "-e", "1", "-o", "/dev/full", status=2, err_has="No space")

    def test_a_constant_is_offered_as_a_host_would(self):
        self.check("imp-run", "--const", "RATE=8000", "-Dt=0.5", "-e", "t * RATE", out="4000.0\n")
        program = self.write("p.impx", "var line := array(RATE / 100, real32) begin print(len(line)) end")
        self.check("imp-run", "--const=RATE=8000", "--const=UNUSED=true", program, out="80\n", err="")
        self.check("imp-inspect", "--const=RATE=8000", "--loops", program, out="The program has no loops.\n")
        self.check("imp-build", "--const=RATE=x", program, status=2, err_has="--const needs")
        self.check("imp-build", "--const=A-B=1", program, status=2, err_has="not 'A-B'")

    def test_wrong_usage(self):
        for arguments, message in [
            (["-e"], "needs a value"),
            (["-e", "1", "-e", "2"], "one formula at a time"),
            (["-e", "1", "+"], "put the formula in quotes"),
            (["-e", "1", "-Da b=1"], "a name such as"),
            (["-e", "1", *(f"-Dv{i}=1" for i in range(300))], "255"),
        ]:
            with self.subTest(arguments[:4]):
                self.check("imp-run", *arguments, status=2, out="", err_has=message)
