"""Programs that are long, wide or deep, under a cap on memory."""

import resource

from harness import SANITIZED
from ways import EveryWayTest


def cap_memory():
    if not SANITIZED:  # a sanitizer reserves terabytes
        resource.setrlimit(resource.RLIMIT_AS, (4 << 30, 4 << 30))


def each(template, count, separator=""):
    return separator.join(template.format(i=i, next=i + 1) for i in range(count))


def shapes(n):
    """Programs that read 1 and print n."""
    loops = min(n, 1000)
    return {
        "statements": f"begin read(a); b := 0; {each('b := b + a;', n)} print(b) end",
        "operands": f"begin read(a); print({each('a', n, ' + ')}) end",
        "conditions": f"begin read(a); if {each('a <> -{i}', n, ' and ')} then print({n}) endif end",
        "arms": f"begin read(a); if a = 0 then {each('elif a * {next} = -1 then print(0) ', n)}"
        f"else print({n}) endif end",
        "variables": f"begin read(v0); {each('if v{i} > 0 then v{next} := v{i} + 1 endif;', n)}"
        f" print(v{n} - 1) end",
        "elements": f"begin read(a); print(len([{each('a + {i}', n, ', ')}])) end",
        "items": f"begin read(a); print({each(chr(34) * 2, n, ', ')}, {n}) end",
        "functions": each("func f{i}(a) return f{next}(a) + 1 endfunc ", min(n // 10, 50000))
        + f"func f{min(n // 10, 50000)}(a) return a - 1 endfunc "
        + f"begin read(a); print(f0(a) + {n - min(n // 10, 50000)}) end",
        "name": f"begin read({'a' * n}); print({'a' * n} * {n}) end",
        "comments": f"begin {'(*' * n}{'*)' * n} print({n}) end",
        "loops": f"begin read(a); {each('for i{i} from 1 to a do ', loops)} print({n})"
        f"{' done' * loops} end",
    }


class Limits(EveryWayTest):
    def test_huge_programs_start_at_once(self):
        for name, text in shapes(200_000).items():
            with self.subTest(name):
                self.write("p.impx", text)
                self.check("imp-run", "p.impx", stdin="1", out="200000\n", preexec_fn=cap_memory)

    def test_long_programs_are_cut_into_pieces(self):
        for name, text in shapes(1000).items():
            with self.subTest(name):
                program = self.write(f"{name}.impx", text)
                self.check("imp-run", "--engine=jit", program, stdin="1", out="1000\n")
                self.check_every_way(program, ways=["O0", "object"], stdin="1", out="1000\n")

    def test_a_cut_may_fall_between_the_sides_of_a_comparison(self):
        sums = [each("a", count, " + ") for count in range(200, 20, -20)]
        tests = "".join(f"if {total} = {total} then write(a) endif;" for total in sums)
        program = self.write("p.impx", f"begin read(a); {tests} end")
        self.check_every_way(program, ways=["object"], stdin="1", out="1" * len(sums))

    def test_jumps_cross_the_pieces(self):
        filler = "if n < 0 then n := n * n endif;" * 200
        text = (
            f"func f(n) for i from 1 to 9 do {filler} if i = 1 then continue endif; {filler}"
            f"while true do {filler} break done; if i = n then return i * 10 endif done; "
            "return 0 endfunc begin read(n); print(f(n), f(20)) end"
        )
        self.check_every_way(self.write("p.impx", text), stdin="3", out="300\n")

    def test_a_deep_nest_around_much_code_outlasts_the_analysis(self):
        """The checker and the folder run out of budget, and must then assume nothing."""
        body = each("v{i} := a + {i};", 20_000)
        for opener, closer in ("if a > 0 then ", " endif"), ("while b = 0 do ", "; b := 1 done"):
            text = f"begin read(a); b := 0; v7 := 0; {opener * 990}{body} b := b{closer * 990};"
            self.write("p.impx", text + "if v7 = 0 then print(0) else print(v7 + v8) endif end")
            self.check("imp-run", "p.impx", stdin="1", out="17\n", err="")

    def test_a_flood_of_errors_is_counted(self):
        self.write("p.imp", f"begin {each('a := ;', 100_000)} a := 1 end")
        result = self.check("imp-run", "p.imp", status=1, err_has="99980 more errors")
        self.assertEqual(result.stderr.count(": error:"), 20)

    def test_what_is_past_a_limit_or_no_text_is_refused(self):
        self.write("deep.imp", "begin a := " + "(" * 2_000_000)
        for command in "imp-run", "imp-build", "imp-inspect":
            self.check(command, "deep.imp", status=1, err_has="limit of 1000", preexec_fn=cap_memory)
            endless = f"yes 'a := 1;' | {command} -"
            self.check("sh", "-c", endless, status=1, err_has="64 MiB", preexec_fn=cap_memory)
            self.check(command, "/bin/sh", status=1, err_has="not a text file")
