"""Each slip that people make with impx's types draws one message, which names its cure."""

import json

from harness import CommandTest

# Each cure, with the slips that it is for.
DECLARATIONS = {
    "'real'": ["func f(x: float) endfunc", "func f(): double return 1.5 endfunc", "func f(x: Real) endfunc"],
    "'text'": ["func f(s: string) print(len(s)) endfunc", 'func f(s: String) endfunc begin f("a") end'],
    "'int'": ["func f(n: int64_t) endfunc", "func f(c: char) endfunc"],
    "'byte'": ["func f(a: char[]) endfunc", "func f(a: uint8_t[]) endfunc"],
    "'int16'": ["func f(a: short[]) endfunc"],
    "'real32'": ["func f(a: float[]) a[0] := 0.5 endfunc"],
    "'int[]'": ["func f(a: list) print(a[0]) endfunc"],
    "write int for one value": ["func f(b: byte) endfunc"],
    "an array holds numbers": ["func f(a: bool[]) endfunc", "func f(a: text[]) endfunc"],
    "write no type": ["func f(): void endfunc"],
    "x, x: real, a[] or a: byte[]": [
        f"func f({parameters}) endfunc"
        for parameters in ["int[] a", "real x, real y", "int a[]", "a[]: real", "a: [real]", "a: real[3]",
                           "a: real[][]", "a: list[int]", "real *a", "x: real = 1.0", "x: real; y: real"]
    ],
    "func half(x: real): real": [
        f"{head} return x endfunc"
        for head in ["func f(x: real) -> real", "func f(x: real) real", "func real f(x)", "double f(x)"]
    ],
    "a body starts with no ':'": ["func f(x: real): real: return x endfunc", "func f(x): return x endfunc"],
    "pass one for it to fill": ["func f(): real[] return [1.0] endfunc", "func f() return [1.0] endfunc"],
    "an array of bytes to fill": ["extern func f(): text"],
    "write ': real'": ["func f(x: real) if x < 0 then return -x endif; return x endfunc"],
    "write ': bool'": ["func f(x) return x > 2 endfunc begin if f(1) then endif end"],
    "write ': text'": ['func f() return "a" endfunc begin print(len(f())) end'],
    "'x: real'": ["func f(x, y: real) endfunc begin f(1.5, 2.5); f(0.5, 1) end"],
    "'x: text'": ['func f(x) endfunc begin f("a") end'],
    "'x: real[]'": ["func f(x[]) endfunc begin f([1.5]) end"],
    "'t: text'": ['func f(x: byte[]) endfunc begin f("ab") end'],
    "[1.0, 2]": ["func f(x: real[]) endfunc begin f([1, 2]) end"],
    "array(n, TYPE)": ["func f(x: byte[]) endfunc begin f([1, 2]) end"],
    "true or false": ["func f(x: bool) endfunc begin f(1) end", "func f(): bool return 1 endfunc"],
    "that of its first value": [
        "var x: real := 0", "const x: real := 1", "const real x := 1.0", "func f()\n double y = 1.0\nendfunc"
    ],
    "var count := 0": ["var x begin end"],
    "one name at a time": ["var x, y := 0", "const a := 1, b := 2 begin end"],
    "var a := array(10, real)": ["var a[10]"],
    "':='": ["var x = 0", "const x = 1 begin print(x) end", "int x = 1; begin end"],
    "starts with 'const' or 'var'": [
        "real x := 1.0 begin print(x) end", "let x := 1", "x := 1\nbegin print(x) end", "x = 1; func f() endfunc"
    ],
    "const size := 10": ["#define N 10\nbegin print(N) end"],
    "come before the main block": ["begin end var x := 1"],
    "needs no declaration": ["func f() var x := 1; return x endfunc", "func f() const x := 1 endfunc"],
    "every function sees each 'var'": ["var n := 0 func f() global n; n := 1 endfunc"],
    "define it with 'var'": ["const a := [1, 2] begin print(a[0]) end", "const n := 1 begin n := 2 end"],
    "define it with 'const'": ['var s := "a" begin print(s) end'],
    "earlier constants": [
        "const a := b const b := 1", "var a := 1 const b := a", "func f() return 1 endfunc const a := f()"
    ],
    "3.141592653589793": ["const tau := 2 * PI begin print(tau) end"],
    "returns one value": ["func f(x) return x, x endfunc"],
    "a keyword cannot be a variable": ["func f(to, x) return x endfunc"],
    "choose another": ["var n := 0 func f(n) return n endfunc"],
    "assign its elements": ["var a := array(3) begin a := array(4) end"],
    "such as 0.0": ["var sum := 0 func f() sum := sum + 0.5 endfunc begin sum := sum * 1.5 end"],
}

GIVEN = 'n := 1; x := 0.5; t := "a"; b := true; a := [1, 2];'

STATEMENTS = {
    "that of its first value": ["real y := 1.0", "double y = 1.0", "y: real := 1.0", "int y", "local y = 1"],
    "needs no declaration": ["var y: real := 0"],
    "array(10, real)": ["real c[10]"],
    "digits on both sides": ["x := .5", "x := 5."],
    "no suffix": ["x := 1.5f", "x := 1.5F", "x := 1f", "n := 10L"],
    "needs its '*'": ["x := 2x"],
    "with a point": ["x := 1,5"],
    "1_000": ["n := 1,500"],
    "one index": ["n := a[0, 1]", "n := a[n, n]", "n := a[0][1]", "a[0, 1] := 1"],
    "write it with 'while'": ["repeat n := n + 1 until n > 3"],
    "written with 'if'": ["switch n do done"],
    "a body may be empty": ["pass"],
    "by -1 to 1": ["for i from 1 to 9 step 2 do done", "for i from 9 downto 1 do done"],
    "an assignment of its own": ["n := m := 1", "n, m := 1, 2"],
    "as in read(x)": ["n := read()"],
    "use 'write'": ['print(n, end="")'],
    "a body starts with no ':'": ["if b then n := 2 else: n := 3 endif"],
    "'byte'": ["c := array(3, int8)"],
    "unexpected character '.'": ["x := 1.5.2"],
    "1.8e308": ["x := 1e999"],
    "end it with .0": ["x := 100000000000000000000"],
    "double quotes": ["t := 'ab'"],
    "print(a, b)": ['t := "a" + "b"', "print(t + n)", "print(n + t)", "print(t .. t)", "print(t & t)"],
    "fixed(x, 2)": ['print("%f" % x)', "print(str(x))", "print(tostring(x))"],
    "',' between the items": ['print(f"{x}")', 'print(x " m")'],
    "one '='": ['b := t == "a"'],
    "'<>'": ['b := t != "a"', "b := n ~= 2"],
    "compared with '='": ["n := strcmp(t, t)"],
    "'a' and t[i] are integers": ['b := t[0] = "a"', "b := t = 'a'", "n := find(t, 'a')"],
    "a text is not a number": ['a[0] := "a"', 'n := int("12")', "print(max(t, t))", "print(t * 3)"],
    "find(t, part)": ['b := "a" in t', 'n := t.find("a")', "n := find(t)"],
    't <> ""': ["if t then endif", "b := not t"],
    "array(n, byte)": ["t[0] := 1", 't[0] := "b"'],
    "slice(t, start, count)": ["t := t[0:1]", "t := slice(t, 1)"],
    "'slice'": ["t := substr(t, 0, 1)"],
    "len": ["n := t.length", "n := #t", "n := strlen(t)"],
    "assign the value first": ['n := "abc"[0]', "n := slice(t, 0, 1)[0]"],
    "an integer or a real can be read": ["read(t)", "read(b)"],
    "holds only numbers": ['c := ["a", "b"]', "c := [true, false]", "c := [[1], [2]]"],
    "array(n, real)": ["c := array(3, 0.0); c[0] := 1.5", 'c := array(3, "real")', "a[0] := 1.5"],
    "[1.0, 2.0]": ["c := {1.0, 2.0}"],
    "makes n zeros": ["c := [0.0] * 3"],
    "'a' is an array of int": ["a := [1.5]"],
    "its elements, as a[i]": ["b := a = a", "print(a * 2.0)", "n := find(a, 1)", "print(sqrt(a))"],
    "int(x)": ["n := a[1.5]", "n := a[floor(x)]", "c := array(2.5)", "n := n & 1.0", "n := x << 1", "n := ~x",
               "n := (int) x", "for i from 2 to sqrt(n) do done"],
    "real(n)": ["x := (real) n / 2", "x := (double)(n)", "x := (real)a[0]", "x := (real)len(t)"],
    "'real'": ["x := float(n)"],
    "'for' counts with integers": ["for y from 0.0 by 0.1 to 1.0 do done", "for x from 0 to 1 do done"],
    "such as 0.0": ["s := 0; s := s + 0.5; s := s / 2.0"],
    "before the 'read'": ["read(y); y := y / 2.0"],
    "use another one": ['n := "a"', "t := 1", "n := true", "b := t"],
    "pow(x, y)": ["x := x ^ 2", "x := x ** 2"],
    "x % y": ["x := fmod(x, 1)"],
    "use 'if' to choose": ["n := true + 1", "n := n + (x > 1)", "n := -b", "n := int(b)"],
    "with an 'if' statement": ["n := b ? 1 : 2"],
    "only '=' and '<>'": ["b := b < true"],
    "true or false": ["b := 0", "b := b = 1"],
    "x <> 0": ["if n then endif", "while x do done", "b := not n", "if n & 1 then endif", "b := bool(n)"],
    "'and'": ["b := n < 1 & x < 2", "b := (n < 1) & (x < 2)", "b := b && b", "b := 0 < n < 2"],
    "'or'": ["b := n < 1 | x < 2", "b := b | b"],
    "write '&'": ["n := n and 255"],
    "x & 255": ["n := byte(n)"],
    "x := x + 1": ["x += 0.5"],
    "takes 1 argument": ["x := sqrt(1, 2)", "x := sqrt()"],
    "takes 2 arguments": ["x := pow(2)"],
    "max(a, max(b, c))": ["n := max(1, 2, 3)"],
    "fixed(x, places)": ["x := round(x, 1)", "print(fixed(x))"],
    "an item of print": ["t := fixed(x, 2)"],
    "log(x) / log(": ["x := log(8, 2)", "x := log10(x)"],
    "atan2(x, 1)": ["x := atan(x)"],
    "x <> x": ["b := isnan(x)"],
    "'abs'": ["x := fabs(x)"],
    "sqrt(x)": ["x := math.sqrt(2)"],
    "must be used": ["sqrt(x)"],
    "wrap the arithmetic alone": ["b := wrap(n * 2 > 0)"],
}

# These are programs all the same.
WARNINGS = {
    "3.141592653589793": ["x := 2 * PI", "x := M_PI"],
    "1.0 / 0": ["x := INFINITY"],
    "write 'true' or 'false'": ["b := True"],
    "no such value": ["y := None"],
    "double quotes": ["print('a')"],
    "1.0 / 2": ["x := 1 / 2 * x", "x := n / 2", "x := sqrt(-(n / 2))"],
    "0 to 20": ["print(fixed(x, 21))"],
}


class Slips(CommandTest):
    def check_slips(self, table, template, severity):
        for cure, slips in table.items():
            for slip in slips:
                with self.subTest(slip):
                    program = self.write("p.impx", template.format(slip))
                    result = self.check("imp-inspect", "--diagnostics=json", program, status=severity == "error")
                    found = json.loads(result.stderr)["diagnostics"]
                    words = [part["message"] for each in found for part in [each, *each["notes"]]]
                    self.assertEqual([each["severity"] for each in found], [severity], words)
                    self.assertIn(cure, "\n".join(words))

    def test_declarations(self):
        self.check_slips(DECLARATIONS, "{}", "error")

    def test_statements(self):
        self.check_slips(STATEMENTS, f"begin {GIVEN}\n{{}};\nprint(n, x, t, b, a) end", "error")

    def test_warnings(self):
        self.check_slips(WARNINGS, f"begin {GIVEN} {{}} end", "warning")

    def test_a_misspelled_const_or_var(self):
        slips = {
            "did you mean 'alarms'?": ["alarm := alarms + 1", "print(alarm)", "alarm := alarm + 1"],
            "did you mean 'LIMIT'?": ["print(limit)", "print(LIMT)"],
        }
        self.check_slips(slips, "const LIMIT := 1 var alarms := 0 func f() {} endfunc", "warning")
        for fine in "alarm := 1; print(alarm)", "for alarm from 1 to 2 do done", "read(alarm)", "spare := 1":
            self.check("imp-inspect", self.write("p.impx", f"var alarms := 0 func f() {fine} endfunc"), err="")

    def test_another_dialect_points_to_impx(self):
        for text in "const n := 1 begin end", "begin x := 1.5 end", "func f(x: real): bool return x > 1 endfunc":
            result = self.check("imp-inspect", self.write("p.imp", text), status=1, err_has="--dialect=impx")
            self.assertEqual(result.stderr.count("error:"), 1)

    def test_what_only_looks_like_a_slip(self):
        fine = "print(n & 255, n & 1 = 1, int(n / 2) * x, real(n / 2), int(n / 2 + 1) * x, n * 1.0 / 2)"
        self.check("imp-inspect", self.write("p.impx", f"begin {GIVEN} {fine} end"), err="")

    def test_two_slips_are_two_errors(self):
        for text in "f(x, x)", "if n then elif x then endif", "n := t + 1; n := t + 1", "print(-t, -t)":
            program = self.write("p.impx", f"func f(i, j) endfunc begin {GIVEN} {text} end")
            self.assertEqual(self.check("imp-inspect", program, status=1).stderr.count("error:"), 2, text)
