"""Programs that are aimed at one optimisation each, outside the plans of loops. tests/loops has those."""

import platform

from ways import EveryWayTest

WAYS = ["interp", "default", "object"]
MASK = 2**32 - 1


def signed(value):
    return (value + 2**63) % 2**64 - 2**63


class Optimizations(EveryWayTest):
    def run_alike(self, source, *flags, **expectations):
        self.check_every_way(self.write("p.impx", source), *flags, ways=WAYS, **expectations)

    def ir_of(self, source):
        return self.check("imp-build", "--emit-llvm", "--no-runtime", self.write("p.impx", source), "-o", "-").stdout


class Rotations(Optimizations):
    FORMS = {
        "(x >> n | x << (32 - n)) & M": lambda x, n: (x >> n | x << 32 - n) & MASK,
        "M & (x << n | x >>> (32 - n))": lambda x, n: (x << n | x % 2**64 >> 32 - n) & MASK,
        "(x << n & M) | x >> (32 - n)": lambda x, n: x << n & MASK | x >> 32 - n,
        "(x >> 7 | x << 25) & M": lambda x, n: (x >> 7 | x << 25) & MASK,
    }
    NEAR_MISSES = {
        "x >> n | x << (32 - n)": lambda x, n: signed(x >> n | x << 32 - n),
        "(x >> 7 | x << 24) & M": lambda x, n: (x >> 7 | x << 24) & MASK,
        "(x >> n | (x ~ 1) << (32 - n)) & M": lambda x, n: (x >> n | (x ^ 1) << 32 - n) & MASK,
        "(x >> n | x << (32 - n)) & 0xFFFF": lambda x, n: (x >> n | x << 32 - n) & 0xFFFF,
    }

    def script(self, forms):
        prints = "; ".join(f"print({form})" for form in forms)
        return f"const M := 0xFFFFFFFF begin read(count); for i from 1 to count do read(x); read(n); {prints} done end"

    def test_any_value_gives_what_the_shifts_would(self):
        forms = self.FORMS | self.NEAR_MISSES
        cases = [(x, n) for x in (0, 0x12345678, MASK, MASK + 1, 2**62 + 5, -3) for n in (0, 1, 13, 31, 32)]
        self.run_alike(
            self.script(forms),
            stdin=f"{len(cases)} " + " ".join(f"{x} {n}" for x, n in cases),
            out="".join(f"{meaning(x, n)}\n" for x, n in cases for meaning in forms.values()),
        )

    def test_a_count_past_the_width_still_fails(self):
        self.run_alike(self.script(self.FORMS), stdin="1 5 33", status=3, out="", err_has="-1")

    def test_each_form_becomes_a_rotation(self):
        for form in self.FORMS:
            self.assertRegex(self.ir_of(self.script([form])), r"llvm\.fsh[lr]\.i32", form)


class RangesOfElements(Optimizations):
    def loops_of(self, source):
        return self.check("imp-inspect", "--loops", self.write("p.impx", source), err="").stdout

    def script(self, change):
        return f"""func spoil(a[]) a[1] := 1 << 62 endfunc
            func f(n) a := array(4); i := 0; s := 0;
              while i < 4 do a[i & 3] := n & 0xFFFF; s := a[1] * a[2]; {change}; i := (i + 1) & 7 done; return s endfunc
            begin read(n); print(f(n)) end"""

    def test_what_is_stored_bounds_what_is_loaded(self):
        self.assertNotIn("overflow", self.loops_of(self.script("reverse(a)")))
        self.assertNotIn("checks", self.loops_of("const NEXT := [1, 2, 0] func f(n) i := 0; while i <> n do i := NEXT[i] done endfunc"))

    def test_every_way_to_change_an_element_counts(self):
        large = "1 << 62"
        for change in (f"a[1] := {large}", "spoil(a)", f"a := [0, {large}, 4, 0]", "read(a[1])", f"insert(a, 1, {large})",
                       f"for x in a do x := {large} done", f"b := [{large}, {large}, 4, 0]; a := b"):
            self.run_alike(self.script(f"if i = 1 then {change} endif"), stdin=f"9 {2**62}", status=3, err_has="overflow")

    def test_a_result_is_bounded_by_all_that_its_function_returns(self):
        def script(other):
            return f"""func low(n) for i from 0 to n do if i = 7 then return {other} endif done; return n & 255 endfunc
                begin read(n); while n < 9 do print(low(n) * low(n)); n := n + 1 done end"""

        self.assertNotIn("low(n) * low(n): checks", self.loops_of(script("-1")))
        self.run_alike(script("1 << 40"), stdin="6", status=3, out="36\n", err_has="overflow")

    def test_they_bring_no_warning(self):
        source = "begin a := array(2); for i from 1 to 2 do print(i / a[1]) done end"
        self.check("imp-run", "-Werror", self.write("p.impx", source), status=3, err_has="runtime error")


class ConstantTables(Optimizations):
    def test_a_filter_takes_each_weight_from_its_own_place(self):
        source = """const FLAT := [3, -1, 4] const ROWS := [[1.5, 2.5], [], [0.25, 8.0]]
            func filter(x[], y: real[], row) for i from 0 to len(y) - 1 do s := 0.0;
              for j from 0 to 2 do s := s + FLAT[j] * x[i + j] done;
              for j from 0 to 1 do s := s + ROWS[2][j] * x[i + j] + ROWS[row][j] done; y[i] := s done endfunc
            begin read(row); x := array(102); y := array(100, real); for i from 0 to 101 do x[i] := i * i done;
              filter(x, y, row); print(y[50]) end"""
        self.run_alike(source, stdin="0", out=f"{3.25 * 50**2 + 7 * 51**2 + 4 * 52**2 + 4}\n")
        self.run_alike(source, stdin="1", status=3, out="", err_has="out of bounds")


class ArraysOfIntegers(Optimizations):
    def test_two_differ_in_any_one_element(self):
        source = """begin a := array(600, int16); b := a; equal := 0;
            for x in b do x := 256; if a = b then equal := equal + 1 endif; x := 0 done;
            print(equal, a = b, [0.0] = [-0.0]) end"""
        self.run_alike(source, out="0truetrue\n")


class WidthOfVectors(Optimizations):
    SCRIPT = "func add(a[], b[]) for i from 0 to len(a) - 1 do a[i] := a[i] + b[i] done endfunc"

    def test_a_processor_with_avx_512_gets_the_registers_that_were_asked_for(self):
        if platform.machine() != "x86_64":
            self.skipTest("needs the x86-64 back end")
        for bits in "256", "512":
            flags = ["-S", "--no-runtime", "--cpu=skylake-avx512", f"--vector-bits={bits}"]
            assembly = self.check("imp-build", *flags, self.write("p.impx", self.SCRIPT), "-o", "-").stdout
            self.assertRegex(assembly, r"vpaddq.*%zmm" if bits == "512" else r"vpaddq.*%ymm")
            self.assertEqual("zmm" in assembly, bits == "512")

    def test_another_width_is_refused(self):
        self.check("imp-run", "--vector-bits=64", self.write("p.impx", self.SCRIPT), status=2, err_has="128")


class ArraysOnTheStack(Optimizations):
    SCRIPT = """func total(a[]) s := 0; for x in a do s := s + x done; return s endfunc
        func f(n) a := [n, 2, 3]; kept := a;
          for i from 1 to n do a := array(8); a[i & 7] := i; kept[0] := kept[0] + total(a) done;
          return kept[0] + len(a) endfunc
        begin read(n); for round from 1 to 3 do print(f(n)) done end"""

    def test_no_block_is_made(self):
        ir = self.ir_of("func f(n) a := [n, 2, 3]; return a[n % 3] endfunc begin read(n); print(f(n)) end")
        self.assertNotIn("new_array", ir)

    def test_each_counts_against_the_memory_limit_as_a_block_would(self):
        at_most = 8 * (3 + 8 + 8)
        self.run_alike(self.SCRIPT, f"--max-memory={at_most}", stdin="4", out="22\n" * 3)
        self.run_alike(self.SCRIPT, f"--max-memory={at_most - 1}", stdin="4", status=3, out="", err_has=":3:37: runtime error")

    def test_one_that_outlives_its_function_or_is_made_from_itself_is_whole(self):
        source = """func made(n): int[] a := [n, 1]; return a endfunc
            func turned(n) a := [n, 1]; for i from 1 to 3 do a := [a[1], a[0]] done; return a[1] endfunc
            begin read(n); a := made(n); b := made(n + 1); print(a, b, turned(n)) end"""
        self.run_alike(source, stdin="7", out="[7, 1][8, 1]7\n")
