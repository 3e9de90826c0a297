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
    "'int[]'": ["func f(a: list) print(a[0]) endfunc", "func f(a: list[int]) endfunc"],
    "write int for one value": ["func f(b: byte) endfunc"],
    "write no type": ["func f(): void endfunc"],
    "x, x: real, a[] or a: byte[]": [
        f"func f({parameters}) endfunc"
        for parameters in ["int[] a", "real x, real y", "int a[]", "a[]: real", "real *a", "x: real = 1.0",
                           "x: real; y: real", "var a: real"]
    ],
    "func half(x: real): real": [
        f"{head} return x endfunc"
        for head in ["func f(x: real) -> real", "func f(x: real) real", "func real f(x)", "double f(x)"]
    ],
    "a body starts with no ':'": ["func f(x: real): real: return x endfunc", "func f(x): return x endfunc"],
    "write ': real'": ["func f(x: real) if x < 0 then return -x endif; return x endfunc"],
    "write ': real[]'": ["func f() return [1.0] endfunc"],
    "write ': bool'": ["func f(x) return x > 2 endfunc begin if f(1) then endif end"],
    "write ': text'": ['func f() return "a" endfunc begin print(len(f())) end'],
    "'x: real'": ["func f(x, y: real) endfunc begin f(1.5, 2.5); f(0.5, 1) end"],
    "'x: text'": ['func f(x) endfunc begin f("a") end'],
    "'x: real[]'": ["func f(x[]) endfunc begin f([1.5]) end"],
    "'t: text'": ['func f(x: byte[]) endfunc begin f("ab") end'],
    "true or false": ["func f(x: bool) endfunc begin f(1) end", "func f(): bool return 1 endfunc"],
    "the type of its first value": [
        "const x: real := 1", "const real x := 1.0", "func f()\n double y = 1.0\nendfunc"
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
    "stands outside the functions": ["func f() const x := 1 endfunc"],
    "every function sees each 'var'": ["var n := 0 func f() global n; n := 1 endfunc"],
    "define it with 'var'": ["const n := 1 begin n := 2 end"],
    "earlier constants": [
        "const a := b const b := 1", "var a := 1 const b := a", "func f() return 1 endfunc const a := f()"
    ],
    "3.141592653589793": ["const tau := 2 * PI begin print(tau) end"],
    "returns one value": ["func f(x) return x, x endfunc"],
    "a keyword cannot be a variable": ["func f(to, x) return x endfunc"],
    "choose another": ["var n := 0 func f(n) return n endfunc"],
    "assign its elements": ["func f(a[]) a := array(4) endfunc"],
    "such as 0.0": ["var sum := 0 func f() sum := sum + 0.5 endfunc begin sum := sum * 1.5 end"],
}

GIVEN = 'n := 1; x := 0.5; t := "a"; b := true; a := [1, 2];'

STATEMENTS = {
    "the type of its first value": ["real y := 1.0", "double y = 1.0", "y: real := 1.0", "int y", "local y = 1"],
    "array(10, real)": ["real c[10]"],
    "digits on both sides": ["x := .5", "x := 5."],
    "no suffix": ["x := 1.5f", "x := 1.5F", "x := 1f", "n := 10L"],
    "needs its '*'": ["x := 2x"],
    "with a point": ["x := 1,5"],
    "1_000": ["n := 1,500"],
    "grid[row][column]": ["n := a[0, 1]", "n := a[n, n]", "a[0, 1] := 1"],
    "int[][]": ["n := a[0][1]"],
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
    "text(x)": ["print(t + n)", "print(n + t)", "print(t + a)", "fail(n)"],
    "joined with '+'": ["print(t .. t)", "print(t & t)", 't := "a" "b"', "t := strcat(t, t)"],
    "'text'": ["print(str(x))", "print(tostring(x))", "var c: string[]", "var c: int[string]"],
    "fixed(x, 2)": ['print("%f" % x)', "t := format(x)", 't := f"{x}"'],
    "',' between the items": ['print(f"{x}")', 'print(x " m")'],
    "one '='": ['b := t == "a"'],
    "'<>'": ['b := t != "a"', "b := n ~= 2"],
    "compared with '='": ["n := strcmp(t, t)"],
    "'a' and t[i] are integers": ['b := t[0] = "a"', "b := t = 'a'", "n := find(t, 'a')", "t := t + t[0]", "b := 'a' in t"],
    "a text is not a number": ['a[0] := "a"', "print(max(t, t))", "print(t - 3)"],
    "repeat(t, count)": ["print(t * 3)"],
    "'repeat'": ["t := rep(t, 3)"],
    "pad_right": ["t := ljust(t, 3)", 'printf("%3s", t)'],
    "find(t, part)": ["n := find(t)"],
    't <> ""': ["if t then endif", "b := not t"],
    "a text cannot be changed": ["t[0] := 1", 't[0] := "b"'],
    "slice(t, start, count)": ["t := t[0:1]", "t := slice(t, 1)"],
    "'slice'": ["t := substr(t, 0, 1)"],
    "len": ["n := t.length", "n := #t", "n := strlen(t)"],
    "an integer or a real can be read": ["read(t)", "read(b)"],
    "array(n, real)": ["c := array(3, 0.0); c[0] := 1.5", 'c := array(3, "real")', "a[0] := 1.5"],
    "[1.0, 2.0]": ["c := {1.0, 2.0}"],
    "makes n zeros": ["c := [0.0] * 3"],
    "'a' is an array of int": ["a := [1.5]"],
    "its elements, as a[i]": ["print(a * 2.0)", "print(sqrt(a))"],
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
    "if c then 1 else 0 endif": ["n := true + 1", "n := n + (x > 1)", "n := -b", "n := int(b)"],
    "if c then a else b endif": ["n := b ? 1 : 2", "n := 1 if b else 2", "print(1 if b else 2)", "n := b and 1 or 2"],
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
    "log(x) / log(": ["x := log(8, 2)"],
    "x <> x": ["b := isnan(x)"],
    "'abs'": ["x := fabs(x)"],
    "sqrt(x)": ["x := math.sqrt(2)"],
    "must be used": ["sqrt(x)"],
    "wrap the arithmetic alone": ["b := wrap(n * 2 > 0)"],
}

DATA_DECLARATIONS = {
    "record Point(x: real, y: real)": [
        f"{text}\nbegin end"
        for text in ["struct P { int x; int y; };", "struct P(x, y)", "typedef struct { int x; } P;", "class P:\n  x: int",
                     "type P = record x: integer end", "type P struct { x int }", "record P { x: int }", "Record P(x)",
                     "record P\n  x: int;\n  y: int\nend", "record P(x) endrecord"]
    ],
    "a parameter or a field is written": ["record P(x: int; y: int)", "record P(int x)", "record P(next: *P)"],
    "which may be empty: P[]": ["record P(next: P)", "record P(q: Q) record Q(p: P)"],
    "declare the field as 'x: real'": ["record P(x, y) begin p := P(1.5, 2.5) end", "record P(x) func f(p: P) p.x := 0.5 endfunc"],
    "declare the field as 'kids: P[]'": ["record P(kids[]) begin p := P([P([])]) end"],
    "'p: Point'": ["record P(x) func f(p) return p.x + p.x endfunc begin print(f(P(1))) end"],
    "write its type, as in: Point[]": ["func f(ps[]) return ps[0].x endfunc"],
    "'m: int[text]'": ['func f(m) return m["a"] endfunc', 'func f(m[]) return m["a"] endfunc'],
    "'a: text[]'": ['func f(a) push(a, "x") endfunc', 'func f(a[]) push(a, "x") endfunc'],
    "start with 'var a: text[]'": ['var a := [] func f() push(a, "x"); push(a, "y") endfunc'],
    "assign its fields": ["record P(x) func f(p: P) p := P(1) endfunc"],
    "assign it to one first": ["record P(x) func f(): P return P(1) endfunc begin f().x := 1 end"],
    "no methods": ["func P.get(p) return 1 endfunc"],
    "no tuples": ["func f(): (int, int) return 1 endfunc"],
    "with no length": ["func f(a: [real]) endfunc", "func f(): [real] return 1 endfunc", "record P(name: byte[32])"],
    'import "shapes.impx"': [
        f"{text}\nbegin end"
        for text in ["import x", 'import("x.impx")', "from x import y", 'import { y } from "x"', 'require "x"',
                     '#include "x.impx"', "uses x;"]
    ],
    "copy it to a variable first": [
        f"record R(n, a[]) const A := [1] const C := [R(1, A)] func set(a[]) a[0] := 1 endfunc extern func out(a[]) begin {text} end"
        for text in ["A := [2]", "A[0] := 2", "push(A, 2)", "sort(A)", "read(C[0].n)", "for x in A do x := 0 done", "set(A)",
                     "for r in C do for x in r.a do x := 0 done done", "for r in C do set(r.a) done", "out(A)",
                     "i := 0; for x in C[i].a do x := 0 done"]
    ],
    "starts with '//'": ["-- a comment\nbegin end", "begin\n-- a comment\nprint(1) end"],
    "'s: text'": ['func f(s) return len(s) endfunc begin print(f("a")) end'],
    "one namespace": ['import "x.impx" as x begin end', 'import "x.impx", "y.impx"'],
    "with its extension": ['import "shapes"'],
    "const size := 10": ["enum Color { Red, Green }"],
    "before the main block": ["begin record P(x) end", 'begin import "x.impx" end', "begin end record P(x)"],
}

GIVEN_DATA = f"record Point(x: real, y: real) begin {GIVEN} p := Point(1, 2); var m: int[text]; var names: text[];"

DATA_STATEMENTS = {
    "no methods or modules": ["a.push(1)", "a:push(1)", "table.insert(a, 1)", "n := t.len()", "t := t:upper()",
                              "for k in m.keys() do done"],
    "'push'": ["append(a, 1)"],
    "push(a, x)": ["a[] := 3", "a := a + 3", "a := a + [3]", "push(a, 1, 2)"],
    "stands as a statement": ["a := push(a, 1)", "a := sort(a)"],
    "assign what it gives": ["trim(t)"],
    "a text cannot be changed": ["t := reverse(t)"],
    "var ages: int[text]": ["c := {}", "c = {}", 'c := {"a": 1}', "c := dict()", 'n := a["x"]', "print({1})"],
    "a map has no literal": ['c := ["a": 1]', 'm := ["a", "b"]', 'var c: text[text] := ["a", "b"]'],
    "Point(1, 2)": ["c := Point{x: 1, y: 2}", "c := Point(x: 1, y: 2)", "c := Point(x := 1)", "c := new Point(1, 2)",
                    "c := Point(x = 1, n = 2)"],
    "var r: Point": ["c := Point()"],
    "'Point'": ["c := point(1, 2)", "var c: point"],
    "the field 'y'": ['c := Point(1, "a")', 'p.y := "a"'],
    "no tuples": ["c := (1, 2)"],
    "start with 'var c: text[]'": ['c := []; push(c, t); push(c, "b")', 'var c := []; c := ["a"]', 'c := []; c[0] := t'],
    "start with 'var c: Point[]'": ["c := []; push(c, p)"],
    "start with 'var c: int[text]'": ['c := []; c["a"] := 1'],
    "as in: var c: int[text]": ['c["a"] := get(c, "a", 0) + 1', 'b := "a" in c'],
    "as in: var c: text[]": ['push(c, "a")'],
    "as in: var c: Point": ["c.x := 1"],
    "did you mean 'names'?": ["for v in nmes do print(v) done", "push(name, t)"],
    "stands only after a colon": ["c := text[]", "int[] c", "c := array(3, int[])"],
    "with no length": [f"var c: {type}" for type in ["[int]", "[]int", "int[10]", "map[text]int", "map<text, int>",
                                                      "dict[str, int]", "array of int"]],
    "ints or texts": ["var c: int[real]", "var c: int[Point]"],
    "write var x: real": ["Point q", "Point q := p", "c: int[text]"],
    "join(a, separator)": ['t := join(", ", names)', "t := join(names)"],
    "'x in a'": ["n := find(a, 1)"],
    "a loop has one name": ["for i, v in a do done", "for k, v in pairs(m) do done"],
    "for x in a do": ["for (v in a) do done", "for v of a do done", "foreach v in a do done", "for i in 0 to 3 do done"],
    "for i from 0 to n - 1": ["for i in range(3) do done", "for i in len(a) do done"],
    'split(t, "")': ["for c in t do done"],
    "'do' in place of the ':'": ["for v in a: print(v) done"],
    "push each element": ["c := [v * 2 for v in a]", "c := [v for v in a if v > 0]"],
    "remove the last ','": ["c := [1, 2,]"],
    "have one type": ['c := [1, "a"]', 'c := [[1], ["a"]]', 'n := if b then 1 else "a" endif'],
    "not x in a": ["b := n not in a"],
    "compared with '='": ["b := t is None"],
    "len(a) > 0": ["if a then endif", "b := not m"],
    "get(m, key, otherwise)": ['if m["a"] then endif', 'n := m["a"] or 0', 'n := m["a"] ?? 0', 'n := get(m, "a")'],
    "'m' is a map from text to int": ["n := m[1]", 'm["a"] := "b"', "b := 1 in m", "n := get(m, t, t)"],
    'm["name"]': ["n := m.a"],
    "stands in brackets": ["n := m(t)", "n := a(0)"],
    "remove(m, key)": ['del m["a"]', 'remove(names, "a")'],
    "m[key] := x": ["push(m, 1)", 'insert(m, "a", 1)', 'put(m, "a", 1)'],
    "assign it to a variable": ["sort(keys(m))"],
    "assigning makes a copy": ["c := copy(a)"],
    "it has: x, y": ["x := p.z"],
    "did you mean 'x'?": ["x := p.X"],
    "a field is written": ["x := p->x", 'x := p["x"]'],
    "compare a field or an element": ["b := p < p", "b := a < a"],
    "needs its 'endif'": ["n := if b then 1 else 2", "n := if b then 1 else 2 end", "print(if b then 1 else 2)"],
    "needs an 'else'": ["n := if b then 1 endif"],
    "'elif'": ["n := if b then 1 else if b then 2 else 3 endif", "n := if b then 1 elseif b then 2 else 3 endif"],
    "assignment is written ':='": ["n = if b then 1 elif b then if b then 2 else 3 endif else 4 endif", "p.x = 1"],
    "expected an expression": ["n :=\nif b then print(1) else print(2) endif"],
    "'a' is an array of int": ['a[0] := t', "push(a, p)"],
    "written twice": ["if if b then n := 2 endif"],
    'fail("why")': ['throw "a"', "exit(1)"],
}

# These are programs all the same.
WARNINGS = {
    "3.141592653589793": ["x := 2 * PI", "x := M_PI"],
    "1.0 / 0": ["x := INFINITY"],
    "write 'true' or 'false'": ["b := True"],
    "no such value": ["y := None"],
    "double quotes": ["print('a')"],
    "1.0 / 2": ["x := 1 / 2 * x", "x := n / 2", "x := sqrt(-(n / 2))"],
    "write read_line(...)": ["t := read_line"],
    "stands after a colon": ["c := int[10]"],
    "exists only in its loop": ["for v in a do done; print(v)"],
    "remove(m, key)": ['var m: int[text]; m["a"] := nil'],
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

    def test_declarations_of_data(self):
        self.check_slips(DATA_DECLARATIONS, "{}", "error")

    def test_statements_on_data(self):
        self.check_slips(DATA_STATEMENTS, f"{GIVEN_DATA}\n{{}};\nif b then print(n, x, t, a, p, m) endif end", "error")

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
        for text in ["const n := 1 begin end", "begin x := 1.5 end", "func f(x: real): bool return x > 1 endfunc",
                     "record P(x) begin end", "begin for x in a do print(x) done end"]:
            result = self.check("imp-inspect", self.write("p.imp", text), status=1, err_has="--dialect=impx")
            self.assertEqual(result.stderr.count("error:"), 1)

    def test_what_only_looks_like_a_slip(self):
        fine = "print(n & 255, n & 1 = 1, int(n / 2) * x, real(n / 2), int(n / 2 + 1) * x, n * 1.0 / 2)"
        self.check("imp-inspect", self.write("p.impx", f"begin {GIVEN} {fine} end"), err="")

    def test_two_slips_are_two_errors(self):
        for text in "f(x, x)", "if n then elif x then endif", "n := t + 1; n := t + 1", "print(-t, -t)":
            program = self.write("p.impx", f"func f(i, j) endfunc begin {GIVEN} {text} end")
            self.assertEqual(self.check("imp-inspect", program, status=1).stderr.count("error:"), 2, text)
