"""Programs that the tests of imp-inspect share."""

IN_EACH_DIALECT = {
    "sum.imp": "begin\n  read(n); s := 0;\n  for i from 1 by 2 to n do\n"
    "    if not i > 5 and s <> 3 or i <= -1 then s := (s + i) * 2 else print(i) endif\n  done\nend\n",
    "count.fs": "// count\n\nBEGINPROG Count\nREAD(n)\nWHILE (n > 0) DO\n  IF (n = 2) THEN\n"
    "    PRINT(n)\n  ELSE\n  ENDIF\n  n := n - 1 / (1)\nENDWHILE\nENDPROG\n",
    "brace.imp": "x := 3;; while not x <= 0 and true do { x := x - 1; if x = 1 then {} else y := x * 2 };",
    "all.impx": "extern func clock()\nfunc at(cells[], i)\n  return cells[i] % 7\nendfunc\n"
    'begin\n  t := [1, 2]; t[0] := at(t, 1);\n  while true do break done;\n  write("é: ", t);\nend\n',
    "typed.impx": 'const name := "é"; const inf := 1e308 * 10 var seen := array(2, byte)\n'
    "extern func log(m: text, a: real32[]): bool\n"
    "func half(x: real, n): real\n  seen[0] := 0xF & '<';\n  return x / 2 + n\nendfunc\n"
    "begin print(half(1, 1_0), inf - inf, -inf, fixed(sqrt(2), 3), log(name, array(1, real32)) = true) end\n",
}

# Every character that means something in one of the formats, and some that no font has.
HOSTILE_TEXTS = [
    "</script><script>alert(1)</script>",
    "&amp; &lt; <b> \"q\" 's' ]]> <!--",
    "\\N \\G \\l \\input{x} \\",
    "# $ % & ~ _ ^ { } [ ] * -- !` ^^41",
    "ε → ≤ é ß Ω 中 😀",
]
HOSTILE = "begin print({}) end".format(
    ", ".join('"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"' for text in HOSTILE_TEXTS)
)


def statements(count, statement="a := a + 1"):
    return "begin read(a);\n" + f"{statement};\n" * count + "print(a) end\n"


def chain(operands):
    return "begin read(a); b := " + " + ".join(["a"] * operands) + "; print(b) end\n"
