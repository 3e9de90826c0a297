"""Objects whose functions take, give and keep values of every type, as a C host sees them."""

from harness import CC, CXX, CommandTest
from typed_samples import TYPED_HOST, TYPED_HOST_OUTPUT, TYPED_LIBRARY

STRICT = ["-Wall", "-Wextra", "-Wpedantic", "-Wconversion", "-Wcast-qual", "-Werror"]

COUNTER = """
var count := 0
var scale := 1.5
var is_on := false
var seen := array(2, int32)
func add(n): real count := count + 1; seen[1] := seen[1] + n; return seen[1] * scale endfunc
begin count := count + 1; print(count, " ", is_on, " ", seen) end
"""

COUNTER_HOST = """
#include "p.h"
#include <pthread.h>
#include <stdio.h>
static void *work(void *result) {
    struct p_state *own = p_state_new();
    for (int i = 0; i < 20000; i++)
        p_add(own, 1, result);
    p_state_free(own);
    return NULL;
}
int main(void) {
    struct p_state *a = p_state_new(), *b = p_state_new();
    double x = 0, sums[2];
    p_add(a, 5, NULL); p_add(b, 1, NULL); p_add(a, 5, &x);
    int failed = p_add(a, INT32_MAX, &x), absent = p_add(NULL, 1, &x);
    p(a); p(b); p(b);
    p_state_free(a); p_state_free(b); p_state_free(NULL);
    pthread_t threads[2];
    for (int i = 0; i < 2; i++)
        pthread_create(&threads[i], NULL, work, &sums[i]);
    for (int i = 0; i < 2; i++)
        pthread_join(threads[i], NULL);
    printf("%g %d %d %d %g %g", x, failed, absent, p(NULL), sums[0], sums[1]);
}
"""


class ObjectTest(CommandTest):
    def build(self, program, *flags, **expectations):
        return self.check("imp-build", "-c", "--header=p.h", *flags, self.write("p.impx", program), **expectations)


class Hosts(ObjectTest):
    def test_every_type_passes_both_ways(self):
        for level, compiler, source in ("-O0", [*CC, "-std=c99"], "host.c"), ("-O2", CXX, "host.cpp"):
            self.build(TYPED_LIBRARY, level)
            self.check(*compiler, *STRICT, "-O2", self.write(source, TYPED_HOST), "p.o", "-o", "host")
            self.check("./host", out=TYPED_HOST_OUTPUT, err_has="256 is out of range for a byte")

    def test_an_array_is_const_unless_it_may_be_written(self):
        self.build(
            "extern func outside(a: byte[])"
            " func ints(a[]) endfunc func reads(a[], x: real) copy := a; copy[0] := 1 endfunc"
            " func stores(a: real[]) read(a[0]) endfunc func passes(a: real[]) stores(a) endfunc"
            " func lends(a: byte[]) outside(a) endfunc"
        )
        for start in "ints(int64_t *", "reads(const int64_t *", "stores(double *", "passes(double *", "lends(uint8_t *":
            self.assertIn(f"int p_{start}", self.read("p.h"))

    def test_each_instance_has_its_own_state(self):
        self.build(COUNTER, "-Dscale=2", "-Dis_on=true")
        self.check(*CXX, *STRICT, "-fsyntax-only", self.write("host.cpp", '#include "p.h"\n#include "p.h"'))
        self.check(*CC, *STRICT, "-pthread", "-fsanitize=leak", self.write("host.c", COUNTER_HOST), "p.o", "-o", "host")
        out = "4 true [0, 10]\n2 true [0, 1]\n3 true [0, 1]\n20 3 3 3 40000 40000"
        self.check("./host", out=out, err_has=["out of range for an int32", "out of memory"])

    def test_a_preset_must_have_the_type_of_its_variable(self):
        for preset, message in [
            ("count=1.5", "cannot assign a real to 'count', which is an integer"),
            ("is_on=1", "which is a bool"),
            ("seen=1", "which is an array"),
            ("limit=1", "it is a constant; define it with 'var'"),
        ]:
            self.build("const limit := 0" + COUNTER, "-D", preset, status=2, err_has=message)


class Symbols(ObjectTest):
    def test_only_a_call_into_libm_needs_it(self):
        for value, needs_libm in {
            "x * 2 / 3 + abs(x) + min(x, 1) + int(x) + root, fixed(x, 2)": False,
            "pow(x, x)": True,
            "x % 2": True,
        }.items():
            program = self.write("p.impx", f"const root := exp(0) begin x := 0.0; read(x); print({value}) end")
            self.check("imp-build", program, env={"CC": "echo"}, status=2, err_has="program.o -lm -o" if needs_libm else "program.o -o")
            self.check("imp-build", "-c", program)
            self.check(*CC, "p.o", status=needs_libm)

    def test_a_name_that_the_object_needs_is_refused(self):
        for program, symbol in {
            "var n := 0 func state_new() endfunc": "p_state_new",
            "var n := 0 extern func p_state_free()": "p_state_free",
            "extern func fmod(n) func f(x: real): real return x % 2 endfunc": "fmod",
            "extern func floorf(n) func f(a: real32[]) a[0] := floor(a[0]) endfunc": "floorf",
            "extern func memcmp(n) func f(t: text): bool return t < t endfunc": "memcmp",
        }.items():
            self.build(program, status=1, err_has=f"already uses the symbol '{symbol}'")

    def test_the_same_names_are_free_otherwise(self):
        self.build(
            "extern func fmod(x: real, y: real): real extern func sqrt(x: real): real"
            " func state_new() endfunc func state() endfunc func f(): real return fmod(7, 4) + sqrt(4) endfunc"
        )
        host = """#include "p.h"
            double fmod(double x, double y) { return x + y; }
            double sqrt(double x) { return x; }
            int main(void) { double x; p_state_new(); p_f(&x); return (int)x; }"""
        self.check(*CC, "-fno-builtin", self.write("host.c", host), "p.o", "-o", "host")
        self.check("./host", status=15)


class Debugger(CommandTest):
    def test_it_shows_every_type(self):
        for filler in "", "if x < 0 then x := x * x endif;" * 400:
            self.write(
                "p.impx",
                "var total := 0.5 var is_on := true var seen := array(2, int16)\n"
                "func f(y: real, no: bool, t: text, a: real32[]): text\n return t\nendfunc\n"
                f"begin x := 0.0; read(x); {filler} yes := x > 1; word := slice(\"a café\", 2, 5);\n"
                " bytes := array(2, byte); bytes[1] := 200; singles := array(1, real32); singles[0] := x;\n"
                " total := total + x; seen[1] := -3;\n print(f(x, not yes, word, singles), bytes)\nend\n",
            )
            self.write("input", "2.5")
            self.check("imp-build", "-g", "-O0", "p.impx")
            in_main = {"x": "2.5", "yes": "true", "*word.elements@3": '"caf"', "word.length": "5",
                       "bytes.elements[1] + 0": "200", "total": "3", "seen": "{0, -3}"}
            in_f = {"y": "2.5", "no": "false", "t.length": "5", "a.elements[0]": "2.5", "is_on": "true"}
            script = ["break p.impx:8", "break p.impx:3", "run <input", *(f"print {name}" for name in in_main)]
            script += ["continue", *(f"print {name}" for name in in_f)]
            values = [*in_main.values(), *in_f.values()]
            self.check(
                self.tool("gdb"), "-nx", "-batch", *(f"-ex={line}" for line in script), "./p",
                out_has=[f"${number} = {value}\n" for number, value in enumerate(values, 1)],
            )
