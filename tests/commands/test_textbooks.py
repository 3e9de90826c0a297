"""Each slip in a program from another textbook draws one error, which names its cure."""

import json

from harness import CommandTest

LOOP, BRANCH = "while b do { c1; c2 }", "if b then { c1; c2 } else {}"
SKIP, BARE, DECLARED = "is written {}", "cannot stand in parentheses", "needs no declaration"

# Each program, with the cure of each of its errors in turn.
BRACE = {
    "if n <= 2 then skip else n := 0; skip": [SKIP, SKIP],
    "while 1 <= n do (t := (t + n); n := n - 1); t := 0": [LOOP],
    "if true then (a := 1; b := 2) else (while true do (skip))": [BRANCH, BRANCH, LOOP, SKIP],
    "if true then (a := (1 ? 2)) else a := f(1); a := ;": [BRANCH, "'?'", "found '('", "an expression"],
    "while true do (a := 1": [LOOP, "')'"],
    "while true do a := 1; b := 2 od; c := 3": [LOOP],
    "while true do a := 1; od": [LOOP],
    "while true do a := 1; b := 2 end": [LOOP],
    "while true do a := 1 end while; if true then a := 1 else a := 2 end if": [LOOP, BRANCH],
    "if true then a := 1 fi; b := 2": [BRANCH],
    "if true then a := 1; b := 2 else a := 2; b := 1 fi": [BRANCH],
    "if true then a := 1; b := 2 else skip": [BRANCH, SKIP],
    "if true then if true then a := 1 else a := 2 end else a := 3 end": [BRANCH, BRANCH],
    "int a; int b, c, d; var e: int; int f = 1, g = 2; a := 1": [DECLARED] * 4,
    "if (true) then {} else {}": [BARE],
    "if a < b or a > b or a != b or a ≥ b then {} else {}": ["not b <= a", "not a <= b", "not a = b", "swap"],
    # Winskel, and Nielson and Nielson
    "Y := 1; while ¬(X = 0) ∧ X ≤ 9 do (Y := Y ⋆ X; X := X − 1)": ["'not'", BARE, "'and'", "'<='", LOOP, "'*'", "'-'"],
    # Software Foundations
    "Z ::= X;; WHILE ~ Z = 0 DO Y ::= Y * Z;; Z := 0 END": ["':='", "'while'", "'not'", "'do'", "':='", LOOP],
    "TEST X <= 1 && true THEN Y := 1 ELSE SKIP FI": ["'if'", "'and'", "'then'", "'else'", SKIP, BRANCH],
    # Concrete Semantics
    "IF true THEN (x := 1;; y := 2) ELSE WHILE True DO SKIP": [
        "'if'", "'then'", BRANCH, "'else'", "'while'", "'true'", "'do'", SKIP
    ],
    # K
    "int n, s; while (!(n <= 0)) { s = s + n; } n = 1;": [DECLARED, "'not'", "do { c }", "':='", "put a ';'", "':='"],
    "if (n <= 0) { n := 1; } else { n := 2; }": ["then { c }"],
}

DONE, ENDIF = "while b do s1; s2 done", "if b then s1; s2 else s3 endif"

IMP = {
    "if a > 0 then skip else a := 1 endif": ["may be empty"],
    "while a > 0 do (a := a - 1; b := 1); print(b)": [DONE],
    "while a > 0 do (a := a - 1; b := 1) done; print(b)": [DONE],
    "while a > 0 do begin a := a - 1; b := 1 end; print(b)": [DONE],
    "if a > 0 then (while b > 0 do (b := 0)) else (a := 1)": [ENDIF, DONE, ENDIF],
    "while true do if a ≤ 1 then a := 2 fi od": ["0 = 0", "'<='", "'endif'", "'done'"],
    "if a > 0 then a := 1 end; while a > 0 do a := 0 end": ["'endif'", "'done'"],
    "int a, b; int c; a ::= 1;; b := 2": [DECLARED, DECLARED, "':='", "remove the ';'"],
    "WHILE ~(a = 0) DO a := 0 END": ["'while'", "'not'", BARE, "'do'", "'done'"],
    "while (a > 0) { a := a - 1; } if (a = 0) { b := 1; } else { b := 2; }": ["ends with a keyword"],
}


class Textbooks(CommandTest):
    def check_cures(self, table, template):
        for text, cures in table.items():
            with self.subTest(text):
                program = self.write("p.imp", template.format(text))
                result = self.check("imp-inspect", "--diagnostics=json", program, status=1)
                errors = [
                    " | ".join(part["message"] for part in [each, *each["notes"]])
                    for each in json.loads(result.stderr)["diagnostics"]
                ]
                self.assertEqual(len(errors), len(cures), errors)
                for cure, error in zip(cures, errors):
                    self.assertIn(cure, error)

    def test_brace_imp(self):
        self.check_cures(BRACE, "{}")

    def test_imp(self):
        self.check_cures(IMP, "begin {} end")

    def test_before_begin(self):
        self.check_cures({"int a;": [DECLARED], "int a, b;": [DECLARED]}, "{} begin a := 1 end")

    def test_a_body_in_begin_and_end_is_not_the_program(self):
        self.check_cures({"while a > 0 do begin a := 0 end; a := 1": ["expected 'begin'", DONE]}, "{}")

    def test_their_words_are_still_names(self):
        text = "skip := 1; od := skip; fi := od; TEST := fi; while od <= TEST do int := 2; od := int"
        self.check("imp-run", self.write("p.imp", f"begin {text} done; print(od) end"), out="2\n", err="")
        text = text.replace("do int", "do { int") + " }; end := od"
        self.check("imp-run", self.write("p.imp", text), out_has="end\t-> 2\n", err="")

    def test_groups_nest_no_deeper_than_the_limit(self):
        program = self.write("p.imp", "(" * 100000 + "a := 1" + ")" * 100000)
        self.check("imp-inspect", program, status=1, err_has="does not group")
