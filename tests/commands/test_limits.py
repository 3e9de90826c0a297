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


def shapes_of_data(n):
    """The same, with texts, records, arrays and maps."""
    return {
        "joined": f"begin read(a); print(len({each('text(a)', n, ' + ')})) end",
        "choices": f"begin read(a); print({each('if a > 0 then a else 0 endif', n, ' + ')}) end",
        "moves": f"begin read(a); v0 := [text(a)]; {each('v{next} := v{i};', n)} print(len(v{n}) * {n}) end",
        "for-in": f"begin read(a); b := [a]; s := 0; {each('for x in b do s := s + x done;', n)} print(s) end",
        "records": each("record R{i}(a, r: R{next}[]) ", n) + f"record R{n}(a) begin print(R0({n}, []).a) end",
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


class Data(EveryWayTest):
    def test_long_programs(self):
        for count, engine in (30_000, "tiered"), (300, "jit"):
            for name, text in shapes_of_data(count).items():
                with self.subTest(name, count=count):
                    program = self.write("p.impx", text)
                    self.check("imp-run", f"--engine={engine}", program, stdin="1", out=f"{count}\n", preexec_fn=cap_memory)

    def test_each_limit_on_a_type_or_a_value(self):
        """Each program is made for a size, and prints 1."""
        block = f"record Block({each('f{i}', 128, ', ')})"
        for limit, message, make in [
            (32, "32 levels of arrays", lambda n: f"begin var a: int{'[]' * n}; print(len(a) + 1) end"),
            (32, "32 levels of arrays", lambda n: f"begin print(len({'[' * n}1{']' * n})) end"),
            (32, "32 levels of records", lambda n: each("record R{i}(r: R{next}) ", n - 1)
             + f"record R{n - 1}(r) begin var r: R0; print(r{'.r' * n} + 1) end"),
            (255, "255 fields", lambda n: f"record R({each('f{i}', n, ', ')}) begin var r: R; print(r.f254 + 1) end"),
            (64, "65536 bytes", lambda n: f"{block} record R({each('b{i}: Block', n, ', ')})"
             " begin var r: R; s := r; s.b63.f127 := 1; print(s.b63.f127 - r.b63.f127) end"),
            (999, "limit of 1000", lambda n: f"begin a := 1; print(if a = 0 then 0 {'elif a < 0 then 0 ' * n} else 1 endif) end"),
            (499, "limit of 1000", lambda n: "record T(n, k: T[int])"
             f" begin var t: T; t{'.k[0]' * n}.n := 1; print(len(t.k)) end"),
        ]:
            with self.subTest(message):
                self.check("imp-run", "--engine=interp", self.write("p.impx", make(limit)), out="1\n", err="")
                result = self.check("imp-inspect", self.write("p.impx", make(limit + 1)), status=1, err_has=message)
                self.assertEqual(result.stderr.count("error:"), 1)

    def test_constants_that_hold_each_other_are_bounded(self):
        for parts, message in ("c{i}, c{i}", "constants go over more than"), ("c{i}", "nested deeper than"):
            text = "record T(k: T[]) const c0 := T([]) " + each(f"const c{{next}} := T([{parts}]) ", 600)
            result = self.check("imp-inspect", self.write("p.impx", text), status=1, err_has=message)
            self.assertEqual(result.stderr.count("error:"), 1)

    def check_cases(self, given, cases, flag, message):
        """One program holds all the cases, and its input chooses one."""
        arms = "".join(f"\nif case = {i} then {case} endif;" for i, case in enumerate(cases))
        program = self.write("p.impx", f"begin read(case); {given}{arms} end")
        for way, command in self.commands_for(program, flag, ways=["interp", "object"]):
            for i, case in enumerate(cases):
                with self.subTest(case, way=way):
                    error = self.check(*command, stdin=f"{i}{' ' * 100_000}", status=3, err_has=message).stderr
                    self.assertRegex(error, f"^p.impx:{i + 2}:")

    def test_all_that_is_made_counts_against_the_memory_limit(self):
        given = 't := "a "; for i from 1 to 12 do t := t + t done; a := array(5000); var m: int[int]; var s: text[];'
        self.check_cases(given, [
            "while true do push(s, t) done", "while true do insert(a, 0, 1) done", "resize(a, 9000)",
            "for i from 1 to 9000 do m[i] := i done", "b := a; print(a = b)", "print(len(slice(a, 0, 5000)))",
            "print(len(split(t)))", 'print(len(replace(t, " ", t)))', 'print(len(join([t, t, t, t, t], t)))',
            "print(len(text([t, t, t, t])))", "print(len([upper(t), upper(t), upper(t), upper(t)]))",
            "print(len(read_line()))",
        ], "--max-memory=64K", "memory limit")

    def test_a_round_of_for_in_is_a_step(self):
        given = 'a := array(11); var m: int[int]; for i from 1 to 6 do m[i] := i done;'
        self.check_cases(given, ["for x in a do done", "for k in m do done"], "--max-steps=10", "step limit")
        program = self.write("p.impx", "begin a := array(10); for x in a do x := 1 done; sort(a); print(len(text(a))) end")
        self.check("imp-run", "--max-steps=10", program, out="30\n")

    def test_one_operation_cannot_outlast_the_time_limit(self):
        """Each would go over a terabyte."""
        given = (
            't := "a"; for i from 1 to 22 do t := t + t done; u := lower(upper(t)) + "b"; a := array(250_000, text);'
            " for x in a do x := t done; b := a; for x in b do x := slice(u, 0, len(t)) done;"
        )
        for operation in "for i from 0 to 99_999 do a[2 * i] := u done; sort(a)", "print(a = b)", "print(slice(u, 1, len(t)) in a)":
            program = self.write("p.impx", f"begin {given} {operation} end")
            self.check("imp-run", "--engine=interp", "--timeout=0.2", program, status=3, err_has="time limit")
