"""Values of each type at their limits, as input and output, and in long code."""

import random
import struct

from ways import EveryWayTest

SMALLEST, LARGEST = -(2**63), 2**63 - 1


class Limits(EveryWayTest):
    def check_cases(self, program, cases, *flags):
        """Each case is an input, with the line that it prints or a part of its error."""
        for way, command in self.commands_for(self.write("p.impx", program), *flags):
            for stdin, (status, text) in cases.items():
                with self.subTest(way=way, stdin=stdin[:40]):
                    expected = {"err_has": text} if status else {"out": f"{text}\n"}
                    self.check(*command, stdin=stdin, status=status, **expected)

    def test_a_real_becomes_an_int_only_if_it_fits(self):
        cases = {"9223372036854774784": (0, LARGEST - 1023), str(SMALLEST): (0, SMALLEST), "-0.99": (0, 0)}
        for real in "9.223372036854776e+18", "-9.223372036854778e+18", "inf", "-inf", "nan":
            cases[real] = 3, f"1:32: runtime error: {real} is out of range"
        for mode in "error", "wrap":
            self.check_cases("begin x := 0.0; read(x); print(int(x)) end", cases, f"--overflow={mode}")

    def test_a_narrow_element_takes_only_what_fits(self):
        for kind, low, high in ("byte", 0, 255), ("int16", -(2**15), 2**15 - 1), ("int32", -(2**31), 2**31 - 1):
            cases = {f"{low} {high}": (0, [low, high]), f"{high} {low}": (0, [high, low])}
            for wrong in low - 1, high + 1, 2**32:
                cases[f"{wrong} 0"] = 3, f"2:1: runtime error: {wrong} is out of range"
                cases[f"0 {wrong}"] = 3, f"runtime error: {wrong} is out of range"
            self.check_cases(f"begin a := array(2, {kind}); read(n);\na[0] := wrap(n + 0); read(a[1]); print(a) end", cases)

    def test_a_narrow_store_checks_its_value_then_its_bounds_then_its_range(self):
        self.check_cases(
            "begin a := array(1, byte); read(i); read(n); a[6 / i] := 300 % n; print(a) end",
            {"0 0": (3, "1:50: runtime error: division"), "1 0": (3, "1:62: runtime error: division"),
             "1 301": (3, "index 6 is out of bounds"), "7 301": (3, "300 is out of range"), "7 200": (0, [100])},
        )

    def test_a_slice_and_an_index_stay_within_their_text(self):
        cases = {"0 3 2": (0, "abc99"), "1 1 0": (0, "b98"), "3 0 0": (3, "index 0 is out of bounds for a text of length 0"),
                 "0 2 2": (3, "index 2 is out"), "1 2 -1": (3, "index -1 is out")}
        for start, count in (-1, 1), (4, 0), (1, 3), (1, -1), (1, LARGEST), (LARGEST, LARGEST), (SMALLEST, SMALLEST):
            cases[f"{start} {count} 0"] = 3, "1:39: runtime error: a slice"
        self.check_cases('begin read(a); read(b); read(i); t := slice("abc", a, b); print(t, t[i]) end', cases)

    def test_fixed_has_up_to_twenty_places(self):
        cases = {"0": (0, "2"), "20": (0, "2.5" + "0" * 19)}
        cases |= {str(n): (3, f"{n} is out of range for the places") for n in (-1, 21, 2**32)}
        self.check_cases("begin read(n); print(fixed(2.5, n)) end", cases)

    def test_reals_as_people_type_them(self):
        cases = {
            text: (0, float(text))
            for text in ["3", "-2.5", "+.5", "5.", "1e3", "1E-3", "-0", "inf", "-inf", "nan", "1e-999", "007.50",
                         "0." + "0" * 2000 + "1e2001", "9007199254740993." + "0" * 2000 + "1"]
        }
        cases |= {text: (3, f"'{text}' is not a number") for text in [".", "-", "1e", "1e+", "e3", "1.5.2", "1.5f", "0x10", "in"]}
        cases |= {"\ufeff 1.5\r\n": (0, 1.5), "1,5": (3, "it has a comma"), "1e999": (3, "out of range"), " ": (3, "end of input")}
        self.check_cases("begin x := 0.0; read(x); print(x) end", cases)


class Text(EveryWayTest):
    def test_reals_are_read_and_printed_as_python_does(self):
        seeded = random.Random(1)
        reals = [struct.unpack("d", seeded.randbytes(8))[0] for _ in range(2000)]
        reals += [round(seeded.uniform(-1000, 1000), seeded.randrange(8)) for _ in range(1000)]
        reals += [2.0**power for power in range(-1074, 1024, 3)] + [10.0**power for power in range(-30, 30)]
        texts = [seeded.choice(["%r", "%.17g", "%.30e", "%.5g"]) % x for x in reals if abs(x) < 1e308]
        program = "begin x := 0.0; read(n); for i from 0 to n - 1 do read(x); print(x, \" \", fixed(x, i % 21)) done end"
        lines = [f"{x!r} {x:.{i % 21}f}" for i, x in enumerate(map(float, texts))]
        for way, command in self.commands_for(self.write("p.impx", program), ways=["default", "object"]):
            printed = self.check(*command, stdin=" ".join([str(len(texts)), *texts])).stdout.splitlines()
            for found, expected in zip(printed, lines, strict=True):
                self.assertEqual(found, expected, way)


class LongCode(EveryWayTest):
    """It is cut into pieces, which must carry each type from one to the next."""

    def check_program(self, text, out):
        program = self.write("p.impx", text)
        self.check_every_way(program, stdin="0.1", out=out)
        self.check("imp-run", "-w", "--engine=jit", program, stdin="0.1", out=out)

    def test_chains(self):
        total = 1
        for _ in range(700):
            total += 0.1
        self.check_program(
            f"begin x := 0.0; read(x); n := int(x) + 1; t := slice(\"ab\", 0, n);"
            f" sum := n{' + x' * 700}; mixed := n{' + n' * 699} + x - n;"
            f" all := x > 0{' and x < 1 and t < slice(t, 0, n) or t = t' * 150};"
            f" list := [n{', x * n' * 500}]; print(sum, \" \", mixed, \" \", all, \" \", list[0] + list[500]) end",
            f"{total} {700 + 0.1 - 1} true 1.1\n",
        )

    def test_many_arguments_and_items(self):
        kinds = [("real", "x * {} + x + x"), ("bool", "x * {} > 5"), ("text", "slice(t, {} % 3, 1)"), ("byte[]", "a")]
        parameters = ", ".join(f"p{i}: {kinds[i % 4][0]}" for i in range(252))
        arguments = ", ".join(kinds[i % 4][1].format(i) for i in range(252))
        line = "".join(str([0.1 * i + 0.1 + 0.1, str(0.1 * i > 5).lower(), "abc"[i % 3], [0]][i % 4]) for i in range(252))
        self.check_program(
            f"func f({parameters}): text print({', '.join(f'p{i}' for i in range(252))}); return p250 endfunc"
            f' begin x := 0.0; read(x); t := "abc"; a := array(1, byte); print(f({arguments})); print({arguments}) end',
            f"{line}\nb\n{line}\n",
        )

    def test_results_and_variables_cross_the_pieces(self):
        filler = "if x < 0 then x := x * x; b := not b; t := \"\"; calls := 0 endif;" * 120
        functions = "".join(
            f"func {kind}_of(x: real, b: bool, t: text): {kind} for i from 1 to 9 do {filler}"
            f" x := x * 2; b := not b; t := slice(t, 1, len(t) - 1); calls := calls + 1; {filler}"
            f" if i = 3 then return {name} endif done; return {name} endfunc "
            for kind, name in [("real", "x"), ("bool", "b"), ("text", "t")]
        )
        calls = ", ".join(f'{kind}_of(x, false, "pieces")' for kind in ("real", "bool", "text"))
        self.check_program(f"var calls := 0 {functions} begin x := 0.0; read(x); print({calls}, calls) end", "0.8trueces9\n")
